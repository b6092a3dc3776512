import { show } from '../errors.js';
import { dimension } from './dimension.js';
import { expected, type Fail, type Term } from './terms.js';

interface Quantity {
  value: number;
  /** The value is in px or %, as opposed to a bare number. */
  hasUnit: boolean;
}

/** As in CSS, values are clamped so that no sum or product overflows. This limit is far outside any image. */
const LARGEST = 1e12;

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** The value of a number that has no unit. */
export function bareNumber(term: Term | undefined): number | undefined {
  const [value, unit] = dimension(term?.text) ?? [];
  return unit === '' ? value : undefined;
}

export function isNumeric(term: Term): boolean {
  return term.name === 'calc' || dimension(term.text) !== undefined;
}

function bounded(value: number, hasUnit: boolean): Quantity {
  return { value: clamp(value, -LARGEST, LARGEST), hasUnit };
}

function calculate({ text, inside }: Term, whole: number, fail: Fail): Quantity {
  const refuse = (rule: string): never => fail(`in ${show(text)}, ${rule}`);
  let next = 0;
  const operand = (): Quantity => quantity(inside[next++] ?? refuse('a value is missing'), whole, fail);

  function product(): Quantity {
    let left = operand();
    while (['*', '/'].includes(inside[next]?.text)) {
      const mark = inside[next++].text;
      const right = operand();
      if (mark === '*' && left.hasUnit && right.hasUnit) refuse('one side of * must be a bare number');
      if (mark === '/' && (right.hasUnit || !right.value))
        refuse('a divisor must be a bare number other than 0');
      const value = mark === '*' ? left.value * right.value : left.value / right.value;
      left = bounded(value, left.hasUnit || right.hasUnit);
    }
    return left;
  }

  let sum = product();
  while (next < inside.length) {
    const mark = inside[next++].text;
    if (mark !== '+' && mark !== '-') refuse('an operator is missing; + and - need a space on each side');
    const right = product();
    if (right.hasUnit !== sum.hasUnit) refuse('both sides of + or - need a unit');
    sum = bounded(mark === '+' ? sum.value + right.value : sum.value - right.value, sum.hasUnit);
  }
  return sum;
}

function quantity(term: Term, whole: number, fail: Fail): Quantity {
  if (term.name === 'calc' || term.name === '') return calculate(term, whole, fail);
  const [value, unit] = dimension(term.text) ?? expected('px, % or calc()', [term], fail);
  if (unit === '%') return bounded((value * whole) / 100, true);
  if (unit && unit !== 'px') fail(`the unit of ${show(term.text)} is not supported, so use px or %`);
  return bounded(value, unit === 'px');
}

/** Resolves a length: px (the unit is optional), a percentage of `whole`, or a `calc()` of both. */
export function length(term: Term, whole: number, fail: Fail): number {
  return quantity(term, whole, fail).value;
}

/** Resolves a non-negative length. A negative `calc()` is clamped, as in CSS, since its sign depends on the box. */
export function extent(term: Term, whole: number, fail: Fail): number {
  if ((dimension(term.text)?.[0] ?? 0) < 0) fail(`${show(term.text)} must not be negative`);
  return Math.max(length(term, whole, fail), 0);
}
