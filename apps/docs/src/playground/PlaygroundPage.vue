<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import CopyButton from '../components/CopyButton.vue';
import BeforeAfter from './BeforeAfter.vue';
import { checkSettings } from './check-settings';
import DownloadControls from './DownloadControls.vue';
import ErrorMap from './ErrorMap.vue';
import FileButton from './FileButton.vue';
import { atFullSize } from './full-size';
import type { Shown } from './pixels';
import { optionsOf } from './settings';
import SettingsForm from './SettingsForm.vue';
import { htmlSnippet, scriptSnippet } from './snippets';
import { mapAddresses, mapProblems, useMapFiles } from './use-map-files';
import { useSettings } from './use-settings';
import { fileName, useSource } from './use-source';

const { source, samples, problem: sourceProblem, useSample, useFile, useCamera } = useSource();
const { typed, hash, linkProblem } = useSettings();
const mapFiles = useMapFiles();
/** Undefined while the source is loading. */
const shown = shallowRef<Shown>();

// The preview, the error map, the code and the download are all computed from these, so they cannot disagree.
const checked = computed(() => checkSettings(typed.value));
const settings = computed(() => checked.value.usable);
const maps = computed(() => mapAddresses(settings.value, mapFiles));
const problems = computed(() => ({ ...checked.value.problems, ...mapProblems(settings.value, mapFiles) }));
const fullSize = computed(
  () => shown.value && atFullSize(settings.value, shown.value.size, shown.value.natural),
);
const snippets = computed(() => ({
  HTML: htmlSnippet(settings.value, source.value.kind === 'video'),
  JavaScript: scriptSnippet(settings.value, fullSize.value?.options ?? optionsOf(settings.value)),
}));

const link = (): string => new URL(hash.value, location.href).href;

/** Dragged text is left to the browser, so that it can still be dropped into a field. */
function acceptFiles(event: DragEvent): void {
  if (event.dataTransfer?.types.includes('Files')) event.preventDefault();
}

function drop(event: DragEvent): void {
  acceptFiles(event);
  void useFile(event.dataTransfer?.files[0]);
}
</script>

<template>
  <main class="wide vp-doc" @dragover="acceptFiles" @drop="drop">
    <h1>Playground</h1>
    <p>Drop, paste or pick a photo or a video. It stays on your device.</p>
    <div class="actions">
      <FileButton class="primary" accept="image/*,video/*" @file="useFile">Open a file</FileButton>
      <button class="pill" @click="useCamera">Use the camera</button>
      <button v-for="address in samples" :key="address" class="pill" @click="useSample(address)">
        {{ fileName(address) }}
      </button>
    </div>
    <div role="status">
      <p v-if="sourceProblem" class="problem">{{ sourceProblem }}</p>
      <p v-if="linkProblem" class="problem">{{ linkProblem }}</p>
    </div>
    <div class="columns">
      <div><BeforeAfter v-model:regions="typed.regions" v-model:shown="shown" :source :settings :maps /></div>
      <SettingsForm v-model="typed" :problems />
    </div>
    <DownloadControls :source :shown :full-size :maps :problems :spill="settings.spill">
      <CopyButton label="Copy link" :text="link" />
      <CopyButton v-for="(text, name) in snippets" :key="name" :label="`Copy ${name}`" :text />
    </DownloadControls>
    <div class="columns even">
      <ErrorMap :shown :settings :maps />
      <div class="code">
        <pre v-for="(text, name) in snippets" :key="name" class="snippet" tabindex="0">{{ text }}</pre>
        <p class="note">
          The element measures lengths in CSS pixels. The script and the download measure them in the source's
          own pixels, so their numbers are scaled to give the same look.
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
