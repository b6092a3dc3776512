import type { Pixels, Size } from '@gpu-blur/math';
import { checkPixels, checkSize, toRgba, typeOf } from '@gpu-blur/math/internal';
import { decodeVideo, type Decoded } from '@gpu-blur/sources';
import { HeldSource } from '@gpu-blur/webgl/internal';
import type { Scene } from '../presentation/scene.js';
import type { Source } from '../presentation/snapshot.js';
import { isSame } from '../state/same.js';
import { isImage, isVideo } from '../snapshot/content.js';
import { isVector } from './file-type.js';
import { decodeImage } from './decode-image.js';

function decodeAtOnce({ image, width, height }: Source, name: string): Decoded {
  if (isVideo(image)) return decodeVideo(image, name);
  const isBitmap = typeOf(image) === 'ImageBitmap';
  if (!isBitmap && !('getContext' in Object(image)))
    return {
      name,
      width,
      height,
      content: { width, height, data: toRgba(checkPixels(image as Pixels, name)) },
    };
  checkSize({ width, height }, name);
  return { name, width, height, content: image as HTMLCanvasElement, mustBeDrawn: isBitmap };
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}

/** Holds one of a scene's pictures, decoded and uploaded, for as long as it is the same and has detail enough. */
export class SourceSlot {
  readonly #name: string;
  #picture: Source | undefined;
  /** The size that an image was decoded for. */
  #goodUpTo: Size = { width: Infinity, height: Infinity };
  held: HeldSource | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** Returns a promise only if it has to be waited for. */
  hold(picture: Source | undefined, { whole, detail }: Scene): Promise<void> | undefined {
    const isNew = !isSame(picture, this.#picture);
    const needed = scaled(whole, detail.enough);
    const hasDetail = needed.width <= this.#goodUpTo.width && needed.height <= this.#goodUpTo.height;
    if (!isNew && (!picture || (this.held && hasDetail))) return undefined;
    this.release();
    this.#picture = picture;
    if (!picture) return undefined;
    if (isImage(picture.image)) {
      // A sigma that has fallen once is likely to go on falling.
      const wanted = isNew ? needed : scaled(whole, detail.most);
      return this.#decode(picture, picture.image, wanted, scaled(whole, detail.shown));
    }
    this.#keep(decodeAtOnce(picture, this.#name));
    return undefined;
  }

  release(): void {
    this.held?.release();
    this.held = this.#picture = undefined;
    this.#goodUpTo = { width: Infinity, height: Infinity };
  }

  #keep(decoded: Decoded): void {
    this.held = new HeldSource(decoded, 'premultiplied');
  }

  async #decode(picture: Source, image: HTMLImageElement, wanted: Size, shown: Size): Promise<void> {
    const isNeeded = (): boolean => this.#picture === picture && image.currentSrc === picture.address;
    const needs = { wanted, shown, isVector: picture.isVector ?? isVector(image.currentSrc) };
    const decoded = await decodeImage(image, this.#name, needs, isNeeded);
    if (!decoded || !isNeeded()) return decoded?.close?.();
    this.#keep(decoded);
    if (!decoded.isWhole)
      this.#goodUpTo = {
        width: Math.max(decoded.width, wanted.width),
        height: Math.max(decoded.height, wanted.height),
      };
  }
}
