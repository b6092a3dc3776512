import { BlurError } from '@gpu-blur/math';
import { Device } from '../gl/device.js';
import { POOL_FLOOR_BYTES } from '../gl/pool.js';

/** A lost context is replaced by a new one, since it may never be restored; but not without end. */
const MAX_LOSSES_PER_CALL = 3;

/** After this long without work, the textures of a large picture are given back. */
const IDLE_MILLISECONDS = 3000;

let shared: Device | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

function giveBackMemory({ gl, pool }: Device): void {
  pool.trim(POOL_FLOOR_BYTES);
  Object.assign(gl.canvas, { width: 1, height: 1 });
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
  return gl;
}

/**
 * Runs `job` on the one shared context: at once, and again if shaders had to compile or the context was
 * lost. The job itself is synchronous, so calls never interleave. `discard` frees a result that is not used.
 */
export async function onSharedContext<T>(
  pixels: number,
  job: (device: Device) => T,
  discard?: (result: T) => void,
): Promise<T> {
  for (let losses = 0; losses <= MAX_LOSSES_PER_CALL;) {
    const gl = shared && !shared.gl.isContextLost() ? shared.gl : createContext();
    const compiling: WebGLProgram[] = [];
    try {
      const device = (shared = shared?.gl === gl ? shared : new Device(gl));
      clearTimeout(idleTimer);
      idleTimer = setTimeout(() => giveBackMemory(device), IDLE_MILLISECONDS);
      device.programs.awaited = compiling;
      const result = device.pool.job(pixels, () => job(device));
      if (!compiling.length && !gl.isContextLost()) return result;
      discard?.(result);
    } catch (error) {
      if (!gl.isContextLost()) throw error;
    }
    if (gl.isContextLost()) losses++;
    else await shared?.programs.compiled(compiling);
  }
  throw new BlurError(
    'context-lost',
    `The WebGL context was lost ${MAX_LOSSES_PER_CALL + 1} times in one call.`,
  );
}
