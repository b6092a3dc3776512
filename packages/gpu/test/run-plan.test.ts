import { checkOptions, planBlur, withSurvey } from '@gpu-blur/math/internal';
import { expect, it } from 'vitest';
import { argumentsOf, drawBlur, SurfacePool } from '../src/index.js';

/** A device with no graphics API, which holds the runners to the rules that any device may rely on. */
function recordingDevice() {
  const written = new Set();
  const draws = [];
  const pool = new SurfacePool({
    createSurface: (size, format) => ({ ...size, format }),
    deleteSurface() {},
  });
  function draw(target, { kernel, ...given }) {
    const read = Object.values(argumentsOf(given).inputs).flatMap((input) => input?.surface ?? []);
    expect(read, `${kernel} reads its own target`).not.toContain(target.surface);
    for (const surface of read)
      expect(surface.isGiven || written.has(surface), `${kernel} reads nothing`).toBe(true);
    written.add(target.surface);
    draws.push({ kernel, ...target });
  }
  return {
    device: {
      textureLimit: 4096,
      rendersHalfFloats: true,
      priority: 'speed',
      hasSkippedDraw: false,
      pool,
      draw,
    },
    draws,
  };
}

const given = () => ({ width: 900, height: 600, format: 'bytes', isGiven: true });

it.each([
  { sigma: 20 },
  { method: 'box', regions: 'circle(30px), polygon(0 0, 90px 0, 0 90px) feather 4px' },
  { method: 'box' },
  { method: 'mean', sigma: 2 },
  { ramp: 'radial-gradient(0, 1)', sigma: 30 },
  { ramp: 'linear-gradient(0, 1)', resize: { width: 300 } },
  { sigmaMap: given() },
  { mask: given(), light: 'linear' },
])('case %# runs on any device, and discards the output only before its first draw there', (each) => {
  const options = checkOptions(each);
  const { device, draws } = recordingDevice();
  const [source, surface] = [given(), given()];
  const plan = planBlur(source, options, 'gpu', withSurvey);
  device.pool.batch(1, () =>
    drawBlur(device, { plan, options, source, sigmaMap: each.sigmaMap, mask: each.mask }, { surface }),
  );
  const loads = draws.filter((draw) => draw.surface === surface).map(({ load }) => load);
  expect(loads).toEqual(['discard', ...loads.slice(1).fill('keep')]);
});
