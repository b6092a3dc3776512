import type { Size } from '@gpu-blur/math';
import { withAxis, type Axis, type Pair } from '@gpu-blur/math/internal';
import type { Device, Draw, Target } from '../gl/device.js';
import type { Rect, Surface } from '../gl/surface.js';
import { along } from './context.js';
import { converting } from './fixed-point.js';
import exactSource from './exact.glsl';
import linesSource from './lines.glsl';
import prefixSumSource from './prefix-sum.glsl';
import sumLevelSource from './sum-level.glsl';

/** Lines are independent, so they are summed a strip at a time: 16 MB of integers for each line's length. */
const STRIP_TEXELS = 2 ** 20;

/** Line capacity is rounded up to this, so that a changing gutter meets few sizes. */
const CAPACITY_GRAIN = 128;

/** Room for one texel of rounding on each level, and for the sum of the whole line. */
const SLACK = 20;

/** Where a level starts in the packed pyramid of a line. Level 0, the line itself, starts at 0. */
function levelStart(length: number, level: number): number {
  return 2 * length - ((2 * length) >> level) + level - 1;
}

/** Prefix sums of some neighbouring lines, by way of their sum pyramids. Sums wrap around at 2³². */
export class Strip {
  /** How many lines it holds. */
  readonly lines: number;
  /** Write the lines here, from index 0 on. Their levels are packed after them. */
  readonly pyramid: Surface;
  readonly device: Device;
  readonly #axis: Axis;
  readonly #capacity: number;
  readonly #borrowed: Surface[] = [];
  readonly #level: Surface;

  constructor(device: Device, axis: Axis, longest: number, allLines: number) {
    this.device = device;
    this.#axis = axis;
    this.#capacity = CAPACITY_GRAIN * Math.ceil(longest / CAPACITY_GRAIN);
    const most = Math.min(Math.ceil(STRIP_TEXELS / this.#capacity), device.textureLimit);
    this.lines = Math.ceil(allLines / Math.ceil(allLines / most));
    this.pyramid = this.borrow(2);
    this.#level = this.borrow(0.5);
  }

  /** A surface for this many times the longest line, held until `release`. */
  borrow(lengths: number): Surface {
    const [width, height] = withAxis([this.lines, this.lines], this.#axis, lengths * this.#capacity + SLACK);
    const surface = this.device.pool.acquire({ width, height }, 'uint');
    this.#borrowed.push(surface);
    return surface;
  }

  release(): void {
    this.device.pool.release(...this.#borrowed);
  }

  /** The first `length` texels of `count` lines of a surface, with `v_texel` zero at their start. */
  part(surface: Surface, length: number, count = this.lines, start = 0, firstLine = 0): Target {
    const origin: Pair = withAxis([firstLine, firstLine], this.#axis, start);
    const [width, height] = withAxis([count, count], this.#axis, length);
    const rect: Rect = [origin[0], origin[1], origin[0] + width, origin[1] + height];
    return { surface, rect, origin };
  }

  /** A draw that can use lines.glsl, on lines of this length. */
  alongLines(length: number, draw: Draw): Draw {
    return {
      ...draw,
      shader: `${exactSource}\n${linesSource}\n${draw.shader}`,
      uniforms: { ...draw.uniforms, u_along: along(this.#axis), u_length: length },
    };
  }

  /** With `floatBits` the lines hold the bits of floats, and each block its mean. */
  buildPyramid(length: number, { floatBits = false, longestBlock = Infinity } = {}): void {
    const { pyramid } = this;
    for (let level = 1, count = length, from = 0; count > 1 && 2 ** level <= longestBlock; level++) {
      // A surface cannot be read while it is written, so each level is summed aside and then packed.
      const halved = Math.ceil(count / 2);
      const sum = {
        shader: sumLevelSource,
        inputs: { SOURCE: { surface: pyramid } },
        defines: { FLOAT_BITS: floatBits },
        uniforms: { u_start: from },
      };
      this.device.draw(this.part(this.#level, halved), this.alongLines(count, sum));
      from = levelStart(length, level);
      count = halved;
      this.device.draw(
        this.part(pyramid, count, this.lines, from),
        converting({ surface: this.#level }, 1, [0, 0]),
      );
    }
  }

  /** Writes length + 1 sums for each line. `plainBinary` only adds blocks; it is there to be measured against. */
  drawSums(target: Target, length: number, plainBinary = false): void {
    const draw = {
      shader: prefixSumSource,
      inputs: { PYRAMID: { surface: this.pyramid } },
      defines: { PLAIN_BINARY: plainBinary },
    };
    this.device.draw(target, this.alongLines(length, draw));
  }
}

/** Length along an axis, then across it. */
export function extents({ width, height }: Size, axis: Axis): Pair {
  return axis ? [height, width] : [width, height];
}
