import { premultiplied } from '@gpu-blur/testing';
import { canvasOf, pixelsOf, until } from '@gpu-blur/testing/browser';

/** The old releases differ in their code and not in the browser, so one stack is enough for them. */
export const AGES = [
  { age: 'current', label: 'current' },
  { age: 'old', label: 'a year old (long)' },
];

/** The engines' WebGPU renderers are tested in Chromium. The tests of @gpu-blur/webgpu cover Firefox's compiler. */
export const HAS_WEBGPU = /Chrome/.test(navigator.userAgent);

/** Each release of Pixi under each of its renderers. */
export const PIXIS = AGES.flatMap(({ age, label }) =>
  (HAS_WEBGPU ? ['WebGL', 'WebGPU'] : ['WebGL']).map((api) => ({ age, api, label: `${api}, ${label}` })),
);

/** Returns a function that throws the first error of the context or the device since its last call. */
export function watchErrors({ gl, device }) {
  device?.pushErrorScope('validation');
  return async () => {
    const popped = device?.popErrorScope();
    device?.pushErrorScope('validation');
    const error = gl ? gl.getError() : (await popped)?.message;
    if (error) throw new Error(`GPU error: ${error}`);
  };
}

/** The premultiplied pixels of a WebGL canvas, or of a WebGPU canvas if there is no `gl`. */
export const canvasPixels = ({ gl, canvas }) =>
  gl ? screenOf(gl) : { ...premultiplied(pixelsOf(canvas)), isPremultiplied: undefined };

/** Each `copy` is a separate instance of the bundle. Pixi's global state cannot serve both of its renderers. */
export const load = (age, name, copy = '') => import(`/${age}/${name}.bundle?${copy}`);

/** The canvas's premultiplied pixels, from the top. */
export function screenOf(gl) {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const data = new Uint8Array(4 * width * height);
  const bound = gl.getParameter(gl.READ_FRAMEBUFFER_BINDING);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, null);
  for (let y = 0; y < height; y++)
    gl.readPixels(0, height - 1 - y, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, data, 4 * y * width);
  gl.bindFramebuffer(gl.READ_FRAMEBUFFER, bound);
  return { data, width, height };
}

export async function loseAndRestore(gl, meanwhile) {
  const extension = gl.getExtension('WEBGL_lose_context');
  const seen = new Set();
  for (const type of ['webglcontextlost', 'webglcontextrestored'])
    gl.canvas.addEventListener(type, () => setTimeout(() => seen.add(type)));
  extension.loseContext();
  meanwhile();
  await until(() => seen.size === 1);
  meanwhile();
  extension.restoreContext();
  await until(() => seen.size === 2);
}

/** A box of RGBA pixels, of bytes or of floats. */
export function crop(pixels, { x, y, width, height }) {
  const data = new pixels.data.constructor(4 * width * height);
  for (let row = 0; row < height; row++) {
    const start = 4 * ((y + row) * pixels.width + x);
    data.set(pixels.data.subarray(start, start + 4 * width), 4 * row * width);
  }
  return { ...pixels, data, width, height };
}

/** A scene of three.js that an image fills, and its camera. */
export function sceneShowing(THREE, image) {
  const map = new THREE.CanvasTexture(canvasOf(image));
  Object.assign(map, { colorSpace: THREE.SRGBColorSpace, generateMipmaps: false });
  map.minFilter = map.magFilter = THREE.NearestFilter;
  const material = new THREE.MeshBasicMaterial({ map, alphaTest: 0.5 });
  const scene = new THREE.Scene().add(new THREE.Mesh(new THREE.PlaneGeometry(2, 2), material));
  return [scene, new THREE.OrthographicCamera(-1, 1, 1, -1, -1, 1)];
}

/** three.js of this age with its passes, and a renderer of this size. */
export async function startThree(age, { width, height }) {
  const engine = await load(age, 'three');
  const renderer = new engine.THREE.WebGLRenderer();
  renderer.setSize(width, height);
  return { engine, THREE: engine.THREE, renderer, gl: renderer.getContext() };
}
