<script setup lang="ts">
import { boxSigma, scaleOptions, type MeasuredError } from '@gpu-blur/math';
import { computed, ref, useTemplateRef, watch } from 'vue';
import { blurAnywhere, loadMaps, rasterize, type Shown } from './pixels';
import { optionsOf, type MapAddresses, type Settings } from './settings';

const props = defineProps<{
  shown?: Shown;
  settings: Settings;
  maps: MapAddresses;
}>();
const canvas = useTemplateRef('canvas');
const summary = ref('Measuring…');
const timing = ref('');

/** The reference is computed on a copy of about this many pixels. */
const SMALL_PIXELS = 16_000;
const BRIGHTEST_ERROR = 4;
/** Measuring waits until the user has paused for this long. */
const SETTLE_MS = 300;
let worker: Worker | undefined;

function show({ max, rms, perPixel }: MeasuredError, { width, height }: ImageData): void {
  const heat = new ImageData(width, height);
  perPixel.forEach((error, pixel) => {
    const share = error / BRIGHTEST_ERROR;
    heat.data.set([620 * share, 340 * share - 70, 40 + 160 * Math.abs(share - 0.3), 255], 4 * pixel);
  });
  if (canvas.value) Object.assign(canvas.value, { width, height }).getContext('2d')?.putImageData(heat, 0, 0);
  summary.value = `Largest ${max.toFixed(2)} levels, RMS ${rms.toFixed(2)}. Rounding alone gives 0.5 and 0.29.`;
}

async function measureTime({ media, size: { width, height } }: Shown, signal: AbortSignal): Promise<void> {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  const options = { ...optionsOf(props.settings), ...(await loadMaps(props.maps, size)) };
  const source = rasterize(media, size);
  // The first run may compile shaders.
  await blurAnywhere(source, options);
  const start = performance.now();
  await blurAnywhere(source, options);
  signal.throwIfAborted();
  timing.value = `${(performance.now() - start).toFixed(1)} ms to upload, blur and read back ${size.width} × ${size.height} pixels.`;
}

const isEffect = computed(() => ['lens', 'zoom', 'spin', 'pixelate'].includes(props.settings.method));

async function measureError({ media, size: shown }: Shown, signal: AbortSignal): Promise<void> {
  const scale = Math.min(Math.sqrt(SMALL_PIXELS / (shown.width * shown.height)), 1);
  const size = { width: Math.ceil(shown.width * scale), height: Math.ceil(shown.height * scale) };
  const options = optionsOf(props.settings);
  // The shapes shrink with the image, but sigma does not, so that the same plan is put to the test.
  const { ramp, regions, center } = scaleOptions(shown, options, scale);
  const small = {
    ...options,
    ramp,
    regions,
    center,
    colorSpace: undefined,
    ...(await loadMaps(props.maps, size)),
  };
  const source = rasterize(media, size);
  const result = await blurAnywhere(source, small);
  signal.throwIfAborted();
  const sigma =
    typeof small.radius === 'number' ? Math.min(boxSigma(small.radius, small.passes), 10_000) : small.sigma;
  worker = new Worker(new URL('./reference.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<MeasuredError>) => show(data, source);
  worker.postMessage({
    source,
    result,
    // The methods that stand for a Gaussian are compared with the true one, and the effects with their own kernels.
    options: isEffect.value
      ? small
      : { ...small, sigma, method: undefined, passes: undefined, radius: undefined },
  });
}

async function measure(shown: Shown, signal: AbortSignal): Promise<void> {
  try {
    await measureTime(shown, signal);
    await measureError(shown, signal);
  } catch (error) {
    if (!signal.aborted) summary.value = (error as Error).message;
  }
}

watch(
  () => [props.shown, props.settings, props.maps],
  (_now, _before, onCleanup) => {
    const measurement = new AbortController();
    const { shown } = props;
    summary.value = timing.value = 'Measuring…';
    canvas.value?.getContext('2d')?.clearRect(0, 0, canvas.value.width, canvas.value.height);
    const timer = setTimeout(() => shown && measure(shown, measurement.signal), SETTLE_MS);
    onCleanup(() => {
      measurement.abort();
      clearTimeout(timer);
      worker?.terminate();
    });
  },
);
</script>

<template>
  <section class="panel">
    <canvas
      ref="canvas"
      width="160"
      height="100"
      role="img"
      aria-label="The error at each pixel, magnified"
    />
    <div>
      <h2>Error against the {{ isEffect ? 'exact effect' : 'true Gaussian' }}</h2>
      <p class="note" data-test="error">{{ summary }}</p>
      <p class="note">
        Measured on a small copy, in float64. Dark is exact; yellow is {{ BRIGHTEST_ERROR }} levels off.
      </p>
      <h2>Time</h2>
      <p class="note" data-test="time">{{ timing }}</p>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(240px, 1fr));
  gap: 4px 20px;
  align-items: center;
}
canvas {
  width: 100%;
  max-height: 260px;
  border-radius: 8px;
  background: #0d0b2a;
  object-fit: contain;
  image-rendering: pixelated;
}
h2 {
  margin: 10px 0 0;
  padding: 0;
  border: 0;
  font-size: 15px;
  line-height: 1.3;
}
</style>
