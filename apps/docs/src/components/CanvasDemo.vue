<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, shallowRef, useTemplateRef, watch, watchEffect } from 'vue';
import { DEMO_SIZE, GRAPHICS_APIS, type Demo, type GraphicsApi } from '../demos/demo';
import { isSupported } from '../demos/support';
import RangeField from './RangeField.vue';
import SelectField from './SelectField.vue';

const DEMOS = {
  three: (api: GraphicsApi) => (api === 'WebGPU' ? import('../demos/tsl') : import('../demos/three')),
  postprocessing: () => import('../demos/postprocessing'),
  pixi: () => import('../demos/pixi'),
  reaction: () => import('../demos/reaction'),
};

const {
  name,
  start,
  min = 0,
} = defineProps<{ name: keyof typeof DEMOS; label: string; start: number; min?: number }>();
const frame = useTemplateRef('frame');
const canvas = useTemplateRef('canvas');
const sigma = ref(start);
const api = ref<GraphicsApi>('WebGL2');
const offersWebGpu = name === 'three' || name === 'pixi';
const demo = shallowRef<Demo>();
const problem = ref('');
/** A canvas keeps its lost context for good, so each attempt gets a new canvas, with this as its key. */
const attempt = ref(0);
let observer: IntersectionObserver | undefined;

const LOST_AGAIN = 'The browser keeps taking the graphics context away from this demo.';

/** After this many lost contexts the demo waits for the user, since a restart may itself be what causes the loss. */
const MAX_RESTARTS = 3;
let restarts = 0;

async function open(): Promise<void> {
  observer?.disconnect();
  const target = canvas.value;
  const isCurrent = (): boolean => canvas.value === target;
  try {
    if (!(await isSupported(api.value))) {
      if (isCurrent())
        problem.value = `This demo needs ${api.value}, which this browser does not offer at the moment.`;
      return;
    }
    const code = await DEMOS[name](api.value);
    if (!target || !isCurrent()) return;
    const opened = await code.open(target, api.value);
    void opened.deviceLost?.then(() => contextLost(target));
    if (isCurrent()) demo.value = opened;
    else opened.dispose();
  } catch (error) {
    if (isCurrent()) problem.value = `The demo did not start. ${(error as Error).message}`;
  }
}

/** An engine is a large download, and a page has few contexts, so the demo waits until it is seen. */
function openWhenSeen(): void {
  observer = new IntersectionObserver((entries) => entries.some((entry) => entry.isIntersecting) && open());
  observer.observe(frame.value as Element);
}

function close(): void {
  observer?.disconnect();
  demo.value?.dispose();
  demo.value = undefined;
  attempt.value++;
}

function retry(): void {
  close();
  problem.value = '';
  openWhenSeen();
}

function contextLost(target: EventTarget | null): void {
  // Closing a demo loses its context too, but by then its canvas has been replaced.
  if (target !== canvas.value) return;
  if (++restarts <= MAX_RESTARTS) return retry();
  close();
  restarts = 0;
  problem.value = LOST_AGAIN;
}

onMounted(openWhenSeen);
watch(api, retry);
watchEffect(() => demo.value?.draw(sigma.value));
onBeforeUnmount(close);
</script>

<template>
  <div ref="frame" class="canvas-demo" :data-ready="!!demo">
    <canvas
      v-show="!problem"
      ref="canvas"
      :key="attempt"
      v-bind="DEMO_SIZE"
      role="img"
      :aria-label="label"
      @webglcontextlost="contextLost($event.target)"
    />
    <p v-if="problem" class="problem" role="alert">
      {{ problem }} <button class="pill" @click="retry">Try again</button>
    </p>
    <div class="controls">
      <RangeField v-if="!problem" v-model="sigma" label="Sigma" :min :max="24" :step="0.5" />
      <SelectField v-if="offersWebGpu" v-model="api" label="Renderer" :options="GRAPHICS_APIS" />
    </div>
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
