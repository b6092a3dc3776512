import { loadOpenCV } from '@opencvjs/web';
import type { CpuPeer } from './peer.js';

/** OpenCV in WebAssembly. Like gpu-blur, it copies the pixels into its memory and out again. */
export async function webOpenCv(): Promise<CpuPeer> {
  const cv = await loadOpenCV();
  const [source, target] = [new cv.Mat(), new cv.Mat()];
  let output = new Uint8Array(0);
  return {
    name: 'OpenCV.js',
    edge: 'mirror',
    setting: 'sigma',
    blur({ data, width, height }, sigma) {
      source.create(height, width, cv.CV_8UC4);
      source.data.set(data);
      cv.GaussianBlur(source, target, new cv.Size(0, 0), sigma, sigma, cv.BORDER_REFLECT);
      if (output.length !== data.length) output = new Uint8Array(data.length);
      output.set(target.data);
      return { data: output, width, height };
    },
    close() {
      source.delete();
      target.delete();
    },
  };
}
