import { BlurError } from '@gpu-blur/math';
import {
  confirmUploads,
  GAUSSIAN_KIT,
  gpuIsResting,
  gpuIsSoftware,
  type HeldSource,
  isBlink,
  isGpuFailure,
  isWebKitGtk,
  runCall,
  toContext,
  warmUp,
} from '@gpu-blur/webgl/internal';
import { Lazy } from '../lazy.js';
import { canvasPlacement } from '../presentation/frames.js';
import type { Scene } from '../presentation/scene.js';
import type { FileFacts } from '../presentation/snapshot.js';
import { isImage, isVideo } from '../snapshot/content.js';
import type { Drawing } from './back-end.js';
import { isWorthReading } from './file-type.js';
import type { CanvasWork, Lost, Painter, Painting, Retry } from './painter.js';
import { requestFor } from './request.js';
import { SourceSlot } from './source-slot.js';

const cpu = /* @__PURE__ */ new Lazy('blurring without WebGL2', () => import('./cpu.js'));
const everyBlur = /* @__PURE__ */ new Lazy('this kind of blur', () => import('./every-blur.js'));
const fileFacts = /* @__PURE__ */ new Lazy('this kind of file', () => import('./file-facts.js'));
const filmPlanes = /* @__PURE__ */ new Lazy('films without a GPU', () => import('./film-planes.js'));

const LARGE_FILM_PIXELS = 500_000;

/** A failure is remembered by the shared context, and the next paint takes the CPU. */
function ignoreGpuFailure(error: unknown): void {
  if (!isGpuFailure(error)) throw error;
}

/** Where there is no real GPU, a large film is cheaper to shrink before it is given its colours. */
function prefersSmallFrames({ picture, options, isSmooth, colorSpace, spill }: Scene): boolean {
  const isLargeFilm = isVideo(picture.image) && picture.width * picture.height >= LARGE_FILM_PIXELS;
  const isPlain = isSmooth && !spill && options.edge === 'mirror' && colorSpace === 'srgb';
  if (!isLargeFilm || !isPlain || !(gpuIsResting() || gpuIsSoftware())) return false;
  // Until it has loaded, or if it never does, the ordinary way works.
  filmPlanes.prefetch();
  return !!filmPlanes.module;
}

/** Whether the few passes that come with this module will do. */
function isBasic({ isUniform, options, spill }: Scene): boolean {
  return isUniform && !spill && options.light === 'gamma' && options.edge !== 'repeat';
}

/** Blurs a picture onto a canvas, on the GPU or else on the CPU. */
export class CanvasPainter implements Painter<CanvasWork> {
  readonly #lost: Lost;
  readonly #slots = {
    picture: new SourceSlot('picture'),
    sigmaMap: new SourceSlot('sigmaMap'),
    mask: new SourceSlot('mask'),
  };
  #context: CanvasRenderingContext2D | undefined;
  /** In a row. */
  #doubtfulUploads = 0;
  #colorSpace: PredefinedColorSpace | undefined;
  /** The address of the last file that was looked into. */
  #examined: string | undefined;

  constructor(lost: Lost) {
    this.#lost = lost;
  }

  async paint(job: CanvasWork): Promise<Painting | Retry> {
    if (job.route === 'sharp') {
      if (!gpuIsResting()) await warmUp().catch(ignoreGpuFailure);
      return { backend: gpuIsResting() ? 'cpu' : 'webgl2', sigma: 0 };
    }
    const { scene } = job;
    const facts = this.#examine(scene.picture);
    const loading = facts ? [facts] : this.#load(scene);
    if (!loading.length) return this.#draw(scene);
    // The context is made while the files are being read and decoded.
    const warming = gpuIsResting() || Promise.resolve().then(warmUp).catch(ignoreGpuFailure);
    await Promise.all([...loading, warming]);
    return { retry: true, facts: await facts };
  }

  release(everything = false): void {
    for (const slot of Object.values(this.#slots)) slot.release();
    if (!everything || !this.#context) return;
    // Safari frees a canvas's memory only when it is emptied.
    Object.assign(this.#context.canvas, { width: 0, height: 0 });
    this.#context = undefined;
  }

  #examine({ image, address }: Scene['picture']): Promise<FileFacts> | undefined {
    if (!isImage(image) || !address || address === this.#examined) return undefined;
    this.#examined = address;
    if (!isWorthReading(address)) return undefined;
    return fileFacts.load().then(({ readFacts }) => readFacts(image, address));
  }

  #load(scene: Scene): Promise<unknown>[] {
    const names = ['picture', 'sigmaMap', 'mask'] as const;
    const loading: Promise<unknown>[] = names.flatMap(
      (name) => this.#slots[name].hold(scene[name], scene) ?? [],
    );
    if (gpuIsResting() && !cpu.module) loading.push(cpu.load());
    if (!isBasic(scene) && !everyBlur.module) loading.push(everyBlur.load());
    return loading;
  }

  #contextFor(colorSpace: PredefinedColorSpace): CanvasRenderingContext2D {
    if (this.#context && this.#colorSpace === colorSpace) return this.#context;
    const canvas = Object.assign(document.createElement('canvas'), {
      width: 1,
      height: 1,
      oncontextrestored: () => this.#lost(),
    });
    const context = canvas.getContext('2d', { colorSpace });
    if (!context) throw new BlurError('out-of-memory', 'The browser refused a canvas.');
    this.#colorSpace = colorSpace;
    return (this.#context = context);
  }

  async #drawOnGpu(context: CanvasRenderingContext2D, drawing: Drawing): Promise<void> {
    const kit = everyBlur.module?.FULL_KIT ?? GAUSSIAN_KIT;
    const call = { ...drawing, image: drawing.picture, kit, sharesFrame: true, reused: true };
    const { content } = drawing.picture.decoded;
    await runCall(call, toContext(context));
    // A video's frame may be missing for a moment, so the first doubt only paints again.
    const doubt = (error?: unknown): void => {
      const isFirst = isVideo(content) && !this.#doubtfulUploads++;
      if (this.#context !== context) return;
      if (isFirst) this.#slots.picture.release();
      if (isFirst || error) this.#lost(isFirst ? undefined : error);
    };
    const fail = (error: unknown): void => {
      if (!isGpuFailure(error)) doubt(error);
      // The painting may have gone with the context. The next one gets a new context, or else the CPU.
      else if (this.#context === context) this.#lost();
    };
    // Not waited for, or a film would lose the frames that come meanwhile.
    confirmUploads(call).then(([lastAlpha]) => {
      // On a busy machine WebKitGTK may give up converting a frame, and hand over a transparent one.
      if (lastAlpha === 0 && isWebKitGtk() && isVideo(content) && content.paused) doubt();
      else this.#doubtfulUploads = 0;
    }, fail);
  }

  async #draw(scene: Scene): Promise<Painting | Retry> {
    const { colorSpace, visible, area, options } = scene;
    const context = this.#contextFor(colorSpace);
    // Each is held to the end, since the element may be removed meanwhile.
    const [whole, sigmaMap, mask] = Object.values(this.#slots).map((slot) => slot.held?.retain());
    let derived: HeldSource | undefined;
    const onCpu = gpuIsResting() && cpu.module;
    try {
      derived = prefersSmallFrames(scene)
        ? await filmPlanes.module?.smallFrameOf(scene)
        : everyBlur.module?.withRoundedCorners(whole as HeldSource, scene);
      const picture = derived ?? (whole as HeldSource);
      const request = requestFor(scene, picture.decoded);
      const drawing: Drawing = {
        picture,
        sigmaMap,
        mask,
        colorSpace,
        ...(everyBlur.module?.withShapes(request, scene, picture.decoded) ?? request),
      };
      if (onCpu) await onCpu.drawOnCpu(context, drawing);
      else await this.#drawOnGpu(context, drawing);
    } catch (error) {
      if (onCpu || !isGpuFailure(error)) throw error;
      return { retry: true };
    } finally {
      for (const source of [whole, sigmaMap, mask, derived]) source?.release();
    }
    const placement = canvasPlacement(visible, area, isBlink());
    return {
      backend: onCpu ? 'cpu' : 'webgl2',
      canvas: context.canvas,
      sigma: Math.max(...options.sigma),
      placement,
    };
  }
}
