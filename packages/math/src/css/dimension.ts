/** Splits `12.5px` into 12.5 and `px`. Returns undefined if the word does not start with a number. */
export function dimension(word = ''): [value: number, unit: string] | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)([a-z]*|%)$/.exec(word);
  return match && Number.isFinite(Number(match[1])) ? [Number(match[1]), match[2]] : undefined;
}
