import { ShaderStage } from './flags.js';
import { shaderCode } from './header.js';
import { UniformLayout } from './uniform-layout.js';
import { BINDINGS, type Variant } from './variant.js';

function layoutEntries({ isCompute, inputs, targetFormat }: Variant): GPUBindGroupLayoutEntry[] {
  const visibility = isCompute ? ShaderStage.COMPUTE : ShaderStage.FRAGMENT;
  const entries: GPUBindGroupLayoutEntry[] = [{ binding: BINDINGS.uniforms, visibility, buffer: {} }];
  if (isCompute)
    entries.push({ binding: BINDINGS.target, visibility, storageTexture: { format: targetFormat } });
  for (const [index, { sampleType }] of Object.values(inputs).entries()) {
    const type = sampleType === 'float' ? 'filtering' : 'non-filtering';
    entries.push(
      { binding: BINDINGS.texture(index), visibility, texture: { sampleType } },
      { binding: BINDINGS.sampler(index), visibility, sampler: { type } },
    );
  }
  return entries;
}

/** One variant of a shader. Its pipeline is made when it is first used, unless `compile` has made it before. */
export class Program {
  readonly uniforms: UniformLayout;
  readonly bindGroupLayout: GPUBindGroupLayout;
  readonly #device: GPUDevice;
  readonly #descriptor: GPUComputePipelineDescriptor | GPURenderPipelineDescriptor;
  #pipeline: GPUComputePipeline | GPURenderPipeline | undefined;
  #compiling: Promise<void> | undefined;

  constructor(device: GPUDevice, variant: Variant) {
    const { isCompute, targetFormat: format, blend: operation } = variant;
    const label = `gpu-blur ${variant.shader}`;
    this.#device = device;
    this.uniforms = new UniformLayout(variant);
    this.bindGroupLayout = device.createBindGroupLayout({ label, entries: layoutEntries(variant) });
    const layout = device.createPipelineLayout({ bindGroupLayouts: [this.bindGroupLayout] });
    const module = device.createShaderModule({ label, code: shaderCode(variant, this.uniforms) });
    const component = { operation, srcFactor: 'one', dstFactor: 'one' } as const;
    const targets = [operation ? { format, blend: { color: component, alpha: component } } : { format }];
    this.#descriptor = isCompute
      ? { label, layout, compute: { module } }
      : { label, layout, vertex: { module }, fragment: { module, targets } };
  }

  get pipeline(): GPUComputePipeline | GPURenderPipeline {
    const descriptor = this.#descriptor;
    this.#pipeline ??=
      'compute' in descriptor
        ? this.#device.createComputePipeline(descriptor)
        : this.#device.createRenderPipeline(descriptor);
    return this.#pipeline;
  }

  /** Makes the pipeline without stalling the GPU's queue. */
  async compile(): Promise<void> {
    if (this.#pipeline) return;
    const descriptor = this.#descriptor;
    this.#compiling ??= (
      'compute' in descriptor
        ? this.#device.createComputePipelineAsync(descriptor)
        : this.#device.createRenderPipelineAsync(descriptor)
    ).then((pipeline) => void (this.#pipeline ??= pipeline));
    return this.#compiling;
  }
}
