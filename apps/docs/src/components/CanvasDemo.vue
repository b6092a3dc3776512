<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watchEffect } from 'vue';
import { DEMO_SIZE, type Demo } from '../demos/demo';
import RangeField from './RangeField.vue';

const DEMOS = {
  three: () => import('../demos/three'),
  postprocessing: () => import('../demos/postprocessing'),
  pixi: () => import('../demos/pixi'),
  reaction: () => import('../demos/reaction'),
};

const {
  name,
  start,
  min = 0,
} = defineProps<{ name: keyof typeof DEMOS; label: string; start: number; min?: number }>();
const canvas = useTemplateRef('canvas');
const sigma = ref(start);
const demo = shallowRef<Demo>();
const problem = ref('');
let observer: IntersectionObserver | undefined;

async function open(): Promise<void> {
  observer?.disconnect();
  try {
    const code = await DEMOS[name]();
    if (canvas.value) demo.value = await code.open(canvas.value);
  } catch (error) {
    problem.value = (error as Error).message;
  }
}

// An engine is a large download, so it waits until it is seen.
onMounted(() => {
  observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && open());
  observer.observe(canvas.value as Element);
});
watchEffect(() => demo.value?.draw(sigma.value));
onBeforeUnmount(() => {
  observer?.disconnect();
  demo.value?.dispose();
});
</script>

<template>
  <div class="canvas-demo" :data-ready="!!demo">
    <canvas ref="canvas" v-bind="DEMO_SIZE" role="img" :aria-label="label" />
    <p v-if="problem" role="alert">{{ problem }}</p>
    <RangeField v-model="sigma" label="Sigma" :min :max="24" :step="0.5" />
  </div>
</template>

<style scoped>
canvas {
  display: block;
  width: 100% !important;
  height: auto !important;
  margin: 16px 0 8px;
  border-radius: 12px;
  background: #14122b;
}
</style>
