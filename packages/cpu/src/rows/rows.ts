import type { Depth, Grid, Pair, Raster } from '@gpu-blur/math/internal';
import { PIXEL, type Workspace } from '../workspace.js';

/**
 * An image that is computed a row at a time, when a later stage asks. A chain of stages holds only the rows under its
 * kernels, so it stays in cache and needs almost no memory.
 */
export interface Rows {
  /** The width of the span that was opened. */
  width: number;
  write(y: number, to: number): void;
  /** A fast path that stands for `write` followed by `rowToBytes` with no sRGB curve or dither. */
  writeBytes?(y: number, to: number): void;
  /** A fast path for a source in gamma light: loads a row's RGBA bytes, and returns whether the row is opaque. */
  loadBytes?(y: number, to: number): boolean;
  /** Each pixel's share of blur. Present only if parts of the image stay sharp. */
  blurSharesAt?: FieldRows;
}

/** A range of columns or rows. `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** Splits a length into spans whose lengths differ by at most 1. */
export function splitEvenly(length: number, count: number, start = 0): Span[] {
  const borderAt = (index: number): number => start + Math.floor((index * length) / count);
  return Array.from({ length: count }, (_, index) => ({ start: borderAt(index), end: borderAt(index + 1) }));
}

/** Opens an image for reading. Only the columns in `span` are ever computed. */
export type RowSource = (span: Span) => Rows;

/** The stored bytes of `count` pixels in a row of the image, from `x` on. */
export type RowAt = (y: number, x: number, count: number) => Uint8Array;

/** Opens the columns in `span` of any raster in the plan. */
export type OpenRaster = (raster: Raster, span: Span) => Rows;

/** Narrows a raster's grids to the columns in a span. */
export function within([{ origin, step }, gridY]: Pair<Grid>, { start, end }: Span): Pair<Grid> {
  return [{ origin: origin + start * step, step, size: end - start }, gridY];
}

/** Crops rows that can only be computed at full width. */
export function cutTo(workspace: Workspace, rows: Rows, { start, end }: Span): Rows {
  if (end - start === rows.width) return rows;
  const row = workspace.allocate(PIXEL * rows.width);
  return {
    width: end - start,
    write(y, to) {
      rows.write(y, row);
      workspace.bytes.copyWithin(to, row + PIXEL * start, row + PIXEL * end);
    },
  };
}

/** Gives the address of row `y`, which holds one float for each pixel. It is read-only, and valid until the next call. */
export type FieldRows = (y: number) => number;

/** A value from 0 to 1 at each point, sampled on a grid a row at a time. */
export type Field = (grids: Pair<Grid>) => FieldRows;

/** The memory to work in, and the size of the image. */
export interface ImageContext {
  workspace: Workspace;
  width: number;
  height: number;
}

/** The state that all stages of one blur share. */
export interface BlurContext extends ImageContext {
  depth: Depth;
  /** The rows of the result that are needed. A worker computes only its own band. */
  range: Span;
  /** The image to blur. Each call opens a new reader, which converts pixels as it reads them. */
  source: RowSource;
  /** The factor on sigma, from a ramp or a sigma map. */
  strength?: Field;
  mask?: Field;
}

/** A cache of the `capacity` most recently used rows. */
export class RowCache {
  readonly #slotOf: Int32Array;
  readonly #slots: { address: number; y: number; used: number }[] = [];
  readonly #load: (y: number, to: number) => void;
  readonly #allocate: () => number;
  readonly #capacity: number;
  #clock = 0;

  constructor(
    workspace: Workspace,
    rowBytes: number,
    height: number,
    capacity: number,
    load: (y: number, to: number) => void,
  ) {
    this.#slotOf = new Int32Array(height).fill(-1);
    this.#load = load;
    this.#allocate = () => workspace.allocate(rowBytes);
    this.#capacity = capacity;
  }

  static of(workspace: Workspace, rows: Rows, height: number, capacity: number): RowCache {
    return new RowCache(workspace, PIXEL * rows.width, height, capacity, rows.write);
  }

  address(y: number): number {
    if (this.#slotOf[y] < 0) {
      const index = this.#freeSlot();
      this.#slotOf[y] = index;
      this.#slots[index].y = y;
      this.#load(y, this.#slots[index].address);
    }
    const slot = this.#slots[this.#slotOf[y]];
    slot.used = this.#clock++;
    return slot.address;
  }

  #freeSlot(): number {
    const slots = this.#slots;
    if (slots.length < this.#capacity) return slots.push({ address: this.#allocate(), y: 0, used: 0 }) - 1;
    let oldest = 0;
    for (let index = 1; index < slots.length; index++)
      if (slots[index].used < slots[oldest].used) oldest = index;
    this.#slotOf[slots[oldest].y] = -1;
    return oldest;
  }
}
