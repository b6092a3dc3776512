import { landscape } from '@gpu-blur/testing';
import { countGlCalls } from '@gpu-blur/testing/browser';
import { expect } from 'chai';
import { blurToImageData } from '@gpu-blur/webgl';

describe('an animated effect', () => {
  const image = landscape(64, 48);
  const ANIMATIONS = {
    'angle and sigma': (time) => ({ sigma: [time * time, time / 2], angle: 25 * time }),
    'a thin streak': (time) => ({ sigma: [3 * time, 0], angle: 15 * time }),
    lens: (time) => ({ method: 'lens', radius: time * time }),
    zoom: (time) => ({ method: 'zoom', sigma: 3 * time }),
    pixelate: (time) => ({ method: 'pixelate', sigma: time }),
  };
  for (const [name, optionsAt] of Object.entries(ANIMATIONS)) {
    it(`compiles nothing after its first frame: ${name}`, async () => {
      await blurToImageData(image, optionsAt(0));
      const { linkProgram } = await countGlCalls(['linkProgram'], async () => {
        for (let time = 0.5; time < 14; time += 0.5) await blurToImageData(image, optionsAt(time));
      });
      expect(linkProgram).to.equal(0);
    });
  }
});
