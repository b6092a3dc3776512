import type { Checked, Pixels } from '../types.js';
import { planeOf, stretchedRows } from './planes.js';

/** The subject of an RGBA image over an opaque RGBA background of the same size. It is the twin of overlay.glsl. */
export function overlaid(image: Checked<Pixels>, background: Checked<Pixels>, mask: Checked<Pixels>): Pixels {
  const data = new Uint8ClampedArray(background.data);
  let at = 0;
  for (const row of stretchedRows(planeOf(mask, 1), image)) {
    for (let x = 0; x < row.length; x++, at += 4) {
      const share = (row[x] * image.data[at + 3]) / 255;
      for (let channel = at; channel < at + 3; channel++)
        data[channel] += share * (image.data[channel] - data[channel]);
    }
  }
  return { data, width: image.width, height: image.height };
}
