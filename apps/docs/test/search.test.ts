import { expect, it } from 'vitest';
import { useSite } from './site.js';

const site = useSite();

it.each([
  ['sigmaMap', '/guide/varying.html#sigma-maps'],
  ['sigma-map', '/guide/varying.html#sigma-maps'],
  ['edge', '/guide/functions.html#edge'],
  ['nextjs', '/guide/frameworks.html#next-js'],
  ['Next.js', '/guide/frameworks.html#next-js'],
  ['--gpu-blur-sigma', '/guide/element.html#animating-with-gpu-blur-sigma'],
  ['BlurBackend', '/api/element.html#blurbackend'],
])('a search for %s finds %s first', async (query, address) => {
  const page = await site.open('guide/install.html');
  await page.keyboard.press('/');
  await (await page.waitForSelector('#localsearch-input')).type(query);
  // The results follow the typing after a pause, so earlier ones may be for a part of the query.
  await expect
    .poll(() => page.evaluate(() => document.querySelector('a.result')?.getAttribute('href')), {
      timeout: 20_000,
    })
    .toBe(address);
});
