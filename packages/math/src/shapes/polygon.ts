import { clamp } from '../css/values.js';
import type { Pair, Region } from '../types.js';

export const FILL_RULES = ['nonzero', 'evenodd'] as const;

/**
 * A point this close to an edge, in pixels, counts as inside. Diagonals often pass exactly through pixel centres,
 * where rounding would otherwise decide, and differently on each back end.
 */
export const ON_EDGE = 1 / 256;

/** How far to each side of an edge to look, in pixels, to tell whether it bounds the fill. */
const PROBE = 1e-4;

/** An edge that misses another by this fraction of its length, through rounding, still counts as meeting it. */
const MEETING_SLACK = 1e-9;

export interface Segment {
  x: number;
  y: number;
  endX: number;
  endY: number;
}

export function edgesOf(points: readonly Pair[]): Segment[] {
  return points.map(([x, y], index) => {
    const [endX, endY] = points[(index + 1) % points.length];
    return { x, y, endX, endY };
  });
}

/** Returns Infinity if there are no segments. */
export function distanceTo(segments: readonly Segment[], x: number, y: number): number {
  let leastSquared = Infinity;
  for (const segment of segments) {
    const alongX = segment.endX - segment.x;
    const alongY = segment.endY - segment.y;
    const fromX = x - segment.x;
    const fromY = y - segment.y;
    const share = clamp((fromX * alongX + fromY * alongY) / (alongX ** 2 + alongY ** 2 || 1), 0, 1);
    leastSquared = Math.min(leastSquared, (fromX - share * alongX) ** 2 + (fromY - share * alongY) ** 2);
  }
  return Math.sqrt(leastSquared);
}

/** Applies the fill rule to the winding number of the edges that cross the row to the right of the point. */
export function isFilled(
  edges: readonly Segment[],
  fillRule: Region['fillRule'],
  x: number,
  y: number,
): boolean {
  let winding = 0;
  for (const edge of edges) {
    const direction = Number(edge.y <= y) - Number(edge.endY <= y);
    const side = (edge.endX - edge.x) * (y - edge.y) - (edge.endY - edge.y) * (x - edge.x);
    if (direction * side > 0) winding += direction;
  }
  return (fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
}

/** The points where other edges cross a segment, as ascending fractions of its length, including 0 and 1. */
function cutsOf({ x, y, endX, endY }: Segment, edges: readonly Segment[]): number[] {
  const cuts = [0, 1];
  for (const other of edges) {
    const otherX = other.endX - other.x;
    const otherY = other.endY - other.y;
    const cross = (endX - x) * otherY - (endY - y) * otherX;
    const share = ((other.x - x) * otherY - (other.y - y) * otherX) / cross;
    const otherShare = ((other.x - x) * (endY - y) - (other.y - y) * (endX - x)) / cross;
    if (share > 0 && share < 1 && Math.abs(otherShare - 0.5) <= 0.5 + MEETING_SLACK) cuts.push(share);
  }
  return cuts.sort((a, b) => a - b);
}

/**
 * The parts of the edges that have fill on one side only. The feather is measured from this outline, because an edge
 * that runs through the fill, as in a star, would leave a sharp seam inside the shape.
 */
export function outlineOf(points: readonly Pair[], fillRule: Region['fillRule']): Segment[] {
  const edges = edgesOf(points);
  return edges.flatMap((edge) => {
    const alongX = edge.endX - edge.x;
    const alongY = edge.endY - edge.y;
    const length = Math.hypot(alongX, alongY);
    const pointAt = (share: number, aside = 0): Pair => [
      edge.x + share * alongX - (aside * alongY) / length,
      edge.y + share * alongY + (aside * alongX) / length,
    ];
    const cuts = cutsOf(edge, edges);
    return cuts.slice(1).flatMap((end, index) => {
      const start = cuts[index];
      const fills = (aside: number): boolean =>
        isFilled(edges, fillRule, ...pointAt((start + end) / 2, aside));
      if ((end - start) * length < PROBE || fills(PROBE) === fills(-PROBE)) return [];
      const [x, y] = pointAt(start);
      const [endX, endY] = pointAt(end);
      return { x, y, endX, endY };
    });
  });
}
