import { documentedSamples } from '@gpu-blur/testing/samples';
import { expect, it } from 'vitest';
import { useSite } from './site.js';

const site = useSite();

it('every HTML sample paints, with known attributes only', async () => {
  const page = await site.open('guide/install.html');
  const samples = documentedSamples().filter(({ language }) => language === 'html');
  expect(samples.length).toBeGreaterThan(8);
  for (const { code } of samples) {
    const html = code
      .replace(/src="\w+\.(jpg|png)"/g, 'src="/city.svg"')
      .replace(/src="\w+\.mp4"/g, 'poster="/city.svg"');
    const outcome = await page.evaluate(async (source) => {
      document.body.innerHTML = source;
      const element = document.querySelector('gpu-blur');
      await new Promise((done) => element.addEventListener('blur-render', done));
      const known = [...element.constructor.observedAttributes, 'class', 'style', 'tabindex'];
      return [element.backend, element.getAttributeNames().filter((name) => !known.includes(name))];
    }, html);
    expect(outcome, code).toEqual([/backdrop\s/.test(code) ? 'css' : 'webgl2', []]);
  }
});

it("the manual's samples import the package that its install gives", () => {
  const naming = documentedSamples().filter(
    ({ document, code }) => !document.startsWith('packages') && code.includes('@gpu-blur/'),
  );
  expect(naming).toEqual([]);
});
