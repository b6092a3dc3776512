import { describe, expect, it } from 'vitest';
import { boxFor } from '../../src/presentation/host-box.js';
import { presentationOf } from '../../src/presentation/presentation.js';
import { DEFAULTS } from '../../src/settings/values.js';

const SQUARE_CORNERS = Array(4).fill('0px');
const size = { width: 400, height: 300 };
const element = new EventTarget();

function snapshot({ sigma = 6, pixelRatio = 1, settings, media, ...more } = {}) {
  return {
    settings: { ...DEFAULTS, dither: false, spill: false, ...settings },
    content: { kind: 'media', media: element, wrappers: [] },
    sigma: [sigma, sigma],
    sources: { image: { id: 1, kind: 'image', width: 4000, height: 3000, version: 0 } },
    layout: {
      pixelRatio,
      allowsLayers: true,
      host: { border: size, padded: size, content: size, inset: { x: 0, y: 0 }, radii: SQUARE_CORNERS },
      media: {
        border: size,
        content: { x: 0, y: 0, ...size },
        objectFit: 'fill',
        objectPosition: '50% 50%',
        radii: SQUARE_CORNERS,
        mirrors: [{ effects: {}, size }],
        placement: { x: 0, y: 0, scale: 1 },
        ...media,
      },
    },
    ...more,
  };
}

describe('a presentation', () => {
  it('needs few pixels for a wide blur, whatever the pixel ratio, and all for a narrow one', () => {
    const widthAt = (sigma, pixelRatio) =>
      presentationOf(snapshot({ sigma, pixelRatio })).blur.scene.canvas.width;
    expect([1, 2, 4].map((ratio) => widthAt(64, ratio))).toEqual([52, 52, 52]);
    expect([1, 2].map((ratio) => widthAt(1, ratio))).toEqual([400, 800]);
  });

  it('takes the route that the content allows', () => {
    const routeOf = (changes) => presentationOf(snapshot(changes)).blur.route;
    const ramp = { ramp: 'linear-gradient(0, 1)' };
    expect([{}, { sigma: 0 }, { sources: { image: 'loading' } }].map(routeOf)).toEqual([
      'canvas',
      'sharp',
      'wait',
    ]);
    expect([{ taint: 'tainted' }, { facts: { needsCss: true } }].map(routeOf)).toEqual(['filter', 'filter']);
    expect(routeOf({ taint: 'tainted', settings: ramp })).toBe('layers');
    expect(routeOf({ taint: 'tainted', settings: ramp, isFullScreen: true })).toBe('filter');
  });

  it('keeps its blur when only its placement changes', () => {
    const before = presentationOf(snapshot());
    const faded = presentationOf(snapshot({ media: { mirrors: [{ effects: { opacity: '0.5' }, size }] } }));
    expect(faded.blur).toEqual(before.blur);
    expect(faded.placement).not.toEqual(before.placement);
    expect(presentationOf(snapshot({ sigma: 7 })).blur).not.toEqual(before.blur);
  });

  it('holds no element', () => {
    const presentation = presentationOf(snapshot());
    expect(structuredClone(presentation)).toEqual(presentation);
  });

  it('gives text a box only when layers need one', () => {
    const hostOf = (settings) => boxFor(snapshot({ settings, content: { kind: 'inline' } })).host;
    expect([hostOf({}), hostOf({ regions: 'circle()' })]).toEqual([
      { display: 'inline' },
      { position: 'relative' },
    ]);
  });
});
