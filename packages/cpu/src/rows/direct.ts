import { extendedIndex, MOST_DIRECT_RADIUS, type DirectBlur } from '@gpu-blur/math/internal';
import { PIXEL, type Workspace } from '../workspace.js';
import { OpaqueRows } from './opaque-sums.js';
import type { BlurContext, ImageContext, Rows, RowSource } from './rows.js';

/** These two must match assembly/direct.ts. */
const WORD_PIXEL = 6;
const FULL_WEIGHT = 2 ** 15;

/** Stores one axis's weights as 16-bit integers, and returns their address. */
function storeWeights(workspace: Workspace, weights: number[]): number {
  const rounded = Int16Array.from(weights, (weight) => Math.round(weight * FULL_WEIGHT));
  // The kernels count the centre twice. It takes what rounding has left over, so that a flat colour stays flat.
  rounded[0] = rounded.subarray(1).reduce((rest, weight) => rest - weight, FULL_WEIGHT / 2);
  return workspace.store(new Int32Array(rounded.buffer));
}

/** The columns that fill the gutters of a row, from left to right. */
function gutterSources(width: number, edge: DirectBlur['edge']): Int32Array {
  return Int32Array.from({ length: 2 * MOST_DIRECT_RADIUS }, (_, pixel) =>
    extendedIndex(pixel - MOST_DIRECT_RADIUS + (pixel < MOST_DIRECT_RADIUS ? 0 : width), width, edge),
  );
}

/** Returns a function that writes a row's RGBA bytes, or returns false if a row under its kernel is not opaque. */
function directRows(
  { workspace, width, height }: ImageContext,
  { weights, edge }: DirectBlur,
  loadBytes: NonNullable<Rows['loadBytes']>,
): (y: number, to: number) => boolean {
  const { kernels } = workspace;
  const [weightsX, weightsY] = weights.map((each) => storeWeights(workspace, each));
  const [groupsX, groupsY] = weights.map((each) => each.length / 2);
  const radius = weights[1].length - 1;
  const [rgba, rgb] = [4, 3].map((bytes) => workspace.allocate(bytes * width));
  const rows = new OpaqueRows(workspace, WORD_PIXEL * width, height, 2 * radius + 2, (y, to) => {
    const isOpaque = loadBytes(y, rgba);
    if (isOpaque) kernels.bytesToWords(to, rgba, width);
    return isOpaque;
  });
  const addresses = workspace.allocate(8 * (radius + 1));
  const gutter = WORD_PIXEL * MOST_DIRECT_RADIUS;
  const line = workspace.allocate(gutter + WORD_PIXEL * width + gutter) + gutter;
  const sources = workspace.store(gutterSources(width, edge));

  /** Output rows before this one are known to reach a row that is not opaque. Rows are written from the top down. */
  let translucentUntil = 0;

  function findRows(y: number): boolean {
    if (y < translucentUntil) return false;
    // The lowest row comes first, since it rules out the most rows. A translucent image is then hardly read at all.
    for (let distance = radius; distance >= 0; distance--) {
      const below = rows.address(extendedIndex(y + distance, height, edge));
      const above = below && rows.address(extendedIndex(y - distance, height, edge));
      if (!above || !below) {
        translucentUntil = (below ? y - distance : y + distance) + radius + 1;
        return false;
      }
      workspace.ints[(addresses >>> 2) + 2 * distance] = above;
      workspace.ints[(addresses >>> 2) + 2 * distance + 1] = below;
    }
    return true;
  }

  return (y, to) => {
    if (!findRows(y)) return false;
    kernels.sumWordRows(line, width, addresses, weightsY, groupsY);
    kernels.extendWords(line, width, sources);
    kernels.filterWordsToBytes(rgb, line, width, weightsX, groupsX);
    kernels.expandChannels(to, rgb, width, 3);
    return true;
  };
}

/**
 * Gives a row the direct blur if it can, and otherwise takes the row from `planned`. The choice depends only on the
 * image, and not on where a worker's band starts.
 */
export function withDirectBlur(context: BlurContext, direct: DirectBlur, planned: RowSource): RowSource {
  const { workspace, width, source } = context;
  return (span) => {
    const { loadBytes } = source(span);
    if (!loadBytes || span.end - span.start < width) return planned(span);
    const writeDirect = directRows(context, direct, loadBytes);
    const floats = workspace.allocate(PIXEL * width);
    // An opaque image never needs the planned passes, so they are opened on demand.
    let rows: Rows | undefined;
    return {
      width,
      write: (y, to) => (rows ??= planned(span)).write(y, to),
      writeBytes(y, to) {
        if (writeDirect(y, to)) return;
        rows ??= planned(span);
        if (rows.writeBytes) return rows.writeBytes(y, to);
        rows.write(y, floats);
        workspace.kernels.rowToBytes(to, floats, width, 0, 0, -1, false);
      },
    };
  };
}
