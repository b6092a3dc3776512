// Pastes the manual's recipes into a project, and compares what they draw with the reference blur.
import { cpSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defaultStack, launch, REPOSITORY_ROOT, serve } from '@gpu-blur/browsers';
import { measureError, referenceBlur } from '@gpu-blur/math';
import { documentedSamples } from '@gpu-blur/testing/samples';
import { transformSync } from 'esbuild';
import { afterAll, afterEach, beforeAll, describe, expect, it } from 'vitest';

export const RECIPE_TOOLS =
  '@react-three/fiber@9 @react-three/postprocessing@3 svelte@5 @sveltejs/vite-plugin-svelte@6 tailwindcss@4 @tailwindcss/vite@4 vue@3 @vitejs/plugin-vue@6';

const PHOTO = join(REPOSITORY_ROOT, 'apps/docs/readme.jpg');
const STAR =
  '<svg xmlns="http://www.w3.org/2000/svg" width="120" height="120"><path d="M60 0l16 42 44 2-35 28 13 48-38-27-38 27 13-48L0 44l44-2z" fill="#f40"/></svg>';

/** The one sample of the manual that contains this text. */
function sampleWith(text) {
  const found = documentedSamples().filter(({ code }) => code.includes(text));
  expect(found, text).toHaveLength(1);
  return found[0].code;
}

const script = (name) => `<script type="module" src="./${name}.js"></script>`;
const withElement = (html) => `<script type="module">import 'gpu-blur';</script>${html}`;
const errorOf = (actual, source, options) => measureError(actual, referenceBlur(source, options)).max;
const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x), 4 * (y * width + x) + 3)];
const largestDifference = (actual, expected) =>
  expected.reduce((largest, value, at) => Math.max(largest, Math.abs(value - actual[at])), 0);

export function testTheRecipes({ folder, write, run }) {
  describe('recipes', () => {
    let browser, server, sharp, page;
    const problems = [];

    beforeAll(async () => {
      sharp = createRequire(join(folder, 'package.json'))('sharp');
      cpSync('given/recipes', join(folder, 'recipes'), { recursive: true });
      const files = {
        'bloom-sample.ts': sampleWith('LuminosityHighPassShader'),
        'fiber-sample.tsx': sampleWith('@react-three/fiber'),
        'unsharp-sample.ts': sampleWith('function sharpen'),
        'alias-config.ts': sampleWith('alias:'),
        'konva-sample.ts': sampleWith("from 'konva'"),
        'fabric-sample.ts': sampleWith("from 'fabric'"),
        'vue-options.ts': sampleWith('isCustomElement'),
        'Blurred.vue': sampleWith('defineProps'),
        'Spoiler.svelte': sampleWith('$state('),
        'tailwind.css': "@import 'tailwindcss' source(none);\n@source './tailwind.html';",
        'public/photo.jpg': await sharp(PHOTO).resize(320, 192).toBuffer(),
        'public/cutout.png': await sharp(Buffer.from(STAR)).png().toBuffer(),
      };
      for (const [name, content] of Object.entries(files)) write(`recipes/${name}`, content);
      const pages = {
        ...Object.fromEntries(
          ['bloom', 'fiber', 'svelte', 'vue', 'unsharp', 'stackblur', 'konva', 'fabric'].map((name) => [
            name,
            script(name),
          ]),
        ),
        tailwind: withElement(`<link rel="stylesheet" href="./tailwind.css">${sampleWith('focus:[')}`),
        cutout: withElement(sampleWith('cutout.png')),
        transparency: withElement(sampleWith('prefers-reduced-transparency')),
      };
      for (const [name, body] of Object.entries(pages))
        write(`recipes/${name}.html`, `<!doctype html><link rel="icon" href="data:,"><body>${body}`);
      await run('npx vite build recipes');
      [server, browser] = await Promise.all([
        serve(join(folder, 'recipes/dist')),
        launch(await defaultStack()),
      ]);
    }, 300_000);
    afterEach(async () => {
      await page?.close();
      page = undefined;
      expect(problems.splice(0)).toEqual([]);
    });
    afterAll(() => (server?.close(), browser?.close()));

    async function open(name) {
      page = await browser.newPage();
      page.on('pageerror', (error) => problems.push(error.message));
      page.on('console', (message) => {
        if (message.type() === 'error' || /gpu-blur/.test(message.text())) problems.push(message.text());
      });
      await page.goto(`${server.origin}/${name}.html`);
      await page.evaluate(async () => void (await window.ready));
    }
    const painted = () =>
      page.waitForFunction(() =>
        [...document.querySelectorAll('gpu-blur')].every((each) => each.backend === 'webgl2'),
      );
    async function decode(image) {
      const { data, info } = await image.ensureAlpha().raw().toBuffer({ resolveWithObject: true });
      return { data, width: info.width, height: info.height };
    }
    async function screenshot(selector, margin = 0) {
      const { x, y, width, height } = await (await page.$(selector)).boundingBox();
      const clip = { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
      return decode(sharp(await page.screenshot({ clip, captureBeyondViewport: false })));
    }
    const photo = () => decode(sharp(join(folder, 'recipes/public/photo.jpg')));
    /** Waits until the page shows the photo with this blur. */
    async function expectPhoto(sigma, crop = (pixels) => pixels) {
      const expected = referenceBlur(await photo(), { sigma });
      await expect
        .poll(async () => measureError(crop(await screenshot('img')), crop(expected)).max, {
          timeout: 15_000,
        })
        .toBeLessThanOrEqual(3);
    }

    it('Svelte blurs the image until the button is pressed', async () => {
      await open('svelte');
      await expectPhoto(24);
      await page.click('button');
      await expectPhoto(0);
    });

    it('Vue passes sigma on, and hears the event', async () => {
      await open('vue');
      await expectPhoto(5);
    });

    it("Tailwind's classes round the blur, and animate it away on focus", async () => {
      const withoutCorners = ({ data, width, height }) => ({
        data: data.subarray(4 * width * 12, 4 * width * (height - 12)),
        width,
        height: height - 24,
      });
      await open('tailwind');
      await expectPhoto(24, withoutCorners);
      expect(pixelAt(await screenshot('img'), 0, 0)).toEqual([255, 255, 255]);
      await page.$eval('gpu-blur', (element) =>
        element.addEventListener('transitionrun', ({ propertyName }) => (window.animated = propertyName)),
      );
      await page.keyboard.press('Tab');
      await expectPhoto(0, withoutCorners);
      expect(await page.evaluate(() => window.animated)).toBe('--gpu-blur-sigma');
    });

    it('react-three-fiber follows the sigma prop', async () => {
      await open('fiber');
      await page.evaluate(() => window.show(0));
      const scene = await screenshot('canvas');
      await page.evaluate(() => window.show(6));
      const blurred = await screenshot('canvas');
      expect(errorOf(blurred, scene, { sigma: 0 })).toBeGreaterThan(50);
      expect(errorOf(blurred, scene, { sigma: 6, light: 'linear' })).toBeLessThanOrEqual(3);
    });

    it('bloom adds a Gaussian glow around the lamp, and leaves the rest sharp', async () => {
      await open('bloom');
      const [width, height] = [320, 200];
      const square = (centre, brightness) =>
        Float32Array.from({ length: width * height }, (_, at) =>
          Math.abs((at % width) + 0.5 - centre) < 10 && Math.abs(Math.floor(at / width) + 0.5 - 100) < 10
            ? brightness
            : 0,
        );
      const [lamp, grey] = [square(80, 4), square(240, 0.5)];
      const glow = referenceBlur({ data: lamp, width, height, channels: 1 }, { sigma: 12 }).data;
      const { data } = await screenshot('canvas');
      const toLinear = (value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4);
      const actual = lamp.map((_, at) => toLinear(data[4 * at] / 255));
      const expected = lamp.map((light, at) => Math.min(light + grey[at] + glow[at], 1));
      expect(largestDifference(actual, expected)).toBeLessThan(0.02);
    });

    it('a cut-out gets a glow of its own colour, and a black shadow below it', async () => {
      await open('cutout');
      await painted();
      const margin = 40;
      const star = await decode(
        sharp(join(folder, 'recipes/public/cutout.png')).extend({
          ...{ top: margin, right: margin, bottom: margin, left: margin },
          background: '#0000',
        }),
      );
      // The reference is premultiplied.
      const blurred = referenceBlur(star, { sigma: 12, edge: 'transparent' }).data;
      const alphaOf = (data, at) => (data[at | 3] ?? 0) / 255;
      const underStar = (behind) =>
        Array.from(star.data, (value, at) =>
          at % 4 === 3 ? 255 : value * alphaOf(star.data, at) + behind(at) * (1 - alphaOf(star.data, at)),
        );
      const expected = {
        '.cutout': underStar((at) => blurred[at] + 255 * (1 - alphaOf(blurred, at))),
        '.shadow': underStar((at) => 255 * (1 - 0.6 * alphaOf(blurred, at - 4 * star.width * 16))),
      };
      for (const [selector, values] of Object.entries(expected)) {
        const { data } = await screenshot(selector, margin);
        expect(largestDifference(data, values), selector).toBeLessThanOrEqual(4);
      }
    });

    it('the unsharp mask adds the difference from the blur', async () => {
      await open('unsharp');
      const source = await decode(sharp(PHOTO).resize(96, 64));
      const actual = await page.evaluate(
        (...given) => window.sharpen(...given),
        [...source.data],
        source.width,
      );
      const expected = referenceBlur(source, { sigma: 3 }).data.map((blurred, at) =>
        Math.min(Math.max(source.data[at] + 1.5 * (source.data[at] - blurred), 0), 255),
      );
      expect(largestDifference(actual, source.data)).toBeGreaterThan(30);
      expect(largestDifference(actual, expected)).toBeLessThanOrEqual(3);
    });

    it('glass turns opaque and stops blurring while reduced transparency is preferred', async () => {
      await open('transparency');
      const session = await page.createCDPSession();
      const filters = () =>
        page.$eval('gpu-blur', (host) =>
          [host, ...host.shadowRoot.querySelectorAll('*')]
            .filter((each) => each.checkVisibility())
            .map((each) => getComputedStyle(each).backdropFilter)
            .filter((filter) => filter !== 'none'),
        );
      for (const value of ['no-preference', 'reduce', 'no-preference']) {
        const features = [{ name: 'prefers-reduced-transparency', value }];
        await session.send('Emulation.setEmulatedMedia', { features });
        await expect.poll(filters, { timeout: 15_000 }).toEqual(value === 'reduce' ? [] : ['blur(12px)']);
        const isWhite = pixelAt(await screenshot('gpu-blur'), 300, 50).every((level) => level === 255);
        expect(isWhite, value).toBe(value === 'reduce');
      }
    });

    it('redaction blurs each box by its own sigma, in the upright photo, and drops the EXIF data', async () => {
      const stripes = (width, height) => {
        const data = Buffer.alloc(3 * width * height).map((_, at) =>
          (Math.floor(at / 3) % width) % 64 < 32 ? 255 : 0,
        );
        return sharp(data, { raw: { width, height, channels: 3 } });
      };
      // The camera was held upright, so this one is 400 pixels wide once it is turned.
      write('photos/street.jpg', await stripes(320, 400).withMetadata({ orientation: 6 }).jpeg().toBuffer());
      write('photos/cafe.png', await stripes(300, 200).ensureAlpha().png().toBuffer());
      write('photos/unlisted.png', await stripes(8, 8).png().toBuffer());
      write('redact.js', transformSync(sampleWith('boxesByFile'), { loader: 'ts' }).code);
      await run('node redact.js');

      expect(readdirSync(join(folder, 'redacted')).sort()).toEqual(['cafe.png', 'street.jpg']);
      expect((await sharp(join(folder, 'redacted/street.jpg')).metadata()).exif).toBeUndefined();
      const cases = [
        ['cafe.png', 2, [[24, 'xywh(120 30 96 96)']]],
        // Saving as JPEG again adds its own error at the edges of the boxes.
        [
          'street.jpg',
          32,
          [
            [50, 'xywh(40 60 160 200)'],
            [12, 'xywh(300 90 40 48)'],
          ],
        ],
      ];
      for (const [name, tolerance, boxes] of cases) {
        const expected = await decode(sharp(join(folder, 'photos', name)).rotate());
        for (const [sigma, regions] of boxes)
          expected.data = Uint8ClampedArray.from(referenceBlur(expected, { sigma, regions }).data);
        const actual = await decode(sharp(join(folder, 'redacted', name)));
        expect(largestDifference(actual.data, expected.data), name).toBeLessThanOrEqual(tolerance);
      }
    });

    /** Calls the page's `draw`, and returns the pixels that it has drawn. */
    async function drawn(argument) {
      const pixels = await page.evaluate((given) => window.draw(given), argument);
      return { ...pixels, data: Uint8ClampedArray.from(pixels.data) };
    }
    const stackBlurOptions = (radius) => ({ sigma: Math.sqrt((radius * (radius + 2)) / 6), edge: 'clamp' });

    it('migrating: the alias replaces stackblur-canvas', async () => {
      await open('stackblur');
      const sharpPhoto = await drawn(0);
      // The real package erases the image at the second radius.
      for (const radius of [20, 300])
        expect(errorOf(await drawn(radius), sharpPhoto, stackBlurOptions(radius))).toBeLessThanOrEqual(2);
    });

    it("migrating: the filter for Konva follows blurRadius and the pixel ratio, and looks like Konva's", async () => {
      await open('konva');
      const first = await drawn();
      const sharpPhoto = await drawn({ blurRadius: 0 });
      expect(errorOf(sharpPhoto, await drawn({ filter: 'none' }), { sigma: 0 })).toBe(0);
      expect(errorOf(first, sharpPhoto, stackBlurOptions(20))).toBeLessThanOrEqual(2);
      const sharpAtRatio = await drawn({ pixelRatio: 2 });
      const atRatio = await drawn({ filter: 'ours', blurRadius: 5 });
      expect(errorOf(atRatio, sharpAtRatio, stackBlurOptions(10))).toBeLessThanOrEqual(2);
      const konvasOwn = referenceBlur(await drawn({ filter: 'konva' }), { sigma: 0 });
      expect(measureError(atRatio, konvasOwn).rms).toBeLessThanOrEqual(2);
    });

    it('migrating: the filter for Fabric follows sigma, survives JSON, and refuses WebGL', async () => {
      await open('fabric');
      const setSigma = (sigma) => page.evaluate((given) => window.setSigma(given), sigma);
      const first = await drawn();
      await setSigma(0);
      const sharpPhoto = await drawn();
      expect(errorOf(first, sharpPhoto, { sigma: 8 })).toBeLessThanOrEqual(2);
      await setSigma(3);
      await page.evaluate(() => window.saveAndLoad());
      expect(errorOf(await drawn(), sharpPhoto, { sigma: 3 })).toBeLessThanOrEqual(2);
      await page.evaluate(() => window.useWebgl());
      await expect(setSigma(5)).rejects.toThrow('needs the Canvas2dFilterBackend');
    });
  });
}
