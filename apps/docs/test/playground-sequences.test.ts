import { expectBlurOf, scene } from '@gpu-blur/testing';
import { describe, expect, it } from 'vitest';
import { download, drag, enter, field, fileOf, open, pick, pngOf, valueOf } from './playground-user.js';
import { catchCopies, useSite } from './site.js';

const site = useSite();
const photo = scene(200, 150);

/** Two frames of one pixel: red, then blue. */
const ANIMATED_GIF = Buffer.from(
  ['474946383961 0100 0100 800000 ff0000 0000ff', '21ff0b 4e45545343415045322e30 03010000 00']
    .concat(
      ['44', '4c'].map((pixel) => `21f904 00 0a00 00 00 2c 0000 0000 0100 0100 00 02 02${pixel}01 00`),
      '3b',
    )
    .join('')
    .replaceAll(' ', ''),
  'hex',
);

/** A tenth of a second of silence, in 8 bits at 8 kHz. */
const SOUND = Buffer.concat([
  Buffer.from(
    '524946464403000057415645666d74201000000001000100401f0000401f0000010008006461746120030000',
    'hex',
  ),
  Buffer.alloc(800, 128),
]);

const svg = (attributes, colour = 'lime') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><rect width="100%" height="100%" fill="${colour}"/></svg>`;

async function withPhoto(hash = '') {
  const page = await site.open(`playground.html${hash}`);
  await open(page, await pngOf(page, photo));
  return page;
}

const problemsOn = (page) => page.$$eval('.problem', (all) => all.map((each) => each.textContent));
const codeOn = (page) => page.$$eval('.snippet', (all) => all.map((each) => each.textContent));

async function previewOn(page) {
  await page.$eval('.picture gpu-blur', (element) => element.redraw());
  return (await page.$('.picture')).screenshot({ encoding: 'base64' });
}

async function errorOn(page) {
  const summary = await page.waitForSelector('[data-test=error]::-p-text(Largest)');
  return summary.evaluate(
    (node) => node.textContent + node.closest('section').querySelector('canvas').toDataURL(),
  );
}

describe('a setting', () => {
  it('that is changed and changed back leaves the preview, the error map, the code and the download as they were', async () => {
    const page = await withPhoto();
    const everything = async () => [await previewOn(page), await codeOn(page), await problemsOn(page)];
    const [first, firstError] = [await everything(), await errorOn(page)];
    for (const [label, changed, original] of [
      ['Exact sigma', '0.75', '6'],
      ['Vertical sigma', '0', ''],
      ['Method', 'box', 'gaussian'],
      ['Edge', 'repeat', 'mirror'],
      ['Light', 'linear', 'gamma'],
      ['Colour space', 'display-p3', 'srgb'],
      ['Dither'],
      ['Spill'],
      ['Ramp', 'linear-gradient(1, 0)', ''],
      ['Sigma map', 'sample', 'none'],
      ['Subject mask', 'sample', 'none'],
    ]) {
      await enter(page, label, changed);
      await previewOn(page);
      expect(await codeOn(page), label).not.toEqual(first[1]);
      await enter(page, label, original);
      await expect.poll(everything, { message: label, timeout: 20_000 }).toEqual(first);
    }
    expect(await errorOn(page)).toBe(firstError);
    expectBlurOf(await download(page), photo, { sigma: 6 });
  });

  it('that is mistyped shows its error at its field, and stops the download until it is corrected', async () => {
    const page = await withPhoto();
    const regions = 'xywh(0 0 50 50), circle(30 at 120 90)';
    await enter(page, 'Regions', regions.slice(0, -1));
    await enter(page, 'Exact sigma', '-4');
    const errorAt = async (label) =>
      (await field(page, label)).evaluate(
        (each) => document.getElementById(each.getAttribute('aria-describedby'))?.textContent,
      );
    expect(await errorAt('Regions')).toMatch(/"\)" is missing/);
    expect(await errorAt('Exact sigma')).toMatch(/-4/);
    expect((await download(page)).refusal).toMatch(/correct Exact sigma and Regions/);
    await enter(page, 'Exact sigma', '4');
    await enter(page, 'Regions', regions);
    await enter(page, 'Subject mask', 'file');
    expect((await download(page)).refusal).toMatch(/correct Subject mask/);
    await enter(page, 'Subject mask', 'none');
    expectBlurOf(await download(page), photo, { sigma: 4, regions });
  });

  it('that is bad in a link leaves the good ones in force, and in the copied link', async () => {
    const page = await site.open('playground.html#v=1&sigma=9&edge=clamp&ramp=nonsense');
    const copied = await catchCopies(page);
    await page.waitForSelector('.problem::-p-text(malformed)');
    expect((await codeOn(page))[0]).toContain('<gpu-blur sigma="9" edge="clamp">');
    await page.click('button::-p-text(Copy link)');
    expect(await copied()).toMatch(/playground.html#v=1&sigma=9&edge=clamp&ramp=nonsense$/);
  });

  it('survives the links that stay on the page, and with the photo survives Back', async () => {
    const page = await withPhoto();
    await enter(page, 'Exact sigma', '11');
    for (const link of ['.VPSkipLink', '.VPNavBarMenuLink[href*=playground]']) {
      await page.focus(link);
      await page.keyboard.press('Enter');
      await page.waitForFunction(() => location.hash === '#v=1&sigma=11');
      expect(await valueOf(page, 'Exact sigma')).toBe('11');
    }
    await enter(page, 'Exact sigma', '3');
    await page.click('.VPNavBarMenuLink[href*=guide]');
    await page.waitForSelector('.picture', { hidden: true });
    await page.goBack();
    await page.waitForSelector('.surface');
    expectBlurOf(await download(page), photo, { sigma: 3 });
  });
});

describe('the download', () => {
  it('is always of the file that was opened last', async () => {
    const page = await withPhoto();
    await open(page, fileOf('moving.gif', ANIMATED_GIF));
    await page.waitForSelector('.note::-p-text(one frame of the animation)');
    expect(await download(page)).toMatchObject({
      name: 'moving-blurred.png',
      data: Uint8Array.of(255, 0, 0, 255),
    });

    await open(page, fileOf('drawing.svg', svg('viewBox="0 0 40 30"')));
    const drawing = {
      name: 'drawing-blurred.png',
      width: 40,
      data: Uint8Array.from({ length: 4800 }, (_, at) => 255 * (at % 2)),
    };
    expect(await download(page)).toMatchObject(drawing);
    expect(await page.$('.note::-p-text(one frame)')).toBeNull();

    await pick(page, fileOf('sound.webm', SOUND));
    await page.waitForSelector('.problem::-p-text(sound.webm has no video track)');
    expect(await download(page)).toMatchObject(drawing);
  });

  it('and the figures follow a second file of the same name, and the same file picked again', async () => {
    const page = await site.open('playground.html');
    const second = await pngOf(page, scene(120, 80), 'image.png');
    await open(page, await pngOf(page, photo, 'image.png'));
    await page.waitForSelector('[data-test=time]::-p-text(200 × 150)');
    await open(page, second);
    await page.waitForSelector('[data-test=time]::-p-text(120 × 80)');
    await page.click('button::-p-text(city.svg)');
    await page.waitForSelector('img[alt^="city.svg"]');
    await open(page, second);
    expectBlurOf(await download(page), scene(120, 80), { sigma: 6 });
  });

  it('uses a file that is dropped on the mask as the mask', async () => {
    const page = await withPhoto('#v=1&mask=file');
    await page.$eval(
      '.map-file input',
      (input, text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], 'all.svg', { type: 'image/svg+xml' }));
        input.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
      },
      svg('width="4" height="4"', 'white'),
    );
    await page.waitForSelector('.map-file::-p-text(all.svg)');
    expectBlurOf(await download(page), photo, { sigma: 0 });
  });

  it('comes in three formats, and says what it leaves out', async () => {
    const page = await withPhoto('#v=1&spill=true&edge=transparent&sigma=30');
    await page.waitForSelector('.note::-p-text(leave out spill)');
    await page.focus('[aria-label=Format]');
    await page.keyboard.press('ArrowDown');
    const jpeg = await download(page);
    expect(jpeg).toMatchObject({ name: 'photo-blurred.jpg', type: 'image/jpeg', width: 200 });
    // Three quarters of a corner's blur come from outside the image, which is white in a JPEG.
    expect(Math.min(...jpeg.data.slice(0, 3))).toBeGreaterThan(180);
    await page.focus('[aria-label=Format]');
    await page.keyboard.press('ArrowDown');
    expect(await download(page)).toMatchObject({ name: 'photo-blurred.webp', type: 'image/webp' });
    await open(page, fileOf('wide.svg', svg('width="16400" height="100"')));
    expect((await download(page)).refusal).toMatch(/WebP holds at most 16383/);
  });

  it('of a large photo takes method gaussian where mean cannot reach, and says so', async () => {
    const page = await site.open('playground.html#v=1&method=mean');
    await open(page, fileOf('large.svg', svg('width="4000" height="200"')));
    await page.waitForSelector('.note::-p-text(use method gaussian)');
    expect(await download(page, { withPixels: false })).toMatchObject({ width: 4000, height: 200 });
  });
});

describe('a region', () => {
  it('is drawn, moved, resized and removed by pointer, and the download follows', async () => {
    const page = await withPhoto();
    const regions = () => page.$eval('[list=regions-examples]', (input) => input.value);
    await drag(page, '.surface', [50, 40], [10, 20]);
    expect(await regions()).toBe('xywh(10% 20% 40% 20%)');
    expect(await page.$eval('.original', (side) => side.style.clipPath)).toContain('100%');
    await drag(page, '.surface', [30, 30], [60, 70]);
    expect(await regions()).toBe('xywh(40% 60% 40% 20%)');
    await drag(page, '.surface', [40, 60], [20, 30]);
    const drawn = 'xywh(20% 30% 60% 50%)';
    expect(await regions()).toBe(drawn);
    expectBlurOf(await download(page), photo, { sigma: 6, regions: drawn });

    await drag(page, '.surface', [50, 50], [150, 50], { release: false });
    expect(await regions()).toBe('xywh(40% 30% 60% 50%)');
    await page.keyboard.press('Escape');
    await page.mouse.up();
    expect(await regions()).toBe(drawn);
    await page.click('[aria-label="Remove region 1"]');
    expect(await regions()).toBe('');
    expectBlurOf(await download(page), photo, { sigma: 6 });
  });

  it('is added, moved, resized and removed by keyboard, and leaves the typed ones alone', async () => {
    const typed = 'circle(calc(100% / 9) at 20px 20px)';
    const page = await withPhoto();
    const regions = () => page.$eval('[list=regions-examples]', (input) => input.value);
    await enter(page, 'Regions', typed);
    await page.focus('button::-p-text(Add a region)');
    for (const key of ['Enter', 'ArrowLeft', 'ArrowDown']) await page.keyboard.press(key);
    await page.keyboard.down('Shift');
    await page.keyboard.press('ArrowRight');
    await page.keyboard.up('Shift');
    expect(await regions()).toBe(`${typed}, xywh(34% 36% 31% 30%)`);
    await page.keyboard.press('Delete');
    expect(await regions()).toBe(typed);
  });
});
