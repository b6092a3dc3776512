import { extendedIndex } from '../../edges.js';
import { blocksOf } from '../../effects/definitions.js';
import type { CheckedOptions } from '../../options.js';
import { weighRows, type Footprint, type Plane } from '../convolve.js';

/** The mean of each block. A block that reaches past the image takes in what the edge mode puts there. */
export function pixelated(image: Plane, options: CheckedOptions): Float64Array {
  return blocksOf(options, image).reduce((plane, { side, start }) => {
    const footprintOf = (x: number): Footprint => {
      const blockStart = start + side * Math.floor((x - start) / side);
      const isInside = blockStart >= 0 && blockStart + side <= plane.width;
      const first = isInside ? blockStart : 0;
      const weights = new Float64Array(isInside ? side : plane.width);
      for (let at = blockStart; at < blockStart + side; at++) {
        const index = extendedIndex(at, plane.width, options.edge);
        if (index >= 0) weights[index - first] += 1 / side;
      }
      return { first, weights };
    };
    return weighRows(plane, plane.width, footprintOf);
  }, image).data;
}
