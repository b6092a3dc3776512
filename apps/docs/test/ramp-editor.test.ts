import { expect, it } from 'vitest';
import { DEFAULTS, readQuery, writeQuery } from '../src/components/ramp-settings.js';
import { drag, retype } from './playground-user.js';
import { catchCopies, useSite } from './site.js';

const site = useSite();
const rampOn = (page) => page.$eval('.panel .note code', (code) => code.textContent);
const strengthsOn = async (page) => (await rampOn(page)).match(/[\d.]+/g).map(Number);

it('opens links of version 1 whole, and keeps what is good in a damaged one', () => {
  // Never edit these: they stand for links that people have kept.
  const meaning = { sigma: 9, height: 80, direction: 'from the centre', strengths: [0, 0.05, 1, 0.5, 1] };
  expect(
    readQuery('?v=1&sigma=9&height=80&direction=from+the+centre&strengths=0%2C0.05%2C1%2C0.5%2C1'),
  ).toEqual({ settings: meaning, problem: '' });
  expect(readQuery('?v=1').settings).toEqual({
    sigma: 16,
    height: 160,
    direction: 'to bottom',
    strengths: [1, 0.75, 0.5, 0.25, 0],
  });

  expect(readQuery(writeQuery(meaning)).settings).toEqual(meaning);
  const { settings, problem } = readQuery('?v=1&sigma=9&height=1e9&strengths=1,2');
  expect(settings).toEqual({ ...DEFAULTS, sigma: 9 });
  expect(problem).toMatch(/height.*strengths/);
});

it('draws line after line from corner to corner, however fast, and Escape undoes one', async () => {
  const page = await site.open('generator.html');
  for (const steps of [1, 30]) {
    await drag(page, '.graph', [0.3, 99], [99.7, 1], { steps });
    expect(await strengthsOn(page)).toEqual(
      [0, 0.25, 0.5, 0.75, 1].map((value) => expect.closeTo(value, 1.8)),
    );
    await drag(page, '.graph', [99.7, 99], [-5, -5], { steps });
    expect(await strengthsOn(page)).toEqual(
      [1, 0.75, 0.5, 0.25, 0].map((value) => expect.closeTo(value, 1.6)),
    );
  }
  const before = await strengthsOn(page);
  expect([before[0], before[4]]).toEqual([1, 0]);
  await drag(page, '.graph', [50, 50], [51, 10], { release: false });
  expect(await strengthsOn(page)).toEqual(before.with(2, 0.9));
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect(await strengthsOn(page)).toEqual(before);
});

it('takes strengths that are typed key by key, and moves its handles by key', async () => {
  const page = await site.open('generator.html');
  await page.focus('[aria-label="Strength at 50%"]');
  for (const [text, strength] of [
    ['0.05', 0.05],
    ['.5', 0.5],
    ['0,125', 0.125],
    ['0.7x', 0.7],
  ]) {
    await retype(page, text);
    expect((await strengthsOn(page))[2]).toBe(strength);
  }
  await page.waitForSelector('.problem::-p-text(Type 0 to 1)');
  await page.focus('[aria-label="Handle at 50%"]');
  for (const key of ['Home', 'PageUp', 'ArrowUp']) await page.keyboard.press(key);
  expect(await page.$eval('[aria-label="Strength at 50%"]', (input) => input.value)).toBe('0.11');
  expect(await page.$('.editor .problem')).toBeNull();
});

it('keeps its state in the address, through a heading link, the header link and a reload', async () => {
  const page = await site.open('generator.html');
  await page.focus('[aria-label="Handle at 100%"]');
  await page.keyboard.press('End');
  for (const link of ['.header-anchor', '.VPNavBarMenuLink[href*=generator]']) {
    await page.focus(link);
    await page.keyboard.press('Enter');
    await page.waitForFunction(() => location.search.includes('strengths'));
  }
  await page.reload();
  await page.waitForSelector('code::-p-text(0.25, 1)');
  await page.click('button::-p-text(Reset)');
  await page.waitForFunction(() => !location.search);
  expect(await strengthsOn(page)).toEqual(DEFAULTS.strengths);
});

it('gives CSS that works by itself, with two ramps on one page', async () => {
  const page = await site.open('generator.html');
  const copied = await catchCopies(page);
  let code = '';
  for (const keys of [[], ['Home', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight']]) {
    await page.focus('input[type=range]');
    for (const key of keys) await page.keyboard.press(key);
    await page.locator('button::-p-text(Copy the HTML and CSS)').click();
    code += await copied();
  }
  const sigmas = await page.evaluate((html) => {
    document.body.innerHTML = html;
    return [...document.querySelectorAll('body > div')].map(({ children }) =>
      Math.hypot(
        ...[...children].map((layer) => parseFloat(getComputedStyle(layer).backdropFilter.slice(5))),
      ),
    );
  }, code);
  expect(sigmas).toEqual([expect.closeTo(16, 1), expect.closeTo(4, 1)]);
});
