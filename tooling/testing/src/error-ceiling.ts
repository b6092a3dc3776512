import type { LineWeights } from './worst-case.js';

interface Weight {
  planned: number;
  truth: number;
}

/** The weights along one axis, arranged for `misplacedWeight` to combine a row with a column. */
interface Profile {
  /** The first term's weights, sorted by the ratio of planned to true weight. */
  weights: Weight[];
  total: Weight;
  /** The sums of the positive and of the negative weights of each further term. */
  parts: { positive: number; negative: number }[];
}

const sum = (values: Float64Array): number => values.reduce((total, value) => total + value, 0);

function profileOf({ truth, terms: [main, ...further] }: LineWeights): Profile {
  return {
    weights: Array.from(main, (planned, index) => ({ planned, truth: truth[index] }))
      .filter(({ planned, truth }) => planned || truth)
      .sort((a, b) => a.planned * b.truth - b.planned * a.truth),
    total: { planned: sum(main), truth: sum(truth) },
    parts: further.map((term) => ({
      positive: sum(term.map((value) => Math.max(value, 0))),
      negative: sum(term.map((value) => Math.max(-value, 0))),
    })),
  };
}

/** The total excess or the total shortfall of a pixel's weights against the true ones, whichever is larger. */
function misplacedWeight(row: Profile, column: Profile): number {
  let over = 0;
  // Both lists are sorted, so the set of rows with excess weight only grows from one column to the next.
  const rows: Weight = { planned: 0, truth: 0 };
  let next = row.weights.length - 1;
  for (const { planned, truth } of column.weights) {
    for (; next >= 0 && planned * row.weights[next].planned > truth * row.weights[next].truth; next--) {
      rows.planned += row.weights[next].planned;
      rows.truth += row.weights[next].truth;
    }
    over += planned * rows.planned - truth * rows.truth;
  }
  let under = over - (row.total.planned * column.total.planned - row.total.truth * column.total.truth);
  // Assume the worst case, in which the further terms do not cancel.
  row.parts.forEach(({ positive, negative }, index) => {
    const other = column.parts[index];
    over += positive * other.positive + negative * other.negative;
    under += positive * other.negative + negative * other.positive;
  });
  return Math.max(over, under);
}

/** An upper bound on the error of any image, in 8-bit levels, at pixels whose row and column are both in `lines`. */
export function errorCeiling(lines: LineWeights[]): number {
  const profiles = lines.map(profileOf);
  let most = 0;
  profiles.forEach((row, index) => {
    for (const column of profiles.slice(index)) most = Math.max(most, misplacedWeight(row, column));
  });
  return 255 * most;
}
