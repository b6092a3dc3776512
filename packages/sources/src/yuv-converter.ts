// Without a GPU, the browser's conversion of a frame from YUV to RGB takes several times as long as the blur. This one
// takes about as long as two texture copies. With a GPU it is not used, since it would have to read the frame back.
import type { Size } from '@gpu-blur/math';
import { extendedIndex } from '@gpu-blur/math/internal';
import { toImageData } from './canvas.js';
import { gainsOf, type YuvGains } from './yuv.js';

/** Colours are summed as integers with this many bits after the point. */
const FRACTION_BITS = 16;

/** A texel of chroma lies amid four pixels, each of which takes 3 parts of it and 1 of its neighbour, on each axis. */
const CHROMA_PARTS = 16;

/** Where the luma, or one kind of chroma, lies in a frame's bytes. */
interface Component extends PlaneLayout {
  /** 2 where the two kinds are interleaved. */
  step: number;
}

function chromasOf([first, second]: PlaneLayout[]): Component[] {
  return second
    ? [first, second].map((plane) => ({ ...plane, step: 1 }))
    : [0, 1].map((kind) => ({ ...first, offset: first.offset + kind, step: 2 }));
}

/** The chroma of each pixel in a row, from neutral, in `CHROMA_PARTS` of a level. */
function upsampleChroma(
  planes: Uint8Array,
  { offset, stride, step }: Component,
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

/**
 * Gives a function that returns one row of a component, downsampled by `factor` to `size`.
 * The filter is the tent 1, 3, 5 … 5, 3, 1, which does not alias as a plain average would.
 */
function downsampler(
  planes: Uint8Array,
  { offset, stride, step }: Component,
  size: Size,
  factor: number,
): (y: number) => Float32Array {
  const tent = Int32Array.from({ length: factor > 1 ? 2 * factor : 1 }, (_, tap) =>
    Math.min(2 * tap + 1, 4 * factor - 2 * tap - 1),
  );
  const total = tent.reduce((sum, weight) => sum + weight) ** 2;
  const under = (output: number, tap: number, outputs: number): number =>
    extendedIndex(output * factor - (factor >> 1) + tap, outputs * factor, 'mirror');
  const columns = Int32Array.from({ length: size.width * tent.length }, (_, at) =>
    under(Math.floor(at / tent.length), at % tent.length, size.width),
  );
  const sums = new Int32Array(size.width * factor);
  const row = new Float32Array(size.width);
  return (y) => {
    sums.fill(0);
    tent.forEach((weight, tap) =>
      addRow(sums, planes, offset + stride * under(y, tap, size.height), step, weight),
    );
    for (let x = 0, at = 0; x < size.width; x++) {
      let sum = 0;
      for (let tap = 0; tap < tent.length; tap++) sum += tent[tap] * sums[columns[at++]];
      row[x] = sum / total;
    }
    return row;
  };
}

function addRow(sums: Int32Array, planes: Uint8Array, start: number, step: number, weight: number): void {
  for (let x = 0; x < sums.length; x++) sums[x] += Math.imul(weight, planes[start + step * x]);
}

function asByte(sum: number): number {
  const level = sum >> FRACTION_BITS;
  return level < 0 ? 0 : level > 255 ? 255 : level;
}

function convertRow(
  luma: Uint8Array | Uint8ClampedArray,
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

/** A frame's luma, and its chroma in `CHROMA_PARTS` of a level from neutral, for each pixel of a row of the result. */
type RowReader = (y: number) => [luma: Uint8Array | Uint8ClampedArray, us: Int32Array, vs: Int32Array];

function fullSizeRows(
  planes: Uint8Array,
  [luma, ...others]: PlaneLayout[],
  { width, height }: Size,
): RowReader {
  const [u, v] = chromasOf(others);
  const [us, vs] = [u, v].map(() => new Int32Array(width + (width % 2)));
  return (y) => {
    upsampleChroma(planes, u, y, height, us);
    upsampleChroma(planes, v, y, height, vs);
    const start = luma.offset + y * luma.stride;
    return [planes.subarray(start, start + width), us, vs];
  };
}

function downsampledRows(
  planes: Uint8Array,
  [luma, ...others]: PlaneLayout[],
  size: Size,
  factor: number,
): RowReader {
  const lumaRow = downsampler(planes, { ...luma, step: 1 }, size, factor);
  const [uRow, vRow] = chromasOf(others).map((chroma) => downsampler(planes, chroma, size, factor / 2));
  const inParts = (levels: Float32Array): Int32Array =>
    new Int32Array(levels.map((level) => Math.round(CHROMA_PARTS * (level - 128))));
  return (y) => [new Uint8ClampedArray(lumaRow(y)), inParts(uRow(y)), inParts(vRow(y))];
}

/** Turns the YUV frames of one video into RGBA. It reuses its memory, so a result lasts until the next call. */
export class YuvConverter {
  #planes = new Uint8Array();
  #pixels = new Int32Array();

  /**
   * Undefined for a frame that has to be left to the browser. Downsampling and converting are both linear, so a frame
   * for a wide blur can be made smaller first: by an even `factor`, which has to divide both its sides.
   */
  async convert(frame: VideoFrame, factor = 1): Promise<ImageData | undefined> {
    const gains = gainsOf(frame);
    if (!gains) return undefined;
    const size = { width: frame.displayWidth / factor, height: frame.displayHeight / factor };
    const pixelCount = size.width * size.height;
    if (this.#planes.length !== frame.allocationSize()) this.#planes = new Uint8Array(frame.allocationSize());
    if (this.#pixels.length !== pixelCount) this.#pixels = new Int32Array(pixelCount);
    const [planes, pixels] = [this.#planes, this.#pixels];
    const layouts = await frame.copyTo(planes);
    const rowAt =
      factor > 1 ? downsampledRows(planes, layouts, size, factor) : fullSizeRows(planes, layouts, size);
    for (let y = 0; y < size.height; y++) convertRow(...rowAt(y), gains, pixels.subarray(y * size.width));
    return toImageData({ data: new Uint8Array(pixels.buffer), ...size }, 'srgb');
  }
}
