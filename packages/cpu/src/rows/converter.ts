import type { CheckedOptions, Depth } from '@gpu-blur/math/internal';
import type { Scaling } from '../scaling.js';
import { PIXEL, type Workspace } from '../workspace.js';
import { byteReader, byteWriter } from './bytes.js';
import { LIGHT_STEPS, lightTable } from './light-tables.js';
import type { RowSource, RowAt, Rows } from './rows.js';

/** How the caller's pixels are stored. */
export interface Storage {
  depth: Depth;
  channels: number;
  /** Present only for floats. */
  scaling?: Scaling;
}

/** Converts between the caller's pixel format and rows of premultiplied floats. */
export interface Converter {
  reader(rowAt: RowAt): RowSource;
  /** Returns a function that gives the stored bytes of row `y`, valid until its next call. */
  writer(rows: Rows): (y: number) => Uint8Array;
}

const SAMPLE_BYTES: Record<Depth, number> = { uint8: 1, uint16: 2, float32: 4 };

export function pixelBytesOf({ depth, channels }: Storage): number {
  return SAMPLE_BYTES[depth] * channels;
}

type ConvertRow = (to: number, from: number, count: number) => unknown;

function converterOf(
  workspace: Workspace,
  pixelBytes: number,
  load: ConvertRow,
  store: ConvertRow,
): Converter {
  return {
    reader:
      (rowAt) =>
      ({ start, end }) => {
        const width = end - start;
        const stored = workspace.allocate(pixelBytes * width);
        return {
          width,
          write(y, to) {
            workspace.bytes.set(rowAt(y, start, width), stored);
            load(to, stored, width);
          },
        };
      },
    writer({ width, write }) {
      const [row, stored] = [PIXEL, pixelBytes].map((bytes) => workspace.allocate(bytes * width));
      return (y) => {
        write(y, row);
        store(stored, row, width);
        return workspace.bytes.subarray(stored, stored + pixelBytes * width);
      };
    },
  };
}

export function converterFor(workspace: Workspace, storage: Storage, options: CheckedOptions): Converter {
  const { kernels } = workspace;
  const { depth, channels, scaling } = storage;
  const pixelBytes = pixelBytesOf(storage);
  const isLinear = options.light === 'linear';
  if (scaling) {
    const { offsets, scales } = scaling;
    const inverses = scales.map((scale) => scale && 1 / scale);
    const [forward, inverse] = [scales, inverses].map((factors) =>
      workspace.store(Float32Array.of(...offsets, ...factors)),
    );
    return converterOf(
      workspace,
      pixelBytes,
      (to, from, count) => kernels.floatsToRow(to, from, count, pixelBytes, forward),
      (to, from, count) => kernels.rowToFloats(to, from, count, pixelBytes, inverse),
    );
  }
  if (depth === 'uint16') {
    const [toLinear, fromLinear] = (['toLinear', 'fromLinear'] as const).map((name) =>
      isLinear ? workspace.store(lightTable(name)) : 0,
    );
    return converterOf(
      workspace,
      pixelBytes,
      (to, from, count) => kernels.uint16ToRow(to, from, count, channels, toLinear, LIGHT_STEPS),
      (to, from, count) => kernels.rowToUint16(to, from, count, channels, fromLinear, LIGHT_STEPS),
    );
  }
  return {
    reader: (rowAt) => byteReader(workspace, rowAt, channels, isLinear),
    writer: (rows) => byteWriter(workspace, rows, options, channels),
  };
}
