import type { Size } from '@gpu-blur/math';
import { grey, landscape, paint, type TestImage } from './images.js';

export interface Figure {
  image: TestImage;
  /** The exact mask. */
  outline: TestImage;
  /** What a segmenter might give: a fifth of the size, soft, a little off, and never quite sure. */
  rough: Size & { data: Float32Array };
}

const SIZE = { width: 320, height: 180 };
const MASK_STEP = 5;

/** Roughly the distance to the outline of a head and shoulders, negative inside. */
function distanceTo(x: number, y: number): number {
  return Math.min(
    30 * (Math.hypot(x / 28, (y - 65) / 35) - 1),
    80 * (Math.hypot(x / 75, (y - 185) / 88) - 1),
  );
}

/** A person in a striped shirt before a landscape. `noise` is called for each confidence, and added to it. */
export function figure({ centre = 160, sureness = 0.9, noise = (): number => 0 } = {}): Figure {
  const { width, height } = SIZE;
  const coverage = (x: number, y: number): number =>
    Math.min(Math.max(0.5 - distanceTo(x + 0.5 - centre, y + 0.5), 0), 1);
  const behind = landscape(width, height).data;
  const image = paint(width, height, (x, y) => {
    const shirt = (x - centre) & 8 ? [200, 40, 50] : [235, 235, 225];
    const own = y < 50 ? [50, 30, 20] : y < 100 ? [225, 170, 140] : shirt;
    const mixed = (channel: number): number => {
      const other = behind[4 * (y * width + x) + channel];
      return other + coverage(x, y) * (own[channel] - other);
    };
    return [mixed(0), mixed(1), mixed(2), 255];
  });
  const small = { width: width / MASK_STEP, height: height / MASK_STEP };
  const data = new Float32Array(small.width * small.height).map((_, texel) => {
    const [x, y] = [texel % small.width, Math.floor(texel / small.width)].map((at) => MASK_STEP * (at + 0.5));
    const soft = 1 / (1 + Math.exp(distanceTo(x - centre + 3, y - 2) / 3.5));
    return Math.min(Math.max(0.5 + sureness * (soft - 0.5) + noise(), 0), 1);
  });
  return {
    image,
    outline: paint(width, height, (x, y) => grey(255 * coverage(x, y))),
    rough: { ...small, data },
  };
}
