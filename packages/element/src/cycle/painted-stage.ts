import type { BlurError } from '@gpu-blur/math';
import { checkCenterText, checkRamp, checkRegions } from '@gpu-blur/math/internal';
import { canvasStage } from '../loading/gpu-part.js';
import { SourceReader, type Versions } from '../loading/sources.js';
import { Change, type Invalidate } from '../observers/change.js';
import { Movement } from '../observers/movement.js';
import { paintLayers } from '../painters/layers-painter.js';
import { presentationOf } from '../presentation/presentation.js';
import type { Layout, StyleSnapshot } from '../presentation/snapshot.js';
import type { Blur, Presentation } from '../presentation/types.js';
import { hasShapes } from '../settings/values.js';
import { readLayout } from '../snapshot/layout.js';
import { isSame } from '../state/same.js';
import type { Painting } from '../state/types.js';
import type { CanvasStage } from './canvas-stage.js';

/** Each throws, or gives a copy with its defaults filled in. They need the parsers, which load with this stage. */
export const SHAPE_CHECKS = { ramp: checkRamp, regions: checkRegions, center: checkCenterText };

/** The part of an element that only an image, a video, a canvas or a shape needs. It measures, presents and paints. */
export class PaintedStage {
  readonly #host: HTMLElement;
  readonly #changed: () => void;
  readonly #lost: (error?: unknown) => void;
  readonly #sources: SourceReader;
  readonly #movement: Movement;
  #canvasStage: CanvasStage | undefined;
  #layout: Layout | undefined;
  /** Of the sources that were last presented, and of those that a paint has found to be tainted. */
  #origins: unknown;
  #taint: { origins: unknown; error: unknown } | undefined;

  constructor(host: HTMLElement, invalidate: Invalidate, lost: (error?: unknown) => void) {
    this.#host = host;
    this.#changed = () => invalidate(Change.pixels);
    this.#lost = lost;
    this.#sources = new SourceReader(this.#changed);
    this.#movement = new Movement(invalidate);
  }

  get isMeasured(): boolean {
    return !!this.#layout;
  }

  /** From the viewport. */
  get distance(): number {
    return this.#layout?.distance ?? 0;
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.#canvasStage?.painter.canvas;
  }

  measure({ content, subject, settings }: StyleSnapshot, isVisible: boolean, isFullScreen: boolean): void {
    const layout = readLayout(this.#host, content, subject, hasShapes(settings));
    // In full screen the image has left the layout that its blur was made for.
    this.#layout = { ...layout, media: (isFullScreen && this.#layout?.media) || layout.media };
    this.#movement.follow(
      isVisible && content.kind === 'glass' && content.media ? [this.#host, content.media] : [],
    );
  }

  /** For a host that is off screen, or has left the page. */
  forgetLayout(): void {
    this.#layout = undefined;
    this.#movement.follow([]);
  }

  /** Throws on options that make no sense, and on a broken source. */
  present(style: StyleSnapshot, versions: Versions, isFullScreen: boolean): Presentation {
    const layout = this.#layout;
    const sources = this.#sources.readAll(style, versions, !!layout);
    this.#origins = this.#sources.originsOf(sources);
    const facts =
      typeof sources.image === 'object' ? this.#canvasStage?.loader.factsOf(sources.image) : undefined;
    const taint = isSame(this.#origins, this.#taint?.origins) ? this.#taint?.error : undefined;
    return presentationOf({ ...style, layout, sources, facts, taint, isFullScreen });
  }

  /** Undefined if it had to load something first. It reads its sources before its first `await`. */
  async work(blur: Blur, atOnce: boolean): Promise<Painting | undefined> {
    if (blur.route === 'layers') return paintLayers(blur);
    if (!canvasStage.module) return void (await canvasStage.load());
    this.#canvasStage ??= new canvasStage.module.CanvasStage(this.#host, this.#sources.objectOf, {
      changed: this.#changed,
      lost: this.#lost,
    });
    if (blur.route !== 'canvas') return this.#canvasStage.prepare();
    const origins = this.#origins;
    try {
      return await this.#canvasStage.work(blur.scene, atOnce);
    } catch (error) {
      if ((error as BlurError).code === 'tainted-source') this.#taint = { origins, error };
      throw error;
    }
  }

  release(everything: boolean): void {
    this.#canvasStage?.release(everything);
  }
}
