import type { BlurEdge } from '@gpu-blur/math';
import { extendedIndex, wraps, type BoxPass } from '@gpu-blur/math/internal';
import { floatBits, PIXEL } from '../workspace.js';
import type { BlurContext } from './rows.js';

/** A part of the edge-extended line in which the address advances by a constant stride. */
interface Run {
  offset: number;
  stride: number;
  count: number;
}

/** The run that starts at `index`. Outside a `transparent` edge it points at pixel −1, which is kept zero. */
function runAt(index: number, length: number, edge: BlurEdge): Run {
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

/** Describes the sum of pixels `first` to `end` (exclusive) as distinct runs, each with a repeat count. */
function firstSumTable(first: number, end: number, length: number, edge: BlurEdge): Int32Array {
  const terms: { offset: number; count: number; repeats: number }[] = [];
  let index = first;
  while (index < end) {
    const run = runAt(index, length, edge);
    const covered = Math.min(run.count, end - index);
    // A mirrored run is summed forwards, and a run with no stride is a single pixel repeated.
    const offset = run.offset + Math.min(run.stride, 0) * (covered - 1);
    const [count, repeats] = run.stride ? [covered, 1] : [1, covered];
    const same = terms.find((term) => term.offset === offset && term.count === count);
    if (same) same.repeats += repeats;
    else terms.push({ offset, count, repeats });
    index += covered;
  }
  const table = terms.flatMap(({ offset, count, repeats }) => [offset, PIXEL, count, floatBits(repeats)]);
  return Int32Array.from([...table, 0, 0, 0]);
}

function slidingTable(first: number, end: number, whole: number, length: number, edge: BlurEdge): Int32Array {
  const table: number[] = [];
  let index = first;
  while (index < end) {
    const head = runAt(index + whole + 1, length, edge);
    const tail = runAt(index - whole, length, edge);
    const count = Math.min(head.count, tail.count, end - index);
    table.push(head.offset, head.stride, tail.offset, tail.stride, count);
    index += count;
  }
  return Int32Array.from([...table, 0, 0, 0, 0, 0]);
}

/** Runs all box passes of one axis on a line while it is in cache. `load` writes the line to a given address. */
type LineBlur = (load: (to: number) => void, to: number) => void;

export function boxLineBlur(
  { workspace, depth }: BlurContext,
  pass: BoxPass | undefined,
  length: number,
): LineBlur {
  if (!pass) return (load, to) => load(to);
  const { radius, gutters } = pass;
  const edge = pass.edges[pass.axis];
  const whole = Math.floor(radius);
  const boxLine = workspace.kernels[depth === 'uint8' ? 'boxLine' : 'boxLineF64'];
  const lines = [0, 1].map(
    () => workspace.allocateZeroed(PIXEL * (length + 2 * Math.max(...gutters) + 1)) + PIXEL,
  );
  const boxes = gutters.map((gutter, index) => {
    const inputGutter = gutters[index - 1] ?? 0;
    const inputLength = length + 2 * inputGutter;
    const first = inputGutter - gutter;
    return {
      firstSum: workspace.store(firstSumTable(first - whole, first + whole + 1, inputLength, edge)),
      runs: workspace.store(slidingTable(first, first + length + 2 * gutter, whole, inputLength, edge)),
      beforeTail: runAt(first - whole - 1, inputLength, edge).offset,
    };
  });
  return (load, to) => {
    load(lines[0]);
    boxes.forEach(({ firstSum, runs, beforeTail }, index) => {
      const output = index === boxes.length - 1 ? to : lines[(index + 1) % 2];
      boxLine(output, lines[index % 2], firstSum, runs, beforeTail, radius);
    });
  };
}
