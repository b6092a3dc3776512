import fc from 'fast-check';

/** Seeded, so that a failure can be repeated. */
export function forAll(arbitraries, predicate, numRuns = 100) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void predicate(...values)),
    { seed: 6, numRuns },
  );
}

export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
export const whole = (min, max) => fc.integer({ min, max });
export const anyEdge = fc.constantFrom('mirror', 'clamp', 'repeat', 'transparent');
export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const varianceOf = (kernel) =>
  sum(kernel.map((weight, index) => weight * (index - (kernel.length - 1) / 2) ** 2));
