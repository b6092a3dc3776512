import { BlurError } from '@gpu-blur/math';
import { Device } from '../gl/device.js';
import { gpuCaughtUp } from '../gl/fence.js';
import { POOL_FLOOR_BYTES } from '../gl/pool.js';
import type { Program } from '../gl/programs.js';
import { freeDrawnCopies } from './drawn-copies.js';
import { emptyCanvas } from './own-canvas.js';

/** A lost context is replaced by a new one, since it may never be restored; but not without end. */
const MAX_LOSSES_PER_CALL = 3;

/** After this long without work, the textures of a large image are given back. */
const IDLE_MILLISECONDS = 3000;

/** Whoever blurs on every frame, and has another way, leaves a failed WebGL2 alone for this long. */
const REST_MILLISECONDS = 10_000;

/** Does all its drawing before its first `await`, so calls never interleave. Undefined if a draw was skipped. */
type SharedJob<T> = (device: Device) => Promise<T | undefined>;

let shared: Device | undefined;
let failedAt = -Infinity;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function giveBackMemory(device: Device): void {
  device.pool.trim(POOL_FLOOR_BYTES);
  freeDrawnCopies();
  emptyCanvas(device);
}

function createContext(): WebGL2RenderingContext {
  const attributes: WebGLContextAttributes = { antialias: false, depth: false };
  // Safari before 17 has OffscreenCanvas, but no WebGL2 on it.
  const gl =
    (typeof OffscreenCanvas === 'undefined'
      ? null
      : new OffscreenCanvas(1, 1).getContext('webgl2', attributes)) ??
    (typeof document === 'undefined'
      ? null
      : document.createElement('canvas').getContext('webgl2', attributes));
  if (!gl)
    throw new BlurError(
      'webgl-unavailable',
      'WebGL2 is not available here. Use blurPixels of @gpu-blur/cpu instead.',
    );
  gl.disable(gl.DITHER);
  // Whatever took the last context may have taken these canvases too, which then draw nothing.
  freeDrawnCopies();
  return gl;
}

async function attempt<T>(pixels: number, job: SharedJob<T>, discard?: (result: T) => void): Promise<T> {
  for (let losses = 0; losses <= MAX_LOSSES_PER_CALL;) {
    const gl = shared && !shared.gl.isContextLost() ? shared.gl : createContext();
    const compiling: Program[] = [];
    try {
      const device = (shared = shared?.gl === gl ? shared : new Device(gl));
      clearTimeout(idleTimer);
      idleTimer = setTimeout(() => giveBackMemory(device), IDLE_MILLISECONDS);
      device.programs.awaited = compiling;
      const result = await device.job(pixels, job);
      if (result !== undefined && !gl.isContextLost()) return result;
      if (result !== undefined) discard?.(result);
      else if (!gl.isContextLost()) await device.programs.compiled(compiling);
    } catch (error) {
      if (!gl.isContextLost()) throw error;
    }
    if (gl.isContextLost()) losses++;
  }
  throw new BlurError(
    'context-lost',
    `The WebGL context was lost ${MAX_LOSSES_PER_CALL + 1} times in one call.`,
  );
}

/** Whether an error says that the GPU cannot do the work, and not that the work is bad. */
export function isGpuFailure(error: unknown): boolean {
  return ['webgl-unavailable', 'context-lost', 'out-of-memory'].includes((error as BlurError).code);
}

/** Whether WebGL2 has failed so lately that asking again would be a waste. */
export function gpuIsResting(): boolean {
  return performance.now() - failedAt < REST_MILLISECONDS;
}

/**
 * Runs `job` on the one shared context: at once, and again if shaders had to compile or the context was
 * lost. `discard` frees a result that is not used.
 */
export async function onSharedContext<T>(
  pixels: number,
  job: SharedJob<T>,
  discard?: (result: T) => void,
): Promise<T> {
  try {
    const result = await attempt(pixels, job, discard);
    failedAt = -Infinity;
    return result;
  } catch (error) {
    if (isGpuFailure(error)) failedAt = performance.now();
    throw error;
  }
}

/** Makes the context ahead of its first job, or fails as that job would. */
export async function warmUp(): Promise<void> {
  await onSharedContext(0, async () => true);
}

const inSoftware = /* @__PURE__ */ new WeakMap<Device, boolean>();

/** Whether the shared context, if there is one, is drawn by the CPU, as in many virtual machines. */
export function gpuIsSoftware(): boolean {
  if (!shared) return false;
  if (!inSoftware.has(shared)) {
    const { gl } = shared;
    const name = gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER;
    inSoftware.set(shared, /llvmpipe|swiftshader|basic render/i.test(String(gl.getParameter(name))));
  }
  return !!inSoftware.get(shared);
}

/** Settles when the GPU has done all that has been asked of it so far. */
export async function sharedGpuCaughtUp(): Promise<void> {
  if (shared) await gpuCaughtUp(shared.gl);
}
