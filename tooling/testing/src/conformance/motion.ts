import { referenceBlur } from '@gpu-blur/math';
import { check, type Blur } from '../expectations.js';
import { grey, paint, scene } from '../images.js';
import type { Test } from './cases.js';

export function motionConformance(test: Test, blur: Blur): void {
  test('a sweep of sigma from 0 to 100 changes as the reference does (long)', async () => {
    // Wide enough that the last sigma still has something to blur.
    const image = scene(120, 10);
    let before: Float64Array | undefined;
    for (let step = 0; step <= 2000; step++) {
      const options = { sigma: step * 0.05, edge: step > 200 ? 'clamp' : 'mirror' } as const;
      const { data } = await blur(image, options);
      const error = referenceBlur(image, options).data.map((value, index) => data[index] - value);
      const jump = error.reduce(
        (most, value, index) => Math.max(most, Math.abs(value - (before?.[index] ?? 0))),
        0,
      );
      check(jump <= 2, `the change at sigma ${options.sigma} is off by ${jump}`);
      before = error;
    }
  });

  test('sliding the image slides the result (long)', async () => {
    const patterns = {
      line: (x: number) => x === 150,
      checkerboard: (x: number, y: number) => x >= 100 && x < 200 && y >= 20 && y < 60 && (x + y) % 2 === 0,
      stripes: (x: number) => x >= 100 && x < 201 && x % 2 === 0,
    };
    const [width, height] = [320, 80];
    for (const [name, isWhite] of Object.entries(patterns)) {
      for (const sigma of [6, 20, 60]) {
        const slid = async (shift: number): Promise<ArrayLike<number>> =>
          (
            await blur(
              paint(width, height, (x, y) => grey(255 * Number(isWhite(x - shift, y)))),
              { sigma, edge: 'repeat' },
            )
          ).data;
        const unmoved = await slid(0);
        for (const shift of [1, 2, 3, 4, 5, 7, 11, 16]) {
          const moved = await slid(shift);
          for (let pixel = 0; pixel < width * height; pixel++) {
            const from = pixel - (pixel % width) + ((pixel + width - shift) % width);
            if (Math.abs(moved[4 * pixel] - unmoved[4 * from]) > 2)
              throw new Error(`${name} at sigma ${sigma} shimmers at shift ${shift}`);
          }
        }
      }
    }
  });

  test('a blurred dot is round', async () => {
    for (const sigma of [2, 6, 20, 45]) {
      const centre = Math.ceil(5 * sigma);
      const side = 2 * centre + 1;
      const dot = paint(side, side, (x, y) =>
        grey(Math.hypot(x - centre, y - centre) <= 1.3 * sigma ? 255 : 0),
      );
      const { data } = await blur(dot, { sigma });
      const at = (x: number, y: number): number => data[4 * ((centre + y) * side + centre + x)];
      check(at(0, 0) > 100, 'the dot has vanished');
      // (3, 4) and (5, 0) are both whole pixels at distance 5, so no interpolation is needed.
      for (let unit = 1; 5 * unit < centre; unit++) {
        const levels = [at(5 * unit, 0), at(0, -5 * unit), at(3 * unit, 4 * unit), at(-4 * unit, 3 * unit)];
        check(
          Math.max(...levels) - Math.min(...levels) <= 2,
          `sigma ${sigma} at distance ${5 * unit}: ${levels}`,
        );
      }
    }
  });
}
