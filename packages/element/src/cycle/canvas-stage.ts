import { effectOf } from '@gpu-blur/math/internal';
import { gpuFailedRecently, isGpuFailure, warmUp } from '@gpu-blur/webgl/internal';
import { SceneLoader } from '../loading/scene-loader.js';
import type { SourceObject } from '../loading/sources.js';
import { CanvasPainter, cpuPart, effectsPart } from '../painters/canvas-painter.js';
import type { Source } from '../presentation/snapshot.js';
import type { Scene } from '../presentation/types.js';
import type { Painting } from '../state/types.js';

/** What a stage may have to say between passes. */
export interface StageListener {
  /** Something has arrived that may change the presentation. */
  changed(): void;
  /** The browser has dropped the painting, or an `error` has spoilt it. */
  lost(error?: unknown): void;
}

/** A failure is remembered by the shared context, and the next paint takes the CPU. */
async function warmUpGpu(): Promise<void> {
  try {
    if (!gpuFailedRecently()) await warmUp();
  } catch (error) {
    if (!isGpuFailure(error)) throw error;
  }
}

/** The part of an element that needs the GPU code: it hands what its loader has decoded to its painter. */
export class CanvasStage {
  readonly #objectOf: (source: Source) => SourceObject;
  readonly loader: SceneLoader;
  readonly painter: CanvasPainter;

  constructor(host: Element, objectOf: (source: Source) => SourceObject, listener: StageListener) {
    this.#objectOf = objectOf;
    this.loader = new SceneLoader(objectOf, listener.changed);
    this.painter = new CanvasPainter(host, (error) => {
      this.loader.release();
      listener.lost(error);
    });
  }

  /** An image that shows itself needs no painting, but the back end is made ready for the next. */
  async prepare(): Promise<Painting> {
    await warmUpGpu();
    return { backend: gpuFailedRecently() ? 'cpu' : 'webgl2', sigma: [0, 0] };
  }

  /** Undefined if it had to load something, since the scene may have changed meanwhile. */
  async work(scene: Scene, atOnce: boolean): Promise<Painting | undefined> {
    const loading = this.loader.load(scene, atOnce);
    if (gpuFailedRecently() && !cpuPart.module) loading.push(cpuPart.load());
    if (effectOf(scene.options) && !effectsPart.module) loading.push(effectsPart.load());
    if (!loading.length) {
      const video =
        scene.image.kind === 'video' ? (this.#objectOf(scene.image) as HTMLVideoElement) : undefined;
      return this.painter.paint(scene, this.loader.held, video);
    }
    // The context is made while the files are being read and decoded, so after they have been started.
    await Promise.all([...loading, Promise.resolve().then(warmUpGpu)]);
    return undefined;
  }

  release(everything: boolean): void {
    this.loader.release();
    this.painter.release(everything);
  }
}
