import { expect, it } from 'vitest';
import { useSite } from './site.js';

const site = useSite({ webgpu: true });

/** Sets sigma, and returns a small copy of what the demo then draws. */
const drawnAt = (demo, sigma) =>
  demo.evaluate(async (each, value) => {
    const [canvas, slider] = each.querySelectorAll('canvas, input');
    slider.value = value;
    slider.dispatchEvent(new Event('input'));
    await Promise.resolve();
    const copy = new OffscreenCanvas(64, 28).getContext('2d');
    copy.imageSmoothingQuality = 'high';
    copy.drawImage(canvas, 0, 0, 64, 28);
    return [...copy.getImageData(0, 0, 64, 28).data];
  }, sigma);

const meanDifference = (a, b) => a.reduce((sum, value, at) => sum + Math.abs(value - b[at]), 0) / a.length;

it('the engine demos draw the same under WebGPU, and after a switch back', async () => {
  const page = await site.open('guide/engines.html');
  const demos = await page.$$('.canvas-demo:has(select)');
  expect(demos).toHaveLength(2);
  for (const demo of demos) {
    await demo.scrollIntoView();
    const usesContext = (type) =>
      page.waitForFunction(
        (each, name) => each.dataset.ready === 'true' && each.querySelector('canvas').getContext(name),
        {},
        demo,
        type,
      );
    await usesContext('webgl2');
    const [fine, coarse] = [await drawnAt(demo, 2), await drawnAt(demo, 20)];
    for (const [key, type] of [
      ['ArrowDown', 'webgpu'],
      ['ArrowUp', 'webgl2'],
    ]) {
      await (await demo.$('select')).press(key);
      await usesContext(type);
      expect(meanDifference(await drawnAt(demo, 2), fine)).toBeLessThan(meanDifference(coarse, fine) / 4);
      expect(meanDifference(await drawnAt(demo, 20), coarse)).toBeLessThan(meanDifference(coarse, fine) / 4);
    }
  }
});
