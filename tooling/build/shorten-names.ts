const TYPE = '\\b(?:void|float|u?int|bool|[iub]?vec\\d|mat4|Sampler)';

const VARIABLE_OR_FUNCTION = `(?<=${TYPE} )(?:[a-z][a-zA-Z]+\\b|[A-Z_]+(?==))`;
const MACRO = '(?<=#define )\\w+';
const MACRO_PARAMETER = '(?<=#define \\w+\\((?:\\w+,)*)[A-Z]\\w+';
/** These pass between our own shaders alone, and no script names them. */
const OWN_VARYING = '\\bv_\\w+';
const DECLARATION = new RegExp([VARIABLE_OR_FUNCTION, MACRO, MACRO_PARAMETER, OWN_VARYING].join('|'), 'g');

/** After a dot, a word is a swizzle. */
const WORD = /(?<![.\w])[a-zA-Z]\w*/g;

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];

/** Scripts know what goes in and out of a shader by name, and a variable may hide a function of the language. */
function isKnownOutside(name: string, source: string): boolean {
  const has = (pattern: string): boolean => new RegExp(pattern).test(source);
  const isBuiltIn = has(`\\b${name}\\(`) && !has(`(${TYPE}|#define) ${name}\\(`);
  return name === 'main' || isBuiltIn || has(`\\b(uniform|in|out|varying) [\\w ]+ ${name}\\b`);
}

/**
 * Gives the variables, functions and macros of minified shaders short names. Shaders are joined at run time, and macros name variables
 * of other files, so a name is shortened alike in all of `sources`.
 */
export function nameShortener(sources: string[]): (source: string) => string {
  const all = sources.join('\n');
  const uses = new Map<string, number>();
  for (const [word] of all.matchAll(WORD)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const names = [...new Set(Array.from(all.matchAll(DECLARATION), ([name]) => name))]
    .filter((name) => name.startsWith('v_') || !isKnownOutside(name, all))
    .sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  const free = [
    ...LETTERS,
    ...[...'ABCD'].flatMap((first) => LETTERS.map((second) => first + second)),
  ].filter((name) => !uses.has(name));
  const short = new Map(names.map((name, rank) => [name, free[rank]]));
  return (source) => source.replace(WORD, (word) => short.get(word) ?? word);
}
