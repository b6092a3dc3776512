<script setup lang="ts">
import { boxSigma, type MeasuredError } from '@gpu-blur/math';
import { onBeforeUnmount, ref, useTemplateRef, watch } from 'vue';
import { blurAnywhere, loadMaps, naturalSize, rasterize, type Media } from './pixels';
import { optionsOf, type Settings } from './settings';

const props = defineProps<{
  media?: Media;
  settings: Settings;
  maps: { sigmaMap?: string; mask?: string };
}>();
const canvas = useTemplateRef('canvas');
const summary = ref('Measuring…');
const timing = ref('');

/** The reference is computed on a copy of about this many pixels. */
const SMALL_PIXELS = 16_000;
const BRIGHTEST_ERROR = 4;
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

async function measure(media: Media, isCurrent: () => boolean): Promise<void> {
  const shown = { width: media.clientWidth, height: media.clientHeight };
  const [whole, options] = [
    rasterize(media, shown),
    { ...optionsOf(props.settings), ...(await loadMaps(props.maps, shown)) },
  ];
  // The first run may compile shaders.
  await blurAnywhere(whole, options);
  const start = performance.now();
  await blurAnywhere(whole, options);
  timing.value = `${(performance.now() - start).toFixed(1)} ms to upload, blur and read back ${shown.width} × ${shown.height} pixels.`;

  const scale = Math.min(Math.sqrt(SMALL_PIXELS / (shown.width * shown.height)), 1);
  const size = { width: Math.ceil(shown.width * scale), height: Math.ceil(shown.height * scale) };
  // The shapes shrink with the picture, but sigma does not, so that the same plan is put to the test.
  const { ramp, regions } = optionsOf(props.settings, scale);
  const small = { ...options, ramp, regions, colorSpace: undefined, ...(await loadMaps(props.maps, size)) };
  const source = rasterize(media, size);
  const result = await blurAnywhere(source, small);
  if (!isCurrent()) return;
  const sigma =
    typeof small.radius === 'number' ? Math.min(boxSigma(small.radius, small.passes), 10_000) : small.sigma;
  worker = new Worker(new URL('./reference.worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<MeasuredError>) => show(data, source);
  worker.postMessage({
    source,
    result,
    options: { ...small, sigma, method: undefined, passes: undefined, radius: undefined },
  });
}

watch(
  () => [props.media, props.settings, props.maps],
  (_now, _before, onCleanup) => {
    let current = true;
    const { media } = props;
    summary.value = 'Measuring…';
    const timer = setTimeout(() => {
      if (media && naturalSize(media).width)
        measure(media, () => current).catch((error: Error) => (summary.value = error.message));
    }, 300);
    onCleanup(() => {
      current = false;
      clearTimeout(timer);
      worker?.terminate();
    });
  },
);
onBeforeUnmount(() => worker?.terminate());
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
      <h2>Error against the true Gaussian</h2>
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
