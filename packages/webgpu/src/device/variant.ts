import type { Arguments } from '@gpu-blur/gpu';
import { SHADERS, type ShaderName, type ShaderPart } from '../kernels/sources.js';

/** How a shader reads one input. The switches are those of `Reading` in read.wgsl. */
export interface InputReading {
  sampleType: 'float' | 'unfilterable-float' | 'uint';
  wrapped: boolean;
  bounded: boolean;
  fades: boolean;
  unfilterable: boolean;
  guarded: boolean;
}

/** All that is compiled into one pipeline. It is plain data, so its JSON identifies the pipeline. */
export interface Variant {
  shader: ShaderName;
  /** A compute shader stores its results, and the others draw them. */
  isCompute: boolean;
  constants: NonNullable<Arguments['constants']>;
  inputs: Record<string, InputReading>;
  targetFormat: GPUTextureFormat;
  blend?: 'min' | 'max';
}

export const partsOf = ({ shader }: Variant): ShaderPart[] => SHADERS[shader];

/** The numbers of the bindings in the one bind group. Inputs are counted in the order of `Variant.inputs`. */
export const BINDINGS = {
  uniforms: 0,
  target: 1,
  texture: (input: number): number => 2 + 2 * input,
  sampler: (input: number): number => 3 + 2 * input,
};
