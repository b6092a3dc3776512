const TYPE = '\\b(?:void|float|u?int|bool|[iub]?vec\\d|mat4|Sampler)';

/** Scripts name these only as properties, which the bundler renames alike. */
export const OWN_UNIFORM = /^u_[a-z]/;
/** No script names these. */
const OWN_VARYING_OR_OUTPUT = /^[vo]_[a-z]/;

const VARIABLE_OR_FUNCTION = `(?<=${TYPE} )(?:[a-z][a-zA-Z]+\\b|[A-Z_]+(?==))`;
const MACRO = '(?<=#define )\\w+';
const MACRO_PARAMETER = '(?<=#define \\w+\\((?:\\w+,)*)[A-Z]\\w+';
const DECLARATION = new RegExp([VARIABLE_OR_FUNCTION, MACRO, MACRO_PARAMETER].join('|'), 'g');

/** After a dot, a word is a swizzle. */
const WORD = /(?<![.\w])[a-zA-Z]\w*/g;

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz'];

/** An engine knows what goes in and out of a shader by name, and a variable may hide a function of the language. */
function isKnownOutside(name: string, source: string): boolean {
  const has = (pattern: string): boolean => new RegExp(pattern).test(source);
  const isBuiltIn = has(`\\b${name}\\(`) && !has(`(${TYPE}|#define) ${name}\\(`);
  return name === 'main' || isBuiltIn || has(`\\b(uniform|in|out|varying) [\\w ]+ ${name}\\b`);
}

/**
 * Short names for the variables, functions and macros of minified shaders. Shaders are joined at run time, and macros
 * name variables of other files, so a name is shortened alike in all of `sources`.
 */
export function shortNamesFor(sources: string[]): Map<string, string> {
  const all = sources.join('\n');
  const uses = new Map<string, number>();
  for (const [word] of all.matchAll(WORD)) uses.set(word, (uses.get(word) ?? 0) + 1);
  const declared = new Set(Array.from(all.matchAll(DECLARATION), ([name]) => name));
  const isOwn = (name: string): boolean =>
    OWN_UNIFORM.test(name) ||
    OWN_VARYING_OR_OUTPUT.test(name) ||
    (declared.has(name) && !isKnownOutside(name, all));
  const names = [...uses.keys()].filter(isOwn).sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
  const free = [
    ...LETTERS,
    ...[...'ABCDEFGH'].flatMap((first) => LETTERS.map((second) => first + second)),
  ].filter((name) => !uses.has(name));
  return new Map(names.map((name, rank) => [name, free[rank] ?? name]));
}

export function renamed(source: string, names: Map<string, string>): string {
  return source.replace(WORD, (word) => names.get(word) ?? word);
}
