import type { Pixels, Size } from '@gpu-blur/math';
import { checkPixels, checkSize, toRgba, typeOf } from '@gpu-blur/math/internal';
import { decodeVideo, type Decoded } from '@gpu-blur/sources';
import { HeldSource } from '@gpu-blur/webgl/internal';
import type { Source } from '../presentation/snapshot.js';
import type { Scene } from '../presentation/types.js';
import { isImage, isVideo } from '../snapshot/content.js';
import { isSame } from '../state/same.js';
import { decodeImage, drawImageNow, type DecodedImage } from './decode-image.js';
import { isVector } from './file-type.js';
import type { SourceObject } from './sources.js';

const ANY_SIZE: Size = { width: Infinity, height: Infinity };

/** For all but an `img`, which have their pixels at hand. */
function wrap(object: SourceObject, { width, height }: Size, name: string): Decoded {
  if (isVideo(object)) return decodeVideo(object, name);
  const isBitmap = typeOf(object) === 'ImageBitmap';
  if (!isBitmap && !('getContext' in object)) {
    const data = toRgba(checkPixels(object as Pixels, name));
    return { name, width, height, content: { width, height, data } };
  }
  checkSize({ width, height }, name);
  return { name, width, height, content: object as HTMLCanvasElement, mustBeDrawn: isBitmap };
}

function scaled({ width, height }: Size, factor: number): Size {
  return { width: width * factor, height: height * factor };
}

/** Holds one of a scene's sources, decoded and uploaded, for as long as it is the same and has detail enough. */
export class SourceSlot {
  readonly #name: string;
  #source: Source | undefined;
  /** The size that an image was decoded for. */
  #goodUpTo = ANY_SIZE;
  held: HeldSource | undefined;

  constructor(name: string) {
    this.#name = name;
  }

  /** Returns a promise only if it has to be waited for, which it never has `atOnce`. */
  hold(
    source: Source,
    object: SourceObject,
    { whole, detail, colorSpace }: Scene,
    atOnce: boolean,
  ): Promise<void> | undefined {
    const isNew = !isSame(source, this.#source);
    const needed = scaled(whole, detail.enough);
    const hasDetail = needed.width <= this.#goodUpTo.width && needed.height <= this.#goodUpTo.height;
    if (!isNew && this.held && hasDetail) return undefined;
    this.release();
    this.#source = source;
    if (!isImage(object)) return void this.#keep(wrap(object, source, this.#name));
    const needs = {
      // A sigma that has fallen once is likely to go on falling.
      wanted: isNew ? needed : scaled(whole, detail.most),
      shown: scaled(whole, detail.shown),
      isVector: source.isVector ?? isVector(object.currentSrc),
    };
    if (atOnce)
      return void this.#keepImage(drawImageNow(object, this.#name, needs, colorSpace), needs.wanted);
    const isNeeded = (): boolean =>
      this.#source === source && object.complete && object.currentSrc === source.address;
    return decodeImage(object, this.#name, needs, isNeeded).then((decoded) =>
      decoded && isNeeded() ? this.#keepImage(decoded, needs.wanted) : decoded?.close?.(),
    );
  }

  release(): void {
    this.held?.release();
    this.held = this.#source = undefined;
    this.#goodUpTo = ANY_SIZE;
  }

  #keep(decoded: Decoded): void {
    this.held = new HeldSource(decoded, 'premultiplied');
  }

  #keepImage(decoded: DecodedImage, wanted: Size): void {
    this.#keep(decoded);
    if (decoded.isWhole) return;
    this.#goodUpTo = {
      width: Math.max(decoded.width, wanted.width),
      height: Math.max(decoded.height, wanted.height),
    };
  }
}
