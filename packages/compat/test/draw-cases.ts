// What drawBlurred must do on every kind of canvas.
import { drawBlurred, type DrawBlurredOptions } from '@gpu-blur/compat/canvas';
import { measureError, referenceBlur, type ReferencePixels } from '@gpu-blur/math';
import {
  check,
  expectBlurError,
  expectSameBytes,
  flat,
  landscape,
  paint,
  scene,
  translucent,
} from '@gpu-blur/testing';
import { asReference, contextWith, cropped, pixelsOn, type CreateCanvas, type Test } from './canvases.js';

export const [WIDTH, HEIGHT] = [120, 90];
const MAX_ERROR = 3;

type Draw = (context: CanvasRenderingContext2D) => void;

/** The exact blur of what `draw` draws, on a canvas whose margin holds all that can reach the visible part. */
export function exactBlur(
  create: CreateCanvas,
  draw: Draw,
  sigma: DrawBlurredOptions['sigma'],
): ReferencePixels {
  const margin = Math.ceil(4.5 * Math.max(...[sigma].flat()));
  const canvas = create(WIDTH + 2 * margin, HEIGHT + 2 * margin);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  context.translate(margin, margin);
  draw(context);
  const blurred = referenceBlur(pixelsOn(canvas), { sigma, edge: 'transparent' });
  return cropped(blurred, margin, margin, WIDTH, HEIGHT);
}

export function expectShows(
  { canvas }: CanvasRenderingContext2D,
  expected: ReferencePixels,
  what = '',
): void {
  check(
    expected.data.some((level) => level > 10),
    `${what}: the expected image is blank`,
  );
  const { max } = measureError(pixelsOn(canvas), expected);
  check(max <= MAX_ERROR, `${what}: the error is ${max.toFixed(2)}`);
}

const TRANSFORMS: Record<string, Draw> = {
  'no transform': () => {},
  'a pixel ratio of 2': (context) => context.scale(2, 2),
  'a flip': (context) => context.transform(-1, 0, 0, 1, WIDTH, 0),
  'a rotation': (context) => (context.translate(50, -10), context.rotate(0.6)),
  'a skew': (context) => context.transform(1.5, 0.25, -0.5, 0.75, 10, 5),
};

/** Each mode's result from the premultiplied source and backdrop, and their alphas, all from 0 to 1. */
const BLENDS: Record<
  string,
  (source: number, backdrop: number, sourceAlpha: number, backdropAlpha: number) => number
> = {
  'source-over': (source, backdrop, sourceAlpha) => source + backdrop * (1 - sourceAlpha),
  multiply: (source, backdrop, sourceAlpha, backdropAlpha) =>
    source * backdrop + source * (1 - backdropAlpha) + backdrop * (1 - sourceAlpha),
  lighter: (source, backdrop) => Math.min(1, source + backdrop),
  'destination-out': (_, backdrop, sourceAlpha) => backdrop * (1 - sourceAlpha),
  'destination-in': (_, backdrop, sourceAlpha) => backdrop * sourceAlpha,
  copy: (source) => source,
};

export function drawCases(it: Test, create: CreateCanvas): void {
  const blank = () => create(WIDTH, HEIGHT).getContext('2d');
  const sourceOf = (image) => contextWith(create, image).canvas;
  const exact = (draw: Draw, sigma) => exactBlur(create, draw, sigma);

  it('spreads past the image, at one sigma after another', () => {
    const context = blank();
    for (const image of [scene(60, 40), translucent(71, 53)]) {
      const source = sourceOf(image);
      for (const sigma of [8, 0, 0.5, 2, 20, [9, 0], [1, 12]] as const) {
        context.clearRect(0, 0, WIDTH, HEIGHT);
        drawBlurred(context, source, { x: 25, y: 20, sigma });
        expectShows(
          context,
          exact((sharp) => sharp.drawImage(source, 25, 20), sigma),
          `sigma ${sigma}`,
        );
      }
    }
  });

  it('draws at the origin with sigma 6 by default', () => {
    const [context, source] = [blank(), sourceOf(scene(60, 40))];
    drawBlurred(context, source);
    expectShows(
      context,
      exact((sharp) => sharp.drawImage(source, 0, 0), 6),
    );
  });

  for (const [name, transform] of Object.entries(TRANSFORMS)) {
    it(`measures sigma in canvas pixels under ${name}`, () => {
      const source = sourceOf(landscape(64, 48));
      for (const sigma of [3, [10, 2]] as const) {
        const context = blank();
        transform(context);
        drawBlurred(context, source, { x: 6.5, y: 8.25, width: 70, height: 45, sigma });
        const draw: Draw = (sharp) => (transform(sharp), sharp.drawImage(source, 6.5, 8.25, 70, 45));
        expectShows(context, exact(draw, sigma), `${name}, sigma ${sigma}`);
      }
    });
  }

  it('places the image as the forms of drawImage do', () => {
    const source = sourceOf(scene(60, 40));
    const crop = { x: 10, y: 5, width: 30, height: 20 };
    const forms: [DrawBlurredOptions, number[]][] = [
      [{ width: 90 }, [0, 0, 90, 60]],
      [{ x: 9, height: 20 }, [9, 0, 30, 20]],
      [{ x: 100, y: 70, width: -60, height: -40 }, [40, 30, 60, 40]],
      [{ x: 20, y: 20, crop }, [10, 5, 30, 20, 20, 20, 30, 20]],
      [{ x: 20, y: 20, width: 60, crop }, [10, 5, 30, 20, 20, 20, 60, 40]],
      [{ x: -200, y: -100, width: 480, height: 320 }, [-200, -100, 480, 320]],
      [{ x: -61, y: 20 }, [-61, 20]],
      [{ x: 30, y: HEIGHT + 1 }, [30, HEIGHT + 1]],
    ];
    for (const [options, numbers] of forms) {
      const context = blank();
      drawBlurred(context, source, { ...options, sigma: 7 });
      expectShows(
        context,
        exact((sharp) => sharp.drawImage(source, ...numbers), 7),
        JSON.stringify(options),
      );
    }
  });

  it('enlarges without smoothing if the context does', () => {
    const [context, source] = [blank(), sourceOf(scene(12, 9))];
    context.imageSmoothingEnabled = false;
    drawBlurred(context, source, { width: WIDTH, sigma: 1 });
    const draw: Draw = (sharp) => {
      sharp.imageSmoothingEnabled = false;
      sharp.drawImage(source, 0, 0, WIDTH, HEIGHT);
    };
    expectShows(context, exact(draw, 1));
  });

  for (const [mode, blend] of Object.entries(BLENDS)) {
    it(`applies the clip, the alpha and ${mode} after the blur`, () => {
      const [backdrop, source] = [landscape(WIDTH, HEIGHT), sourceOf(translucent(50, 40))];
      const context = contextWith(create, backdrop);
      context.rect(40, 0, WIDTH, 60);
      context.clip();
      Object.assign(context, { globalAlpha: 0.6, globalCompositeOperation: mode });
      drawBlurred(context, source, { x: 20, y: 30, sigma: 4 });
      const layer = exact((sharp) => sharp.drawImage(source, 20, 30), 4);
      const data = layer.data.map((level, index) => {
        const [x, y] = [(index >> 2) % WIDTH, Math.floor((index >> 2) / WIDTH)];
        if (x < 40 || y >= 60) return backdrop.data[index];
        return (
          255 * blend((0.6 * level) / 255, backdrop.data[index] / 255, (0.6 * layer.data[index | 3]) / 255, 1)
        );
      });
      expectShows(context, { ...layer, data }, mode);
    });
  }

  it('casts the shadow of the blurred image, also from outside the canvas', () => {
    const [context, source] = [blank(), sourceOf(flat(50, 40, [255, 0, 0, 255]))];
    Object.assign(context, { shadowColor: '#000', shadowOffsetX: 300, shadowOffsetY: 10 });
    drawBlurred(context, source, { x: -270, y: 10, sigma: 5 });
    expectShows(
      context,
      exact((sharp) => sharp.fillRect(30, 20, 50, 40), 5),
    );
  });

  it('blurs a canvas onto itself', () => {
    const image = scene(WIDTH, HEIGHT);
    const context = contextWith(create, image);
    context.globalCompositeOperation = 'copy';
    drawBlurred(context, context.canvas, { sigma: 3 });
    drawBlurred(context, context.canvas, { sigma: 4 });
    const once = referenceBlur(image, { sigma: 3, edge: 'transparent' });
    const straight = (level: number, index: number) =>
      index % 4 === 3 ? level : (255 * level) / once.data[index | 3];
    const data = Uint8ClampedArray.from(once.data, straight);
    expectShows(context, referenceBlur({ ...image, data }, { sigma: 4, edge: 'transparent' }));
  });

  it('keeps each of several draws, and follows a source that changes', () => {
    const [context, source] = [blank(), sourceOf(flat(20, 20, [255, 0, 0, 255]))];
    drawBlurred(context, source, { x: 10, y: 10, sigma: 3 });
    Object.assign(source, { width: 30, height: 10 }).getContext('2d').fillRect(0, 0, 30, 10);
    drawBlurred(context, source, { x: 70, y: 60, sigma: 3 });
    const draw: Draw = (sharp) => {
      sharp.fillRect(70, 60, 30, 10);
      sharp.fillStyle = '#f00';
      sharp.fillRect(10, 10, 20, 20);
    };
    expectShows(context, exact(draw, 3));
  });

  it('has no seam in an image that is drawn in several tiles', () => {
    const image = scene(4200, 12);
    const context = create(image.width, image.height).getContext('2d');
    drawBlurred(context, sourceOf(image), { sigma: 2 });
    expectShows(context, referenceBlur(image, { sigma: 2, edge: 'transparent' }));
  });

  it("ignores the context's filter, and leaves its state and its path as they were", () => {
    const [context, source] = [blank(), sourceOf(scene(60, 40))];
    context.translate(10, 20);
    context.filter = 'blur(9px)';
    context.rect(0, 0, 30, 30);
    drawBlurred(context, source, { sigma: 2 });
    expectShows(
      context,
      exact((sharp) => sharp.drawImage(source, 10, 20), 2),
    );
    const { e, f } = context.getTransform();
    check(`${e} ${f} ${context.filter}` === '10 20 blur(9px)', 'The state has changed.');
    Object.assign(context, { filter: 'none', fillStyle: '#0f0' });
    context.clearRect(-10, -20, WIDTH, HEIGHT);
    context.fill();
    const square = paint(WIDTH, HEIGHT, (x, y) =>
      x >= 10 && x < 40 && y >= 20 && y < 50 ? [0, 255, 0, 255] : [0, 0, 0, 0],
    );
    expectShows(context, asReference(square));
  });

  it('draws nothing for an image that is empty or far away, except that copy still clears', () => {
    const [backdrop, source] = [scene(WIDTH, HEIGHT), sourceOf(landscape(60, 40))];
    const context = contextWith(create, backdrop);
    const emptyCrop = { x: 0, y: 0, width: 0, height: 9 };
    for (const options of [{ x: 1e9 }, { y: -500 }, { width: 0 }, { width: 9, height: 9, crop: emptyCrop }])
      drawBlurred(context, source, options);
    expectSameBytes(pixelsOn(context.canvas).data, backdrop.data, 'the canvas');
    context.globalCompositeOperation = 'copy';
    drawBlurred(context, source, { x: 500 });
    check(
      pixelsOn(context.canvas).data.every((level) => level === 0),
      'The canvas was not cleared.',
    );
  });

  it('refuses bad arguments, and leaves the canvas unchanged', async () => {
    const [backdrop, source] = [scene(WIDTH, HEIGHT), sourceOf(landscape(60, 40))];
    const context = contextWith(create, backdrop);
    const refusals = [
      [[context.canvas, source], 'invalid-option', /context must be a canvas's 2D context/],
      [[null, source], 'invalid-option', /context.*null/],
      [[context, null], 'invalid-source', /must be an img, video, canvas.*null/],
      [[context, 'photo.jpg'], 'invalid-source', /"photo.jpg"/],
      [[context, context.createImageData(2, 2)], 'invalid-source', /must be an img/],
      [[context, source, 10, 20], 'invalid-option', /options must be an object.*10/],
      [[context, source, { sigma: -1 }], 'invalid-option', /sigma.*-1/],
      [[context, source, { sigma: '8px' }], 'invalid-option', /sigma.*8px/],
      [[context, source, { x: NaN }], 'invalid-option', /x must be a finite number/],
      [[context, source, { crop: { x: 0, y: 0 } }], 'invalid-option', /crop.width/],
      [[context, source, { x: -1e5, y: -1e5, width: 1e6, sigma: 9000 }], 'too-large', /area to blur/],
    ] as const;
    for (const [args, code, message] of refusals)
      await expectBlurError(() => drawBlurred(...args), code, message);
    expectSameBytes(pixelsOn(context.canvas).data, backdrop.data, 'the canvas');
  });
}
