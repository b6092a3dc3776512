import { expect, it } from 'vitest';
import { useSite } from './site.js';

const site = useSite();

/** Only the draws are left out, since their time is the benchmark's business and not a test's. */
async function openBenchmark(width) {
  const page = await site.open('benchmark/index.html', width);
  await page.evaluateOnNewDocument(() => void (WebGL2RenderingContext.prototype.drawArrays = () => {}));
  page.setDefaultTimeout(100_000);
  return page;
}

const TESTS = 12;

const start = (page, title) => page.locator(`button::-p-text(${title})`).click();
const statusSays = (page, text) => page.waitForSelector(`#status::-p-text(${text})`);

it('describes every test', async () => {
  const page = await openBenchmark();
  const descriptions = await page.$$eval('#tests button', (buttons) =>
    buttons.map((button) => document.getElementById(button.getAttribute('aria-describedby')).innerText),
  );
  expect(new Set(descriptions.filter(Boolean)).size).toBe(TESTS);
});

it('shows progress, stops, and then runs another test to its end', async () => {
  const page = await openBenchmark();
  await start(page, 'When only sigma changes');
  await page.waitForFunction(() => document.querySelector('progress').value > 0);
  expect(await page.$eval('#activity', (activity) => activity.textContent)).toMatch(/^Part \d of 6/);
  await page.keyboard.press('Enter');
  await statusSays(page, 'Stopped');
  expect(await page.evaluate(() => document.activeElement.textContent)).toBe('When only sigma changes');

  await start(page, 'Signed');
  await statusSays(page, 'Finished');
  expect(await page.$$eval('section', (all) => all.map(({ id }) => id))).toEqual(['integral']);
  expect(await page.$eval('section p', (note) => note.textContent)).toContain('the plain binary row');
});

it('keeps Stop within reach of a test that covers the page, and leaves nothing of that test', async () => {
  const page = await openBenchmark();
  await start(page, 'What users wait for');
  await page.waitForFunction(() => document.querySelector('iframe')?.contentDocument.querySelector('video'));
  await page.click('#stop');
  await statusSays(page, 'Stopped');
  expect(page.frames()).toHaveLength(1);
  expect(await page.$$('video, canvas, section')).toEqual([]);
});

it.each([360, 1280])('brings the widest table into view, with every number, at %i px', async (width) => {
  const page = await openBenchmark(width);
  await start(page, 'The default method');
  await statusSays(page, 'Finished');
  const { hidden, count, isInView } = await page.$eval('section', (section) => {
    const numbers = [...section.querySelectorAll('td.number')];
    const { x, y } = numbers[0].getBoundingClientRect();
    return {
      count: numbers.length,
      hidden: numbers.filter((cell) => cell.getBoundingClientRect().right > innerWidth).length,
      isInView: document.elementFromPoint(x + 2, y + 2) === numbers[0],
    };
  });
  expect(count).toBeGreaterThan(90);
  expect({ hidden, isInView }).toEqual({ hidden: 0, isInView: true });
});

it('says why a test failed, and offers the tests again', async () => {
  const page = await openBenchmark();
  await page.evaluateOnNewDocument(() => void (HTMLCanvasElement.prototype.getContext = () => null));
  await start(page, 'Signed');
  await statusSays(page, 'failed. Error: This browser has no WebGL2.');
  expect(await page.$$('#tests button:enabled')).toHaveLength(TESTS);
});
