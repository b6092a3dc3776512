import { dimension } from '@gpu-blur/math/internal/css/dimension.js';
import { invalidOption } from '@gpu-blur/math/internal/errors.js';

const DEGREES_PER_UNIT: Record<string, number | undefined> = {
  '': 1,
  deg: 1,
  grad: 0.9,
  rad: 180 / Math.PI,
  turn: 360,
};

/** The browser computes a function such as `calc()`. It refuses one whose value depends on the page. */
function computed(text: string): number | undefined {
  if (!/^[a-z0-9]+\(/.test(text) || !globalThis.CSS?.supports('rotate', text)) return undefined;
  try {
    const { a: cos, b: sin } = new DOMMatrix(`rotate(${text})`);
    return (Math.atan2(sin, cos) * 180) / Math.PI;
  } catch {
    return undefined;
  }
}

/** A CSS angle in lower case, or a bare number, in degrees. */
export function parseAngle(text: string): number {
  const [value, unit] = dimension(text) ?? [];
  const degrees = value === undefined ? computed(text) : value * (DEGREES_PER_UNIT[unit as string] ?? NaN);
  if (degrees !== undefined && Number.isFinite(degrees)) return degrees;
  throw invalidOption('angle', text, 'a CSS angle, such as "30", "30deg" or "0.25turn"');
}
