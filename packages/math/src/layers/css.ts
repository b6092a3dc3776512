import type { Box, Size } from '../types.js';

/** Three decimals keep the CSS readable, and exact to a hundredth of a pixel. */
export const tidy = (value: number): number => Number(value.toFixed(3));
export const percent = (share: number): string => `${tidy(100 * share)}%`;
export const black = (alpha: number): string => `rgb(0 0 0 / ${tidy(alpha)})`;

/** Converts a point in the whole box to a CSS position within a layer. */
export function positionIn(layer: Box, x: number, y: number): string {
  return `${percent((x - layer.x) / layer.width)} ${percent((y - layer.y) / layer.height)}`;
}

export function radiiIn(layer: Size, x: number, y: number): string {
  return `${percent(x / layer.width)} ${percent(y / layer.height)}`;
}

export function boundsOf(points: readonly (readonly [x: number, y: number])[]): Box {
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => y)];
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function cornersOf({ x, y, width, height }: Box): [x: number, y: number][] {
  return [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ];
}
