// The browser's own clip-path and mask-image say what the same text means.
import '@gpu-blur/element';
import { parseRamp, parseRegions, rampStrength, regionCoverage } from '@gpu-blur/math/internal';
import { scene, VARYING } from '@gpu-blur/testing';
import { expect } from 'chai';
import { OPAQUE_COLOR_NAMES } from '../../../math/src/css/color-names.js';
import { expectShows, mount, painted, shots, stage, urlOf, warnings } from './page.js';

const size = { width: 160, height: 120 };

const BOXES_ACROSS = 4;
const BOXES_PER_SCREENSHOT = 12;

/**
 * Shows a black box with each of these values of a CSS property, many to a screenshot. Returns a function that calls
 * `visit` with the centre of each pixel of one value's box, and how much of the black shows there.
 */
function useBoxes(property, values) {
  const shown = new Map();
  before(async () => {
    for (let first = 0; first < values.length; first += BOXES_PER_SCREENSHOT) {
      const batch = values.slice(first, first + BOXES_PER_SCREENSHOT);
      const boxes = batch.map((value) => `<div style="background: #000; ${property}: ${value}"></div>`);
      mount(
        `<div style="display: grid; gap: 8px; grid: auto-flow 120px / repeat(${BOXES_ACROSS}, 160px)">${boxes.join('')}</div>`,
      );
      const seen = await shots([...stage.firstChild.children]);
      batch.forEach((value, index) => shown.set(value, seen[index].data));
    }
  });
  return (value, visit) => {
    expect(CSS.supports(property, value), 'valid CSS').to.be.true;
    const data = shown.get(value);
    for (let y = 0; y < size.height; y++)
      for (let x = 0; x < size.width; x++) visit(x + 0.5, y + 0.5, 1 - data[4 * (y * size.width + x)] / 255);
  };
}

describe('a region is the shape of clip-path', () => {
  const shapes = [
    'inset(0 round 50%)',
    'inset(20px 30px round 25%)',
    'inset(10px round 40px 10px)',
    'inset(10px 20px 30px round 10px 30px 50px / 40px 10%)',
    'inset(10px round 300px 100px 0 50px)',
    'inset(0 round 100% 0)',
    'inset(10px round 9999px)',
    'inset(calc(10% + 8px) calc((100% - 40px) / 4))',
    'xywh(10px 10% 50% 80px round 20% / 30px 0)',
    'rect(10px 75% auto 20px round 30px)',
    'circle()',
    'circle(30%)',
    'circle(at 30% 40px)',
    'circle(farthest-side at 70px 40px)',
    'circle(40px at right 50px bottom 25%)',
    'circle(calc(50% - 2 * 10px) at bottom 10px left 30px)',
    'ellipse()',
    'ellipse(closest-side farthest-side at 50px 30px)',
    'ellipse(40% closest-side at right)',
    'polygon(50% 0, 79% 90%, 2% 35%, 98% 35%, 21% 90%)',
    'polygon(evenodd, 50% 0, 79% 90%, 2% 35%, 98% 35%, 21% 90%)',
    'polygon(0 0,calc(100% - 30px)0,100%50%,-20px 100%)',
  ];
  const forEachPixel = useBoxes('clip-path', shapes);
  for (const text of shapes) {
    it(text, () => {
      const [region] = parseRegions(text, size);
      const wrong = [];
      let covered = 0;
      forEachPixel(text, (x, y, shown) => {
        covered += shown;
        // The browser smooths and approximates edges, so a pixel that the outline crosses may go either way.
        const corners = [x - 0.499, x + 0.499].flatMap((cornerX) =>
          [y - 0.499, y + 0.499].map((cornerY) => regionCoverage(region, cornerX, cornerY)),
        );
        if ([regionCoverage(region, x, y), ...corners].every((ours) => Math.abs(ours - shown) > 0.5))
          wrong.push(`${x} ${y}`);
      });
      expect(covered).to.be.within(1000, 18_000);
      expect(wrong.slice(0, 5)).to.deep.equal([]);
    });
  }
});

describe('a ramp is the alpha of mask-image', () => {
  /** Rounding and the browser's dither. */
  const STRAIGHT = 2 / 255;
  /** Browsers draw a hint in coarse pieces, which stay this close to its curve only near the middle. */
  const CURVED = 0.02;
  const ramps = [
    ['linear-gradient(0, black, transparent)'],
    ['linear-gradient(to right, #000, #0008 30%, #ffffff20, white)'],
    ['linear-gradient(70deg, rgba(0,0,0,.5), rgb(0 0 0 / 10%) calc(100% - 40px), rebeccapurple)'],
    ['linear-gradient(to top left in oklab, hsl(9 50% 50% / .2), hwb(9 0% 0%), lab(50 0 0 / 0))'],
    ['linear-gradient(in hsl longer hue 0.3turn, lch(50 9 9 / .9), oklab(.5 0 0 / .1) 40% 60%, red)'],
    ['radial-gradient(at right 40px bottom 30%, oklch(.5 .1 9 / 0), color(srgb 1 0 0 / 80%))'],
    ['radial-gradient(closest-side circle at 60px 50%, tan 10px, #0000)'],
    ['radial-gradient(calc(2 * 30px) 40%, #000, #0000)'],
    ['linear-gradient(#000, 55%, #0000)', CURVED],
    ['linear-gradient(90deg, #0000 10%, 28%, #000 50%, 77%, #0004)', CURVED],
  ];
  const forEachPixel = useBoxes(
    'mask-image',
    ramps.map(([text]) => text),
  );
  for (const [text, tolerance = STRAIGHT] of ramps) {
    it(text, () => {
      const ramp = parseRamp(text, size);
      let worst = 0;
      forEachPixel(text, (x, y, shown) => {
        worst = Math.max(worst, Math.abs(rampStrength(ramp, x, y) - shown));
      });
      expect(worst).to.be.at.most(tolerance);
    });
  }

  it('with all 148 named colours', () => {
    expect(new Set(OPAQUE_COLOR_NAMES.filter((name) => CSS.supports('color', name))).size).to.equal(148);
  });
});

it('the element blurs inside corners and polygons', async () => {
  const picture = scene(160, 120);
  const regions =
    'inset(10px 50% 20px 8px round 50px 0 20px / 30px) feather 6px, polygon(55% 5%, 98% 40%, 60% 95%) feather 8px';
  const element = await painted(
    `<gpu-blur sigma="5" regions="${regions}"><img src="${urlOf(picture)}"></gpu-blur>`,
  );
  await expectShows(element, picture, { sigma: 5, regions }, VARYING);
  expect(warnings).to.deep.equal([]);
});
