import type { GraphicsApi } from './demo';

/** Each engine has its own error for a missing API, or falls back to another silently, so a demo asks first. */
export async function isSupported(api: GraphicsApi): Promise<boolean> {
  if (api === 'WebGPU') return !!(await navigator.gpu?.requestAdapter());
  const gl = document.createElement('canvas').getContext('webgl2');
  gl?.getExtension('WEBGL_lose_context')?.loseContext();
  return !!gl;
}
