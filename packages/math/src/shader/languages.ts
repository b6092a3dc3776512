import type { Taps } from '../kernels/gaussian.js';

/** The languages that {@link generateShader} can write. */
export type ShaderLanguage = 'glsl300' | 'glsl100' | 'wgsl' | 'hlsl' | 'json';

/** Nine digits pin down a float32; the point or exponent keeps the literal from being an integer. */
function float(value: number): string {
  const text = String(Number(value.toPrecision(9)));
  return /[.e]/.test(text) ? text : `${text}.0`;
}

interface Syntax {
  signature: string;
  declareSum: string;
  fetch: (coordinate: string) => string;
}

function glsl(fetchFunction: string): Syntax {
  return {
    signature: 'vec4 gaussianBlur(sampler2D image, vec2 uv, vec2 texelStep)',
    declareSum: 'vec4 sum = vec4(0.0);',
    fetch: (coordinate) => `${fetchFunction}(image, ${coordinate})`,
  };
}

function syntaxOf(language: Exclude<ShaderLanguage, 'json'>): Syntax {
  if (language === 'glsl300') return glsl('texture');
  if (language === 'glsl100') return glsl('texture2D');
  if (language === 'wgsl') {
    return {
      signature:
        'fn gaussianBlur(image: texture_2d<f32>, imageSampler: sampler, uv: vec2f, texelStep: vec2f) -> vec4f',
      declareSum: 'var sum = vec4f(0.0);',
      fetch: (coordinate) => `textureSampleLevel(image, imageSampler, ${coordinate}, 0.0)`,
    };
  }
  return {
    signature: 'float4 gaussianBlur(Texture2D image, SamplerState imageSampler, float2 uv, float2 texelStep)',
    declareSum: 'float4 sum = 0.0;',
    fetch: (coordinate) => `image.SampleLevel(imageSampler, ${coordinate}, 0.0)`,
  };
}

/** The taps are unrolled, since GLSL ES 1.00 has no array literals. */
export function writeFunction(
  language: Exclude<ShaderLanguage, 'json'>,
  taps: Taps,
  comments: string[],
): string {
  const { signature, declareSum, fetch } = syntaxOf(language);
  const fetches = taps.offsets.map((offset, index) => {
    const coordinate = `uv ${offset < 0 ? '-' : '+'} texelStep * ${float(Math.abs(offset))}`;
    return `  sum += ${fetch(coordinate)} * ${float(taps.weights[index])};`;
  });
  const header = comments.map((comment) => `// ${comment}`);
  return [...header, `${signature} {`, `  ${declareSum}`, ...fetches, '  return sum;', '}', ''].join('\n');
}
