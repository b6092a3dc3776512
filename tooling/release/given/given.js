import { blurTrack } from 'gpu-blur/webgl';
import { PerspectiveCamera, Scene, WebGLRenderer } from 'three';

const samples = import.meta.glob('./browser/*');

const gl = document.createElement('canvas').getContext('webgl2');
const [texture, target] = [0, 1].map(() => {
  const made = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, made);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl.RGBA8, 1920, 1080);
  return made;
});
const framebuffer = gl.createFramebuffer();
gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffer);
gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0, gl.TEXTURE_2D, target, 0);

const givens = {
  gl,
  texture,
  framebuffer,
  image: document.querySelector('img'),
  video: document.createElement('video'),
  slider: document.createElement('input'),
  imageData: new ImageData(64, 48),
  context2d: document.createElement('canvas').getContext('2d'),
  renderer: new WebGLRenderer(),
  scene: new Scene(),
  camera: new PerspectiveCamera(),
  segmenter: { segment: async () => ({ confidence: new Float32Array(4), width: 2, height: 2 }) },
};

async function webgpuGivens() {
  const device = await (await navigator.gpu.requestAdapter()).requestDevice();
  const usage = GPUTextureUsage.TEXTURE_BINDING | GPUTextureUsage.RENDER_ATTACHMENT;
  const [input, output] = [0, 1].map(() =>
    device.createTexture({ size: [64, 48], format: 'rgba8unorm', usage }),
  );
  return { device, input, output };
}

async function callGivens() {
  const [oldCamera] = (await navigator.mediaDevices.getUserMedia({ video: true })).getVideoTracks();
  const mask = async () => ({ data: new Float32Array(4), width: 2, height: 2 });
  return { oldCamera, mask, blurred: await blurTrack(oldCamera) };
}

/** A segmenter first runs when a frame arrives, which is after the sample has ended. */
async function firstBlurredFrame() {
  const { video, blurred } = window;
  video.muted = true;
  video.srcObject ??= new MediaStream([blurred.track]);
  await video.play();
}

window.runSample = async (name) => {
  if (name.includes('webgpu')) Object.assign(window, await webgpuGivens());
  if (name.includes('calls')) Object.assign(window, await callGivens());
  await givens.image.decode();
  Object.assign(window, givens, { file: await (await fetch('photo.jpg')).blob() });
  await samples[`./browser/${name}`]();
  if (name.includes('calls')) await firstBlurredFrame();
  return gl.getError();
};
