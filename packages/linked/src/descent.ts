// Fused, unbalanced COOT between the groups of X and the rows of Y.
import { type DenseMatrix, type SinkhornResult, sinkhorn } from "@coot/core";
import { dot, multiply, squaredDistances, sum, tabulate, transpose } from "@coot/core/internal/matrix";
import { coordinates, inverse, type Neighbours, spectrum, squaredLengths } from "@coot/geometry";
import { neighbourMeans, whitener } from "@coot/geometry/internal";
import { combine, crossProduct, mean, scale, scaleRows, translate, weightedMean } from "./algebra.ts";
import { SHRINKAGE } from "./link-cost.ts";

/** What a descent needs beside the link cost. All costs are in units of the sample plan's epsilon. */
export interface Problem {
  /** The principal components of the groups' means, and of the rows of Y, over all the columns of each table. */
  readonly x: DenseMatrix;
  readonly y: DenseMatrix;
  readonly neighbours: Neighbours;
  /** The class of each group, and the share of Y that it is expected to take. */
  readonly classes: readonly number[];
  readonly shares: Float64Array;
  /** 1 for a row of Y that teaches the feature plan, and 0 for an unmatched one. */
  readonly weights: Float64Array;
  readonly featureStep: boolean;
}

export interface Solution extends Pick<SinkhornResult, "status" | "objective"> {
  /** Rows of Y x groups: the share of each row's mass that comes from each group. */
  readonly plan: DenseMatrix;
  /** The transport cost after each sweep. */
  readonly history: readonly number[];
}

const SWEEPS = 6;
/** The price of changing the groups' shares. Every row of Y keeps its mass. */
const RHO = 0.05;
/** The weights, beside the link cost, of COOT's cost and of the neighbours' vote. */
const WEIGHT = { features: 0.5, neighbours: 3 };
const TOLERANCE = 1e-4;

/**
 * Alternates the sample plan P and the feature plan Q. The cost of a sample pair is the sum of three terms: the link
 * cost, COOT's cost under Q, and the share of the row's neighbours that have another class. `held` lists, for some rows of Y,
 * the only class that they may take.
 */
export function descend(
  problem: Problem,
  linkCost: DenseMatrix,
  held: ReadonlyMap<number, number>,
): Solution {
  const { classes, shares, neighbours, featureStep } = problem;
  const fixed = scale(linkCost, 1);
  for (const [row, label] of held)
    for (const [g, own] of classes.entries())
      if (own !== label) fixed.data[g * fixed.columns + row] = Infinity;
  const otherClass = tabulate(classes.length, classes.length, (g, h) => Number(classes[g] !== classes[h]));

  const history: number[] = [];
  for (let cost = fixed; ; ) {
    const result = sinkhorn(cost, {
      epsilon: 1,
      rho: { rows: RHO, columns: Infinity },
      rowWeights: shares,
      tolerance: TOLERANCE,
    });
    const masses = transpose(result.plan.toMatrix());
    const plan = scaleRows(masses, result.plan.columnSums().map(inverse));
    if (history.push(result.value) === SWEEPS)
      return { plan, history, status: result.status, objective: result.objective };
    const dissent = transpose(multiply(neighbourMeans(neighbours, plan), otherClass));
    cost = combine(
      [fixed, dissent, ...(featureStep ? [featureCost(problem, plan)] : [])],
      [1, WEIGHT.neighbours, WEIGHT.features],
    );
  }
}

/**
 * COOT's feature step, and the sample cost that it leaves: half the squared distance between a row of Y and a group
 * carried through Q. The features are whitened components, so that none repeats another and all have the same noise.
 */
function featureCost({ x, y, weights }: Problem, plan: DenseMatrix): DenseMatrix {
  const total = sum(weights);
  const rowMasses = weights.map((weight) => weight / total);
  const masses = weightedMean(plan, rowMasses);
  const weighted = scaleRows(plan, rowMasses);

  const centred = translate(y, weightedMean(y, rowMasses));
  const means = scaleRows(crossProduct(weighted, centred), masses.map(inverse));
  const within = combine([scatterOf(centred, rowMasses), scatterOf(means, masses)], [1, -1]);
  const rows = multiply(centred, whitener(within, SHRINKAGE));
  const groups = whitened(translate(x, weightedMean(x, masses)), masses);

  const covariances = crossProduct(groups, crossProduct(weighted, rows));
  const features = featurePlan(covariances);
  const carried = multiply(groups, features);
  // Q has a mass of about 1 and no unit, so the carried groups are stretched to fit their partners best.
  const stretch = dot(features.data, covariances.data) * inverse(dot(squaredLengths(carried), masses));
  return scale(squaredDistances(scale(carried, stretch), rows), 1 / 2);
}

/**
 * The unbalanced entropic plan between features that covary. A component has no sign of its own, so each enters twice, as
 * itself and negated, and the result is the mass between like signs less that between unlike ones.
 */
function featurePlan({ rows, columns, data }: DenseMatrix): DenseMatrix {
  const unit = inverse(data.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
  const cost = tabulate(2 * rows, 2 * columns, (k, l) => {
    const sign = k < rows === l < columns ? 1 : -1;
    return -sign * unit * data[(k % rows) * columns + (l % columns)];
  });
  const plan = sinkhorn(cost, { epsilon: 1, rho: 1, tolerance: TOLERANCE }).plan.toMatrix().data;
  return tabulate(rows, columns, (k, l) => plan[2 * k * columns + l] - plan[(2 * k + 1) * columns + l]);
}

function scatterOf(centred: DenseMatrix, masses: Float64Array): DenseMatrix {
  return crossProduct(scaleRows(centred, masses), centred);
}

/** The points on their principal axes, each with a variance near 1 unless it has hardly any. */
function whitened(centred: DenseMatrix, masses: Float64Array): DenseMatrix {
  const { values, vectors } = spectrum(scatterOf(centred, masses));
  const ridge = SHRINKAGE * mean(values);
  return multiply(
    centred,
    coordinates({ values: values.map((value) => value + ridge), vectors }, values.length, -1 / 2),
  );
}
