// Shapes and maps need Pixi's clipping off, or the blur would take the screen's border for the object's. This crops
// in its place, and keeps what the blur can carry into view.
import { MASKED_EXTRA_REACH, type CheckedOptions } from '@gpu-blur/math/internal';
import type { Filter, WebGLRenderer } from 'pixi.js';
import type { FilterChain } from './internals.js';

/** Past four sigmas lies a hundredth of a level, so nothing shows of the cut. */
const REACH_SIGMAS = 4;

/** The options of a blur in the chain, unless it is another kind of filter or must not be cropped. */
export type CroppableOptions = (filter: Filter) => CheckedOptions | undefined;

/** A stretch of one axis, in texels. */
type Span = [start: number, end: number];

interface Limits {
  /** How far the chain carries a pixel. */
  reach: number;
  /** A blur takes pixels from the opposite side. */
  wraps: boolean;
  textureSize: number;
}

/** The part to keep of a span from 0 to `length`. It is empty if none can be seen. */
function keptSpan(length: number, [start, end]: Span, { reach, wraps, textureSize }: Limits): Span {
  const reachesAnEnd = start - reach < 0 || end + reach > length;
  if (wraps && reachesAnEnd && length <= textureSize) return [0, length];
  const room = Math.max((textureSize - (end - start)) / 2 - 1, 0);
  const margin = length <= textureSize ? reach : Math.min(reach, room);
  return [Math.max(Math.floor(start - margin), 0), Math.min(Math.ceil(end + margin), length)];
}

/** Crops a chain's bounds to what can affect the target that it draws into: the screen, a cache, or an outer filter's input. */
export function cropToTarget(renderer: WebGLRenderer, chain: FilterChain, optionsOf: CroppableOptions): void {
  const filters = chain.filters.filter(({ enabled }) => enabled);
  const unclipped = filters.filter(({ clipToViewport }) => !clipToViewport);
  if (!unclipped.length || !unclipped.every(optionsOf)) return;

  const { bounds, resolution } = chain;
  const { gl, renderTarget, globalUniforms } = renderer;
  const limits = { reach: 0, wraps: false, textureSize: gl.getParameter(gl.MAX_TEXTURE_SIZE) as number };
  for (const filter of filters) {
    const options = optionsOf(filter);
    const sigmas = REACH_SIGMAS + (options?.hasMask ? MASKED_EXTRA_REACH : 0);
    limits.reach += resolution * Math.max(filter.padding, options ? sigmas * Math.max(...options.sigma) : 0);
    limits.wraps ||= options?.edge === 'repeat';
  }

  const { offset } = globalUniforms.globalUniformData;
  const cropAxis = (min: number, max: number, targetMin: number, targetPixels: number): Span => {
    const start = (targetMin - min) * resolution;
    const end = start + (targetPixels * resolution) / renderTarget.renderTarget.resolution;
    const [first, last] = keptSpan((max - min) * resolution, [start, end], limits);
    return [min + first / resolution, min + last / resolution];
  };
  const [minX, maxX] = cropAxis(bounds.minX, bounds.maxX, offset.x, renderTarget.viewport.width);
  const [minY, maxY] = cropAxis(bounds.minY, bounds.maxY, offset.y, renderTarget.viewport.height);
  bounds.set(minX, minY, maxX, maxY);
  chain.skip = !bounds.isPositive;
}
