import type { CheckedOptions } from '@gpu-blur/math/internal';
import { PIXEL, type Workspace } from '../workspace.js';
import { LIGHT_STEPS, lightTable } from './light-tables.js';
import type { RowSource, RowAt, Rows, Span } from './rows.js';

/** Returns a function that loads a span of a row as RGBA bytes, and says whether it is opaque. */
export function byteLoader(
  workspace: Workspace,
  rowAt: RowAt,
  channels: number,
  { start, end }: Span,
): (y: number, to: number) => boolean {
  const { kernels } = workspace;
  const width = end - start;
  const packed = workspace.allocate(4 * width);
  return (y, to) => {
    workspace.bytes.set(rowAt(y, start, width), channels === 4 ? to : packed);
    if (channels === 4) return kernels.isOpaque(to, width) !== 0;
    kernels.expandChannels(to, packed, width, channels);
    return true;
  };
}

/** Converts the caller's 8-bit pixels to rows. */
export function byteReader(workspace: Workspace, rowAt: RowAt, channels: number, linear: boolean): RowSource {
  const { kernels } = workspace;
  const table = linear ? workspace.store(lightTable('bytesToLinear')) : 0;
  return (span) => {
    const width = span.end - span.start;
    const loadBytes = byteLoader(workspace, rowAt, channels, span);
    const rgba = workspace.allocate(4 * width);
    return {
      width,
      write: (y, to) => kernels.bytesToRow(to, rgba, width, loadBytes(y, rgba), table),
      loadBytes: linear ? undefined : loadBytes,
    };
  };
}

/** Converts rows to 8-bit pixels. The bytes of a row are valid until the next row is requested. */
export function byteWriter(
  workspace: Workspace,
  rows: Rows,
  options: CheckedOptions,
  channels: number,
): (y: number) => Uint8Array {
  const { kernels } = workspace;
  const { width } = rows;
  const row = workspace.allocate(PIXEL * width);
  const [packed, rgba] = [0, 1].map(() => workspace.allocate(4 * width));
  const table = options.light === 'linear' ? workspace.store(lightTable('fromLinear')) : 0;
  const onBlack = channels !== 4 && options.edge === 'transparent';
  const shortcut = table || options.dither || onBlack ? undefined : rows.writeBytes;
  return (y) => {
    if (shortcut) shortcut(y, rgba);
    else {
      rows.write(y, row);
      kernels.rowToBytes(rgba, row, width, table, LIGHT_STEPS, options.dither ? y : -1, onBlack);
    }
    if (channels === 4) return workspace.bytes.subarray(rgba, rgba + 4 * width);
    kernels.packChannels(packed, rgba, width, channels);
    return workspace.bytes.subarray(packed, packed + channels * width);
  };
}
