import { BlurError, type BlurOptions, type LenientOptions } from '@gpu-blur/math';
import {
  checkKeyword,
  checkOptions,
  checkSize,
  fromNumericText,
  isGiven,
  resultOf,
  resultSize,
  sizeOf,
  show,
  typeOf,
  warnIfRegionsBlurNothing,
} from '@gpu-blur/math/internal';
import { FRAME_KIT } from './cells/kit.js';
import type { Device } from './gl/device.js';
import { attachmentsOf, checkFramebuffer, outputContents, readableSurface } from './gl/foreign-textures.js';
import { deviceInForeignContext, withNeutralState } from './gl/state.js';
import { borrowSurface, isTiled, type Surface } from './gl/surface.js';
import { RasterCache } from './layer-cache.js';
import { runFloatBox } from './passes/float-box.js';
import { checkIntegralAxes, drawIntegral, type IntegralOptions } from './passes/integral.js';
import { copying } from './passes/taps.js';
import { drawBlur } from './pipeline.js';
import { planTexture } from './plan-texture.js';
import { formatForNumbers } from './precision.js';

/** A 2D texture and its size. */
export interface SizedTexture {
  texture: WebGLTexture;
  width: number;
  height: number;
}

/** The premultiplied texture that {@link BlurRenderer.render} blurs. */
export interface TextureInput extends SizedTexture {
  /**
   * Any value that you change whenever the texture's pixels do. While texture and version stay the same,
   * the renderer reuses what does not depend on sigma. Without it, the texture is read anew each time.
   */
  version?: number | string;
  /** The first row is the image's bottom, as in a rendered scene. Matters only to `ramp` and `regions`. */
  flipY?: boolean;
  /** Promises that its alpha is 1 throughout, which saves about a third of the work under a `mask`. */
  opaque?: boolean;
  /** It holds linear light already, as an engine's buffers do. It is blurred as it is, whatever `light` says, and finely enough to be encoded later. */
  linear?: boolean;
}

/** Options of {@link BlurRenderer.render}. Maps are stored the same way up as the input. */
export interface RenderOptions extends BlurOptions {
  /** Stretched over the image; its red scales sigma at each pixel. */
  sigmaMap?: SizedTexture;
  /** Stretched over the image; where its red is 1 the image stays sharp and does not bleed. */
  mask?: SizedTexture;
  /** The bits of a float between passes. By default 32 from a float texture into a 32-bit one, and otherwise 16. */
  precision?: 16 | 32;
}

function checkTexture(input: SizedTexture, name: string): void {
  if (typeOf(input?.texture) !== 'WebGLTexture') {
    throw new BlurError(
      'invalid-source',
      `The ${name} must be { texture, width, height }, but its texture is ${show(input?.texture)}.`,
    );
  }
  checkSize(input, name);
}

/** Blurs textures inside your own WebGL2 context, whatever state it is in, and leaves that state as found. */
export class BlurRenderer {
  readonly #gl: WebGL2RenderingContext;
  #device: Device | undefined;
  #reused: { input: TextureInput; cache: RasterCache } | undefined;
  #integral: Surface | undefined;
  #disposed = false;

  readonly #forgetResources = (): void => {
    this.#device = this.#reused = this.#integral = undefined;
  };

  constructor(gl: WebGL2RenderingContext) {
    if (typeof gl?.texStorage2D !== 'function') {
      throw new BlurError('webgl-unavailable', `BlurRenderer needs a WebGL2 context, but got ${show(gl)}.`);
    }
    this.#gl = gl;
    gl.canvas.addEventListener('webglcontextlost', this.#forgetResources);
  }

  /**
   * Blurs `input` into a framebuffer of the same size, or that of `resize`; or into the canvas when `output` is null.
   * The output may have the input or a map attached.
   */
  render(input: TextureInput, output: WebGLFramebuffer | null, options?: LenientOptions<RenderOptions>): void;
  /** The same, with exactly typed options. */
  render(input: TextureInput, output: WebGLFramebuffer | null, options?: RenderOptions): void;
  render(
    input: TextureInput,
    output: WebGLFramebuffer | null,
    options?: LenientOptions<RenderOptions>,
  ): void {
    const checked = checkOptions(options);
    const sigmaMap = options?.sigmaMap ?? undefined;
    const mask = options?.mask ?? undefined;
    const precision = isGiven(options?.precision)
      ? checkKeyword('precision', fromNumericText(options.precision), [16, 32] as const)
      : undefined;
    checkTexture(input, 'input');
    if (sigmaMap !== undefined) checkTexture(sigmaMap, 'sigmaMap');
    if (mask !== undefined) checkTexture(mask, 'mask');
    if (output !== null && typeOf(output) !== 'WebGLFramebuffer') {
      throw new BlurError(
        'invalid-option',
        `output must be a WebGLFramebuffer or null, but is ${show(output)}.`,
      );
    }
    const outputSize = resultSize(checked, input);
    // An engine that passes only a part of its object has the whole one to judge the regions by.
    if (!('mapBox' in input)) warnIfRegionsBlurNothing(checked, input);

    this.#run(input, checked.regions !== undefined, (device) => {
      const stored = readableSurface(device, input, 'input');
      checkFramebuffer(device.gl, output);
      const format = formatForNumbers(device, precision, stored.contents, () =>
        outputContents(device.gl, output, outputSize),
      );
      const written = attachmentsOf(device.gl, output);
      const readable = (surface: Surface): Surface => {
        if (!written.includes(surface.texture))
          return format === 'float' ? { ...surface, unfilterable: true } : surface;
        const copy = device.pool.acquire(surface, format ?? (device.rendersHalfFloats ? 'half' : 'bytes'));
        device.draw({ surface: copy }, copying(surface));
        return copy;
      };
      const plan = planTexture(input, checked, format === 'float');
      const unbounded = format !== undefined;
      const job = {
        options: input.linear ? { ...checked, light: 'gamma' as const } : checked,
        plan,
        format,
        runners: unbounded ? { ...FRAME_KIT.runners, box: runFloatBox } : FRAME_KIT.runners,
        source: readable(stored),
        unbounded,
        sigmaMap: sigmaMap && readable(readableSurface(device, sigmaMap, 'sigmaMap')),
        mask: mask && readable(readableSurface(device, mask, 'mask')),
        cache: this.#cacheFor(input, device),
      };
      drawBlur(device, job, { surface: borrowSurface(sizeOf(resultOf(plan)), null, output) });
    });
  }

  /**
   * The sums of the input's 8-bit values before each position, as an RGBA32UI texture that is one texel
   * longer on each summed axis. The renderer owns it, and it is valid until the next call of this method.
   */
  integralImage(input: SizedTexture, options?: IntegralOptions): SizedTexture {
    const axes = checkIntegralAxes(options);
    checkTexture(input, 'input');
    return this.#run(input, false, (device) => {
      if (this.#integral) device.pool.release(this.#integral);
      this.#integral = undefined;
      const sums = drawIntegral(device, readableSurface(device, input, 'input'), axes);
      const { texture, width, height } = sums;
      if (!texture || isTiled(sums)) {
        throw new BlurError(
          'too-large',
          `The sums are ${width} × ${height} texels; this GPU's limit is ${device.textureLimit} a side.`,
        );
      }
      this.#integral = device.pool.keep(sums);
      return { texture, width, height };
    });
  }

  /** Deletes all that the renderer made. It cannot be used afterwards. */
  dispose(): void {
    this.#device?.dispose();
    this.#forgetResources();
    this.#gl.canvas.removeEventListener('webglcontextlost', this.#forgetResources);
    this.#disposed = true;
  }

  #run<T>({ width, height }: SizedTexture, blends: boolean, draw: (device: Device) => T): T {
    const gl = this.#gl;
    if (this.#disposed) throw new BlurError('disposed', 'This BlurRenderer has been disposed.');
    try {
      if (!gl.isContextLost()) {
        const device = (this.#device ??= deviceInForeignContext(gl));
        if (Math.max(width, height) > device.textureLimit) {
          throw new BlurError(
            'too-large',
            `The input is ${width} × ${height} pixels; this GPU's limit is ${device.textureLimit} a side.`,
          );
        }
        return withNeutralState(device, blends, () => device.job(width * height, draw));
      }
    } catch (error) {
      if (!gl.isContextLost()) throw error;
    }
    throw new BlurError(
      'context-lost',
      'The WebGL context is lost. This BlurRenderer works again once it is restored.',
    );
  }

  #cacheFor(input: TextureInput, device: Device): RasterCache | undefined {
    if (!isGiven(input.version)) return undefined;
    const reused = (this.#reused ??= { input: { ...input }, cache: new RasterCache(device.pool) });
    const identity = ['texture', 'version', 'width', 'height'] as const;
    if (identity.some((name) => input[name] !== reused.input[name])) reused.cache.clear();
    reused.input = { ...input };
    return reused.cache;
  }
}
