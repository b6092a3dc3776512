<script setup lang="ts">
import type { BlurErrorEvent } from '@gpu-blur/element';
import { computed, ref, useTemplateRef } from 'vue';
import RangeField from '../components/RangeField.vue';
import type { Media } from './pixels';
import { optionsOf, type Settings } from './settings';
import type { Source } from './use-source';

const { settings, maps } = defineProps<{
  source: Source;
  settings: Settings;
  maps: { sigmaMap?: string; mask?: string };
}>();
const emit = defineEmits<{ painted: [media: Media]; problem: [message: string] }>();
const media = useTemplateRef<Media>('media');
const before = useTemplateRef('before');
const split = ref(30);
const backend = ref('');
// On the server, Vue would write `false` into the attribute, which turns it on.
const attributes = computed(() => ({ ...optionsOf(settings), spill: settings.spill || undefined, ...maps }));

/** The sharp side is a copy, so that a video's two halves always show the same frame. */
function painted({ target }: Event): void {
  backend.value = (target as HTMLElementTagNameMap['gpu-blur']).backend;
  if (!media.value || !before.value || backend.value === 'css') return;
  const [width, height] = [media.value.clientWidth, media.value.clientHeight].map((side) =>
    Math.round(side * devicePixelRatio),
  );
  const context = Object.assign(before.value, { width, height }).getContext('2d');
  if (context)
    Object.assign(context, { imageSmoothingQuality: 'high' }).drawImage(media.value, 0, 0, width, height);
  emit('painted', media.value);
}

function drag({ buttons, currentTarget, clientX }: PointerEvent): void {
  const { x, width } = (currentTarget as HTMLElement).getBoundingClientRect();
  if (buttons) split.value = Math.min(Math.max(Math.round((100 * (clientX - x)) / width), 0), 100);
}
</script>

<template>
  <div class="mat checkered" :class="{ roomy: settings.spill }">
    <div class="picture" @pointerdown="drag" @pointermove="drag">
      <gpu-blur
        v-bind="attributes"
        :style="{ clipPath: `inset(-100vh -100vw -100vh ${split ? `${split}%` : '-100vw'})` }"
        @blur-render="painted"
        @blur-error="emit('problem', ($event as BlurErrorEvent).detail.message)"
      >
        <video
          v-if="source.isVideo"
          ref="media"
          :key="source.address"
          :src="source.address"
          :srcObject.prop="source.stream ?? null"
          muted
          autoplay
          loop
          playsinline
          :aria-label="source.name"
        />
        <img v-else ref="media" :key="source.name" :src="source.address" :alt="`${source.name}, blurred`" />
      </gpu-blur>
      <canvas ref="before" aria-hidden="true" :style="{ clipPath: `inset(0 ${100 - split}% 0 0)` }" />
      <div v-if="split" class="divider" :style="{ left: `${split}%` }" />
    </div>
  </div>
  <RangeField v-model="split" label="Before and after" :max="100" />
  <p class="note">Back end: {{ backend }}</p>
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
  cursor: ew-resize;
  touch-action: pan-y;
  user-select: none;
}
img,
video {
  display: block;
  max-width: 100%;
  max-height: 70vh;
}
canvas {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
}
.divider {
  position: absolute;
  inset-block: 0;
  width: 2px;
  margin-left: -1px;
  background: #fff;
  box-shadow: 0 0 6px #0008;
}
</style>
