import { effectTolerance, expectBlurOf, landscape } from '@gpu-blur/testing';
import { expect, it } from 'vitest';
import { readLink } from '../src/playground/link.js';
import { download, enter, open, pngOf } from './playground-user.js';
import { catchCopies, useSite } from './site.js';

const site = useSite();
const photo = landscape(120, 90);

const EFFECTS = [
  {
    typed: { 'Vertical sigma': '2', Angle: '30' },
    options: { sigma: [6, 2], angle: 30 },
    attributes: 'sigma="6 2" angle="30"',
  },
  {
    typed: { Method: 'lens', Radius: '9', Highlights: '0.5' },
    options: { method: 'lens', radius: 9, highlights: 0.5 },
    attributes: 'method="lens" radius="9" highlights="0.5"',
  },
  {
    typed: { Method: 'zoom', Centre: '30% 40%' },
    options: { sigma: 6, method: 'zoom', center: '30% 40%' },
    attributes: 'sigma="6" method="zoom" center="30% 40%"',
  },
  {
    typed: { Method: 'spin', Centre: 'left top' },
    options: { sigma: 6, method: 'spin', center: 'left top' },
    attributes: 'sigma="6" method="spin" center="left top"',
  },
  {
    typed: { Method: 'pixelate', 'Block size': '7' },
    options: { method: 'pixelate', blockSize: 7 },
    attributes: 'method="pixelate" block-size="7"',
  },
];

async function withPhoto(address = 'playground.html') {
  const page = await site.open(address);
  await open(page, await pngOf(page, photo));
  return page;
}

const htmlOn = (page) => page.$eval('.snippet', (snippet) => snippet.textContent);

it.each(EFFECTS)('$attributes reaches the code, the link and the download', async (effect) => {
  const page = await withPhoto();
  const copied = await catchCopies(page);
  for (const [label, value] of Object.entries(effect.typed)) await enter(page, label, value);
  expect(await htmlOn(page)).toContain(`<gpu-blur ${effect.attributes}>`);
  await page.click('button::-p-text(Copy link)');

  const reopened = await withPhoto(`playground.html${new URL(await copied()).hash}`);
  expect(await htmlOn(reopened)).toContain(`<gpu-blur ${effect.attributes}>`);
  expectBlurOf(await download(reopened), photo, effect.options, effectTolerance(effect.options));
});

it('gives the plain Gaussian again after every effect has been tried', async () => {
  const page = await withPhoto();
  for (const { typed } of EFFECTS.slice(1))
    for (const [label, value] of Object.entries(typed)) await enter(page, label, value);
  await enter(page, 'Method', 'gaussian');
  expect(await htmlOn(page)).toContain('<gpu-blur sigma="6">');
  expectBlurOf(await download(page), photo, { sigma: 6 });
});

it('disables the sigma controls only while a radius takes their place', async () => {
  const page = await site.open('playground.html#v=1&method=lens');
  const disabled = () => page.$$eval('form input:disabled', (inputs) => inputs.length);
  await enter(page, 'Radius', '9');
  expect(await disabled()).toBe(3);
  await enter(page, 'Radius', '');
  expect(await disabled()).toBe(0);
});

it('refuses to download an effect with a ramp, and names both', async () => {
  const page = await withPhoto('playground.html#v=1&method=zoom');
  await enter(page, 'Ramp', 'linear-gradient(1, 0)');
  const problem = await page.$eval('.problem', (each) => each.textContent);
  expect(problem).toContain('ramp');
  expect(problem).toContain('zoom');
  expect((await download(page)).refusal).toMatch(/correct Ramp/);
});

// Never edit this link: it stands for those that people have kept.
it('opens the effects in a link of version 1', () => {
  expect(readLink('#v=1&method=lens&angle=-30&highlights=0.5&center=left+20%25&blockSize=8')).toMatchObject({
    settings: { method: 'lens', angle: -30, highlights: 0.5, center: 'left 20%', blockSize: 8 },
    problem: '',
  });
});
