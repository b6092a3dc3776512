// Every use of three.js's private API is in this file. postprocessing needs no more.
import type { Texture, WebGLRenderer } from 'three';

/** Returns undefined until three.js has uploaded the texture. */
export function glTextureOf(renderer: WebGLRenderer, texture: Texture): WebGLTexture | undefined {
  return (renderer.properties.get(texture) as { __webglTexture?: WebGLTexture }).__webglTexture;
}

/** Whether the GPU has the texture's current image. */
export function isUploaded(renderer: WebGLRenderer, texture: Texture): boolean {
  return (renderer.properties.get(texture) as { __version?: number }).__version === texture.version;
}

/** Whether the latest draw used a program that converts linear light to the screen's colour space. */
export function usesOutputShader(renderer: WebGLRenderer): boolean {
  const gl = renderer.getContext();
  const current: unknown = gl.getParameter(gl.CURRENT_PROGRAM);
  const name = renderer.info.programs?.find(({ program }) => program === current)?.name;
  return name === 'OutputShader' || name === 'GammaCorrectionShader';
}
