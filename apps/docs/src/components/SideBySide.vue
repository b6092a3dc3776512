<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';
import RangeField from './RangeField.vue';

const { subject } = defineProps<{ subject: 'edges' | 'transparency' | 'motion' }>();
const sigma = ref(subject === 'edges' ? 12 : 8);
const moving = ref(false);
const canvases = useTemplateRef<HTMLCanvasElement[]>('canvases');
const light = computed(() => (subject === 'transparency' ? 'linear' : 'gamma'));
const SIDES = ['CSS filter: blur()', subject === 'transparency' ? '<gpu-blur light="linear">' : '<gpu-blur>'];
let shift = 0;
let timer: ReturnType<typeof setInterval> | undefined;

function drawDiscs(context: CanvasRenderingContext2D): void {
  ['#ff1f1f', '#00d43a', '#2a3cff'].forEach((colour, index) => {
    context.beginPath();
    context.arc(90 + 70 * index, 100, 56, 0, 2 * Math.PI);
    context.fillStyle = colour;
    context.fill();
  });
}

function drawLines(context: CanvasRenderingContext2D): void {
  context.fillStyle = '#000';
  context.fillRect(0, 0, 320, 200);
  context.fillStyle = '#fff';
  for (let x = (shift % 96) - 96; x < 320; x += 96)
    for (let line = 0; line < 45; line += 3) context.fillRect(x + line, 0, 2, 200);
}

function draw(): void {
  for (const canvas of canvases.value ?? []) {
    const context = canvas.getContext('2d');
    if (context) (subject === 'motion' ? drawLines : drawDiscs)(context);
    void canvas.closest('gpu-blur')?.redraw();
  }
}

onMounted(() => {
  draw();
  if (subject === 'motion') timer = setInterval(() => moving.value && ++shift && draw(), 80);
});
onBeforeUnmount(() => clearInterval(timer));
</script>

<template>
  <div class="panel">
    <div class="pair">
      <figure v-for="(caption, ours) in SIDES" :key="caption">
        <div class="checkered">
          <component
            :is="ours ? 'gpu-blur' : 'div'"
            v-bind="ours ? { sigma, light } : { style: `filter: blur(${sigma}px)` }"
          >
            <img
              v-if="subject === 'edges'"
              src="/city.svg"
              alt="A harbour at dusk"
              width="320"
              height="200"
            />
            <canvas
              v-else
              ref="canvases"
              width="320"
              height="200"
              role="img"
              :aria-label="`A test image for ${subject}`"
            />
          </component>
        </div>
        <figcaption class="note">{{ caption }}</figcaption>
      </figure>
    </div>
    <div class="controls">
      <RangeField v-model="sigma" label="Sigma" :max="40" :step="0.1" />
      <label v-if="subject === 'motion'" class="tick"
        ><input v-model="moving" type="checkbox" /> Slide the image</label
      >
    </div>
  </div>
</template>

<style scoped>
.pair {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 14px;
  margin-bottom: 12px;
}
.checkered {
  border-radius: 8px;
  overflow: hidden;
}
img,
canvas {
  display: block;
  width: 100%;
}
</style>
