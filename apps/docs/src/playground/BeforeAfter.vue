<script setup lang="ts">
import type { BlurErrorEvent } from '@gpu-blur/element';
import { computed, ref, useTemplateRef, watch } from 'vue';
import RangeField from '../components/RangeField.vue';
import type { Source } from './open-file';
import { naturalSize, type Media, type Shown } from './pixels';
import RegionEditor from './RegionEditor.vue';
import { optionsOf, type MapAddresses, type Settings } from './settings';
import SplitDivider from './SplitDivider.vue';

const { source, settings, maps } = defineProps<{ source: Source; settings: Settings; maps: MapAddresses }>();
const regions = defineModel<string>('regions', { required: true });
const shown = defineModel<Shown | undefined>('shown');
const media = useTemplateRef<Media>('media');
const videoFrame = useTemplateRef('videoFrame');
const editor = useTemplateRef('editor');
const split = ref(30);
const backend = ref('');
const problem = ref('');

// On the server, Vue would write `false` into the attribute, which turns it on.
const attributes = computed(() => ({ ...optionsOf(settings), spill: settings.spill || undefined, ...maps }));
/** Each source gets an element of its own, so that nothing is ever read from the one before. */
const sourceKey = computed(() => source.address ?? source.stream?.id);

function measure(): void {
  const element = media.value;
  if (!element) return;
  const { width, height } = element.getBoundingClientRect();
  const natural = naturalSize(element);
  const hasPixels =
    'complete' in element ? element.complete : element.readyState >= element.HAVE_CURRENT_DATA;
  if (hasPixels && natural.width && width && height)
    shown.value = { media: element, size: { width, height }, natural };
}

/** The sharp side of a video is a copy, so that the two sides always show the same frame. */
function copyVideoFrame(): void {
  if (!videoFrame.value || !media.value) return;
  const width = Math.round(media.value.clientWidth * devicePixelRatio);
  const height = Math.round(media.value.clientHeight * devicePixelRatio);
  const context = Object.assign(videoFrame.value, { width, height }).getContext('2d');
  if (context)
    Object.assign(context, { imageSmoothingQuality: 'high' }).drawImage(media.value, 0, 0, width, height);
}

function painted({ target }: Event): void {
  backend.value = (target as HTMLElementTagNameMap['gpu-blur']).backend;
  copyVideoFrame();
}

watch(media, (element, _before, onCleanup) => {
  shown.value = undefined;
  if (!element) return;
  const observer = new ResizeObserver(measure);
  observer.observe(element);
  onCleanup(() => observer.disconnect());
});
watch([attributes, sourceKey], () => (problem.value = ''));
// With regions, most of the blurred side is sharp anyway, and the original side would only hide them.
watch(regions, (text) => text.trim() && (split.value = 0), { immediate: true });
</script>

<template>
  <div class="mat checkered" :class="{ roomy: settings.spill }">
    <div class="picture">
      <gpu-blur
        v-bind="attributes"
        :style="{ clipPath: `inset(-100vh -100vw -100vh ${split ? `${split}%` : '-100vw'})` }"
        @blur-render="painted"
        @blur-error="problem = ($event as BlurErrorEvent).detail.message"
      >
        <video
          v-if="source.kind === 'video'"
          ref="media"
          :key="`video ${sourceKey}`"
          :src="source.address"
          :srcObject.prop="source.stream ?? null"
          muted
          autoplay
          loop
          playsinline
          :aria-label="source.name"
          @loadeddata="measure"
          @resize="measure"
        />
        <img
          v-else
          ref="media"
          :key="sourceKey"
          :src="source.address"
          :alt="`${source.name}, blurred`"
          @load="measure"
        />
      </gpu-blur>
      <div
        :key="sourceKey"
        class="original"
        :style="{ clipPath: `inset(0 ${100 - split}% 0 0)` }"
        aria-hidden="true"
      >
        <canvas v-if="source.kind === 'video'" ref="videoFrame" />
        <img v-else :src="source.address" alt="" />
      </div>
      <RegionEditor v-if="shown" ref="editor" v-model="regions" :size="shown.size" />
      <SplitDivider v-model="split" />
    </div>
  </div>
  <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
  <RangeField v-model="split" label="Before and after" :max="100" />
  <div class="actions">
    <button class="pill" @click="editor?.add()">Add a region</button>
    <p class="note">Or drag on the image to draw one. Drag a region to move it, and a corner to resize it.</p>
  </div>
  <p class="note backend">Back end: {{ backend }}</p>
</template>

<style scoped>
.mat {
  display: flex;
  justify-content: center;
  margin: 20px 0 12px;
  border-radius: 14px;
  overflow: hidden;
}
.roomy {
  padding: 48px;
}
.picture {
  position: relative;
  user-select: none;
}
gpu-blur > * {
  display: block;
  max-width: 100%;
  max-height: 70vh;
}
.original,
.original > * {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.actions {
  margin-top: 10px;
}
.backend {
  margin-bottom: 16px;
}
.actions .note {
  margin: 0;
}
</style>
