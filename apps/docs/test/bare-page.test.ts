// Pastes each live sample into a page that has none of the site's styles.
import { cpSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serve } from '@gpu-blur/browsers';
import { documentedSamples } from '@gpu-blur/testing/samples';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { useSite } from './site.js';

const site = useSite();
const folder = mkdtempSync(join(tmpdir(), 'gpu-blur-bare-'));
let server;

// Only the live samples use the site's own image.
const samples = documentedSamples().filter(({ code }) => code.includes('/city.svg'));
const guides = [...new Set(samples.map(({ document }) => basename(document, '.md')))];

beforeAll(async () => {
  for (const name of ['city.svg', 'depth.svg', 'subject.svg']) cpSync(`dist/${name}`, join(folder, name));
  cpSync(fileURLToPath(import.meta.resolve('@gpu-blur/element/gpu-blur.min.js')), join(folder, 'element.js'));
  // The padding moves the sample away from the corner, where a box that is placed against the viewport would hide.
  for (const { name, code } of samples)
    writeFileSync(
      join(folder, `${name}.html`),
      `<!doctype html><link rel="icon" href="data:,"><script type="module" src="element.js"></script>
      <script>addEventListener('blur-render', () => (window.hasPainted = true))</script>
      <body style="margin: 0; padding: 200px">${code}`,
    );
  server = await serve(folder);
});
afterAll(() => {
  server.close();
  rmSync(folder, { recursive: true });
});

/** Runs in the page. Gives the box of the element, from the corner of the sample, and the size of the image. */
function layoutOf(sample) {
  const [corner, element, image] = [':not(style)', 'gpu-blur', 'img'].map((selector) =>
    sample.querySelector(selector).getBoundingClientRect(),
  );
  const box = [element.x - corner.x, element.y - corner.y, element.width, element.height];
  return [...box, image.width, image.height].map(Math.round);
}

/** Runs in the page. Gives the mean squared difference between neighbouring pixels of a screenshot. */
async function roughnessOf(base64) {
  const bitmap = await createImageBitmap(await (await fetch(`data:image/png;base64,${base64}`)).blob());
  const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
  context.drawImage(bitmap, 0, 0);
  const { data } = context.getImageData(0, 0, bitmap.width, bitmap.height);
  return data.reduce((sum, value, at) => sum + (value - (data[at + 4] ?? value)) ** 2, 0) / data.length;
}

it.each(guides)(
  'the live samples of %s blur in an empty page, and are laid out as on the site',
  async (guide) => {
    const onSite = await (await site.open(`guide/${guide}.html`)).$$('.live-sample');
    const layouts = await Promise.all(
      onSite.map(async (sample) => {
        await sample.$eval('img', (image) => image.decode());
        return sample.evaluate(layoutOf);
      }),
    );
    const ofGuide = samples.filter(({ document }) => basename(document, '.md') === guide);
    expect(ofGuide).toHaveLength(onSite.length);

    const page = await site.browser.newPage();
    onTestFinished(() => page.close());
    page.on(
      'console',
      (message) => message.text().startsWith('<gpu-blur>') && site.problems.push(message.text()),
    );
    page.on('pageerror', (error) => site.problems.push(error.message));
    await page.setViewport({ width: 1280, height: 900 });
    for (const [index, { name, code }] of ofGuide.entries()) {
      await page.goto(`${server.origin}/${name}.html`);
      await page.waitForFunction(() => window.hasPainted);
      expect(await (await page.$('body')).evaluate(layoutOf), code).toEqual(layouts[index]);

      // A sticky header has something behind it only once its content has scrolled.
      await page.$eval('gpu-blur', (element) => (element.parentElement.scrollTop = 1000));
      const element = await page.$('gpu-blur');
      expect(await element.evaluate((each) => each.backend), code).toBe(
        /backdrop\s/.test(code) ? 'css' : 'webgl2',
      );
      const roughness = async () =>
        page.evaluate(roughnessOf, await element.screenshot({ encoding: 'base64' }));
      const blurred = await roughness();
      await element.evaluate((each) => void Object.assign(each, { sigma: 0, radius: null, blockSize: null }));
      expect(blurred, code).toBeGreaterThan(0);
      await expect.poll(roughness, { timeout: 15_000, message: code }).toBeGreaterThan(1.1 * blurred);
    }
  },
);
