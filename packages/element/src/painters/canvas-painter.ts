import { BlurError } from '@gpu-blur/math';
import { isBlink, isWebKitGtk, YuvConverter } from '@gpu-blur/sources';
import {
  confirmUploads,
  isGpuFailure,
  runCall,
  toContext,
  withCpuFallback,
  type Call,
  type HeldSource,
} from '@gpu-blur/webgl/internal';
import { Lazy } from '../loading/lazy.js';
import type { HeldSources } from '../loading/scene-loader.js';
import { canvasPlacement } from '../presentation/frames.js';
import { standInSigma } from '../presentation/options.js';
import type { Scene } from '../presentation/types.js';
import { isVideo } from '../snapshot/content.js';
import type { BlurBackend } from '../element/types.js';
import type { Painting } from '../state/types.js';
import { requestFor } from './request.js';
import { withRoundedCorners } from './rounded-corners.js';
import { smallFrameFactor, smallFrameOf } from './small-frames.js';

export const cpuPart = /* @__PURE__ */ new Lazy(
  'blurring without WebGL2',
  'drawOnCpu',
  () => import('./cpu.js'),
);

export const effectsPart = /* @__PURE__ */ new Lazy(
  'angle, lens, zoom, spin and pixelate',
  'GL_EFFECTS',
  () => import('./effects.js'),
);

/** Blurs a scene onto a canvas, on the GPU or else on the CPU. */
export class CanvasPainter {
  readonly #host: Element;
  readonly #lost: (error?: unknown) => void;
  #context: CanvasRenderingContext2D | undefined;
  #converter: YuvConverter | undefined;
  /** How many uploads in a row have failed. */
  #doubtfulUploads = 0;
  #colorSpace: PredefinedColorSpace | undefined;

  /** `lost` is called when the browser has dropped the painting, or an `error` has spoilt it. */
  constructor(host: Element, lost: (error?: unknown) => void) {
    this.#host = host;
    this.#lost = lost;
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.#context?.canvas;
  }

  /** `video` is the element of a scene that shows one. */
  async paint(scene: Scene, held: HeldSources, video?: HTMLVideoElement): Promise<Painting> {
    const { colorSpace, visible, area, options } = scene;
    const context = this.#contextFor(colorSpace);
    // Each is held to the end, since the element may be removed meanwhile.
    const [whole, sigmaMap, mask] = [held.image.retain(), held.sigmaMap?.retain(), held.mask?.retain()];
    let derived: HeldSource | undefined;
    try {
      const factor = smallFrameFactor(scene);
      derived =
        factor && video
          ? await smallFrameOf(video, factor, (this.#converter ??= new YuvConverter()))
          : withRoundedCorners(whole, scene);
      const image = derived ?? whole;
      const request = { ...requestFor(scene, image.decoded), colorSpace };
      const backend = await withCpuFallback<BlurBackend>(
        () =>
          this.#drawOnGpu(context, {
            ...request,
            image,
            sigmaMap,
            mask,
            priority: 'responsiveness',
            reused: true,
            effects: effectsPart.module?.GL_EFFECTS,
          }),
        async () => {
          const { drawOnCpu } = cpuPart.module ?? (await cpuPart.load());
          await drawOnCpu(context, {
            ...request,
            image: image.decoded,
            sigmaMap: sigmaMap?.decoded,
            mask: mask?.decoded,
          });
          return 'cpu';
        },
      );
      const placement = canvasPlacement(visible, area, isBlink());
      return { backend, sigma: standInSigma(options), placement };
    } finally {
      for (const source of [whole, sigmaMap, mask, derived]) source?.release();
    }
  }

  /** Frees all but the last painting; with `everything`, that too. */
  release(everything: boolean): void {
    this.#converter = undefined;
    if (!everything || !this.#context) return;
    // Safari frees a canvas's memory only when it is emptied.
    Object.assign(this.#context.canvas, { width: 0, height: 0 });
    this.#context = undefined;
  }

  #contextFor(colorSpace: PredefinedColorSpace): CanvasRenderingContext2D {
    if (this.#context && this.#colorSpace === colorSpace) return this.#context;
    const canvas = Object.assign(this.#host.ownerDocument.createElement('canvas'), {
      width: 1,
      height: 1,
      oncontextrestored: () => this.#lost(),
    });
    const context = canvas.getContext('2d', { colorSpace });
    if (!context) throw new BlurError('out-of-memory', 'The browser refused a canvas.');
    this.#colorSpace = colorSpace;
    return (this.#context = context);
  }

  async #drawOnGpu(context: CanvasRenderingContext2D, call: Call): Promise<'webgl2'> {
    const { content } = call.image.decoded;
    await runCall(call, toContext(context));
    // A video's frame may be missing for a moment, so the first doubt only paints again.
    const doubt = (error?: unknown): void => {
      const isFirst = isVideo(content) && !this.#doubtfulUploads++;
      if (this.#context !== context) return;
      if (isFirst || error) this.#lost(isFirst ? undefined : error);
    };
    const fail = (error: unknown): void => {
      if (!isGpuFailure(error)) doubt(error);
      // The painting may have gone with the context. The next one gets a new context, or else the CPU.
      else if (this.#context === context) this.#lost();
    };
    // Not waited for, or a playing video would lose the frames that come meanwhile.
    confirmUploads(call).then(([lastAlpha]) => {
      // On a busy machine WebKitGTK may give up converting a frame, and hand over a transparent one.
      if (lastAlpha === 0 && isWebKitGtk() && isVideo(content) && content.paused) doubt();
      else this.#doubtfulUploads = 0;
    }, fail);
    return 'webgl2';
  }
}
