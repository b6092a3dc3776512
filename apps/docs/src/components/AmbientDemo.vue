<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useTemplateRef } from 'vue';

const video = useTemplateRef('video');
const playing = ref(false);
let timer: ReturnType<typeof setInterval> | undefined;

// The video is a pan across the sample image.
onMounted(async () => {
  const image = Object.assign(new Image(), { src: '/city.svg' });
  await image.decode();
  const bitmap = await createImageBitmap(image);
  if (!video.value) return;
  const canvas = Object.assign(document.createElement('canvas'), { width: 480, height: 270 });
  const context = canvas.getContext('2d');
  let time = 0;
  timer = setInterval(() => {
    if (playing.value || !video.value?.readyState)
      context?.drawImage(bitmap, 400 + 400 * Math.sin((time += 0.015) - 0.7), 330, 800, 450, 0, 0, 480, 270);
  }, 40);
  video.value.srcObject = canvas.captureStream();
});
onBeforeUnmount(() => clearInterval(timer));
</script>

<template>
  <div class="cinema">
    <gpu-blur backdrop="ambient-demo-source" sigma="36" spill dither />
    <video id="ambient-demo-source" ref="video" muted autoplay playsinline aria-hidden="true" />
  </div>
  <label class="tick"><input v-model="playing" type="checkbox" /> Play</label>
</template>

<style scoped>
.cinema {
  position: relative;
  margin-top: 16px;
  padding: 11% 20%;
  border-radius: 12px;
  background: #08070f;
  overflow: hidden;
}
gpu-blur {
  position: absolute;
  inset: 0;
}
video {
  position: relative;
  width: 100%;
  aspect-ratio: 16 / 9;
  border-radius: 6px;
}
</style>
