// All that reaches past the public API of three.js. postprocessing needs nothing more.
import type { Texture, WebGLRenderer } from 'three';

/** Undefined until three.js has uploaded it. */
export function glTextureOf(renderer: WebGLRenderer, texture: Texture): WebGLTexture | undefined {
  return (renderer.properties.get(texture) as { __webglTexture?: WebGLTexture }).__webglTexture;
}

/** Whether the GPU has the texture's present image. */
export function isUploaded(renderer: WebGLRenderer, texture: Texture): boolean {
  return (renderer.properties.get(texture) as { __version?: number }).__version === texture.version;
}

/** Whether the program in use, which is that of the latest draw, turns linear light into the colours of the screen. */
export function usesOutputShader(renderer: WebGLRenderer): boolean {
  const gl = renderer.getContext();
  const current: unknown = gl.getParameter(gl.CURRENT_PROGRAM);
  const name = renderer.info.programs?.find(({ program }) => program === current)?.name;
  return name === 'OutputShader' || name === 'GammaCorrectionShader';
}
