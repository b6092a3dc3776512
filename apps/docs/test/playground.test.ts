import { describe, expect, it } from 'vitest';
import { readLink, writeLink } from '../src/playground/link.js';
import { atFullSize } from '../src/playground/full-size.js';
import { boxOf, fitShape, parseShape, splitShapes } from '../src/playground/regions.js';
import { DEFAULTS, optionsOf } from '../src/playground/settings.js';
import { htmlSnippet, scriptSnippet } from '../src/playground/snippets.js';
import { expectBlurOf, scene } from '@gpu-blur/testing';
import { catchCopies, tabTo, useSite } from './site.js';

describe('links', () => {
  // Never edit these two: they stand for links that people have kept.
  const VERSION_1 =
    '#v=1&sigma=12.5&sigmaY=0&method=box&passes=2&radius=3.5&edge=clamp&light=linear&colorSpace=display-p3&dither=true&spill=true&ramp=linear-gradient%281%2C+0+60%25%29&regions=circle%2820px%29&sigmaMap=sample&mask=file';
  const MEANING_1 = {
    sigma: 12.5,
    sigmaY: 0,
    method: 'box',
    passes: 2,
    radius: 3.5,
    edge: 'clamp',
    light: 'linear',
    colorSpace: 'display-p3',
    dither: true,
    spill: true,
    ramp: 'linear-gradient(1, 0 60%)',
    regions: 'circle(20px)',
    sigmaMap: 'sample',
    mask: 'file',
  };

  it('of version 1 open whole', () => {
    expect(readLink(VERSION_1)).toMatchObject({ settings: MEANING_1, problem: '' });
    expect(readLink('#v=1').settings).toMatchObject({
      sigma: 6,
      sigmaY: '',
      method: 'gaussian',
      passes: 3,
      radius: '',
      edge: 'mirror',
      light: 'gamma',
      colorSpace: 'srgb',
      dither: false,
      spill: false,
      ramp: '',
      regions: '',
      sigmaMap: 'none',
      mask: 'none',
    });
    expect(readLink(writeLink(MEANING_1)).settings).toEqual({ ...DEFAULTS, ...MEANING_1 });
  });

  it('that are damaged keep what is good and name the rest', () => {
    const { settings, problem } = readLink(
      '#v=1&sigma=abc&edge=clamp&mask=https://example.com/a.png&__proto__=1',
    );
    expect(settings).toEqual({ ...DEFAULTS, edge: 'clamp' });
    expect(problem).toMatch(/sigma.*mask.*__proto__/);
    expect(readLink('#v=2&sigma=3').problem).toMatch(/newer/);
  });
});

describe('at full size', () => {
  const [shown, natural] = [
    { width: 300, height: 200 },
    { width: 600, height: 400 },
  ];
  const scaled = (settings) => atFullSize({ ...DEFAULTS, ...settings }, shown, natural);

  it('lengths are scaled, but not strengths', () => {
    expect(
      scaled({
        ramp: 'linear-gradient(1 10px, 0.5 20, 0 60%)',
        regions: 'xywh(1 2px calc(100% / 3) 4) feather 5px',
      }).options,
    ).toEqual({
      sigma: 12,
      ramp: {
        type: 'linear',
        from: [300, 0],
        to: [300, 400],
        stops: [
          { offset: 0.05, strength: 1 },
          { offset: 0.1, strength: 0.5 },
          { offset: 0.6, strength: 0 },
        ],
      },
      regions: [{ shape: 'rect', x: 2, y: 4, width: 200, height: 8, round: 0, feather: 10 }],
    });
  });

  it('text in percent stays as it was typed', () => {
    const shapes = { ramp: 'linear-gradient(30deg, 1, 0 calc(100% / 3))', regions: 'inset(calc(100% / 3))' };
    expect(scaled(shapes).options).toEqual({ sigma: 12, ...shapes });
  });

  it('a sigma that passes every limit is explained by the scale', () => {
    expect(scaled({ sigma: 6000 }).problem).toMatch(/2 times as wide.*12000/);
    expect(scaled({ method: 'separable', sigma: 100 })).toMatchObject({
      options: { sigma: 200 },
      note: expect.stringMatching(/gaussian/),
    });
  });
});

it('a typed shape keeps its form when it is rewritten in percent', () => {
  const size = { width: 200, height: 100 };
  const shapes = splitShapes(
    'circle(20px at 50 50) feather 4px, inset(10 round 8px), polygon(evenodd, 0 0, 50 0, 20 40);',
  );
  const rewritten = shapes
    .map((shape) => parseShape(shape, size))
    .map((region) => fitShape(region, boxOf(region, size), size));
  expect(rewritten).toEqual([
    'ellipse(10% 20% at 25% 50%) feather 4%',
    'xywh(5% 10% 90% 80% round 4% / 8%)',
    'polygon(evenodd, 0% 0%, 25% 0%, 10% 40%)',
  ]);
  expect(rewritten.map((shape) => parseShape(shape, size))).toEqual(
    shapes.map((shape) => parseShape(shape, size)),
  );
});

describe('snippets', () => {
  it('keep text as text', () => {
    const settings = { ...DEFAULTS, ramp: '"></script><b>' };
    for (const snippet of [htmlSnippet(settings, false), scriptSnippet(settings, optionsOf(settings))])
      expect(snippet).not.toMatch(/<\/script|<b/);
  });
});

describe('in the browser', () => {
  const site = useSite();
  const picture = scene(200, 150);
  const sigmaIs = (page, sigma) =>
    page.waitForFunction((value) => document.querySelector('.picture gpu-blur').sigma === value, {}, sigma);

  /** `how` is a drop, a paste or a pick. */
  const give = (page, how, name, pixels) =>
    page.evaluate(
      async (event, fileName, data) => {
        const canvas = new OffscreenCanvas(200, 150);
        canvas
          .getContext('2d')
          .putImageData(data ? new ImageData(Uint8ClampedArray.from(data), 200) : new ImageData(1, 1), 0, 0);
        const transfer = new DataTransfer();
        transfer.items.add(
          new File([data ? await canvas.convertToBlob() : 'text'], fileName, { type: 'image/png' }),
        );
        if (event === 'paste') dispatchEvent(new ClipboardEvent('paste', { clipboardData: transfer }));
        else if (event === 'drop')
          document.querySelector('main').dispatchEvent(new DragEvent('drop', { dataTransfer: transfer }));
        else
          Object.assign(document.querySelector('[type=file]'), { files: transfer.files }).dispatchEvent(
            new Event('change'),
          );
      },
      how,
      name,
      pixels && [...pixels.data],
    );

  it('takes a photo three ways, measures it, and downloads its true blur', async () => {
    const page = await site.open('playground.html#v=1&sigma=4&edge=clamp');
    for (const how of ['drop', 'paste', 'pick']) {
      await give(page, how, `${how}.png`, picture);
      await page.waitForSelector(`img[alt^="${how}.png"]`);
    }
    await give(page, 'drop', '<i>notes</i>.png');
    await page.waitForSelector('.problem::-p-text(<i>notes</i>.png is not an image)');
    await page.waitForSelector('[data-test=time]::-p-text(200 × 150)');
    const summary = await page.waitForSelector('[data-test=error]::-p-text(Largest)');
    expect(
      Number((await summary.evaluate((node) => node.textContent)).match(/[\d.]+/)[0]),
    ).toBeLessThanOrEqual(2);

    await page.evaluate(() => {
      HTMLAnchorElement.prototype.click = async function () {
        const context = new OffscreenCanvas(200, 150).getContext('2d');
        context.drawImage(await createImageBitmap(await (await fetch(this.href)).blob()), 0, 0);
        window.saved = [this.download, [...context.getImageData(0, 0, 200, 150).data]];
      };
    });
    await page.locator('button::-p-text(Download)').click();
    const [name, data] = await (await page.waitForFunction(() => window.saved)).jsonValue();
    expect(name).toBe('pick-blurred.png');
    expectBlurOf({ ...picture, data: Uint8Array.from(data) }, picture, { sigma: 4, edge: 'clamp' });
  });

  it('works from the keyboard, and its link opens the same settings', async () => {
    const page = await site.open('playground.html');
    const copied = await catchCopies(page);
    await tabTo(page, 'Sigma');
    for (let press = 0; press < 5; press++) await page.keyboard.press('ArrowRight');
    await sigmaIs(page, 6.5);
    await tabTo(page, 'Edge');
    await page.keyboard.press('ArrowDown');
    await tabTo(page, 'Ramp');
    await page.keyboard.type('x');
    await page.waitForSelector('.problem::-p-text(malformed)');
    await page.keyboard.press('Backspace');
    await tabTo(page, 'Copy link');
    await page.keyboard.press('Enter');
    const link = await copied();
    await tabTo(page, 'Copy HTML');
    await page.keyboard.press('Enter');
    expect(await copied()).toContain('<gpu-blur sigma="6.5" edge="clamp">');
    await sigmaIs(await site.open(link.slice(site.server.origin.length + 1)), 6.5);
  });

  it('blurs the camera, here and in the guide to calls', async () => {
    let page = await site.open('playground.html');
    await page.locator('button::-p-text(Use the camera)').click();
    await page.waitForSelector('gpu-blur video');
    await page.evaluate(() => new Promise((done) => document.addEventListener('blur-render', done)));
    page = await site.open('guide/calls.html');
    await page.locator('button::-p-text(Start the camera)').click();
    await page.waitForFunction(() => document.querySelector('video.demo')?.videoWidth > 100);
  });

  it('generates coefficients from the keyboard', async () => {
    const page = await site.open('generator.html');
    const copied = await catchCopies(page);
    await tabTo(page, 'Radius');
    await page.keyboard.type('5');
    await page.waitForSelector('.problem::-p-text(cuts off)');
    await tabTo(page, 'Language');
    await page.keyboard.type('wgsl');
    await tabTo(page, 'Copy the code');
    await page.keyboard.press('Enter');
    expect(await copied()).toMatch(/fn gaussianBlur[^]*4\.37862/);
  });
});
