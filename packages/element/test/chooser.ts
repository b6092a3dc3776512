import fc from 'fast-check';

/** Returns a function that picks one of its arguments. The same seed gives the same picks. */
export function chooser(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat(2 ** 30)), { seed, numRuns: 2000 });
  return (...choices) => choices[rolls.pop() % choices.length];
}
