import { toImageData } from '../shared/raster.js';
import { gainsOf, type YuvGains } from '../shared/yuv.js';

/** Colours are summed as integers with this many bits after the point. */
const FRACTION_BITS = 16;

/** A texel of chroma lies amid four pixels, each of which takes 3 parts of it and 1 of its neighbour, on each axis. */
const CHROMA_PARTS = 16;

/** Where one kind of chroma lies in a frame's bytes. */
interface Chroma extends PlaneLayout {
  /** 2 where the two kinds are interleaved. */
  step: number;
}

function chromasOf([first, second]: PlaneLayout[]): Chroma[] {
  return second
    ? [first, second].map((plane) => ({ ...plane, step: 1 }))
    : [0, 1].map((kind) => ({ ...first, offset: first.offset + kind, step: 2 }));
}

/** The chroma of each pixel in a row, from neutral, in `CHROMA_PARTS` of a level. */
function enlargeChroma(
  planes: Uint8Array,
  { offset, stride, step }: Chroma,
  y: number,
  height: number,
  into: Int32Array,
): void {
  const near = offset + stride * (y >> 1);
  const far = offset + stride * (Math.min(Math.max(y % 2 ? y + 1 : y - 1, 0), height - 1) >> 1);
  const columns = into.length >> 1;
  let before = 3 * planes[near] + planes[far] - 512;
  into[0] = 4 * before;
  for (let column = 1; column < columns; column++) {
    const after = 3 * planes[near + step * column] + planes[far + step * column] - 512;
    into[2 * column - 1] = 3 * before + after;
    into[2 * column] = before + 3 * after;
    before = after;
  }
  into[2 * columns - 1] = 4 * before;
}

function asByte(sum: number): number {
  const level = sum >> FRACTION_BITS;
  return level < 0 ? 0 : level > 255 ? 255 : level;
}

function convertRow(
  luma: Uint8Array,
  us: Int32Array,
  vs: Int32Array,
  gains: YuvGains,
  into: Int32Array,
): void {
  const fixed = (value: number): number => Math.round(value * 2 ** FRACTION_BITS) | 0;
  const lumaGain = fixed(gains.luma);
  const start = fixed(0.5 - gains.black * gains.luma);
  const redFromV = fixed(gains.redFromV / CHROMA_PARTS);
  const greenFromU = fixed(gains.greenFromU / CHROMA_PARTS);
  const greenFromV = fixed(gains.greenFromV / CHROMA_PARTS);
  const blueFromU = fixed(gains.blueFromU / CHROMA_PARTS);
  for (let x = 0; x < luma.length; x++) {
    const grey = start + Math.imul(luma[x], lumaGain);
    const red = asByte(grey + Math.imul(vs[x], redFromV));
    const green = asByte(grey + Math.imul(us[x], greenFromU) + Math.imul(vs[x], greenFromV));
    const blue = asByte(grey + Math.imul(us[x], blueFromU));
    into[x] = red | (green << 8) | (blue << 16) | (255 << 24);
  }
}

/** Turns the YUV frames of one track into RGBA. It keeps its memory, so a result lasts until the next call. */
export class FrameConverter {
  #planes = new Uint8Array();
  #pixels = new Int32Array();

  /** Undefined for a frame that has to be left to the browser. */
  async convert(frame: VideoFrame): Promise<ImageData | undefined> {
    const { displayWidth: width, displayHeight: height } = frame;
    const gains = gainsOf(frame, { width, height });
    if (!gains) return undefined;
    if (this.#planes.length !== frame.allocationSize()) this.#planes = new Uint8Array(frame.allocationSize());
    if (this.#pixels.length !== width * height) this.#pixels = new Int32Array(width * height);
    const [planes, pixels] = [this.#planes, this.#pixels];
    const [luma, ...others] = await frame.copyTo(planes);
    const [u, v] = chromasOf(others);
    const [us, vs] = [u, v].map(() => new Int32Array(width + (width % 2)));
    for (let y = 0; y < height; y++) {
      enlargeChroma(planes, u, y, height, us);
      enlargeChroma(planes, v, y, height, vs);
      const start = luma.offset + y * luma.stride;
      convertRow(planes.subarray(start, start + width), us, vs, gains, pixels.subarray(y * width));
    }
    return toImageData({ data: new Uint8Array(pixels.buffer), width, height }, 'srgb');
  }
}
