import { existsSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { RUNS_LONG } from '@gpu-blur/testing/long';
import axe from 'axe-core';
import { expect, it } from 'vitest';
import { filesIn, useSite } from './site.js';

const site = useSite();
const pages = filesIn('dist', '.html').filter((path) => path !== '404.html');

/** People link to these, so none may ever go. */
const KEPT =
  'index playground compare performance generator how-it-works architecture benchmark/index api/element api/webgl api/cpu api/math guide/install guide/element guide/recipes guide/varying guide/effects guide/functions guide/webgl guide/node guide/frameworks guide/methods guide/migrating guide/limits guide/html guide/engines guide/fields api/three api/postprocessing api/pixi guide/webgpu api/webgpu api/tsl guide/calls api/mediapipe api/stackblur api/canvas';

it('has every page that it ever had', () => {
  expect(pages).toEqual(expect.arrayContaining(KEPT.split(' ').map((name) => `${name}.html`)));
});

const visited = pages.filter((path) => RUNS_LONG || !/^(api|guide)\//.test(path));

it.each(visited)('%s paints its demos, passes axe in both themes, and fits a phone', async (path) => {
  const page = await site.open(path);
  for (const element of await page.$$('gpu-blur:not([backdrop=""], [backdrop=true])')) {
    await element.scrollIntoView();
    await page.waitForFunction((each) => each.backend === 'webgl2', {}, element);
  }
  await page.evaluate(axe.source);
  await page.addStyleTag({ content: '* { transition: none !important }' });
  const violations = (options) =>
    page.evaluate(
      async (given) =>
        (await window.axe.run(given)).violations.map(
          ({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 160)}`,
        ),
      options,
    );
  expect(await violations({})).toEqual([]);
  await page.evaluate(() => document.documentElement.classList.add('dark'));
  expect(await violations({ runOnly: ['color-contrast'] })).toEqual([]);
  await page.setViewport({ width: 360, height: 700 });
  await page.waitForFunction(() => document.documentElement.scrollWidth <= innerWidth, { timeout: 5000 });
});

it('has no link, here or in a README, that leads nowhere', () => {
  const broken = pages.flatMap((path) =>
    [...readFileSync(join('dist', path), 'utf8').matchAll(/<a [^>]*href="([^"]*)"/g)].flatMap(([, href]) => {
      const { host, pathname, hash } = new URL(href, `http://site/${path}`);
      const file = join('dist', pathname.replace(/\/$/, '/index.html'));
      const resolves =
        existsSync(file) &&
        (!hash || readFileSync(file, 'utf8').includes(`id="${decodeURIComponent(hash.slice(1))}"`));
      return host !== 'site' || resolves ? [] : `${path}: ${href}`;
    }),
  );
  const readme = [...readFileSync('../../README.md', 'utf8').matchAll(/]\(([^)#]+)/g)].map(
    ([, link]) => link,
  );
  expect(readme.length).toBeGreaterThan(10);
  expect([...broken, ...readme.filter((link) => !existsSync(posix.join('../..', link)))]).toEqual([]);
});

it('finds a page by search', async () => {
  const page = await site.open('guide/element.html');
  await page.keyboard.press('/');
  await (await page.waitForSelector('#localsearch-input')).type('frosted');
  await page.waitForSelector('a.result[href*="recipes.html#frosted-glass"]');
});

it('runs the benchmark in the page', async () => {
  const page = await site.open('benchmark/index.html');
  // Only the draws are left out, since their time is the benchmark's business and not a test's.
  await page.evaluateOnNewDocument(() => void (WebGL2RenderingContext.prototype.drawArrays = () => {}));
  await page.locator('button::-p-text(Signed)').click();
  await page.waitForSelector('td::-p-text(at most 6 fetches)', { timeout: 100_000 });
});

it('frosts its own header', async () => {
  const page = await site.open('guide/recipes.html');
  await page.waitForFunction(
    () => document.querySelector('.site-frost').shadowRoot.querySelectorAll('.layer').length > 3,
  );
});

it.each([
  ['guide/engines.html', 3],
  ['guide/fields.html', 1],
])('%s draws its scenes, and they follow sigma', async (path, count) => {
  const page = await site.open(path);
  const demos = await page.$$('.canvas-demo');
  expect(demos).toHaveLength(count);
  for (const demo of demos) {
    await demo.scrollIntoView();
    await page.waitForFunction((each) => each.dataset.ready === 'true', {}, demo);
    const [fine, coarse] = await demo.evaluate(async (each) => {
      const [canvas, slider] = each.querySelectorAll('canvas, input');
      const roughness = [];
      for (const sigma of [2, 20]) {
        slider.value = sigma;
        slider.dispatchEvent(new Event('input'));
        await Promise.resolve();
        const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d');
        copy.drawImage(canvas, 0, 0);
        const { data } = copy.getImageData(0, 0, canvas.width, canvas.height);
        roughness.push(data.reduce((sum, value, at) => sum + (value - (data[at + 4] ?? value)) ** 2, 0));
      }
      return roughness;
    });
    expect(Math.min(fine, coarse)).toBeGreaterThan(0);
    expect(Math.abs(coarse / fine - 1)).toBeGreaterThan(0.05);
  }
});
