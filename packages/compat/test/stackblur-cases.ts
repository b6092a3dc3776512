// The functions that take a canvas, side by side with those of the real stackblur-canvas.
import * as Ours from '@gpu-blur/compat/stackblur';
import { measureError } from '@gpu-blur/math';
import {
  check,
  expectBlurError,
  expectBlurOf,
  expectSameBytes,
  landscape,
  type TestImage,
} from '@gpu-blur/testing';
import * as Real from 'stackblur-canvas';
import { asReference, contextWith, cropped, pixelsOn, type CreateCanvas, type Test } from './canvases.js';

/** The options of the Gaussian whose pixel weights have the variance of StackBlur's triangle. */
export function gaussianFor(radius: number) {
  return { sigma: Math.sqrt((radius * (radius + 2)) / 6 - 1 / 12), edge: 'clamp' } as const;
}

export function expectLikeReal(ours: TestImage, real: TestImage, what: string): void {
  const { rms } = measureError(ours, asReference(real));
  check(rms <= 2, `${what}: an RMS of ${rms.toFixed(2)} from StackBlur`);
}

export function stackBlurCases(it: Test, create: CreateCanvas): void {
  const photo = landscape(200, 150);
  const canvasWith = (image: TestImage) => contextWith(create, image).canvas;

  for (const name of ['canvasRGBA', 'canvasRGB'] as const) {
    it(`${name} blurs one part after another, as StackBlur does`, () => {
      const [ours, real] = [canvasWith(photo), canvasWith(photo)];
      for (const [x, y, width, height, radius] of [
        [30, 40, 100, 80, 9],
        [120, 10, 61, 133, 2],
        [0, 0, 200, 150, 20],
      ]) {
        const before = pixelsOn(ours);
        check(Ours[name](ours, x, y, width, height, radius) === undefined, 'It returned a value.');
        Real[name](real, x, y, width, height, radius);
        const part = (image: TestImage) => cropped(image, x, y, width, height);
        const after = pixelsOn(ours);
        expectBlurOf(part(after), part(before), gaussianFor(radius));
        expectLikeReal(part(after), part(pixelsOn(real)), `${name} radius ${radius}`);
        const isInside = (pixel: number) => {
          const [column, row] = [(pixel % photo.width) - x, Math.floor(pixel / photo.width) - y];
          return column >= 0 && column < width && row >= 0 && row < height;
        };
        const outside = ({ data }: TestImage) => data.filter((_, index) => !isInside(index >> 2));
        expectSameBytes(outside(after), outside(before), 'the rest of the canvas');
      }
    });

    it(`${name} reads transparent pixels beyond the canvas, as StackBlur does`, () => {
      const [ours, real] = [canvasWith(photo), canvasWith(photo)];
      Ours[name](ours, -20, -20, 240, 190, 6);
      Real[name](real, -20, -20, 240, 190, 6);
      expectLikeReal(pixelsOn(ours), pixelsOn(real), `${name} beyond`);
    });

    it(`${name} takes numeric text, fractions and negative sizes`, () => {
      const expected = canvasWith(photo);
      Ours[name](expected, 10, 20, 100, 80, 7);
      for (const numbers of [
        ['10', '20', '100', '80', '7'],
        [10.9, 20.5, 100.5, 80.9, 7.9],
        [110, 100, -100, -80, 7],
      ]) {
        const canvas = canvasWith(photo);
        Ours[name](canvas, ...numbers);
        expectSameBytes(pixelsOn(canvas).data, pixelsOn(expected).data, String(numbers));
      }
    });

    it(`${name} does nothing below radius 1, and refuses bad arguments`, async () => {
      const canvas = canvasWith(photo);
      for (const radius of [0, 0.9, -3, null, '']) Ours[name](canvas, 0, 0, 200, 150, radius);
      const refusals = [
        [[null, 0, 0, 9, 9, 5], 'invalid-source', /canvas or the id of one, but is null/],
        [['missing', 0, 0, 9, 9, 5], 'invalid-source', /"missing"/],
        [[canvas.getContext('2d'), 0, 0, 9, 9, 5], 'invalid-source', /must be a canvas/],
        [[canvas, 0, 0, 0, 9, 5], 'invalid-source', /rectangle to blur is 0 × 9/],
        [[canvas, undefined, 0, 9, 9, 5], 'invalid-option', /topX/],
        [[canvas, 0, 0, 9, 9, Infinity], 'invalid-option', /radius must be at most 24493/],
      ] as const;
      for (const [args, code, message] of refusals)
        await expectBlurError(() => Ours[name](...args), code, message);
      expectSameBytes(pixelsOn(canvas).data, photo.data, 'the canvas');
    });
  }

  it('image takes a canvas as its source, but not the target itself', async () => {
    const [source, target] = [canvasWith(photo), create(5, 5)];
    Ours.image(source, target, 12);
    expectBlurOf(pixelsOn(target), photo, gaussianFor(12));
    await expectBlurError(() => Ours.image(source, source, 12), 'invalid-source', /use canvasRGBA/);
    expectSameBytes(pixelsOn(source).data, photo.data, 'the source');
  });
}
