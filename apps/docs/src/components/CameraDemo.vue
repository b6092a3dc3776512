<script setup lang="ts">
import { blurTrack, type BlurredTrack } from '@gpu-blur/webgl';
import { onBeforeUnmount, ref, shallowRef, watch } from 'vue';
import RangeField from './RangeField.vue';

const sigma = ref(14);
const shown = shallowRef<MediaStream>();
const problem = ref('');
let camera: MediaStreamTrack | undefined;
let blurred: BlurredTrack | undefined;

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
  camera?.stop();
  blurred?.stop();
  shown.value = undefined;
}

async function start(): Promise<void> {
  try {
    problem.value = '';
    const stream = await navigator.mediaDevices.getUserMedia({ video: true });
    stop();
    [camera] = stream.getVideoTracks();
    const { blurPixels } = await import('@gpu-blur/cpu');
    blurred = await blurTrack(camera, { sigma: sigma.value, mask: ovalMask(), fallback: blurPixels });
    shown.value = new MediaStream([blurred.track]);
  } catch (error) {
    stop();
    problem.value = `The camera did not start: ${(error as Error).message}`;
  }
}

watch(sigma, (value) => blurred?.update({ sigma: value }));
onBeforeUnmount(stop);
</script>

<template>
  <div class="panel">
    <div class="controls">
      <button class="pill" @click="shown ? stop() : start()">
        {{ shown ? 'Stop the camera' : 'Start the camera' }}
      </button>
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
