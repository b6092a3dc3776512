import type { LineWeights } from './worst-case.js';

interface Weight {
  planned: number;
  truth: number;
}

/** A line's weights, ready to be paired with another's. */
interface Profile {
  /** Of the first term, from the most underweighted to the most overweighted. */
  weights: Weight[];
  total: Weight;
  /** Of each further term. */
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

/** All the weight that a pixel gives too much, or too little, whichever is more. */
function misplacedWeight(row: Profile, column: Profile): number {
  let over = 0;
  // The more a column is overweighted, the more rows it is overweighted in, so one sweep finds them all.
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
  // At worst, nothing of the further terms cancels.
  row.parts.forEach(({ positive, negative }, index) => {
    const other = column.parts[index];
    over += positive * other.positive + negative * other.negative;
    under += positive * other.negative + negative * other.positive;
  });
  return Math.max(over, under);
}

/** In levels, no image errs more at any pixel whose row and column are both among these lines. */
export function errorCeiling(lines: LineWeights[]): number {
  const profiles = lines.map(profileOf);
  let most = 0;
  profiles.forEach((row, index) => {
    for (const column of profiles.slice(index)) most = Math.max(most, misplacedWeight(row, column));
  });
  return 255 * most;
}
