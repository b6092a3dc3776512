// All that reaches past the public API of three.js. postprocessing needs nothing more.
import type { Texture, WebGLRenderer } from 'three';

/** Undefined until three.js has uploaded it. */
export function glTextureOf(renderer: WebGLRenderer, texture: Texture): WebGLTexture | undefined {
  return (renderer.properties.get(texture) as { __webglTexture?: WebGLTexture }).__webglTexture;
}

/** A composer tells a pass nothing of the others, but the program of the one before is still in use. */
export function followsOutputPass(renderer: WebGLRenderer): boolean {
  const gl = renderer.getContext();
  const current: unknown = gl.getParameter(gl.CURRENT_PROGRAM);
  const name = renderer.info.programs?.find(({ program }) => program === current)?.name;
  return name === 'OutputShader' || name === 'GammaCorrectionShader';
}
