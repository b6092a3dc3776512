import type { BlurEdge } from '@gpu-blur/math';
import { perAxis, wraps, type Pair } from '@gpu-blur/math/internal';
import type { Input } from './surface.js';

/** How an input's edge modes are split between the sampler and `confine` in the shaders. */
export interface View {
  samplerEdges: Pair<BlurEdge>;
  wrapped: boolean;
  bounded: boolean;
  fades: boolean;
  matrix: number[];
}

const UNBOUNDED = 1e9;

export function viewOf(input: Input, isTiled = false): View {
  const { surface, edges = ['clamp', 'clamp'], image, cropped = false, unfiltered } = input;
  const axes = perAxis((axis) => {
    const edge = edges[axis];
    const size = axis ? surface.height : surface.width;
    const [start, length] = image?.[axis] ?? [0, size];
    const wrapped = wraps(edge) && (isTiled || start !== 0 || length !== size);
    const samplerWraps = wraps(edge) && (!wrapped || edge === 'repeat');
    // Mesa filters 8-bit textures in 8 bits, with a bias, except under mirrored wrapping. Within the
    // bounds the two wraps read the same texels.
    const filtersBytes = !unfiltered && (surface.format === 'bytes' || surface.format === 'video');
    const clamping = filtersBytes ? 'mirror' : 'clamp';
    return {
      samplerEdge: samplerWraps ? edge : clamping,
      wrapped,
      bounded: !samplerWraps && (cropped || edge === 'transparent' || filtersBytes),
      low: samplerWraps ? -UNBOUNDED : (cropped ? start : 0) + 0.5,
      high: samplerWraps ? UNBOUNDED : (cropped ? start + length : size) - 0.5,
      texelSize: 1 / size,
      fade: Number(edge === 'transparent'),
      start,
      length: wrapped ? length : 0,
      mirrored: Number(edge === 'mirror'),
      size,
    } as const;
  });
  const columns = ['low', 'high', 'texelSize', 'fade', 'start', 'length', 'mirrored', 'size'] as const;
  return {
    samplerEdges: perAxis((axis) => axes[axis].samplerEdge),
    wrapped: axes.some((axis) => axis.wrapped),
    bounded: axes.some((axis) => axis.bounded),
    fades: edges.includes('transparent'),
    matrix: columns.flatMap((name) => [axes[0][name], axes[1][name]]),
  };
}
