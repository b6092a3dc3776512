import type { Pixels, Ramp } from '@gpu-blur/math';
import { centreOf, perAxis, rampStrength, resample, type Box, type Checked } from '@gpu-blur/math/internal';
import { PIXEL } from '../workspace.js';
import { byteReader } from './bytes.js';
import { filterChain } from './filter-chain.js';
import type { Field, ImageContext, RowAt } from './rows.js';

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

/** The premultiplied red channel of a map that is stretched over `box`. */
export function mapField(
  image: ImageContext,
  { data, width, height, channels }: Checked<Pixels>,
  box: Box,
): Field {
  const { workspace } = image;
  const rowAt: RowAt = (y, x, count) =>
    new Uint8Array(data.buffer, data.byteOffset + (y * width + x) * channels, count * channels);
  const stretched = perAxis((axis) => ({
    origin: axis ? box.y : box.x,
    step: axis ? box.height / height : box.width / width,
    size: axis ? height : width,
  }));
  return (grids) => {
    const map = byteReader(workspace, rowAt, channels, false);
    const stretch = resample({ kind: 'source', grids: stretched }, grids);
    const rows = filterChain(image, map, [stretch])({ start: 0, end: grids[0].size });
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
