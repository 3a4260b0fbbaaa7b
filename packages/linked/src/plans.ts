// The plans between single rows and single columns that the plan between groups implies.
import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { sinkhorn } from "@coot/core";
import { argmax, mapEntries, rowOf, selectRows, sparseFromEntries, sum } from "@coot/core/internal/matrix";
import { groupMeans, inverse, nearestNeighbours } from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import { crossProduct, scale, scaleRows } from "./algebra.ts";
import type { Setting } from "./fit.ts";
import { momentsOf, standardiseBy } from "./moments.ts";
import type { Both, Pair } from "./pairs.ts";

export interface FeatureMatching {
  readonly plan: SparseMatrix;
  readonly matches: (number | null)[];
  readonly correlations: (number | null)[];
}

export const FEATURE_EPSILON = 0.05;
/** The columns compete for partners, but none is forced on a partner that it does not correlate with. */
const RHO = 0.1;
/** Each plan is only read for its heavy entries, so its marginals need not be exact. */
const ROUGH = { tolerance: 0.02, maxIterations: 20 };
/** What a link gains, on the scale of a correlation. */
const LINK_BONUS = 1;
/** Entries below this share of their row's largest are left out of a plan. */
const NEGLIGIBLE = 1e-3;

/** The mass that a row of Y gets from a group comes from the group's nearest landmark. An unmatched row gets none. */
export function rowPlan(
  { landmarks, groups, random }: Setting,
  plan: DenseMatrix,
  points: Both<DenseMatrix>,
  matched: readonly number[],
): SparseMatrix {
  const [from, to, masses]: number[][] = [[], [], []];
  for (const g of range(plan.columns)) {
    const members = range(points.x.rows).filter((row) => groups.groups[row] === g);
    const { indices } = nearestNeighbours(selectRows(points.x, members), 1, random, points.y);
    for (const row of matched) {
      const landmark = landmarks.y.nearest[row];
      const mass = plan.data[landmark * plan.columns + g];
      if (mass < NEGLIGIBLE) continue;
      from.push(landmarks.x.rows[members[indices[landmark]]]);
      to.push(row);
      masses.push(mass);
    }
  }
  return unitMass(landmarks.x.table.rows, landmarks.y.table.rows, from, to, masses);
}

/** The correlation of each column of X with each of Y, under a plan between the groups of X and the landmarks of Y. */
export function columnCorrelations(
  { landmarks, groups }: Setting,
  plan: DenseMatrix,
  weights: Float64Array,
): DenseMatrix {
  const weighted = scale(scaleRows(plan, weights), inverse(sum(weights)));
  const y = standardiseBy(landmarks.y.values, momentsOf(landmarks.y.values, weights));
  return crossProduct(groupMeans(landmarks.x.values, groups), crossProduct(weighted, y));
}

/**
 * COOT's feature step on the tables' own columns: transport at the cost −|correlation|. `columns` says which columns the
 * `correlations` are between, out of the `counts` that the tables have.
 */
export function matchColumns(
  correlations: DenseMatrix,
  columns: Both<readonly number[]>,
  counts: Both<number>,
  links: readonly Pair[],
): FeatureMatching {
  const cost = mapEntries(correlations, (value) => -Math.abs(value));
  const [xPlaces, yPlaces] = [columns.x, columns.y].map(
    (list) => new Map(list.map((column, k) => [column, k])),
  );
  for (const link of links) {
    const [k, l] = [xPlaces.get(link[0]), yPlaces.get(link[1])];
    if (k !== undefined && l !== undefined) cost.data[k * cost.columns + l] -= LINK_BONUS;
  }
  const plan = sinkhorn(cost, { ...ROUGH, epsilon: FEATURE_EPSILON, rho: RHO }).plan.toMatrix();

  const result = {
    matches: Array<number | null>(counts.x).fill(null),
    correlations: Array<number | null>(counts.x).fill(null),
  };
  const [from, to, masses]: number[][] = [[], [], []];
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
    }
  }
  return { ...result, plan: unitMass(counts.x, counts.y, from, to, masses) };
}

function unitMass(
  rows: number,
  columns: number,
  from: number[],
  to: number[],
  masses: number[],
): SparseMatrix {
  const total = sum(masses);
  return sparseFromEntries(
    rows,
    columns,
    from,
    to,
    masses.map((mass) => mass / total),
  );
}
