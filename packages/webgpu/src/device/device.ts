import {
  argumentsOf,
  SurfacePool,
  viewOf,
  type Arguments,
  type ComputeUnit,
  type Draw,
  type GpuDevice,
  type Target,
} from '@gpu-blur/gpu';
import type { BlurEdge } from '@gpu-blur/math';
import { areaOf, overlap, type Pair } from '@gpu-blur/math/internal';
import type { ShaderName } from '../kernels/sources.js';
import { encodeCommands, type Command, type Invocation } from './commands.js';
import { TextureUsage } from './flags.js';
import { PendingWork } from './pending-work.js';
import { Program } from './program.js';
import { createSurface, type GpuSurface } from './surface.js';
import { UniformBuffers } from './uniform-buffers.js';
import type { InputReading, Variant } from './variant.js';

/** Threads in a workgroup. This fills a wave on every desktop GPU, and is within the limit of compatibility mode. */
const WORKGROUP_SIZE = 64;

const ADDRESS_MODES: Record<BlurEdge, GPUAddressMode> = {
  mirror: 'mirror-repeat',
  repeat: 'repeat',
  clamp: 'clamp-to-edge',
  transparent: 'clamp-to-edge',
};

/** Owns all of gpu-blur's resources on one GPUDevice, and turns the runners' draws into commands. */
export class WebGpuDevice implements GpuDevice {
  readonly textureLimit: number;
  readonly rendersHalfFloats = true;
  readonly priority = 'speed';
  readonly hasSkippedDraw = false;
  readonly pool: SurfacePool<GpuSurface>;
  readonly compute: ComputeUnit;
  readonly pending: PendingWork;
  readonly #device: GPUDevice;
  readonly #uniformBuffers: UniformBuffers;
  readonly #programs = new Map<string, Program>();
  readonly #samplers = new Map<string, GPUSampler>();
  #commands: Command[] = [];

  constructor(device: GPUDevice) {
    this.#device = device;
    this.textureLimit = device.limits.maxTextureDimension2D;
    this.pending = new PendingWork(device);
    this.#uniformBuffers = new UniformBuffers(device, this.pending);
    this.pool = this.#poolFor(TextureUsage.RENDER_ATTACHMENT);
    this.compute = {
      pool: this.#poolFor(TextureUsage.STORAGE_BINDING),
      dispatch: (surface, [lines, segments], { kernel, constants, ...others }) => {
        const given = { ...others, constants: { ...constants, WORKGROUP_SIZE } };
        const workgroups: Pair = [Math.ceil(lines / WORKGROUP_SIZE), segments];
        this.#commands.push({ ...this.#invocation(kernel, true, { surface }, given), workgroups });
      },
    };
  }

  /**
   * Collects the draws that `run` makes for an image of `pixels`, and passes them to `use`. The surfaces that they
   * borrow go back to the pools afterwards.
   */
  batch<Result>(pixels: number, run: () => void, use: (commands: Command[]) => Result): Result {
    try {
      return this.pool.batch(pixels, () =>
        this.compute.pool.batch(pixels, () => {
          run();
          return use(this.#commands);
        }),
      );
    } finally {
      this.#commands = [];
    }
  }

  /** Returns the resources that the encoder now uses. */
  encode(encoder: GPUCommandEncoder, commands: Command[]): object[] {
    return encodeCommands(this.#device, encoder, commands, this.#uniformBuffers);
  }

  draw(target: Target, draw: Draw): void {
    const { uniforms, ...others } = argumentsOf(draw);
    this.drawShader(draw.kernel as ShaderName, target, {
      ...others,
      uniforms: { ...uniforms, toInput: draw.toInput },
    });
  }

  drawShader(shader: ShaderName, target: Target, given: Arguments): void {
    const { surface, area, windows, load = 'keep' } = target;
    const all = { x: 0, y: 0, width: surface.width, height: surface.height };
    const { x, y } = area ?? all;
    const whole = overlap(all, area ?? all);
    const parts = windows?.map((window) => overlap(whole, { ...window, x: x + window.x, y: y + window.y }));
    const uniforms = { ...given.uniforms, origin: [x, y], toInput: given.uniforms?.toInput ?? [1, 1, 0, 0] };
    this.#commands.push({
      ...this.#invocation(shader, false, target, { ...given, uniforms }),
      // Clearing is the cheapest way to begin a pass, so it also serves for discarding.
      clears: load !== 'keep',
      rectangles: (parts ?? [whole]).filter(areaOf),
    });
  }

  dispose(): void {
    this.pool.dispose();
    this.compute.pool.dispose();
    this.#uniformBuffers.dispose();
    this.#programs.clear();
    void this.pending.dispose();
  }

  #poolFor(usage: number): SurfacePool<GpuSurface> {
    return new SurfacePool({
      createSurface: (size, format) => createSurface(this.#device, size, format, usage),
      deleteSurface: ({ texture }) => this.pending.whenUnused(texture, () => texture.destroy()),
    });
  }

  #invocation(shader: ShaderName, isCompute: boolean, target: Target, given: Arguments): Invocation {
    const written = target.surface as GpuSurface;
    const uniforms = { ...given.uniforms };
    const inputs: Invocation['inputs'] = [];
    const readings: Record<string, InputReading> = {};
    for (const [name, input] of Object.entries(given.inputs ?? {})) {
      if (!input) continue;
      const surface = input.surface as GpuSurface;
      const { samplerEdges, wrapped, bounded, fades, matrix } = viewOf(input);
      const floatType = surface.unfilterable ? 'unfilterable-float' : 'float';
      const sampleType = surface.format === 'uint' ? 'uint' : floatType;
      const unfilterable = !!surface.unfilterable && !input.unfiltered;
      readings[name] = {
        sampleType,
        wrapped,
        bounded,
        fades,
        unfilterable,
        guarded: !!surface.mayNotBeFinite,
      };
      uniforms[name] = matrix;
      const filter = sampleType === 'float' && !input.unfiltered ? 'linear' : 'nearest';
      inputs.push({ surface, sampler: this.#sampler(samplerEdges, filter) });
    }
    const constants = {
      HALF_TARGET: written.format === 'half',
      INTEGER_TARGET: written.format === 'uint',
      SRGB_TARGET: written.undoesSrgb,
      ...target.constants,
      ...given.constants,
    };
    const targetFormat = written.texture.format;
    const program = this.#program({
      shader,
      isCompute,
      constants,
      inputs: readings,
      targetFormat,
      blend: target.blend,
    });
    return { program, target: written, inputs, uniforms };
  }

  #program(variant: Variant): Program {
    // A constant that is off means the same as one that is left out.
    const key = JSON.stringify(variant, (_name, value: unknown) => value || undefined);
    const program = this.#programs.get(key) ?? new Program(this.#device, variant);
    this.#programs.set(key, program);
    return program;
  }

  #sampler(edges: Pair<BlurEdge>, filter: GPUFilterMode): GPUSampler {
    const [addressModeU, addressModeV] = edges.map((edge) => ADDRESS_MODES[edge]);
    const key = `${addressModeU} ${addressModeV} ${filter}`;
    const sampler =
      this.#samplers.get(key) ??
      this.#device.createSampler({ addressModeU, addressModeV, minFilter: filter, magFilter: filter });
    this.#samplers.set(key, sampler);
    return sampler;
  }
}
