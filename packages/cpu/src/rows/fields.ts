import type { Pixels, Ramp } from '@gpu-blur/math';
import {
  centreOf,
  perAxis,
  rampAlongRows,
  rampStrength,
  sameGrid,
  slopeAxis,
  type Box,
  type Checked,
  type Grid,
} from '@gpu-blur/math/internal';
import type { Workspace } from '../workspace.js';
import { byteLoader } from './bytes.js';
import { RowCache, type Field, type ImageContext, type RowAt } from './rows.js';

export function rampField(workspace: Workspace, ramp: Ramp): Field {
  const axis = slopeAxis(ramp);
  return ([gridX, gridY]) => {
    const row = workspace.allocate(4 * gridX.size);
    const writeRow = rampAlongRows(
      ramp,
      Float64Array.from({ length: gridX.size }, (_, x) => centreOf(gridX, x)),
    );
    function evaluate(y: number): number {
      const strengths = workspace.floats.subarray(row >>> 2, (row >>> 2) + gridX.size);
      if (axis === 1) strengths.fill(rampStrength(ramp, 0, centreOf(gridY, y)));
      else writeRow(centreOf(gridY, y), strengths);
      return row;
    }
    if (axis !== 0) return evaluate;
    // All rows of a horizontal ramp are alike.
    evaluate(0);
    return () => row;
  };
}

/** Where an output's centre falls among a map's texels. The border texels extend without end. */
function texelAt(map: Grid, grid: Grid, output: number): number {
  return Math.min(Math.max((centreOf(grid, output) - map.origin) / map.step - 0.5, 0), map.size - 1);
}

/** Returns a function that reads a row of a map, and stretches it from the map's columns to those of `grid`. */
function stretchedRows(
  workspace: Workspace,
  { data, width, channels }: Checked<Pixels>,
  map: Grid,
  grid: Grid,
): (y: number, to: number) => void {
  const { kernels } = workspace;
  const rowAt: RowAt = (y, x, count) =>
    new Uint8Array(data.buffer, data.byteOffset + (y * width + x) * channels, count * channels);
  const start = Math.floor(texelAt(map, grid, 0));
  const count = Math.ceil(texelAt(map, grid, grid.size - 1)) + 1 - start;
  const loadBytes = byteLoader(workspace, rowAt, channels, { start, end: start + count });
  const [bytes, values] = [0, 1].map(() => workspace.allocate(4 * count));
  function read(y: number, to: number): void {
    loadBytes(y, bytes);
    kernels.bytesToField(to, bytes, count);
  }
  if (sameGrid(map, grid)) return read;

  const [addresses, shares] = [0, 1].map(() => workspace.allocate(4 * grid.size));
  for (let x = 0; x < grid.size; x++) {
    const texel = texelAt(map, grid, x) - start;
    workspace.ints[(addresses >>> 2) + x] = values + 4 * Math.floor(texel);
    workspace.floats[(shares >>> 2) + x] = texel - Math.floor(texel);
  }
  return (y, to) => {
    read(y, values);
    kernels.stretchField(to, addresses, shares, grid.size);
  };
}

/** The premultiplied red channel of a map that is stretched over `box`. */
export function mapField({ workspace }: ImageContext, map: Checked<Pixels>, box: Box): Field {
  const [mapX, mapY] = perAxis((axis) => ({
    origin: axis ? box.y : box.x,
    step: axis ? box.height / map.height : box.width / map.width,
    size: axis ? map.height : map.width,
  }));
  return ([gridX, gridY]) => {
    const rowBytes = 4 * gridX.size;
    const rows = new RowCache(workspace, rowBytes, map.height, 2, stretchedRows(workspace, map, mapX, gridX));
    const mixed = workspace.allocate(rowBytes);
    return (y) => {
      const texel = texelAt(mapY, gridY, y);
      const upper = Math.floor(texel);
      if (texel === upper) return rows.address(upper);
      workspace.kernels.mixFields(
        mixed,
        rows.address(upper),
        rows.address(upper + 1),
        texel - upper,
        gridX.size,
      );
      return mixed;
    };
  };
}
