import { dimension } from './css/dimension.js';
import { invalidOption } from './errors.js';

/** Frameworks and JSON write `null` for an unset value, so `null` means the same as `undefined`. */
export function isGiven<T>(value: T): value is NonNullable<T> {
  return value !== undefined && value !== null;
}

/** Parses decimal text, such as an input's `value`. Any other value is returned unchanged, for a check to reject. */
export function fromNumericText(value: unknown): unknown {
  if (typeof value !== 'string') return value;
  const [number, unit] = dimension(value.trim().toLowerCase()) ?? [];
  return unit === '' ? number : value;
}

export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  // Adding 0 turns −0 into 0.
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) return value + 0;
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';
  throw invalidOption(name, value, `a finite number${range}`);
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidOption(name, value, `a whole number from ${min} to ${max}`);
}

/** Like `checkNumber`, but also accepts numeric text. */
export function readNumber(name: string, value: unknown, min?: number, max?: number): number {
  return checkNumber(name, fromNumericText(value), min, max);
}

/** Like `checkInteger`, but also accepts numeric text. */
export function readInteger(name: string, value: unknown, min: number, max: number): number {
  return checkInteger(name, fromNumericText(value), min, max);
}

export function checkKeyword<T>(name: string, value: unknown, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw invalidOption(name, value, `one of ${allowed.join(', ')}`);
}

export function readPair(name: string, value: unknown, min?: number, max?: number): [number, number] {
  if (!Array.isArray(value) || value.length !== 2) throw invalidOption(name, value, 'a pair [x, y]');
  return [readNumber(`${name}[0]`, value[0], min, max), readNumber(`${name}[1]`, value[1], min, max)];
}

/** Returns a copy without holes, so that `map` visits every item. */
export function checkList(name: string, value: unknown, min: number, max: number, items: string): unknown[] {
  if (Array.isArray(value) && value.length >= min && value.length <= max) return Array.from(value);
  throw invalidOption(name, value, `a list of ${min === max ? min : `${min} to ${max}`} ${items}`);
}

export function checkObject(name: string, value: unknown, allowed = 'an object'): Record<string, unknown> {
  if (typeof value !== 'object' || !value || Array.isArray(value)) throw invalidOption(name, value, allowed);
  return value as Record<string, unknown>;
}
