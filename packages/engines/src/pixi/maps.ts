import { BlurError } from '@gpu-blur/math';
import { invalidOption } from '@gpu-blur/math/internal';
import type { SizedTexture } from '@gpu-blur/webgl';
import type { Texture, WebGLRenderer } from 'pixi.js';
import { glTextureOf } from './internals.js';

/** The whole source that backs a texture, ignoring `texture.frame`. */
export function sourceOf(renderer: WebGLRenderer, texture: Texture): SizedTexture {
  const { pixelWidth: width, pixelHeight: height } = texture.source;
  return { texture: glTextureOf(renderer, texture), width, height };
}

export function mapOf(
  renderer: WebGLRenderer,
  map: Texture | undefined,
  name: string,
): SizedTexture | undefined {
  if (map === undefined) return undefined;
  if (!map?.isTexture || !map.source) throw invalidOption(name, map, 'a Texture of Pixi');
  if (map.frame.width !== map.source.width || map.frame.height !== map.source.height)
    throw new BlurError('invalid-option', `${name} must be a whole texture, but is a frame of a larger one.`);
  return sourceOf(renderer, map);
}
