/** A point on the ramp's graph. Both numbers run from 0 to 1, and past that outside the graph. */
export interface GraphPoint {
  position: number;
  strength: number;
}

export const tidyStrength = (strength: number): number =>
  Math.round(100 * Math.min(Math.max(strength, 0), 1)) / 100;

export const nearestStop = (strengths: number[], position: number): number =>
  Math.round((strengths.length - 1) * Math.min(Math.max(position, 0), 1));

/** A stroke that starts or ends this close to the graph's border is taken to have reached it. */
const SNAP = 0.02;

export function snapToBorder({ position, strength }: GraphPoint): GraphPoint {
  const snap = (value: number): number => (value < SNAP ? 0 : value > 1 - SNAP ? 1 : value);
  return { position: snap(position), strength: snap(strength) };
}

/** Gives each stop that a stroke from one point to the next passes the stroke's height at that stop. */
export function drawStroke(strengths: number[], from: GraphPoint, to: GraphPoint): number[] {
  return strengths.map((old, index) => {
    const position = index / (strengths.length - 1);
    if (position === to.position) return tidyStrength(to.strength);
    const share = (position - from.position) / (to.position - from.position);
    return share >= 0 && share <= 1
      ? tidyStrength(from.strength + share * (to.strength - from.strength))
      : old;
  });
}
