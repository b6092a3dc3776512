import type { CheckedOptions, Depth } from '@gpu-blur/math/internal';
import type { Scaling } from '../scaling.js';
import { PIXEL, type Workspace } from '../workspace.js';
import { decodedRows, encoder } from './bytes.js';
import { LIGHT_STEPS, lightTable } from './light-tables.js';
import type { Openable, RowAt, Rows } from './rows.js';

/** How the caller's pixels are stored. */
export interface Storage {
  depth: Depth;
  channels: number;
  /** Of floats. */
  scaling?: Scaling;
}

/** Between the bytes of the caller's pixels and rows. */
export interface Codec {
  decoded(rowAt: RowAt): Openable;
  /** Gives a function from a row's number to its bytes, which last until the next call. */
  encoder(rows: Rows): (y: number) => Uint8Array;
}

const SAMPLE_BYTES: Record<Depth, number> = { bytes: 1, shorts: 2, floats: 4 };

export function pixelBytesOf({ depth, channels }: Storage): number {
  return SAMPLE_BYTES[depth] * channels;
}

type Convert = (to: number, from: number, count: number) => unknown;

function deepCodec(workspace: Workspace, pixelBytes: number, decode: Convert, encode: Convert): Codec {
  return {
    decoded:
      (rowAt) =>
      ({ start, end }) => {
        const width = end - start;
        const stored = workspace.allocate(pixelBytes * width);
        return {
          width,
          write(y, to) {
            workspace.bytes.set(rowAt(y, start, width), stored);
            decode(to, stored, width);
          },
        };
      },
    encoder({ width, write }) {
      const [row, stored] = [PIXEL, pixelBytes].map((bytes) => workspace.allocate(bytes * width));
      return (y) => {
        write(y, row);
        encode(stored, row, width);
        return workspace.bytes.subarray(stored, stored + pixelBytes * width);
      };
    },
  };
}

export function codecFor(workspace: Workspace, storage: Storage, options: CheckedOptions): Codec {
  const { kernels } = workspace;
  const { depth, channels, scaling } = storage;
  const pixelBytes = pixelBytesOf(storage);
  const isLinear = options.light === 'linear';
  if (scaling) {
    const { offsets, scales } = scaling;
    const inverses = scales.map((scale) => scale && 1 / scale);
    const [there, back] = [scales, inverses].map((factors) =>
      workspace.store(Float32Array.of(...offsets, ...factors)),
    );
    return deepCodec(
      workspace,
      pixelBytes,
      (to, from, count) => kernels.decodeFloats(to, from, count, pixelBytes, there),
      (to, from, count) => kernels.encodeFloats(to, from, count, pixelBytes, back),
    );
  }
  if (depth === 'shorts') {
    const [decoding, encoding] = (['decoding', 'encoding'] as const).map((name) =>
      isLinear ? workspace.store(lightTable(name)) : 0,
    );
    return deepCodec(
      workspace,
      pixelBytes,
      (to, from, count) => kernels.decodeSixteen(to, from, count, channels, decoding, LIGHT_STEPS),
      (to, from, count) => kernels.encodeSixteen(to, from, count, channels, encoding, LIGHT_STEPS),
    );
  }
  return {
    decoded: (rowAt) => decodedRows(workspace, rowAt, channels, isLinear),
    encoder: (rows) => encoder(workspace, rows, options, channels),
  };
}
