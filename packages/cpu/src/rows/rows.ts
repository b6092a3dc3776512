import type { Pixels } from '@gpu-blur/math';
import type { Depth, Grid, Raster, Pair, Checked } from '@gpu-blur/math/internal';
import { PIXEL, type Workspace } from '../workspace.js';

/**
 * An image that is computed a row at a time, when a later stage asks. A chain of these holds only the rows
 * under its kernels, so it stays in cache and needs almost no memory.
 */
export interface Rows {
  /** Of the span that it was opened on. */
  width: number;
  write(y: number, to: number): void;
  /** A faster way to the bytes that `write` and a plain encoding would give. */
  writeBytes?(y: number, to: number): void;
  /** A faster way in, for a source in gamma light: loads a row's bytes, and says whether they are opaque. */
  loadBytes?(y: number, to: number): boolean;
  /** Where the blur does not cover all: its share in each pixel of a row. */
  shownAt?(y: number): Float32Array;
}

/** The texels of a line from `start` to before `end`. */
export interface Span {
  start: number;
  end: number;
}

/** Parts a length into spans that differ by one at most. */
export function splitEvenly(length: number, count: number, start = 0): Span[] {
  const borderAt = (index: number): number => start + Math.floor((index * length) / count);
  return Array.from({ length: count }, (_, index) => ({ start: borderAt(index), end: borderAt(index + 1) }));
}

/** A raster, of whose rows only the span that is asked for is ever computed. */
export type Openable = (span: Span) => Rows;

/** The stored bytes of `count` pixels in a row of the image, from `x` on. */
export type RowAt = (y: number, x: number, count: number) => Uint8Array;

export type Open = (raster: Raster) => Openable;

/** The part of a raster that lies in a span. */
export function within([{ origin, step }, gridY]: Pair<Grid>, { start, end }: Span): Pair<Grid> {
  return [{ origin: origin + start * step, step, size: end - start }, gridY];
}

/** For what can only be computed from end to end. */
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

/** A value from 0 to 1 at each point. Opened on a grid, it gives a row at a time, which lasts until the next. */
export type Field = (grids: Pair<Grid>) => (y: number) => Float32Array;

/** The memory to work in, and the size of the image. */
export interface Frame {
  workspace: Workspace;
  width: number;
  height: number;
}

/** What the stages of one blur share. */
export interface Job extends Frame {
  depth: Depth;
  /** The rows that the call needs. A worker asks for only its share of them. */
  range: Span;
  /** A new reader of the image to blur, which decodes as it reads. */
  source: Openable;
  /** The factor on sigma, where it varies. */
  strength?: Field;
  /** The mask, where there is one. */
  subject?: Field;
}

export interface Maps {
  sigmaMap?: Checked<Pixels>;
  mask?: Checked<Pixels>;
}

/** Keeps the `capacity` rows that were last asked for. */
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
