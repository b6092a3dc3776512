import { POOL_FLOOR_BYTES, type Priority } from '@gpu-blur/gpu';
import { BlurError } from '@gpu-blur/math';
import { freeDrawnCopies } from '@gpu-blur/sources';
import { WebGlDevice } from '../device/device.js';
import { gpuCaughtUp } from '../device/fence.js';
import type { Program } from '../device/programs.js';
import { emptyCanvas } from './own-canvas.js';

/** A lost context may never be restored, so a call replaces it, up to this many times. */
const MAX_LOSSES_PER_CALL = 3;

/** After this long without work, the textures of a large image are given back. */
const IDLE_MILLISECONDS = 3000;

/** After WebGL2 fails, callers that have a CPU fallback do not retry it for this long. */
const RETRY_MILLISECONDS = 10_000;

/** A batch draws before its first `await`, so calls never interleave. It gives undefined if a draw was skipped. */
type Batch<T> = (device: WebGlDevice) => Promise<T | undefined>;

interface BatchSettings<T> {
  /** Frees a result that is not used. */
  discard?: (result: T) => void;
  priority?: Priority;
}

let shared: WebGlDevice | undefined;
let failedAt = -Infinity;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function giveBackMemory(device: WebGlDevice): void {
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
  // Whatever destroyed the last context may have destroyed the cached 2D canvases too, which then draw nothing.
  freeDrawnCopies();
  return gl;
}

async function attempt<T>(pixels: number, batch: Batch<T>, settings: BatchSettings<T>): Promise<T> {
  const { discard, priority } = settings;
  let losses = 0;
  while (losses <= MAX_LOSSES_PER_CALL) {
    const gl = shared && !shared.gl.isContextLost() ? shared.gl : createContext();
    const compiling: Program[] = [];
    try {
      if (shared?.gl !== gl) shared = new WebGlDevice(gl);
      const device = shared;
      clearTimeout(idleTimer);
      idleTimer = setTimeout(() => giveBackMemory(device), IDLE_MILLISECONDS);
      device.programs.awaited = compiling;
      const result = await device.batch(pixels, batch, priority);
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

export function isGpuFailure(error: unknown): boolean {
  return ['webgl-unavailable', 'context-lost', 'out-of-memory'].includes((error as BlurError).code);
}

export function gpuFailedRecently(): boolean {
  return performance.now() - failedAt < RETRY_MILLISECONDS;
}

/** Runs `batch` on the shared context at once, and again if shaders had to compile or the context was lost. */
export async function onSharedContext<T>(
  pixels: number,
  batch: Batch<T>,
  settings: BatchSettings<T> = {},
): Promise<T> {
  try {
    const result = await attempt(pixels, batch, settings);
    failedAt = -Infinity;
    return result;
  } catch (error) {
    if (isGpuFailure(error)) failedAt = performance.now();
    throw error;
  }
}

export async function withCpuFallback<T>(onGpu: () => Promise<T>, onCpu?: () => Promise<T>): Promise<T> {
  if (onCpu && gpuFailedRecently()) return onCpu();
  try {
    return await onGpu();
  } catch (error) {
    if (!onCpu || !isGpuFailure(error)) throw error;
    return onCpu();
  }
}

/** Makes the context ahead of its first batch, or fails as that batch would. */
export async function warmUp(): Promise<void> {
  await onSharedContext(0, async () => true);
}

const inSoftware = /* @__PURE__ */ new WeakMap<WebGlDevice, boolean>();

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

export async function sharedGpuCaughtUp(): Promise<void> {
  if (shared) await gpuCaughtUp(shared.gl);
}
