import {
  driftOf,
  EDGES,
  expectBlurError,
  expectFieldBlurOf,
  grey,
  METHODS,
  paint,
  signedField,
} from '@gpu-blur/testing';
import { patch } from '@gpu-blur/testing/browser';
import { BlurRenderer } from '@gpu-blur/webgl';
import { expect } from 'chai';
import { ownContext } from './own-context.js';

/** Shares of the range. */
const TOLERANCES = { gaussian: 2e-3, separable: 2e-4, box: 1e-6, mean: 1e-6 };

const mapped = (field, change) => ({ ...field, data: field.data.map(change) });

function floatContext() {
  const { gl, texture, read } = ownContext();
  const renderer = new BlurRenderer(gl);
  gl.getExtension('EXT_color_buffer_float');
  function upload({ data, width, height, channels }, bits = 32) {
    const layout = ['R', 'RG', 'RGB', 'RGBA'][channels - 1];
    const made = texture({ width, height }, gl[`${layout}${bits}F`]);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl[layout] ?? gl.RED, gl.FLOAT, data);
    return made;
  }
  function download(target, channels) {
    const all = read(target, new Float32Array(4 * target.width * target.height));
    return { ...all, data: all.data.filter((_, index) => index % 4 < channels), channels };
  }
  function blurred(field, options, bits = 32) {
    const { width, height } = options.resize ?? field;
    const output = texture({ width, height }, gl[`RGBA${bits}F`]);
    renderer.render(upload(field, bits), output.framebuffer, options);
    return download(output, field.channels);
  }
  return { renderer, texture, read, upload, download, blurred };
}

describe('float textures', () => {
  const { renderer, texture, upload, download, blurred } = floatContext();

  for (const [method, tolerance] of Object.entries(TOLERANCES)) {
    it(`keep 32 bits under ${method}`, () => {
      for (const [index, edge] of EDGES.entries()) {
        // Half floats would overflow.
        const field = mapped(signedField(67, 45, index + 1), (value) => 1e6 * value);
        for (const sigma of [0.7, [5, 11]]) {
          const options = { method, edge, sigma };
          expectFieldBlurOf(blurred(field, options), field, options, tolerance);
        }
      }
    });
  }

  it('keep values above white in linear light', () => {
    const field = {
      width: 9,
      height: 7,
      channels: 3,
      data: new Float32Array(189).map((_, at) => [0.3, 4, 60][at % 3]),
    };
    for (const sigma of [1, 20]) {
      const { data } = blurred(field, { sigma, light: 'linear' });
      data.forEach((value, at) => expect(value / field.data[at]).to.be.closeTo(1, 1e-3));
    }
  });

  it('get every level of a picture back from linear light to a thirtieth', () => {
    const levels = paint(256, 1, grey);
    const output = upload({ ...levels, channels: 4, data: new Float32Array(1024) });
    renderer.render(texture(levels), output.framebuffer, { sigma: 0, light: 'linear' });
    download(output, 1).data.forEach((value, level) => expect(255 * value).to.be.closeTo(level, 1 / 30));
  });

  it('take a box that is wider than they are', () => {
    const field = signedField(37, 9, 2);
    for (const edge of EDGES)
      for (const radius of [18, 100.25]) {
        const options = { method: 'box', edge, radius };
        expectFieldBlurOf(blurred(field, options), field, options, 1e-6);
      }
  });

  for (const bits of [16, 32]) {
    it(`of ${bits} bits keep a NaN or an infinity to a speck${bits === 32 ? ' (long)' : ''}`, () => {
      const [width, height] = [64, 48];
      const even = { data: new Float32Array(4 * width * height).fill(0.5), width, height, channels: 4 };
      const spoilt = (value) =>
        mapped(even, (good, index) => (index >> 2 === 21 * width + 30 ? value : good));
      const mask = paint(2, 2, () => grey(40));
      for (const options of [
        ...METHODS.map((method) => ({ method, sigma: 4 })),
        ...[0, 1, 16].map((sigma) => ({ sigma })),
        { light: 'linear' },
        { ramp: 'linear-gradient(0, 1)' },
        { regions: 'circle(20px)', mask: texture(mask) },
        { resize: { width: 40, height: 30 } },
      ]) {
        for (const value of [NaN, Infinity, -Infinity]) {
          const { data } = blurred(spoilt(value), options, bits);
          const off = data.filter((each, index) => index % 4 === 0 && !(Math.abs(each - 0.5) <= 0.02));
          expect(data.every(Number.isFinite), JSON.stringify(options)).to.equal(true);
          expect(off.length, `${value} ${JSON.stringify(options)}`).to.be.at.most(9);
        }
      }
      for (const name of ['mask', 'sigmaMap']) {
        const { data } = blurred(even, { [name]: upload(spoilt(NaN), bits) }, bits);
        expect(
          data.every((each) => Math.abs(each - 0.5) <= 0.02),
          name,
        ).to.equal(true);
      }
    });
  }

  it('keep small values beside a spike', () => {
    const field = mapped(signedField(64, 8), (_, index) => (index ? 0.001 : 1e20));
    const { data } = blurred(field, { method: 'box', radius: 3 });
    expect([...data.subarray(10, 64)]).to.deep.equal([...field.data.subarray(10, 64)]);
  });

  it('are linear in their values under every method, in 16 bits too', () => {
    const field = signedField(48, 40, 4);
    for (const method of METHODS) {
      const plain = blurred(field, { method }).data;
      for (const [bits, offset, tolerance] of [
        // A Gaussian's weights add up to 1 within 3e-5.
        [32, -1000, 1000 * 3e-5],
        [16, -2, 0.1],
      ]) {
        const { data } = blurred(
          mapped(field, (value) => 8 * value + offset),
          { method },
          bits,
        );
        const errors = data.map((value, index) => Math.abs(value - (8 * plain[index] + offset)));
        expect(Math.max(...errors), `${method} in ${bits} bits`).to.be.below(tolerance);
      }
    }
  });

  it('take regions, ramps, maps and a new size (long)', () => {
    const field = mapped(signedField(80, 60, 4), (value) => 5e5 * value - 1e6);
    const map = paint(16, 16, (x) => grey(x < 6 ? 255 : 0));
    const cases = [
      { regions: 'circle(15px at 30% 40%)' },
      { regions: 'circle(9px at 30% 40%)', method: 'box', sigma: 2 },
      { regions: 'circle(9px at 90% 40%)', method: 'mean', sigma: 2 },
      { ramp: 'linear-gradient(0, 1)' },
      { sigmaMap: map },
      { mask: map, method: 'box' },
      { resize: { width: 31, height: 22 }, sigma: 0 },
    ];
    for (const options of cases) {
      const maps = { sigmaMap: options.sigmaMap && texture(map), mask: options.mask && texture(map) };
      expectFieldBlurOf(blurred(field, { ...options, ...maps }), field, options, 5e-3);
    }
  });

  for (const [steps, suffix] of [
    [1, ''],
    [1000, ' (long)'],
  ]) {
    it(`keep their mean over ${steps} steps of a box, in place${suffix}`, () => {
      const field = mapped(signedField(97, 61), (value) => value + 0.5);
      for (const edge of ['mirror', 'repeat']) {
        const state = upload(field);
        for (let step = 0; step < steps; step++)
          renderer.render(state, state.framebuffer, { method: 'box', radius: 1.3, passes: 1, edge });
        expect(driftOf(download(state, 1), field)).to.be.below(steps > 1 ? 1e-5 : 1e-6);
      }
    });
  }

  it('say so where the device cannot keep 32 bits', async () => {
    const restore = patch(WebGL2RenderingContext.prototype, 'getExtension', (original, [name]) =>
      /color_buffer/.test(name) ? null : original(),
    );
    try {
      const poor = floatContext();
      const input = poor.upload(mapped(signedField(8, 8), (_, index) => (index % 2 ? 2.5 : -2)));
      const output = poor.texture({ width: 8, height: 8 });
      const render = (options) => poor.renderer.render(input, output.framebuffer, options);
      await expectBlurError(() => render({ precision: 32 }), 'webgl-unavailable', /EXT_color_buffer_float/);
      await expectBlurError(() => render({ precision: 64 }), 'invalid-option', /precision.*16.*32.*64/);
      // Without that demand, signed values still pass between the passes.
      for (const method of ['gaussian', 'box', 'mean']) {
        render({ method, sigma: 4, edge: 'repeat' });
        expect(poor.read(output).data[0], method).to.be.within(63, 65);
      }
    } finally {
      restore();
    }
  });
});
