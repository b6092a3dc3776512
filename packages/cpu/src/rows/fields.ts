import type { Pixels, Ramp } from '@gpu-blur/math';
import { centreOf, perAxis, rampStrength, resample, type Box, type Checked } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { decodedRows } from './bytes.js';
import { filterChain } from './filter-chain.js';
import type { Field, Frame, RowAt } from './rows.js';

export function rampField(ramp: Ramp): Field {
  return ([gridX, gridY]) => {
    const values = new Float32Array(gridX.size);
    return (y) => {
      const pointY = centreOf(gridY, y);
      for (let x = 0; x < values.length; x++)
        values[x] = rampStrength(ramp, gridX.origin + (x + 0.5) * gridX.step, pointY);
      return values;
    };
  };
}

/** The premultiplied red of a map that is stretched over a box. */
export function mapField(frame: Frame, { data, width, height, channels }: Checked<Pixels>, box: Box): Field {
  const { workspace } = frame;
  const rowAt: RowAt = (y, x, count) =>
    new Uint8Array(data.buffer, data.byteOffset + (y * width + x) * channels, count * channels);
  const stretched = perAxis((axis) => ({
    origin: axis ? box.y : box.x,
    step: axis ? box.height / height : box.width / width,
    size: axis ? height : width,
  }));
  return (grids) => {
    const map = decodedRows(workspace, rowAt, channels, false);
    const stretch = resample({ kind: 'source', grids: stretched }, grids);
    const rows = filterChain(frame, map, [stretch])({ start: 0, end: grids[0].size });
    const row = workspace.allocate(PIXEL * rows.width);
    const values = new Float32Array(rows.width);
    return (y) => {
      rows.write(y, row);
      const { floats } = workspace;
      for (let x = 0; x < values.length; x++) values[x] = Math.min(floats[(row >>> 2) + 4 * x] / 255, 1);
      return values;
    };
  };
}
