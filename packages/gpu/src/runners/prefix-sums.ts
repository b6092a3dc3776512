import type { Size } from '@gpu-blur/math';
import { withAxis, type Axis, type Pair } from '@gpu-blur/math/internal';
import type { GpuDevice, Target } from '../device.js';
import type { Surface } from '../surface.js';
import { along } from './context.js';
import { copyingIntegers } from './fixed-point.js';

/** Lines are independent, so they are summed a strip at a time: 16 MB of integers for each line's length. */
const STRIP_TEXELS = 2 ** 20;

/** Line capacity is rounded up to a multiple of this, so that a changing gutter needs few sizes. */
const CAPACITY_MULTIPLE = 128;

/** Room for one texel of rounding on each level, and for the sum of the whole line. */
const SLACK = 20;

/** Where a level starts in the packed pyramid of a line. Level 0, the line itself, starts at 0. */
function levelStart(length: number, level: number): number {
  return 2 * length - ((2 * length) >> level) + level - 1;
}

/** Prefix sums of some neighbouring lines, by way of their sum pyramids. Sums wrap around at 2³². */
export class Strip {
  readonly lines: number;
  /** The caller writes the lines here, from index 0. Their higher levels are packed after them. */
  readonly pyramid: Surface;
  readonly #device: GpuDevice;
  readonly #axis: Axis;
  readonly #capacity: number;
  readonly #borrowed: Surface[] = [];
  readonly #level: Surface;

  constructor(device: GpuDevice, axis: Axis, longest: number, allLines: number) {
    this.#device = device;
    this.#axis = axis;
    this.#capacity = CAPACITY_MULTIPLE * Math.ceil(longest / CAPACITY_MULTIPLE);
    const most = Math.min(Math.ceil(STRIP_TEXELS / this.#capacity), device.textureLimit);
    this.lines = Math.ceil(allLines / Math.ceil(allLines / most));
    this.pyramid = this.borrow(2);
    this.#level = this.borrow(0.5);
  }

  /** Borrows a surface that is `lengths` times as long as the longest line, until `release`. */
  borrow(lengths: number): Surface {
    const [width, height] = withAxis([this.lines, this.lines], this.#axis, lengths * this.#capacity + SLACK);
    const surface = this.#device.pool.acquire({ width, height }, 'uint');
    this.#borrowed.push(surface);
    return surface;
  }

  release(): void {
    this.#device.pool.release(...this.#borrowed);
  }

  /** A target of `length` texels on each of `count` lines, from texel `start` of line `firstLine`. */
  part(surface: Surface, length: number, count = this.lines, start = 0, firstLine = 0): Target {
    const [x, y] = withAxis([firstLine, firstLine], this.#axis, start);
    const [width, height] = withAxis([count, count], this.#axis, length);
    return { surface, area: { x, y, width, height } };
  }

  /** With `floatBits` the lines hold the bits of floats, and each block holds their mean. */
  buildPyramid(length: number, { floatBits = false, longestBlock = Infinity } = {}): void {
    const { pyramid } = this;
    let [count, start] = [length, 0];
    for (let level = 1; count > 1 && 2 ** level <= longestBlock; level++) {
      // A surface cannot be read while it is written, so each level is summed aside and then packed.
      const nextCount = Math.ceil(count / 2);
      this.#device.draw(this.part(this.#level, nextCount), {
        kernel: 'sumLevel',
        constants: { FLOAT_BITS: floatBits },
        inputs: { SOURCE: { surface: pyramid } },
        uniforms: { along: along(this.#axis), length: count, start },
      });
      start = levelStart(length, level);
      count = nextCount;
      const packed = this.part(pyramid, count, this.lines, start);
      this.#device.draw(packed, copyingIntegers({ surface: this.#level }));
    }
  }

  /** Writes length + 1 sums for each line. `plainBinary` never subtracts a block, as a baseline for benchmarks. */
  drawSums(target: Target, length: number, plainBinary = false): void {
    this.#device.draw(target, {
      kernel: 'prefixSum',
      constants: { PLAIN_BINARY: plainBinary },
      inputs: { SOURCE: { surface: this.pyramid } },
      uniforms: { along: along(this.#axis), length },
    });
  }
}

/** Length along an axis, then across it. */
export function extents({ width, height }: Size, axis: Axis): Pair {
  return axis ? [height, width] : [width, height];
}
