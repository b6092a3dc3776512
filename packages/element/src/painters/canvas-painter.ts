import { BlurError } from '@gpu-blur/math';
import { blursWhileResizing } from '@gpu-blur/math/internal';
import { createContext2d, GAUSSIAN_RUNNERS, gpuIsResting, HeldSource, isGpuFailure, loadAllRunners, runCall, toContext, warmUp, type Runners } from '@gpu-blur/webgl/internal';
import { canvasPlacement } from '../presentation/frames.js';
import type { Scene } from '../presentation/scene.js';
import { isImage } from '../snapshot/content.js';
import type { Drawing } from './back-end.js';
import { readFacts } from './files.js';
import type { CanvasWork, Painter, Painting, Retry } from './painter.js';
import { inSourcePixels, requestFor } from './request.js';
import { SourceSlot } from './source-slot.js';

let allRunners: Runners | undefined;
let cpu: typeof import('./cpu.js') | undefined;

function explain(what: string): (cause: unknown) => never {
  return (cause) => {
    throw new BlurError('webgl-unavailable', `${what} could not be loaded.`, { cause });
  };
}

async function loadCpu(): Promise<void> {
  cpu ??= await import('./cpu.js').catch(explain('There is no WebGL2, and the CPU back end'));
}

async function loadRunners(): Promise<void> {
  allRunners ??= await loadAllRunners().catch(explain('The code for this kind of blur'));
}

/** A failure is remembered by the shared context, and the next paint takes the CPU. */
function ignoreGpuFailure(error: unknown): void {
  if (!isGpuFailure(error)) throw error;
}

/** A blur that spills starts from the picture with its corners cut. */
function withRoundedCorners({ decoded }: HeldSource, scene: Scene): HeldSource {
  const context = createContext2d(decoded, { colorSpace: scene.colorSpace });
  const { x, y, width, height } = inSourcePixels(scene, decoded, scene.visible);
  const [scaleX, scaleY] = [width / scene.visible.width, height / scene.visible.height];
  context.roundRect(x, y, width, height, scene.spill?.map((radii) => ({ x: radii[0] * scaleX, y: radii[1] * scaleY })));
  context.clip();
  context.drawImage(decoded.content as CanvasImageSource, 0, 0, decoded.width, decoded.height);
  return new HeldSource({ name: decoded.name, width: decoded.width, height: decoded.height, content: context.canvas }, 'premultiplied');
}

/** Blurs a picture onto a canvas, on the GPU or else on the CPU. */
export class CanvasPainter implements Painter<CanvasWork> {
  readonly #lost: () => void;
  readonly #slots = { picture: new SourceSlot('picture'), sigmaMap: new SourceSlot('sigmaMap'), mask: new SourceSlot('mask') };
  #context: CanvasRenderingContext2D | undefined;
  #colorSpace: PredefinedColorSpace | undefined;
  /** The address of the last file that was looked into. */
  #examined: string | undefined;

  constructor(lost: () => void) {
    this.#lost = lost;
  }

  async paint(job: CanvasWork): Promise<Painting | Retry> {
    if (job.route === 'sharp') {
      if (!gpuIsResting()) await warmUp().catch(ignoreGpuFailure);
      return { backend: gpuIsResting() ? 'cpu' : 'webgl2', sigma: 0 };
    }
    const { scene } = job;
    const { image, address } = scene.picture;
    if (isImage(image) && address && address !== this.#examined) {
      this.#examined = address;
      const examining = readFacts(address);
      if (examining) return { retry: true, facts: await examining };
    }
    const loading = this.#load(scene);
    if (loading.length) {
      // The context is made while the pictures are being decoded.
      await Promise.all([...loading, gpuIsResting() || Promise.resolve().then(warmUp).catch(ignoreGpuFailure)]);
      return { retry: true };
    }
    return this.#draw(scene);
  }

  release(everything = false): void {
    for (const slot of Object.values(this.#slots)) slot.release();
    if (!everything || !this.#context) return;
    // Safari frees a canvas's memory only when it is emptied.
    Object.assign(this.#context.canvas, { width: 0, height: 0 });
    this.#context = undefined;
  }

  #load(scene: Scene): Promise<void>[] {
    const names = ['picture', 'sigmaMap', 'mask'] as const;
    const loading = names.flatMap((name) => this.#slots[name].hold(scene[name], scene) ?? []);
    if (gpuIsResting() && !cpu) loading.push(loadCpu());
    const isPlain = blursWhileResizing(scene.options);
    if (!gpuIsResting() && !isPlain && !allRunners) loading.push(loadRunners());
    return loading;
  }

  #contextFor(colorSpace: PredefinedColorSpace): CanvasRenderingContext2D {
    if (this.#context && this.#colorSpace === colorSpace) return this.#context;
    const canvas = Object.assign(document.createElement('canvas'), { width: 1, height: 1, oncontextrestored: this.#lost });
    const context = canvas.getContext('2d', { colorSpace });
    if (!context) throw new BlurError('out-of-memory', 'The browser refused a canvas.');
    this.#colorSpace = colorSpace;
    return (this.#context = context);
  }

  async #draw(scene: Scene): Promise<Painting | Retry> {
    const { colorSpace, visible, area, options, spill } = scene;
    const context = this.#contextFor(colorSpace);
    const whole = this.#slots.picture.held as HeldSource;
    const isRounded = spill?.some((radii) => Math.min(...radii) > 0);
    // Each is held to the end, since the element may be removed meanwhile.
    const held = {
      picture: isRounded ? withRoundedCorners(whole, scene) : whole.retain(),
      sigmaMap: this.#slots.sigmaMap.held?.retain(),
      mask: this.#slots.mask.held?.retain(),
    };
    const drawing: Drawing = { ...held, ...requestFor(scene, whole.decoded), colorSpace };
    const onCpu = gpuIsResting() && cpu;
    try {
      if (onCpu) await onCpu.drawOnCpu(context, drawing);
      else await runCall({ ...drawing, runners: allRunners ?? GAUSSIAN_RUNNERS, fewShaders: true, reused: true }, toContext(context));
    } catch (error) {
      if (onCpu || !isGpuFailure(error)) throw error;
      return { retry: true };
    } finally {
      for (const source of Object.values(held)) source?.release();
    }
    const placement = canvasPlacement(visible, area);
    return { backend: onCpu ? 'cpu' : 'webgl2', canvas: context.canvas, sigma: Math.max(...options.sigma), placement };
  }
}
