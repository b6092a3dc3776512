<script setup lang="ts">
import { blurTrack, type BlurredTrack, type TrackOptions } from '@gpu-blur/webgl';
import { computed, onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import RangeField from './RangeField.vue';
import SelectField from './SelectField.vue';

const BACKGROUNDS = ['Your room', 'An image', 'A colour'] as const;

const sigma = ref(14);
const refineMask = ref(true);
const background = ref<(typeof BACKGROUNDS)[number]>('Your room');
const harbour = shallowRef<HTMLImageElement>();
const state = ref<'off' | 'starting' | 'on'>('off');
const shown = shallowRef<MediaStream>();
const problem = ref('');
/** Aborting it turns off whatever the present run has started, and whatever it is still starting. */
let run: AbortController | undefined;
let blurred: BlurredTrack | undefined;

const BUTTON_LABELS = { off: 'Start the camera', starting: 'Cancel', on: 'Stop the camera' };

const options = computed((): TrackOptions => ({
  sigma: sigma.value,
  refineMask: refineMask.value,
  background: { 'Your room': undefined, 'An image': harbour.value, 'A colour': '#2a6f6b' }[background.value],
}));

async function loadHarbour(): Promise<HTMLImageElement> {
  const image = Object.assign(new Image(), { src: '/city.svg' });
  await image.decode();
  return image;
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
    const [mask, image] = await Promise.all([
      import('./load-segmenter').then(({ loadSegmenter }) => loadSegmenter()),
      loadHarbour(),
    ]);
    harbour.value = image;
    const started = await blurTrack(camera, { ...options.value, mask, referenceHeight: 480 });
    tieToRun(started, signal);
    // The controls may have changed meanwhile.
    started.update(options.value);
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

watch(options, (value) => blurred?.update(value));
onBeforeUnmount(stop);
</script>

<template>
  <div class="panel">
    <div class="controls">
      <button class="pill" @click="toggle">{{ BUTTON_LABELS[state] }}</button>
      <RangeField v-model="sigma" label="Sigma" :max="40" />
      <SelectField v-model="background" label="Background" :options="BACKGROUNDS" />
      <label class="tick"><input v-model="refineMask" type="checkbox" /> Refine the mask</label>
    </div>
    <p v-if="state === 'starting'" role="status">Waiting for the camera and the segmenter…</p>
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
  <p>
    The demo downloads Google's MediaPipe Selfie Segmentation (about 6 MB,
    <a href="/mediapipe/LICENSE.txt" target="_blank">Apache License 2.0</a>) from this site when you start it.
    Your video stays in your browser.
  </p>
</template>
