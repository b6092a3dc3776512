import '@gpu-blur/element';
import { landscape } from '@gpu-blur/testing';
import { expect } from 'chai';
import { errors, expectShows, idle, painted, urlOf, warnings } from './page.js';

const photo = landscape(96, 64);
const ON_PHOTO = { max: 255, rms: 1.5 };
const withImage = (attributes, image = photo, style = '') =>
  painted(`<gpu-blur ${attributes}><img src="${urlOf(image)}" style="${style}"></gpu-blur>`);

const CASES = [
  [
    { sigma: '10 2', angle: '0.125turn' },
    { sigma: [10, 2], angle: 45 },
  ],
  [
    { method: 'lens', radius: '9', highlights: '.5' },
    { method: 'lens', radius: 9, highlights: 0.5 },
  ],
  [
    { method: 'zoom', sigma: '12', center: 'left 20px top 25%' },
    { method: 'zoom', sigma: 12, center: [20, 16] },
  ],
  [
    { method: 'spin', sigma: '12' },
    { method: 'spin', sigma: 12 },
  ],
  [
    { method: 'pixelate', 'block-size': '8px' },
    { method: 'pixelate', blockSize: 8 },
  ],
];

describe('effects', () => {
  it('follow one another on one element, and leave nothing behind', async () => {
    const element = await withImage('');
    for (const [attributes, options] of CASES) {
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      await element.redraw();
      await expectShows(element, photo, options, ON_PHOTO);
      for (const name of Object.keys(attributes)) element.removeAttribute(name);
    }
    await element.redraw();
    await expectShows(element, photo, {});
    expect([errors(), element.backend, element.light]).to.deep.equal([[], 'webgl2', 'gamma']);
  });

  it('are in CSS pixels of a stretched image', async () => {
    const wide = landscape(192, 64);
    const element = await withImage('sigma="0"', wide, 'width: 96px; height: 64px');
    const shown = await import('@gpu-blur/webgl').then(({ blurToImageData }) =>
      blurToImageData(new ImageData(wide.data, 192, 64), { sigma: 0, resize: { width: 96, height: 64 } }),
    );
    for (const [attributes, options] of CASES) {
      element.removeAttribute('sigma');
      for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
      await element.redraw();
      await expectShows(element, shown, options, ON_PHOTO);
      for (const name of Object.keys(attributes)) element.removeAttribute(name);
    }
  });

  it('take any CSS angle, and keep the last good value', async () => {
    const element = await withImage('sigma="8 0"');
    const angles = {
      '30': 30,
      ' 30DEG ': 30,
      '100grad': 90,
      '-0.5turn': -180,
      '1rad': 57.296,
      'calc(0.25turn - 30deg)': 60,
    };
    for (const [text, degrees] of Object.entries(angles)) {
      element.setAttribute('angle', text);
      expect(element.angle).to.be.closeTo(degrees, 0.01);
    }
    for (const text of ['30px', 'left', 'calc(1deg) scale(2)']) element.setAttribute('angle', text);
    element.center = 'nowhere';
    await element.redraw();
    expect(errors().map(({ message }) => message.split(' ')[0])).to.deep.equal([
      'angle',
      'angle',
      'angle',
      'center',
    ]);
    await expectShows(element, photo, { sigma: [8, 0], angle: 60 }, ON_PHOTO);
  });

  it('of another method are an error, under which the image stays covered', async () => {
    const element = await withImage('method="lens"');
    element.blockSize = 8;
    await element.redraw();
    expect(errors()[0].message).to.match(/blockSize belongs to method pixelate, but method is lens/);
    expect(element.backend).to.equal('css');
  });

  it('over HTML warn once, and blur evenly', async () => {
    for (const [attributes, sigma] of [
      ['sigma="12 0" angle="30"', 12],
      ['method="lens" radius="20"', 10],
    ]) {
      warnings.length = 0;
      const element = await painted(`<gpu-blur ${attributes}>Text</gpu-blur>`);
      await element.redraw();
      await idle();
      const filters = [element, ...element.shadowRoot.querySelectorAll('*')].map(
        (each) => getComputedStyle(each).filter,
      );
      expect(filters).to.include(`blur(${sigma}px)`);
      expect(warnings).to.have.length(1);
    }
  });
});
