import { describe, expect, it } from 'vitest';
import { boxFor } from '../../src/presentation/host-box.js';
import { compare, presentationOf } from '../../src/presentation/presentation.js';
import { DEFAULTS } from '../../src/settings/values.js';

const SQUARE_CORNERS = Array(4).fill('0px');
const size = { width: 400, height: 300 };
const media = new EventTarget();

function snapshot({ sigma = 6, pixelRatio = 1, settings, picture, ...more } = {}) {
  return {
    settings: { ...DEFAULTS, dither: false, spill: false, ...settings },
    content: { kind: 'media', media, wrappers: [] },
    sigma: [sigma, sigma],
    sources: { picture: { image: media, width: 4000, height: 3000, version: 0 } },
    layout: {
      pixelRatio,
      hasOpaqueBackdrop: true,
      host: { border: size, padded: size, content: size, inset: { x: 0, y: 0 }, radii: SQUARE_CORNERS },
      picture: {
        border: size,
        content: { x: 0, y: 0, ...size },
        objectFit: 'fill',
        objectPosition: '50% 50%',
        radii: SQUARE_CORNERS,
        mirrors: [{ effects: {}, size }],
        placement: { x: 0, y: 0, scale: 1 },
        ...picture,
      },
    },
    ...more,
  };
}

describe('a presentation', () => {
  it('needs few pixels for a wide blur, whatever the pixel ratio, and all for a narrow one', () => {
    const widthAt = (sigma, pixelRatio) =>
      presentationOf(snapshot({ sigma, pixelRatio })).job.scene.canvas.width;
    expect([1, 2, 4].map((ratio) => widthAt(64, ratio))).toEqual([52, 52, 52]);
    expect([1, 2].map((ratio) => widthAt(1, ratio))).toEqual([400, 800]);
  });

  it('takes the route that the content allows', () => {
    const routeOf = (changes) => presentationOf(snapshot(changes)).job.route;
    const ramp = { ramp: 'linear-gradient(0, 1)' };
    expect([{}, { sigma: 0 }, { sources: { picture: 'loading' } }].map(routeOf)).toEqual([
      'canvas',
      'sharp',
      'wait',
    ]);
    expect([{ isTainted: true }, { facts: { isAnimated: true } }].map(routeOf)).toEqual(['filter', 'filter']);
    expect(routeOf({ isTainted: true, settings: ramp })).toBe('layers');
    expect(routeOf({ isTainted: true, settings: ramp, isFullScreen: true })).toBe('filter');
  });

  it('says what has to be redone', () => {
    const before = presentationOf(snapshot());
    const faded = { picture: { mirrors: [{ effects: { opacity: '0.5' }, size }] } };
    const differences = [{}, faded, { sigma: 7 }].map((changes) =>
      compare(before, presentationOf(snapshot(changes))),
    );
    expect(differences).toEqual(['nothing', 'placement', 'blur']);
  });

  it('gives text a box only when layers need one', () => {
    const hostOf = (settings) => boxFor(snapshot({ settings, content: { kind: 'inline' } })).host;
    expect([hostOf({}), hostOf({ regions: 'circle()' })]).toEqual([
      { display: 'inline' },
      { position: 'relative' },
    ]);
  });
});
