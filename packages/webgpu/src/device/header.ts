// What a shader's source begins with: its constants, and the declarations of its uniforms, inputs and target.
import fetchTemplate from '../kernels/shared/fetch.wgsl';
import type { UniformLayout } from './uniform-layout.js';
import { BINDINGS, partsOf, type Variant } from './variant.js';

function constantsOf(variant: Variant): string[] {
  const declared = partsOf(variant).flatMap(({ constants = {} }) => Object.entries(constants));
  return declared.map(([name, otherwise]) => `const ${name} = ${variant.constants[name] || otherwise};`);
}

/** Taps are written out as a sum, so that the compiler can share their arithmetic and needs no bounds checks. */
function tapsOf({ constants: { TAPS, MOST_TAPS } }: Variant): string[] {
  const taps =
    typeof TAPS === 'object'
      ? TAPS.map((tap) => `vec3f(${tap.join(', ')})`)
      : Array.from({ length: Number(MOST_TAPS ?? 0) }, (_, index) => `u.taps[${index}].xyz`);
  const terms = taps.map((tap) => `weighted(${tap})`);
  return terms.length ? [`fn sumOverTaps() -> vec4f { return ${terms.join(' + ')}; }`] : [];
}

/** Declares `fetch_NAME` for colours and `exact_NAME` for integers. One that does not apply returns zeros. */
function inputDeclarations(name: string, { inputs }: Variant): string[] {
  const noFetch = `fn fetch_${name}(at: vec2f) -> vec4f { return vec4f(); }`;
  const exact = (value: string): string => `fn exact_${name}(at: vec2i) -> vec4u { return ${value}; }`;
  if (!(name in inputs)) return [`const HAS_${name} = false;`, noFetch, exact('vec4u()')];

  const index = Object.keys(inputs).indexOf(name);
  const { sampleType, wrapped, bounded, fades, unfilterable, guarded } = inputs[name];
  const holdsIntegers = sampleType === 'uint';
  return [
    `const HAS_${name} = true;`,
    `const ${name}_reading = Reading(${[wrapped, bounded, fades, unfilterable, guarded].join(', ')});`,
    `@group(0) @binding(${BINDINGS.texture(index)}) var ${name}_texture: texture_2d<${holdsIntegers ? 'u32' : 'f32'}>;`,
    `@group(0) @binding(${BINDINGS.sampler(index)}) var ${name}_sampler: sampler;`,
    holdsIntegers ? noFetch : fetchTemplate.replaceAll('NAME', name),
    exact(holdsIntegers ? `textureLoad(${name}_texture, at, 0)` : 'vec4u()'),
  ];
}

function targetDeclaration({ isCompute, targetFormat }: Variant): string {
  if (!isCompute) return `alias Stored = ${targetFormat === 'rgba32uint' ? 'vec4u' : 'vec4f'};`;
  return `@group(0) @binding(${BINDINGS.target}) var TARGET_texture: texture_storage_2d<${targetFormat}, write>;`;
}

export function shaderCode(variant: Variant, uniforms: UniformLayout): string {
  const parts = partsOf(variant);
  return [
    ...constantsOf(variant),
    ...tapsOf(variant),
    uniforms.struct,
    `@group(0) @binding(${BINDINGS.uniforms}) var<uniform> u: Uniforms;`,
    ...parts.flatMap(({ inputs = [] }) => inputs).flatMap((name) => inputDeclarations(name, variant)),
    targetDeclaration(variant),
    ...parts.map(({ code }) => code),
  ].join('\n');
}
