<script setup lang="ts">
import { blurTrack, type BlurredTrack } from '@gpu-blur/webgl';
import { onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import RangeField from './RangeField.vue';

const sigma = ref(14);
const state = ref<'off' | 'starting' | 'on'>('off');
const shown = shallowRef<MediaStream>();
const problem = ref('');
/** Aborting it turns off whatever the present run has started, and whatever it is still starting. */
let run: AbortController | undefined;
let blurred: BlurredTrack | undefined;

const BUTTON_LABELS = { off: 'Start the camera', starting: 'Cancel', on: 'Stop the camera' };

/** Stands in for a segmenter: an oval where a head would be. */
function ovalMask(): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement('canvas'), { width: 160, height: 120 });
  const context = canvas.getContext('2d') as CanvasRenderingContext2D;
  context.fillStyle = '#fff';
  context.ellipse(80, 66, 36, 50, 0, 0, 2 * Math.PI);
  context.fill();
  return canvas;
}

function stop(): void {
  run?.abort();
  blurred = shown.value = undefined;
  state.value = 'off';
}

/** Stops a track when the run ends. If the run has ended already, it stops the track now and throws. */
function tieToRun(track: { stop(): void }, signal: AbortSignal): void {
  if (signal.aborted) track.stop();
  signal.throwIfAborted();
  signal.addEventListener('abort', () => track.stop());
}

async function start(): Promise<void> {
  run = new AbortController();
  const { signal } = run;
  state.value = 'starting';
  problem.value = '';
  try {
    const [camera] = (await navigator.mediaDevices.getUserMedia({ video: true })).getVideoTracks();
    tieToRun(camera, signal);
    camera.addEventListener('ended', stop, { signal });
    const { blurPixels } = await import('@gpu-blur/cpu');
    const started = await blurTrack(camera, { sigma: sigma.value, mask: ovalMask(), fallback: blurPixels });
    tieToRun(started, signal);
    // The slider may have moved meanwhile.
    started.update({ sigma: sigma.value });
    blurred = started;
    shown.value = new MediaStream([started.track]);
    state.value = 'on';
  } catch (error) {
    if (signal.aborted) return;
    stop();
    problem.value = `The camera did not start: ${(error as Error).message}`;
  }
}

function toggle({ detail: clicks }: MouseEvent): void {
  // The second click of a double click would undo the first.
  if (clicks > 1) return;
  if (state.value === 'off') void start();
  else stop();
}

watch(sigma, (value) => blurred?.update({ sigma: value }));
onBeforeUnmount(stop);
</script>

<template>
  <div class="panel">
    <div class="controls">
      <button class="pill" @click="toggle">{{ BUTTON_LABELS[state] }}</button>
      <RangeField v-model="sigma" label="Sigma" :max="40" />
    </div>
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <video
      v-if="shown"
      class="demo"
      :srcObject.prop="shown"
      muted
      autoplay
      playsinline
      aria-label="Your camera, blurred"
    />
  </div>
</template>
