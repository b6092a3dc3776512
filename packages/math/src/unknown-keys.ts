import { show } from './errors.js';
import { warnOnce } from './warn.js';

/** The keys that one kind of object may have. */
export interface KnownKeys {
  /** What a message calls such an object. */
  owner: string;
  keys: readonly string[];
  /** Keys that come along with such objects. They earn no warning and are never suggested. */
  harmless?: readonly string[];
  /** Other words for a key, in lower case, that are spelt nothing like it. */
  synonyms?: Readonly<Record<string, string>>;
}

/** No real key is this long, so the rest of a longer one cannot change which is nearest. */
const COMPARED_LETTERS = 32;

/** How many letters have to be added, dropped or replaced. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const letter of from) {
    const row = [above[0] + 1];
    for (let column = 0; column < to.length; column++) {
      row.push(
        Math.min(row[column] + 1, above[column + 1] + 1, above[column] + Number(letter !== to[column])),
      );
    }
    above = row;
  }
  return above[to.length];
}

function nearestKey(key: string, { keys, synonyms = {} }: KnownKeys): string {
  const typed = key.slice(0, COMPARED_LETTERS).toLowerCase();
  const words = [...keys, ...Object.keys(synonyms)];
  const distances = words.map((word) => editDistance(typed, word.toLowerCase()));
  const nearest = words[distances.indexOf(Math.min(...distances))];
  return synonyms[nearest] ?? nearest;
}

/** Extra keys are allowed, but a misspelt one would weaken the blur without a word. */
export function warnOfUnknownKeys(object: Record<string, unknown>, known: KnownKeys): void {
  for (const key of Object.keys(object)) {
    if (known.keys.includes(key) || known.harmless?.includes(key) || object[key] === undefined) continue;
    warnOnce(
      `The unknown key ${show(key)} in ${known.owner} is ignored.`,
      () => `The nearest real one is ${nearestKey(key, known)}.`,
    );
  }
}
