import type { Table } from './results.js';

/** Undefined where the browser has no WebGL2. */
export function describeDevice(): Omit<Table, 'rows'> | undefined {
  const gl = document.createElement('canvas').getContext('webgl2');
  if (!gl) return undefined;
  const device = String(
    gl.getParameter(gl.getExtension('WEBGL_debug_renderer_info')?.UNMASKED_RENDERER_WEBGL ?? gl.RENDERER),
  );
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return { device, software: /llvmpipe|swiftshader|software|basic render/i.test(device) };
}
