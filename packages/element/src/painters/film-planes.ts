// Without a GPU, turning a whole frame from YUV into RGB costs several times its blur. Both are linear, so a frame
// for a wide blur is shrunk first and converted afterwards. With a GPU this would be a read-back, and is not loaded.
import type { Pixels, Size } from '@gpu-blur/math';
import { HeldSource, sharedGpuCaughtUp } from '@gpu-blur/webgl/internal';
import { gainsOf, type YuvGains } from '@gpu-blur/webgl/internal/shared/yuv.js';
import type { Scene } from '../presentation/scene.js';

/** Sums of bytes under the tent of this factor still fit in 16 bits. */
const MAX_FACTOR = 8;

/** A tent then widens the blur by under a fifth of a percent. */
const LEAST_SIGMAS_PER_FACTOR = 5;

interface Plane extends PlaneLayout {
  width: number;
  height: number;
  /** 2 where the two kinds of chroma are interleaved. */
  components: number;
}

let spareBuffer: ArrayBuffer | undefined;

const mirrored = (index: number, length: number): number =>
  index < 0 ? -1 - index : Math.min(index, 2 * length - 1 - index);

/** The weights 1, 3, 5 … 5, 3, 1, which do not alias as a plain average would. */
function tentFor(factor: number): Int32Array {
  return Int32Array.from({ length: factor > 1 ? 2 * factor : 1 }, (_, tap) =>
    Math.min(2 * tap + 1, 4 * factor - 2 * tap - 1),
  );
}

/** Sums rows that start at these words, two bytes of a word at a time, each with 16 bits to grow in. */
function sumRows(words: Int32Array, starts: Int32Array, tent: Int32Array, into: Uint16Array): void {
  for (let word = 0; word < into.length >> 2; word++) {
    let even = 0;
    let odd = 0;
    for (let tap = 0; tap < tent.length; tap++) {
      const bytes = words[starts[tap] + word];
      even = (even + Math.imul(bytes & 0xff00ff, tent[tap])) | 0;
      odd = (odd + Math.imul((bytes >> 8) & 0xff00ff, tent[tap])) | 0;
    }
    into[4 * word] = even;
    into[4 * word + 1] = odd;
    into[4 * word + 2] = even >> 16;
    into[4 * word + 3] = odd >> 16;
  }
}

/** `places` lists the columns under each output's tent in turn. */
function sumColumns(
  row: Uint16Array,
  places: Int32Array,
  tent: Int32Array,
  scale: number,
  into: Float32Array,
): void {
  for (let x = 0, at = 0; x < into.length; x++) {
    let sum = 0;
    for (let tap = 0; tap < tent.length; tap++) sum = (sum + Math.imul(tent[tap], row[places[at++]])) | 0;
    into[x] = sum * scale;
  }
}

/** One small picture for each component of a plane. */
function shrinkPlane(
  buffer: ArrayBuffer,
  { offset, stride, width, height, components }: Plane,
  factor: number,
): Float32Array[] {
  const tent = tentFor(factor);
  const scale = 1 / tent.reduce((sum, weight) => sum + weight) ** 2;
  const [columns, rows] = [width / factor, height / factor];
  const under = (output: number, tap: number, length: number): number =>
    mirrored(output * factor - (factor >> 1) + tap, length);
  const results = Array.from({ length: components }, (_, component) => ({
    values: new Float32Array(columns * rows),
    places: new Int32Array(columns * tent.length).map(
      (_, at) => components * under(Math.floor(at / tent.length), at % tent.length, width) + component,
    ),
  }));
  const [words, row] = [new Int32Array(buffer), new Uint16Array(width * components)];
  for (let y = 0; y < rows; y++) {
    sumRows(
      words,
      tent.map((_, tap) => (offset + under(y, tap, height) * stride) / 4),
      tent,
      row,
    );
    for (const { values, places } of results)
      sumColumns(row, places, tent, scale, values.subarray(y * columns, (y + 1) * columns));
  }
  return results.map(({ values }) => values);
}

function toRgba(luma: Float32Array, us: Float32Array, vs: Float32Array, gains: YuvGains): Uint8ClampedArray {
  const data = new Uint8ClampedArray(4 * luma.length);
  for (let pixel = 0; pixel < luma.length; pixel++) {
    const grey = (luma[pixel] - gains.black) * gains.luma;
    const u = us[pixel] - 128;
    const v = vs[pixel] - 128;
    data[4 * pixel] = grey + gains.redFromV * v;
    data[4 * pixel + 1] = grey + gains.greenFromU * u + gains.greenFromV * v;
    data[4 * pixel + 2] = grey + gains.blueFromU * u;
    data[4 * pixel + 3] = 255;
  }
  return data;
}

async function shrinkFrame(frame: VideoFrame, gains: YuvGains, factor: number): Promise<Pixels> {
  const { width, height } = frame.visibleRect as Size;
  const needed = frame.allocationSize();
  const buffer = spareBuffer?.byteLength === needed ? spareBuffer : new ArrayBuffer(needed);
  spareBuffer = undefined;
  const [first, ...others] = await frame.copyTo(buffer);
  const [luma] = shrinkPlane(buffer, { ...first, width, height, components: 1 }, factor);
  const chroma = { width: width / 2, height: height / 2, components: 2 / others.length };
  const [us, vs] = others.flatMap((plane) => shrinkPlane(buffer, { ...plane, ...chroma }, factor / 2));
  const data = toRgba(luma, us, vs, gains);
  spareBuffer = buffer;
  return { data, width: width / factor, height: height / factor };
}

/** A video's frame, as small as a blur of `sigma` of its pixels allows. Undefined where it cannot be done so. */
function smallFrame(video: HTMLVideoElement, sigma: number): Promise<Pixels> | undefined {
  const { videoWidth: width, videoHeight: height } = video;
  let factor = MAX_FACTOR;
  while (factor > 1 && (sigma < LEAST_SIGMAS_PER_FACTOR * factor || height % factor)) factor /= 2;
  if (factor === 1 || width % MAX_FACTOR) return undefined;
  let frame: VideoFrame;
  try {
    frame = new VideoFrame(video);
  } catch {
    // The ordinary way will say what is wrong.
    return undefined;
  }
  const gains = gainsOf(frame, { width, height });
  if (gains) return shrinkFrame(frame, gains, factor).finally(() => frame.close());
  frame.close();
  return undefined;
}

export async function smallFrameOf({ picture, whole, sigma }: Scene): Promise<HeldSource | undefined> {
  // Reading a frame waits for all that is queued, and the page should run meanwhile.
  await sharedGpuCaughtUp();
  const inFilmPixels = Math.min(
    (sigma[0] * picture.width) / whole.width,
    (sigma[1] * picture.height) / whole.height,
  );
  const content = await smallFrame(picture.image as HTMLVideoElement, inFilmPixels);
  return (
    content &&
    new HeldSource(
      { name: 'picture', width: content.width, height: content.height, content },
      'premultiplied',
    )
  );
}
