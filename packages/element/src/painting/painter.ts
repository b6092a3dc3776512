import { BlurError } from '@gpu-blur/math';
import { planReduced } from '@gpu-blur/math/internal';
import { BlurPicture } from '@gpu-blur/webgl';
import { planners } from '@gpu-blur/webgl/internal';
import type { BlurBackend, Box } from '../types.js';
import type { Drawable } from './pictures.js';
import type { Scene, Staging } from './scene.js';
import { createContext, discard, drawSmoothly } from './stage.js';

export interface Painting {
  backend: BlurBackend;
  /** Where the canvas has to lie, in percent of the scene's area. */
  placement: Box;
}

export interface Maps {
  sigmaMap?: Drawable;
  mask?: Drawable;
}

const WHOLE: Box = { x: 0, y: 0, width: 100, height: 100 };

/** After WebGL2 has failed, no element tries it again for this long. */
const RETRY_MILLISECONDS = 10_000;
let webglFailedAt = -Infinity;

/** Cuts a map as the picture is cut, at no more than its own resolution. */
function stageMap(map: Drawable, { width, height, picture }: Staging): HTMLCanvasElement {
  const size = {
    width: Math.ceil(width * Math.min((map.width || Infinity) / picture.width, 1) - 1e-6),
    height: Math.ceil(height * Math.min((map.height || Infinity) / picture.height, 1) - 1e-6),
  };
  const context = createContext(size);
  context.scale(size.width / width, size.height / height);
  context.drawImage(map.image, picture.x, picture.y, picture.width, picture.height);
  return context.canvas;
}

/** Blurs one element's scenes, on the GPU or else the CPU. It stages and uploads only when the source changes. */
export class Painter {
  #picture: BlurPicture | undefined;
  #stage: CanvasRenderingContext2D | undefined;
  #stagedAs = '';
  #heldAs = '';
  #placement = WHOLE;

  /** `sourceKey` changes whenever the source's pixels do. */
  async paint(
    context: CanvasRenderingContext2D,
    source: Drawable,
    sourceKey: string,
    { staging, options }: Scene,
    maps: Maps,
  ): Promise<Painting> {
    const [sigmaMap, mask] = [maps.sigmaMap, maps.mask].map((map) => map && stageMap(map, staging));
    const key = JSON.stringify([sourceKey, staging]);
    try {
      if (performance.now() - webglFailedAt > RETRY_MILLISECONDS) {
        try {
          if (key !== this.#heldAs)
            this.#hold(staging.direct ? source.image : this.#staged(source, staging, key));
          this.#heldAs = key;
          await this.#picture?.drawTo(context, {
            ...options,
            sigmaMap,
            mask,
            colorSpace: staging.colorSpace,
          });
          return { backend: 'webgl2', placement: this.#placement };
        } catch (error) {
          if (!['webgl-unavailable', 'context-lost', 'out-of-memory'].includes((error as BlurError).code))
            throw error;
          webglFailedAt = performance.now();
        }
      }
      const staged = this.#staged(source, staging, key);
      this.#heldAs = '';
      const { drawOnCpu } = await import('./cpu.js').catch((cause: unknown) => {
        throw new BlurError(
          'webgl-unavailable',
          'There is no WebGL2, and the CPU back end could not be loaded.',
          { cause },
        );
      });
      drawOnCpu(context, staged, options, sigmaMap, mask);
      return { backend: 'cpu', placement: WHOLE };
    } catch (error) {
      // A canvas that has held a cross-origin picture can never be read again.
      this.release();
      throw error;
    } finally {
      for (const map of [sigmaMap, mask]) if (map) discard(map);
    }
  }

  /** Frees all but the painted canvas. */
  release(): void {
    this.#picture?.dispose();
    if (this.#stage) discard(this.#stage.canvas);
    this.#picture = this.#stage = undefined;
    this.#stagedAs = this.#heldAs = '';
  }

  #hold(source: Drawable['image']): void {
    this.#picture?.dispose();
    this.#picture = new BlurPicture(source);
    // The compositor has to scale the canvas anyway, so it may as well do the last enlargement.
    planners.set(this.#picture, (size, options) => {
      const plan = planReduced(size, options);
      const [x, y] = plan.passes[plan.passes.length - 1].grids;
      const [perX, perY] = [100 / size.width, 100 / size.height];
      this.#placement = {
        x: x.origin * perX,
        y: y.origin * perY,
        width: x.size * x.step * perX,
        height: y.size * y.step * perY,
      };
      return plan;
    });
  }

  #staged(source: Drawable, staging: Staging, key: string): HTMLCanvasElement {
    const { width, height, clip, colorSpace } = staging;
    const old = this.#stage;
    if (old && key === this.#stagedAs) return old.canvas;
    const fits =
      old?.canvas.width === width &&
      old.canvas.height === height &&
      (old.getContextAttributes?.().colorSpace ?? 'srgb') === colorSpace;
    if (old && !fits) discard(old.canvas);
    const context = (this.#stage = fits ? old : createContext(staging, colorSpace));
    context.clearRect(0, 0, width, height);
    context.save();
    if (clip) {
      context.beginPath();
      context.roundRect(clip.x, clip.y, clip.width, clip.height, clip.radii);
      context.clip();
    }
    drawSmoothly(context, source, staging.picture, colorSpace);
    context.restore();
    this.#stagedAs = key;
    return context.canvas;
  }
}
