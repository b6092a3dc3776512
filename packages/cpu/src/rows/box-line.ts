import type { BlurEdge } from '@gpu-blur/math';
import { extendedIndex, wraps, type BoxPass } from '@gpu-blur/math/internal';
import { floatBits, PIXEL } from '../workspace.js';
import type { Job } from './rows.js';

/** A stretch of the endless line over which the address moves evenly. */
interface Span {
  offset: number;
  stride: number;
  count: number;
}

/** The span that starts at `index`. Under `transparent` the offset is −1 pixel, where a line keeps a zero. */
function spanAt(index: number, length: number, edge: BlurEdge): Span {
  const offset = PIXEL * extendedIndex(index, length, edge);
  if (!wraps(edge) && (index < 0 || index >= length))
    return { offset, stride: 0, count: index < 0 ? -index : Infinity };
  const copy = Math.floor(index / length);
  return {
    offset,
    stride: edge === 'mirror' && copy % 2 ? -PIXEL : PIXEL,
    count: (copy + 1) * length - index,
  };
}

/** The sum from `first` to before `end`, as spans and how often each counts. */
function windowTable(first: number, end: number, length: number, edge: BlurEdge): Int32Array {
  const times = new Map<string, number>();
  for (let index = first; index < end;) {
    const span = spanAt(index, length, edge);
    const count = Math.min(span.count, end - index);
    // A mirrored span has the same sum as its original, and a constant one is a product.
    const key = span.stride
      ? `${span.offset + Math.min(span.stride, 0) * (count - 1)} ${count}`
      : `${span.offset} 1`;
    times.set(key, (times.get(key) ?? 0) + (span.stride ? 1 : count));
    index += count;
  }
  const entries = [...times].map(([key, repeats]) => {
    const [offset, count] = key.split(' ').map(Number);
    return [offset, PIXEL, count, floatBits(repeats)];
  });
  return Int32Array.from([...entries.flat(), 0, 0, 0]);
}

function slidingTable(first: number, end: number, whole: number, length: number, edge: BlurEdge): Int32Array {
  const table: number[] = [];
  for (let index = first; index < end;) {
    const head = spanAt(index + whole + 1, length, edge);
    const tail = spanAt(index - whole, length, edge);
    const count = Math.min(head.count, tail.count, end - index);
    table.push(head.offset, head.stride, tail.offset, tail.stride, count);
    index += count;
  }
  return Int32Array.from([...table, 0, 0, 0, 0, 0]);
}

/** All boxes of one axis, on one line while it is in cache. */
export interface LineBlur {
  /** `load` writes the line to the address that it is given. */
  (load: (to: number) => void, to: number): void;
}

export function boxLineBlur({ workspace, depth }: Job, pass: BoxPass | undefined, length: number): LineBlur {
  if (!pass) return (load, to) => load(to);
  const { radius, gutters } = pass;
  const edge = pass.edges[pass.axis];
  const whole = Math.floor(radius);
  const boxLine = workspace.kernels[depth === 'bytes' ? 'boxLine' : 'deepBoxLine'];
  const lines = [0, 1].map(
    () => workspace.allocateZeroed(PIXEL * (length + 2 * Math.max(...gutters) + 1)) + PIXEL,
  );
  const boxes = gutters.map((gutter, index) => {
    const inputGutter = gutters[index - 1] ?? 0;
    const inputLength = length + 2 * inputGutter;
    const first = inputGutter - gutter;
    return {
      start: workspace.store(windowTable(first - whole, first + whole + 1, inputLength, edge)),
      spans: workspace.store(slidingTable(first, first + length + 2 * gutter, whole, inputLength, edge)),
      beforeTail: spanAt(first - whole - 1, inputLength, edge).offset,
    };
  });
  return (load, to) => {
    load(lines[0]);
    boxes.forEach(({ start, spans, beforeTail }, index) => {
      const output = index === boxes.length - 1 ? to : lines[(index + 1) % 2];
      boxLine(output, lines[index % 2], start, spans, beforeTail, radius);
    });
  };
}
