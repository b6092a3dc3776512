import { invalidOption } from '@gpu-blur/math/internal';
import type { SizedTexture } from '@gpu-blur/webgl';
import type { Texture, WebGLRenderer } from 'three';
import { glTextureOf } from './internals.js';

interface Image {
  width?: number;
  height?: number;
  videoWidth?: number;
  videoHeight?: number;
}

/** Undefined while it is loading, which blurs more and never less. */
export function mapOf(
  renderer: WebGLRenderer,
  map: Texture | undefined,
  name: string,
): SizedTexture | undefined {
  if (map === undefined) return undefined;
  if (!map?.isTexture) throw invalidOption(name, map, 'a Texture of three.js');
  const image = (map.image ?? {}) as Image;
  const width = Math.floor(image.videoWidth ?? image.width ?? 0);
  const height = Math.floor(image.videoHeight ?? image.height ?? 0);
  if (!width || !height) return undefined;
  renderer.initTexture(map);
  const texture = glTextureOf(renderer, map);
  return texture && { texture, width, height };
}
