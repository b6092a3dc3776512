import { BlurError, invalidOption, show } from '../errors.js';
import { MAX_NESTING, MAX_TEXT_LENGTH } from '../limits.js';

/** Throws the error of the option being parsed. */
export type Fail = (problem: string) => never;

/** A word, a number, a punctuation mark such as `,` or `/`, or a function with its arguments. */
export interface Term {
  /** The source text, in lower case. */
  text: string;
  /** Set for a function, and empty for bare parentheses. */
  name?: string;
  inside: Term[];
}

const COMMENT = /\/\*[^]*?(\*\/|$)/g;
/** A word ends at `%` or `(`, since minifiers leave no space there. */
const TOKEN = /[^\s(),/*%;]+[(%]?|\S/g;

export function failFor(option: string, text: string): Fail {
  return (problem) => {
    throw new BlurError('invalid-option', `${option} ${show(text)} is malformed: ${problem}.`);
  };
}

export function expected(what: string, found: readonly Term[], fail: Fail): never {
  const text = found.map((term) => term.text).join(' ');
  return fail(`expected ${what}, but found ${text ? show(text) : 'nothing'}`);
}

/** Parses an option's text into a tree of terms. */
export function readTerms(option: string, text: string): Term[] {
  if (typeof text !== 'string') throw invalidOption(option, text, 'a string');
  if (text.length > MAX_TEXT_LENGTH)
    throw invalidOption(`${option}.length`, text.length, `at most ${MAX_TEXT_LENGTH} characters`);
  const fail: Fail = failFor(option, text);
  const tidy = text.toLowerCase().replace(COMMENT, ' ');
  const terms: Term[] = [];
  const open: { term: Term; start: number }[] = [];
  for (const { 0: token, index } of tidy.matchAll(TOKEN)) {
    if (token === ')') {
      const { term, start } = open.pop() ?? fail('a ")" closes nothing');
      term.text = tidy.slice(start, index + 1);
      continue;
    }
    const term: Term = { text: token, inside: [] };
    (open.at(-1)?.term.inside ?? terms).push(term);
    if (!token.endsWith('(')) continue;
    term.name = token.slice(0, -1);
    if (term.name === 'var') fail('var() has a value only in a style sheet, so write the value itself');
    open.push({ term, start: index });
    if (open.length > MAX_NESTING) fail(`parentheses may nest ${MAX_NESTING} deep at most`);
  }
  if (open.length) fail('a ")" is missing');
  if (terms.at(-1)?.text === ';') terms.pop();
  return terms;
}

/** Splits terms at each separator. Like `String.split`, it always returns at least one run. */
export function splitAt(separator: string, terms: readonly Term[]): Term[][] {
  const runs: Term[][] = [[]];
  for (const term of terms) {
    if (term.text === separator) runs.push([]);
    else runs[runs.length - 1].push(term);
  }
  return runs;
}

/** Removes a keyword and everything after it from `terms`, and returns the terms that followed the keyword. */
export function takeAfter(keyword: string, terms: Term[]): Term[] | undefined {
  const start = terms.findIndex((term) => term.text === keyword);
  return start < 0 ? undefined : terms.splice(start).slice(1);
}
