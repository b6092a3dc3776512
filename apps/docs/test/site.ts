import { readdirSync, readFileSync } from 'node:fs';
import { defaultStack, launch, REPOSITORY_ROOT, selectedStacks, serve } from '@gpu-blur/browsers';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

// Each shader runs on few pixels, so llvmpipe's optimiser costs more than it saves.
process.env.GALLIVM_PERF ??= 'nopt';

/** The site ships its text font, but takes its code font from the machine. The tests replace that with a wide one. */
const CODE_FONT = readFileSync(
  `${REPOSITORY_ROOT}/tooling/testing/node_modules/@fontsource/dejavu-mono/files/dejavu-mono-latin-400-normal.woff2`,
  'base64',
);

async function useCodeFont(base64) {
  document.fonts.add(await new FontFace('TestFont', `url(data:font/woff2;base64,${base64})`).load());
  document.documentElement.style.setProperty('--vp-font-family-mono', 'TestFont');
  await document.fonts.ready;
}

export const filesIn = (folder, ending) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(ending))
    .map((name) => name.replaceAll('\\', '/'));

/** A browser on the built site. Any console error, or request that leaves the site, fails the test. */
export function useSite(setup = { chromiumFlags: ['--disable-gpu-compositing'] }) {
  const site = { problems: [] };
  beforeAll(async () => {
    const stack = selectedStacks().find((name) => !/firefox|webkit/.test(name)) ?? (await defaultStack());
    [site.server, site.browser] = await Promise.all([serve('dist'), launch(stack, setup)]);
  });
  afterEach(async () => {
    await site.page?.close();
    site.page = undefined;
    expect(site.problems.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await site.browser.close();
    site.server.close();
  });
  site.open = async (path, width = 1280) => {
    await site.page?.close();
    const page = (site.page = await site.browser.newPage());
    page.on('console', (message) => message.type() === 'error' && site.problems.push(message.text()));
    page.on(
      'console',
      (message) => message.text().startsWith('<gpu-blur>') && site.problems.push(message.text()),
    );
    page.on('pageerror', (error) => site.problems.push(error.message));
    page.on(
      'request',
      (request) =>
        /^http/.test(request.url()) &&
        !request.url().startsWith(site.server.origin) &&
        site.problems.push(request.url()),
    );
    await page.setViewport({ width, height: 900 });
    await page.goto(`${site.server.origin}/${path}`);
    await page.waitForFunction(
      () => !document.querySelector('#app') || document.querySelector('#app').__vue_app__,
    );
    await page.evaluate(useCodeFont, CODE_FONT);
    return page;
  };
  return site;
}

export async function tabTo(page, label) {
  for (let presses = 0; presses < 80; presses++) {
    await page.keyboard.press('Tab');
    const name = await page.evaluate(() =>
      (document.activeElement.labels?.[0] ?? document.activeElement).textContent.trim(),
    );
    if (name.startsWith(label)) return;
  }
  throw new Error(`The keyboard does not reach "${label}".`);
}

export async function catchCopies(page) {
  await page.evaluate(() => void (navigator.clipboard.writeText = async (text) => (window.copied = text)));
  return () => page.evaluate(() => window.copied);
}
