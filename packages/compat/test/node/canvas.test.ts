import { drawBlurred } from '@gpu-blur/compat/canvas';
import { expectBlurError, translucent } from '@gpu-blur/testing';
import { createCanvas, Image, loadImage } from '@napi-rs/canvas';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { contextWith } from '../canvases.js';
import { drawCases, exactBlur, expectShows, HEIGHT, WIDTH } from '../draw-cases.js';

describe('drawBlurred on @napi-rs/canvas', () => {
  drawCases(it, createCanvas);

  it('draws an Image once it has loaded', async () => {
    const context = createCanvas(WIDTH, HEIGHT).getContext('2d');
    await expectBlurError(() => drawBlurred(context, new Image()), 'invalid-source', /has not loaded/);
    const image = await loadImage(
      contextWith(createCanvas, translucent(60, 40)).canvas.toBuffer('image/png'),
    );
    drawBlurred(context, image, { x: 20, y: 20, sigma: 5 });
    expectShows(
      context,
      exactBlur(createCanvas, (sharp) => sharp.drawImage(image, 20, 20), 5),
    );
  });

  it('warns of a misnamed option', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    drawBlurred(createCanvas(9, 9).getContext('2d'), createCanvas(9, 9), { blur: 20 });
    expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"blur".*nearest real one is sigma/));
  });
});
