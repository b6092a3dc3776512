import { isGiven } from './checks.js';
import { show } from './errors.js';
import { warnOnce } from './warn.js';

/** The keys that one kind of object may have. */
export interface KnownKeys {
  /** The name of such an object in a warning. */
  owner: string;
  keys: readonly string[];
  /** Keys that such objects often carry as well. They cause no warning and are never suggested. */
  harmless?: readonly string[];
  /** Lower-case synonyms for keys, which spelling distance alone would not find. */
  synonyms?: Readonly<Record<string, string>>;
}

/** No real key is this long, so further letters cannot change which key is nearest. */
const COMPARED_LETTERS = 32;

/** A key is close to a word if no more than this share of their letters differ. */
const MOST_DIFFERING_SHARE = 1 / 3;

/** How many letters have to be added, dropped, replaced, or swapped with a neighbour. */
function editDistance(from: string, to: string): number {
  // table[row][column] is the distance between the first `row` letters of `from` and the first `column` of `to`.
  const table = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    table.push([row]);
    for (let column = 1; column <= to.length; column++) {
      const isSwapped =
        row > 1 && column > 1 && from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      table[row][column] = Math.min(
        table[row][column - 1] + 1,
        table[row - 1][column] + 1,
        table[row - 1][column - 1] + Number(from[row - 1] !== to[column - 1]),
        isSwapped ? table[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return table[from.length][to.length];
}

/** Returns undefined if no key is close, since a far-fetched suggestion would mislead. */
function nearestKey(key: string, { keys, synonyms = {} }: KnownKeys): string | undefined {
  const typed = key.slice(0, COMPARED_LETTERS).toLowerCase();
  const words = [...keys, ...Object.keys(synonyms)];
  const shares = words.map(
    (word) => editDistance(typed, word.toLowerCase()) / Math.max(typed.length, word.length),
  );
  const least = Math.min(...shares);
  const nearest = words[shares.indexOf(least)];
  return least <= MOST_DIFFERING_SHARE ? (synonyms[nearest] ?? nearest) : undefined;
}

/** Extra keys are allowed, but a misspelt option could silently weaken the blur, so they cause a warning. */
export function warnOfUnknownKeys(object: Record<string, unknown>, known: KnownKeys): void {
  for (const key of Object.keys(object)) {
    if (known.keys.includes(key) || known.harmless?.includes(key) || !isGiven(object[key])) continue;
    warnOnce(`The unknown key ${show(key)} in ${known.owner} is ignored.`, () => {
      const nearest = nearestKey(key, known);
      return nearest && `The nearest real one is ${nearest}.`;
    });
  }
}
