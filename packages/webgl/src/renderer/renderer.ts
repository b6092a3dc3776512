import { copying, drawBlur, drawIntegral, planTexture, RasterCache } from '@gpu-blur/gpu';
import { BlurError, type LenientOptions } from '@gpu-blur/math';
import {
  checkKeyword,
  checkOptions,
  checkSize,
  fromNumericText,
  isGiven,
  refuseEffectOnField,
  resultOf,
  resultSize,
  show,
  sizeOf,
  typeOf,
  warnIfRegionsBlurNothing,
  withSurveyIfLarge,
} from '@gpu-blur/math/internal';
import type { WebGlDevice } from '../device/device.js';
import { borrowSurface, isTiled, type GlSurface } from '../device/surface.js';
import { GL_EFFECTS } from '../effects.js';
import { checkIntegralAxes, type IntegralOptions } from '../functions/integral-options.js';
import { attachmentsOf, checkFramebuffer, outputContents, readableSurface } from './foreign-textures.js';
import { formatForNumbers } from './precision.js';
import { deviceInForeignContext, withNeutralState } from './state.js';
import type { RenderOptions, SizedTexture, TextureInput } from './types.js';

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
  #device: WebGlDevice | undefined;
  #reused: { input: TextureInput; cache: RasterCache } | undefined;
  #integral: GlSurface | undefined;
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
    if (precision === 32) refuseEffectOnField(checked, 'precision 32');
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
    // An engine that passes only part of an object checks the regions against the whole object itself.
    if (!('mapBox' in input)) warnIfRegionsBlurNothing(checked, input);

    this.#run(input, checked.regions !== undefined, (device) => {
      const stored = readableSurface(device, input, 'input');
      checkFramebuffer(device.gl, output);
      const format = formatForNumbers(device, precision, stored.contents, () =>
        outputContents(device.gl, output, outputSize),
      );
      const written = attachmentsOf(device.gl, output);
      const readable = (surface: GlSurface): GlSurface => {
        if (!written.includes(surface.texture))
          return format === 'float' ? { ...surface, unfilterable: true } : surface;
        const copy = device.pool.acquire(surface, format ?? (device.rendersHalfFloats ? 'half' : 'bytes'));
        device.draw({ surface: copy, load: 'discard' }, copying(surface));
        return copy;
      };
      const plan = planTexture(input, checked, format === 'float', GL_EFFECTS.plan, withSurveyIfLarge);
      device.programs.addSources(GL_EFFECTS.sources);
      const blur = {
        options: input.linear ? { ...checked, light: 'gamma' as const } : checked,
        plan,
        numberFormat: format,
        effects: GL_EFFECTS,
        source: readable(stored),
        sigmaMap: sigmaMap && readable(readableSurface(device, sigmaMap, 'sigmaMap')),
        mask: mask && readable(readableSurface(device, mask, 'mask')),
        cache: this.#cacheFor(input, device),
      };
      drawBlur(device, blur, { surface: borrowSurface(sizeOf(resultOf(plan)), null, output) });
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
      const sums = drawIntegral(device, readableSurface(device, input, 'input'), axes) as GlSurface;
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

  #run<T>({ width, height }: SizedTexture, blends: boolean, draw: (device: WebGlDevice) => T): T {
    const gl = this.#gl;
    if (this.#disposed) throw new BlurError('disposed', 'This BlurRenderer has been disposed.');
    try {
      if (!gl.isContextLost()) {
        this.#device ??= deviceInForeignContext(gl);
        const device = this.#device;
        if (Math.max(width, height) > device.textureLimit) {
          throw new BlurError(
            'too-large',
            `The input is ${width} × ${height} pixels; this GPU's limit is ${device.textureLimit} a side.`,
          );
        }
        return withNeutralState(device, blends, () => device.batch(width * height, draw));
      }
    } catch (error) {
      if (!gl.isContextLost()) throw error;
    }
    throw new BlurError(
      'context-lost',
      'The WebGL context is lost. This BlurRenderer works again once it is restored.',
    );
  }

  #cacheFor(input: TextureInput, device: WebGlDevice): RasterCache | undefined {
    if (!isGiven(input.version)) return undefined;
    this.#reused ??= { input, cache: new RasterCache(device.pool) };
    const reused = this.#reused;
    const identity = ['texture', 'version', 'width', 'height'] as const;
    if (identity.some((name) => input[name] !== reused.input[name])) reused.cache.clear();
    reused.input = { ...input };
    return reused.cache;
  }
}
