import { clamp } from '../css/values.js';
import type { Box, Pair, PlacedRegion, Region, Size } from '../types.js';
import { distanceTo, edgesOf, isFilled, ON_EDGE, outlineOf, type Segment } from './polygon.js';

/** A value at each x of one row. */
type AlongRow = (x: number) => number;

/** Which way each corner lies from the centre, clockwise from the top left. */
const CORNER_SIGNS: readonly Pair[] = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

/** Outlines are cached, since finding one costs far more than computing a row. */
const outlines = /* @__PURE__ */ new WeakMap<PlacedRegion, Segment[]>();

/** The whole pixels of an image that a region may touch. */
export function regionBox({ x, y, width, height }: Region, size: Size): Box {
  const [left, right] = [Math.floor(x), Math.ceil(x + width)].map((side) => clamp(side, 0, size.width));
  const [top, bottom] = [Math.floor(y), Math.ceil(y + height)].map((side) => clamp(side, 0, size.height));
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** The radii of the four corners. As in CSS, all are scaled down by one factor until no two corners overlap. */
export function fittedCornerRadii({ width, height, round, cornerRadii }: PlacedRegion): Pair[] {
  if (!cornerRadii) {
    const radius = Math.min(round, width / 2, height / 2);
    return CORNER_SIGNS.map(() => [radius, radius]);
  }
  const [topLeft, topRight, bottomRight, bottomLeft] = cornerRadii;
  const across = Math.max(topLeft[0] + topRight[0], bottomLeft[0] + bottomRight[0]);
  const down = Math.max(topLeft[1] + bottomLeft[1], topRight[1] + bottomRight[1]);
  const factor = Math.min(across > width ? width / across : 1, down > height ? height / down : 1);
  return cornerRadii.map(([x, y]) => [x * factor, y * factor]);
}

/**
 * The distance of a point inside a corner's arc; x and y are relative to the arc's centre. The result is exact for a
 * circle. For an ellipse it is a first-order estimate, exact on both axes, so it joins the straight sides smoothly.
 */
function depthInArc(x: number, y: number, radiusX: number, radiusY: number): number {
  const stretch = radiusX / radiusY;
  const distance = Math.hypot(x, y * stretch);
  return ((radiusX - distance) * distance) / Math.hypot(x, y * stretch * stretch);
}

function depthInBox(region: PlacedRegion, y: number): AlongRow {
  const halfWidth = region.width / 2;
  const halfHeight = region.height / 2;
  const fromCentreY = y - region.y - halfHeight;
  if (region.shape === 'ellipse') {
    const inradius = Math.min(halfWidth, halfHeight);
    return (x) =>
      (1 - Math.hypot((x - region.x - halfWidth) / halfWidth, fromCentreY / halfHeight)) * inradius;
  }
  const arcs = fittedCornerRadii(region).flatMap(([radiusX, radiusY], corner) => {
    const [signX, signY] = CORNER_SIGNS[corner];
    const pastY = signY * fromCentreY - halfHeight + radiusY;
    return pastY > 0 && radiusX > 0 && radiusY > 0 ? { radiusX, radiusY, signX, pastY } : [];
  });
  return (x) => {
    const fromCentreX = x - region.x - halfWidth;
    let depth = Math.min(halfWidth - Math.abs(fromCentreX), halfHeight - Math.abs(fromCentreY));
    for (const { radiusX, radiusY, signX, pastY } of arcs) {
      const pastX = signX * fromCentreX - halfWidth + radiusX;
      if (pastX > 0) depth = Math.min(depth, depthInArc(pastX, pastY, radiusX, radiusY));
    }
    return depth;
  };
}

/** The distance inside a polygon, or −1 outside. A distance greater than the feather may be overestimated. */
function depthInPolygon(region: PlacedRegion, polygon: readonly Pair[], y: number): AlongRow {
  const { feather, fillRule } = region;
  const within = (reach: number, segments: Segment[]): Segment[] =>
    segments.filter(
      (edge) => Math.min(edge.y, edge.endY) - reach <= y && y <= Math.max(edge.y, edge.endY) + reach,
    );
  if (feather > 0 && !outlines.has(region)) outlines.set(region, outlineOf(polygon, fillRule));
  const edges = within(ON_EDGE, edgesOf(polygon));
  const outline = within(feather, outlines.get(region) ?? []);
  return (x) =>
    isFilled(edges, fillRule, x, y) || distanceTo(edges, x, y) <= ON_EDGE ? distanceTo(outline, x, y) : -1;
}

/** The share of blur along a row: 0 outside the shape, rising to 1 at `feather` pixels inside. */
export function coverageAlongRow(region: PlacedRegion, y: number): AlongRow {
  const { width, height, feather, polygon } = region;
  if (width === 0 || height === 0) return () => 0;
  const inBox = depthInBox(region, y);
  const inPolygon = polygon && depthInPolygon(region, polygon, y);
  return (x) => {
    const depth = inPolygon ? Math.min(inBox(x), inPolygon(x)) : inBox(x);
    if (!(depth >= 0)) return 0;
    const fade = depth >= feather ? 1 : depth / feather;
    return fade * fade * (3 - 2 * fade);
  };
}

/** {@link coverageAlongRow} at a single point. */
export function regionCoverage(region: PlacedRegion, x: number, y: number): number {
  return coverageAlongRow(region, y)(x);
}
