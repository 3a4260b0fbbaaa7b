import type { SparseMatrix } from "@coot/core";
import { argmax, mapEntries, rowOf, sparseFromEntries } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { standardise } from "@coot/geometry";
import { submatrix } from "@coot/geometry/internal";
import { crossProduct, scale } from "../algebra.ts";
import { both } from "../both.ts";
import type { View } from "../table/view.ts";
import { transport } from "../transport.ts";
import type { Both, Pair } from "../types.ts";

export interface FeatureMatching {
  readonly plan: SparseMatrix;
  readonly matches: (number | null)[];
  readonly correlations: (number | null)[];
}

const MOST_COLUMNS = 2000;
/** The correlations are taken over this many pairs of rows, drawn from the sample plan. */
const DRAWN_PAIRS = 3000;
const EPSILON = 0.05;
/** The columns compete for partners, but none is forced on a partner that it does not correlate with. */
const RHO = 0.1;
/** What a known pair gains, on the scale of a correlation. */
const KNOWN_BONUS = 1;
/** Entries below this share of their row's largest are left out of the plan. */
const NEGLIGIBLE = 1e-3;

/** COOT's feature step: transport between the columns, at the cost −|correlation| under the sample plan. */
export function matchFeatures(
  views: Both<View>,
  samples: SparseMatrix,
  known: readonly Pair[],
  random: Random,
): FeatureMatching {
  const columns = both((side) => views[side].variableColumns.slice(0, MOST_COLUMNS));
  const rows = drawPairs(samples, random);
  const { x, y } = both((side) => standardise(submatrix(views[side].scaled, rows[side], columns[side])));
  const correlations = scale(crossProduct(x, y), 1 / x.rows);
  const cost = mapEntries(correlations, (value) => -Math.abs(value));
  for (const pair of known) {
    const [k, l] = [columns.x.indexOf(pair[0]), columns.y.indexOf(pair[1])];
    if (k >= 0 && l >= 0) cost.data[k * cost.columns + l] -= KNOWN_BONUS;
  }
  const { plan } = transport(cost, { epsilon: EPSILON, rho: RHO });

  const count = views.x.scaled.columns;
  const result = {
    matches: Array<number | null>(count).fill(null),
    correlations: Array<number | null>(count).fill(null),
  };
  const [from, to, masses]: number[][] = [[], [], []];
  let total = 0;
  for (const [k, column] of columns.x.entries()) {
    const row = rowOf(plan, k);
    const best = argmax(row);
    result.matches[column] = columns.y[best];
    result.correlations[column] = rowOf(correlations, k)[best];
    for (let l = 0; l < row.length; l++) {
      if (row[l] < NEGLIGIBLE * row[best]) continue;
      from.push(column);
      to.push(columns.y[l]);
      masses.push(row[l]);
      total += row[l];
    }
  }
  const shares = masses.map((mass) => mass / total);
  return { ...result, plan: sparseFromEntries(count, views.y.scaled.columns, from, to, shares) };
}

/** Pairs of rows in proportion to their mass, by systematic sampling: evenly spaced along the cumulative mass. */
function drawPairs({ rows, rowStarts, columnIndices, values }: SparseMatrix, random: Random): Both<number[]> {
  const pairs: Both<number[]> = { x: [], y: [] };
  let due = random.uniform();
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      for (due += DRAWN_PAIRS * values[k]; due >= 1; due--) {
        pairs.x.push(i);
        pairs.y.push(columnIndices[k]);
      }
    }
  }
  return pairs;
}
