// Test images, drawn by code so that they are the same everywhere. RGBA with straight alpha.

export interface TestImage {
  data: Uint8ClampedArray<ArrayBuffer>;
  width: number;
  height: number;
}

export type Rgba = readonly [number, number, number, number];

export function paint(width: number, height: number, colourAt: (x: number, y: number) => Rgba): TestImage {
  const data = new Uint8ClampedArray(4 * width * height);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) data.set(colourAt(x, y), 4 * (y * width + x));
  return { data, width, height };
}

export const grey = (level: number): Rgba => [level, level, level, 255];

/** A byte that looks random and depends only on its arguments. */
function hash(x: number, y: number, salt: number): number {
  let bits = Math.imul(x + 1, 0x2c1b3c6d) ^ Math.imul(y + 1, 0x297a2d39) ^ Math.imul(salt + 1, 0x61c88647);
  bits = Math.imul(bits ^ (bits >>> 15), 0x5bd1e995);
  return Math.imul(bits ^ (bits >>> 13), 0x27d4eb2f) >>> 24;
}

export function flat(width: number, height: number, colour: Rgba): TestImage {
  return paint(width, height, () => colour);
}

export function noise(width: number, height: number, seed = 0): TestImage {
  return paint(width, height, (x, y) => [
    hash(x, y, seed),
    hash(x, y, seed + 101),
    hash(x, y, seed + 202),
    255,
  ]);
}

/** Black and white stripes: vertical in red, horizontal in green, and a checkerboard of both in blue. */
export function stripes(width: number, height: number, period = 2, shift = 0): TestImage {
  const on = (position: number): number => Number((position + shift) % period < period / 2);
  return paint(width, height, (x, y) => [255 * on(x), 255 * on(y), 255 * (on(x) ^ on(y)), 255]);
}

/** Content that exposes faults in a blur: hard edges, fine stripes, noise, a gradient and a one-pixel border. */
export function scene(width: number, height: number): TestImage {
  return paint(width, height, (x, y) => {
    if (x === width - 1 || y === 0) return grey(255);
    if (x === 0 || y === height - 1) return [0, 0, 255, 255];
    const panel = Math.floor((3 * x) / width) + 3 * Math.floor((2 * y) / height);
    if (panel === 0) return [255 * (x & 1), 255 * (y & 1), 255 * ((x ^ y) & 1), 255];
    if (panel === 1) return grey(0);
    if (panel === 2) return [hash(x, y, 1), hash(x, y, 2), hash(x, y, 3), 255];
    if (panel === 3) return [(255 * x) / width, (255 * y) / height, 40, 255];
    return panel === 4
      ? grey(255)
      : [255 * ((x >> 1) & 1), 255 * Number(y % 7 < 3), 255 * (((x >> 3) ^ (y >> 3)) & 1), 255];
  });
}

/** The scene with a clear hole, a soft band and a patch of random alpha. `hidden` is the colour under alpha 0. */
export function translucent(width: number, height: number, hidden?: Rgba): TestImage {
  const { data } = scene(width, height);
  return paint(width, height, (x, y) => {
    const inHole = Math.hypot(x / width - 0.4, y / height - 0.5) < 0.25;
    const alpha = inHole
      ? 0
      : y > 0.8 * height
        ? hash(x, y, 4)
        : x > 0.7 * width
          ? Math.round((255 * y) / height)
          : 255;
    const at = 4 * (y * width + x);
    return alpha === 0 && hidden
      ? [hidden[0], hidden[1], hidden[2], 0]
      : [data[at], data[at + 1], data[at + 2], alpha];
  });
}

/** Like a photo: a soft sky, a sun, and hills with sharp outlines and grain. */
export function landscape(width: number, height: number): TestImage {
  return paint(width, height, (x, y) => {
    const [u, v] = [x / width, y / height];
    const hills = [0.5, 0.65, 0.8].filter(
      (level, index) => v > level + 0.06 * Math.sin((7 + 5 * index) * u + index),
    ).length;
    const grain = hash(x, y, 5) / 6 + hash(x >> 2, y >> 2, 6) / 8;
    if (hills) return [130 - 40 * hills + grain, 150 - 30 * hills + grain, 140 - 42 * hills + grain, 255];
    return Math.hypot(x - 0.7 * width, y - 0.25 * height) < 0.1 * height
      ? [255, 244, 200, 255]
      : [90 + 280 * v, 140 + 100 * v, 230 - 80 * v, 255];
  });
}
