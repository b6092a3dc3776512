import { until } from '@gpu-blur/testing/browser';

/** A video element that has shown a frame of the track. */
export async function play(track) {
  const video = Object.assign(document.createElement('video'), {
    muted: true,
    srcObject: new MediaStream([track]),
  });
  await video.play();
  await until(() => video.videoWidth);
  return video;
}

export function frameOf(video) {
  const { videoWidth: width, videoHeight: height } = video;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(video, 0, 0);
  return context.getImageData(0, 0, width, height);
}

/** The RMS difference in green between horizontal neighbours within a box. A blur lowers it. */
export function contrastIn({ data, width }, box) {
  let sum = 0;
  for (let y = box.y; y < box.y + box.height; y++) {
    for (let x = box.x; x < box.x + box.width; x++) {
      const green = 4 * (y * width + x) + 1;
      sum += (data[green + 4] - data[green]) ** 2;
    }
  }
  return Math.sqrt(sum / (box.width * box.height));
}
