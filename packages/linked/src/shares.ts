// The linked columns of Y may be shifted and stretched, as between two instruments. Standardising each table would undo
// that, but would also hide that Y holds the groups in other shares. So the scales and the shares are estimated together.
import type { DenseMatrix } from "@coot/core";
import { argmax, dot, selectRows, sum } from "@coot/core/internal/matrix";
import { inverse, type Neighbours } from "@coot/geometry";
import { neighbourMeans, quantile, range, submatrix } from "@coot/geometry/internal";
import { combine, crossProduct, mean, scaleRows } from "./algebra.ts";
import type { Groups } from "./groups.ts";
import { linkCost, type Metric } from "./link-cost.ts";
import { type Moments, mapColumns, momentsOf, standardiseBy } from "./moments.ts";

/** The side of X: its linked columns, standardised. */
export interface Reference {
  readonly x: DenseMatrix;
  readonly groups: Groups;
  readonly metric: Metric;
}

export interface Rescaled {
  /** The linked columns of Y, on the scale of X. */
  readonly y: DenseMatrix;
  /** The share of Y's rows that each group is expected to take. */
  readonly shares: Float64Array;
}

const ROUNDS = 4;
const EM_STEPS = 5;
/** Added to each variance, so that a column which is nearly constant on one side is not stretched without bound. */
const VARIANCE_FLOOR = 0.1;
const MOST_CORRELATED_COLUMNS = 100;
/** A smaller batch says too little about its own scales, and gets those of the whole table. */
const FEWEST_BATCH_ROWS = 20;

/** Rescales each batch of Y on its own. Only the rows of weight 1 count; the others have weight 0 and follow. */
export function rescale(
  reference: Reference,
  y: DenseMatrix,
  neighbours: Neighbours,
  weights: Float64Array,
  batches: readonly number[] | undefined,
): Rescaled {
  const smooth = combine([y, neighbourMeans(neighbours, y)], [1 / 2, 1 / 2]);
  const whole = rescaleBatch(reference, y, smooth, weights);
  const parts = [whole.shares];
  const sizes = [sum(weights)];
  for (const batch of new Set(batches)) {
    const rows = range(y.rows).filter((row) => batches?.[row] === batch);
    const own = Float64Array.from(rows, (row) => weights[row]);
    if (sum(own) < FEWEST_BATCH_ROWS) continue;
    const part = rescaleBatch(reference, selectRows(y, rows), selectRows(smooth, rows), own);
    for (const [k, row] of rows.entries())
      whole.y.data.set(part.y.data.subarray(k * y.columns, (k + 1) * y.columns), row * y.columns);
    parts.push(part.shares);
    sizes.push(sum(own));
    sizes[0] -= sum(own);
  }
  const shares = whole.shares.map(
    (_, g) =>
      dot(
        parts.map((part) => part[g]),
        sizes,
      ) / sum(sizes),
  );
  return { y: whole.y, shares };
}

/**
 * Given the shares, each column of Y gets the mean and variance that X would have at those shares. Given the scales, the
 * shares are those of a mixture. The two steps alternate from two starts: that the shares are those of X, and that the
 * scales are. Of all the shares on the way, those win at which X looks most like Y.
 */
function rescaleBatch(
  reference: Reference,
  y: DenseMatrix,
  smooth: DenseMatrix,
  weights: Float64Array,
): Rescaled {
  const { x, groups, metric } = reference;
  const own = momentsOf(y, weights);
  const ownCorrelations = correlations(y, weights);
  const noise = 1 / x.rows + 1 / sum(weights);
  const sharesOf = (rows: DenseMatrix, start: Float64Array): Float64Array =>
    mixtureShares(linkCost(metric, rows), weights, start, groups.shares);

  const candidates = [groups.shares, sharesOf(smooth, groups.shares)].flatMap((start) => {
    let shares = start;
    return range(ROUNDS).map((round) => {
      const rowWeights = rowWeightsAt(groups, shares);
      const expected = momentsOf(x, rowWeights);
      const gaps = [
        noise + meanSquare(own.means.map((value, k) => value - expected.means[k])),
        noise + meanSquare(logStretches(own, expected)),
        noise + meanSquare(correlations(x, rowWeights).map((value, k) => value - ownCorrelations[k])),
      ];
      // In a product, a gap that no shares can close, as between tables in different units, has no say.
      const candidate = { shares, expected, gap: gaps[0] * gaps[1] * gaps[2] };
      if (round < ROUNDS - 1) shares = sharesOf(withMoments(smooth, own, expected), shares);
      return candidate;
    });
  });
  const { shares, expected } = candidates[argmax(candidates.map(({ gap }) => -gap))];
  return { y: withMoments(y, own, expected), shares };
}

/** Weights for the rows of X that give each group its share. */
export function rowWeightsAt({ groups, sizes }: Groups, shares: Float64Array): Float64Array {
  return Float64Array.from(groups, (group) => shares[group] / sizes[group]);
}

/** Expectation-maximisation for the weights of a mixture, with one row's worth of the `prior`. */
function mixtureShares(
  { rows, columns, data }: DenseMatrix,
  weights: Float64Array,
  start: Float64Array,
  prior: Float64Array,
): Float64Array {
  const likelihoods = range(columns).map((j) => {
    const costs = start.map((_, g) => data[g * columns + j]);
    const least = Math.min(...costs);
    return costs.map((cost) => Math.exp(least - cost));
  });
  return range(EM_STEPS).reduce((shares) => {
    const counts = prior.slice();
    for (const [j, likelihood] of likelihoods.entries()) {
      const factor = weights[j] / dot(likelihood, shares);
      for (let g = 0; g < rows; g++) counts[g] += factor * shares[g] * likelihood[g];
    }
    const total = sum(counts);
    return counts.map((count) => count / total);
  }, start);
}

function withMoments(y: DenseMatrix, own: Moments, wanted: Moments): DenseMatrix {
  const gain = gainOf(own, wanted);
  const factors = logStretches(own, wanted).map((stretch) => Math.exp(-stretch) / Math.sqrt(gain));
  return mapColumns(y, own.means, factors, wanted.means);
}

/** The typical ratio of a column's variance in Y to that in X. */
function gainOf(own: Moments, expected: Moments): number {
  const ratios = own.variances.map((variance, k) => variance * inverse(expected.variances[k]));
  return (
    quantile(
      ratios.filter((ratio) => ratio > 0),
      1 / 2,
    ) || 1
  );
}

/** The logarithm of how far each column is stretched in Y, beyond the typical one. */
function logStretches(own: Moments, expected: Moments): Float64Array {
  const gain = gainOf(own, expected);
  return own.variances.map(
    (variance, k) =>
      Math.log((variance / gain + VARIANCE_FLOOR) / (expected.variances[k] + VARIANCE_FLOOR)) / 2,
  );
}

function correlations(points: DenseMatrix, weights: Float64Array): Float64Array {
  const some = submatrix(
    points,
    range(points.rows),
    range(Math.min(points.columns, MOST_CORRELATED_COLUMNS)),
  );
  const values = standardiseBy(some, momentsOf(some, weights));
  const total = sum(weights);
  return crossProduct(scaleRows(values, weights), values).data.map((product) => product / total);
}

function meanSquare(values: Float64Array): number {
  return mean(values.map((value) => value ** 2));
}
