import { invalidOption } from './errors.js';

export function checkNumber(name: string, value: unknown, min = -Infinity, max = Infinity): number {
  if (typeof value === 'number' && Number.isFinite(value) && value >= min && value <= max) return value + 0;
  const range = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';
  throw invalidOption(name, value, `a finite number${range}`);
}

export function checkInteger(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= min && value <= max) return value;
  throw invalidOption(name, value, `a whole number from ${min} to ${max}`);
}

export function checkKeyword<T>(name: string, value: unknown, allowed: readonly T[]): T {
  if (allowed.includes(value as T)) return value as T;
  throw invalidOption(name, value, `one of ${allowed.join(', ')}`);
}

export function checkPair(name: string, value: unknown, min?: number, max?: number): [number, number] {
  if (!Array.isArray(value) || value.length !== 2) throw invalidOption(name, value, 'a pair [x, y]');
  return [checkNumber(`${name}[0]`, value[0], min, max), checkNumber(`${name}[1]`, value[1], min, max)];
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
