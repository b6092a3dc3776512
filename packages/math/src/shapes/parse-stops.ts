import { alphaOf } from '../css/color.js';
import { expected, type Fail, type Term } from '../css/terms.js';
import { bareNumber, isNumeric, length } from '../css/values.js';
import { MAX_RAMP_STOPS } from '../limits.js';
import type { RampStop } from '../types.js';

/** A stop or, without a strength, a colour hint. The offset is NaN until it is known. */
interface Mark {
  offset: number;
  strength?: number;
}

/** With fewer stops than this, the curve of a hint is too rough. */
const MIN_STOPS_PER_HINT = 4;

const isHint = (mark: Mark): boolean => mark.strength === undefined;

function parseMarks(terms: Term[], lineLength: number, fail: Fail): Mark[] {
  const refuse = (): never =>
    expected('a stop: a strength from 0 to 1 or a colour, and up to two positions', terms, fail);
  const offsetOf = (place: Term): number => length(place, lineLength, fail) / lineLength;
  const [first = refuse(), ...places] = terms;
  const number = bareNumber(first);
  if (number === undefined && isNumeric(first))
    return places.length ? refuse() : [{ offset: offsetOf(first) }];
  const strength = number ?? alphaOf(first, fail) ?? refuse();
  if (strength < 0 || strength > 1 || places.length > 2) refuse();
  return (places.length ? places.map(offsetOf) : [NaN]).map((offset) => ({ offset, strength }));
}

/** As in CSS: the ends default to 0 and 1, offsets never decrease, and missing offsets are spread evenly. */
function fillInOffsets(marks: Mark[]): void {
  const last = marks.length - 1;
  if (Number.isNaN(marks[0].offset)) marks[0].offset = 0;
  if (Number.isNaN(marks[last].offset)) marks[last].offset = 1;
  let known = 0;
  for (let next = 1; next <= last; next++) {
    if (Number.isNaN(marks[next].offset)) continue;
    const start = marks[known].offset;
    const span = Math.max(marks[next].offset - start, 0);
    for (let index = known + 1; index <= next; index++) {
      marks[index].offset = start + span * ((index - known) / (next - known));
    }
    known = next;
  }
}

/**
 * Approximates the curve tᵖ, which reaches ½ at the hint, with linear stops. The error is least when their density is
 * proportional to √curvature, which puts them at t = u^(2/p), with value u², for evenly spaced u.
 */
function hintCurve(from: RampStop, hint: number, to: RampStop, count: number): RampStop[] {
  if (hint <= from.offset) return [{ offset: from.offset, strength: to.strength }];
  if (hint >= to.offset) return [{ offset: to.offset, strength: from.strength }];
  const span = to.offset - from.offset;
  const twoOverPower = -2 * Math.log2((hint - from.offset) / span);
  return Array.from({ length: count }, (_, index) => {
    const u = (index + 1) / (count + 1);
    return {
      offset: Math.min(from.offset + span * u ** twoOverPower, to.offset),
      strength: from.strength + (to.strength - from.strength) * u * u,
    };
  });
}

/** Parses the stops of a gradient whose line has this length. The unused stops are divided among the hints. */
export function parseStops(items: Term[][], lineLength: number, fail: Fail): RampStop[] {
  const marks = items.flatMap((terms) => parseMarks(terms, lineLength, fail));
  const hints = marks.filter(isHint).length;
  const spare = MAX_RAMP_STOPS - (marks.length - hints);
  if (marks.length - hints < 2 || spare < hints * MIN_STOPS_PER_HINT) {
    fail(
      `it needs 2 to ${MAX_RAMP_STOPS} stops${hints ? `, and a hint counts as ${MIN_STOPS_PER_HINT}` : ''}`,
    );
  }
  fillInOffsets(marks);
  const stopAt = (index: number): RampStop => {
    const { offset, strength = fail('a position alone is a hint, which goes between two stops') } =
      marks[index] ?? {};
    return { offset, strength };
  };
  return marks.flatMap((mark, index) =>
    isHint(mark)
      ? hintCurve(stopAt(index - 1), mark.offset, stopAt(index + 1), Math.floor(spare / hints))
      : stopAt(index),
  );
}
