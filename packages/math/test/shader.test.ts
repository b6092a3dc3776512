import { expect, it } from 'vitest';
import { WgslReflect } from 'wgsl_reflect/wgsl_reflect.module.js';
import { gaussianTaps, generateShader } from '../src/index.js';

// The GLSL forms are run in a browser by the tests of @gpu-blur/webgl.

it('writes WGSL that a parser reads', () => {
  for (const options of [{ sigma: 3 }, { sigma: 0 }, { sigma: 0.3, radius: 9, linear: false }]) {
    const [blur] = new WgslReflect(generateShader({ ...options, language: 'wgsl' }).code).functions;
    expect([blur.name, blur.returnType.name, blur.arguments.length]).toEqual(['gaussianBlur', 'vec4f', 4]);
  }
});

it('puts the same taps into every language', () => {
  const options = { sigma: 2.5, radius: 7, correction: false };
  const { offsets, weights } = gaussianTaps(options);
  expect(JSON.parse(generateShader({ ...options, language: 'json' }).code)).toMatchObject({
    offsets,
    weights,
  });
  for (const language of ['glsl300', 'glsl100', 'wgsl', 'hlsl']) {
    const found = [
      ...generateShader({ ...options, language }).code.matchAll(
        /uv ([+-]) texelStep \* ([\d.]+).*\* (\S+);/g,
      ),
    ];
    expect(found.map(([, sign, offset, weight]) => [Number(sign + offset), Number(weight)])).toEqual(
      offsets.map((offset, tap) => [expect.closeTo(offset, 7), expect.closeTo(weights[tap], 8)]),
    );
  }
});

it('takes a tail in place of a radius, and warns of waste and of loss', () => {
  expect(generateShader({ sigma: 4, tail: 0.005 })).toMatchObject({ radius: 11, warnings: [] });
  expect(generateShader({ sigma: 0.5, radius: 12 }).warnings).toMatchObject([{ code: 'zero-weights' }]);
  expect(generateShader({ sigma: 4, radius: 4 }).warnings).toMatchObject([
    { code: 'cut-off-tail', message: expect.stringContaining('26%') },
  ]);
  expect(() => generateShader({ sigma: 4, radius: 4, tail: 0.1 })).toThrow(/not both/);
  expect(() => generateShader({ sigma: 4, language: 'msl' })).toThrow(/language.*"msl"/);
});
