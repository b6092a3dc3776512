import { BlurError } from '@gpu-blur/math';
import { isBlink, isWebKitGtk, YuvConverter } from '@gpu-blur/sources';
import {
  confirmUploads,
  gpuFailedRecently,
  isGpuFailure,
  runCall,
  toContext,
  warmUp,
  withCpuFallback,
  type Call,
  type HeldSource,
} from '@gpu-blur/webgl/internal';
import { Lazy } from '../loading/lazy.js';
import { canvasPlacement } from '../presentation/frames.js';
import type { Scene } from '../presentation/scene.js';
import type { FileFacts } from '../presentation/snapshot.js';
import { isImage, isVideo } from '../snapshot/content.js';
import type { BlurBackend } from '../element/types.js';
import { readFacts } from '../loading/file-facts.js';
import { isWorthReading } from '../loading/file-type.js';
import type { CanvasWork, Lost, Painter, Painting, Retry } from './painter.js';
import { requestFor } from './request.js';
import { withRoundedCorners } from './rounded-corners.js';
import { smallFrameFactor, smallFrameOf } from './small-frames.js';
import { SourceSlot } from '../loading/source-slot.js';

const cpu = /* @__PURE__ */ new Lazy('blurring without WebGL2', () => import('./cpu.js'));

/** A failure is remembered by the shared context, and the next paint takes the CPU. */
function ignoreGpuFailure(error: unknown): void {
  if (!isGpuFailure(error)) throw error;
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
  #converter: YuvConverter | undefined;
  /** Consecutive failed uploads; reset by a successful paint. */
  #doubtfulUploads = 0;
  #colorSpace: PredefinedColorSpace | undefined;
  /** The address of the last file that was looked into. */
  #examined: string | undefined;

  constructor(lost: Lost) {
    this.#lost = lost;
  }

  async paint(job: CanvasWork): Promise<Painting | Retry> {
    if (job.route === 'sharp') {
      if (!gpuFailedRecently()) await warmUp().catch(ignoreGpuFailure);
      return { backend: gpuFailedRecently() ? 'cpu' : 'webgl2', sigma: 0 };
    }
    const { scene } = job;
    const facts = this.#examine(scene.picture);
    const loading = facts ? [facts] : this.#load(scene);
    if (!loading.length) return this.#draw(scene);
    // The context is made while the files are being read and decoded.
    const warming = gpuFailedRecently() || Promise.resolve().then(warmUp).catch(ignoreGpuFailure);
    await Promise.all([...loading, warming]);
    return { retry: true, facts: await facts };
  }

  release(everything = false): void {
    for (const slot of Object.values(this.#slots)) slot.release();
    this.#converter = undefined;
    if (!everything || !this.#context) return;
    // Safari frees a canvas's memory only when it is emptied.
    Object.assign(this.#context.canvas, { width: 0, height: 0 });
    this.#context = undefined;
  }

  #examine({ image, address }: Scene['picture']): Promise<FileFacts> | undefined {
    if (!isImage(image) || !address || address === this.#examined) return undefined;
    this.#examined = address;
    if (!isWorthReading(address)) return undefined;
    return readFacts(image, address);
  }

  #load(scene: Scene): Promise<unknown>[] {
    const names = ['picture', 'sigmaMap', 'mask'] as const;
    const loading: Promise<unknown>[] = names.flatMap(
      (name) => this.#slots[name].hold(scene[name], scene) ?? [],
    );
    if (gpuFailedRecently() && !cpu.module) loading.push(cpu.load());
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

  async #drawOnGpu(context: CanvasRenderingContext2D, call: Call): Promise<'webgl2'> {
    const { content } = call.image.decoded;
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
    return 'webgl2';
  }

  async #draw(scene: Scene): Promise<Painting> {
    const { colorSpace, visible, area, options } = scene;
    const context = this.#contextFor(colorSpace);
    // Each is held to the end, since the element may be removed meanwhile.
    const [whole, sigmaMap, mask] = Object.values(this.#slots).map((slot) => slot.held?.retain());
    let derived: HeldSource | undefined;
    try {
      const factor = smallFrameFactor(scene);
      derived = factor
        ? await smallFrameOf(scene, factor, (this.#converter ??= new YuvConverter()))
        : withRoundedCorners(whole as HeldSource, scene);
      const image = derived ?? (whole as HeldSource);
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
          }),
        async () => {
          const { drawOnCpu } = cpu.module ?? (await cpu.load());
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
      return { backend, canvas: context.canvas, sigma: Math.max(...options.sigma), placement };
    } finally {
      for (const source of [whole, sigmaMap, mask, derived]) source?.release();
    }
  }
}
