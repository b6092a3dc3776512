<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, reactive, ref, shallowRef, watch } from 'vue';
import CopyButton from '../components/CopyButton.vue';
import BeforeAfter from './BeforeAfter.vue';
import ErrorMap from './ErrorMap.vue';
import { readLink, writeLink } from './link';
import { blurAnywhere, download, loadMaps, naturalSize, rasterize, type Media } from './pixels';
import { DEFAULTS, optionsOf, problemOf } from './settings';
import SettingsForm from './SettingsForm.vue';
import { htmlSnippet, scriptSnippet } from './snippets';
import { fileName, useSource } from './use-source';

const SAMPLE_MAPS = { sigmaMap: '/depth.svg', mask: '/subject.svg' };
const { source, samples, problem: sourceProblem, useSample, useFile, useCamera } = useSource();
const typed = ref({ ...DEFAULTS });
/** The last settings that were valid. */
const settings = shallowRef({ ...DEFAULTS });
const mapFiles = reactive<{ sigmaMap?: string; mask?: string }>({});
const media = shallowRef<Media>();
/** Pixels of the source for each one shown. */
const scale = ref(1);
const [linkProblem, blurProblem, link] = [ref(''), ref(''), ref('')];
const problems = computed(() =>
  [sourceProblem.value, linkProblem.value, problemOf(typed.value) || blurProblem.value].filter(Boolean),
);

const maps = computed(() => {
  const addressOf = (name: keyof typeof SAMPLE_MAPS): string | undefined =>
    ({ none: undefined, sample: SAMPLE_MAPS[name], file: mapFiles[name] })[settings.value[name]];
  return { sigmaMap: addressOf('sigmaMap'), mask: addressOf('mask') };
});
const snippets = computed(() => ({
  HTML: htmlSnippet(settings.value, source.value.isVideo),
  JavaScript: scriptSnippet(settings.value, scale.value),
}));

let linkTimer: ReturnType<typeof setTimeout> | undefined;
watch(
  typed,
  (now) => {
    if (problemOf(now)) return;
    settings.value = { ...now };
    link.value = new URL(writeLink(now), location.href).href;
    // Browsers limit how often the address may change.
    clearTimeout(linkTimer);
    linkTimer = setTimeout(
      () => linkProblem.value || history.replaceState(history.state, '', link.value),
      200,
    );
  },
  { deep: true },
);

const objectUrl = (file: File): string => URL.createObjectURL(file);

function openLink(): void {
  ({ settings: typed.value, problem: linkProblem.value } = readLink(location.hash));
}

function painted(shown: Media): void {
  media.value = shown;
  scale.value = naturalSize(shown).width / shown.getBoundingClientRect().width;
  blurProblem.value = '';
}

async function save(): Promise<void> {
  if (!media.value) return;
  try {
    const size = naturalSize(media.value);
    const options = { ...optionsOf(settings.value, scale.value), ...(await loadMaps(maps.value, size)) };
    const result = await blurAnywhere(rasterize(media.value, size, options.colorSpace), options);
    await download(result, `${source.value.name.replace(/\.\w+$/, '')}-blurred.png`);
  } catch (error) {
    blurProblem.value = `At the picture's full size: ${(error as Error).message}`;
  }
}

onMounted(() => {
  openLink();
  addEventListener('hashchange', openLink);
});
onBeforeUnmount(() => {
  clearTimeout(linkTimer);
  removeEventListener('hashchange', openLink);
});
</script>

<template>
  <main class="wide vp-doc" @dragover.prevent @drop.prevent="useFile($event.dataTransfer?.files[0])">
    <h1>Playground</h1>
    <p>Drop, paste or pick a photo or a video. It stays on your device.</p>
    <div class="actions">
      <label class="pill primary">
        Open a file
        <input
          class="visually-hidden"
          type="file"
          accept="image/*,video/*"
          @change="useFile(($event.target as HTMLInputElement).files?.[0])"
        />
      </label>
      <button class="pill" @click="useCamera">Use the camera</button>
      <button v-for="address in samples" :key="address" class="pill" @click="useSample(address)">
        {{ fileName(address) }}
      </button>
    </div>
    <div role="status">
      <p v-for="problem in problems" :key="problem" class="problem">{{ problem }}</p>
    </div>
    <div class="columns">
      <div><BeforeAfter :source :settings :maps @painted="painted" @problem="blurProblem = $event" /></div>
      <SettingsForm
        v-model="typed"
        @input="linkProblem = ''"
        @map-file="(name, file) => (mapFiles[name] = file && objectUrl(file))"
      />
    </div>
    <div class="actions">
      <button class="pill primary" @click="save">Download</button>
      <CopyButton label="Copy link" :text="link" />
      <CopyButton v-for="(text, name) in snippets" :key="name" :label="`Copy ${name}`" :text />
    </div>
    <div class="columns even">
      <ErrorMap :media :settings :maps />
      <div class="code">
        <pre v-for="(text, name) in snippets" :key="name" class="snippet" tabindex="0">{{ text }}</pre>
        <p class="note">
          The element counts CSS pixels; the function and the download count the source's own.
        </p>
      </div>
    </div>
  </main>
</template>

<style scoped>
.columns {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0 24px;
}
.code {
  margin-top: 8px;
}
@media (min-width: 900px) {
  .columns {
    grid-template-columns: minmax(0, 1fr) 320px;
  }
  .even {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
}
</style>
