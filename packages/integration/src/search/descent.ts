import type { DenseMatrix } from "@coot/core";
import { dot, mapEntries, multiply, multiplyTransposed, sum, zeros } from "@coot/core/internal/matrix";
import { inverse, squaredLengths } from "@coot/geometry";
import { both, crossProduct, scale, translate, weightedMean } from "@coot/linked/internal";
import { transport, type UnitPlan } from "../transport.ts";
import type { Both } from "../types.ts";
import type { Summary } from "./summary.ts";

/**
 * Augmented Gromov-Wasserstein (Demetci et al. 2024) between two summaries, with each term as a correlation so that
 * tables of any scale compare. Over plans P of mass 1, with marginals p and q, it maximises
 *
 *     corr(Kx, Ky under P ⊗ P) + corr(X, ±Y under P ⊗ Q) + ⟨prior, P⟩ − 2ρ (KL(p | a) + KL(q | b)),
 *
 * where K are the similarities and Q is a plan between the columns, in which a pair may have either sign. The
 * core's `augmentedGromovWasserstein` solves each inner problem precisely, which makes a search twice as slow.
 */
export interface Objective {
  readonly summaries: Both<Summary>;
  readonly prior: DenseMatrix | undefined;
  /** The price of changing the clusters' shares. `Infinity` keeps them. */
  readonly rho: number;
  /** Whether the second term counts. */
  readonly matchesColumns: boolean;
}

/** A plan between clusters, and how good it is. */
export interface Candidate extends UnitPlan {
  readonly value: number;
  /** The first term alone. */
  readonly fit: number;
  /** What the change of shares took from the value. */
  readonly penalty: number;
}

/** A correlation ⟨products, P⟩ between values whose mean squares, row by row, are `squares`. */
interface Correlation {
  readonly products: DenseMatrix;
  readonly squares: Both<Float64Array>;
}

const EPSILON = 0.1;
/** Standardising a table of nearly equal rows makes huge costs of its outliers, which would overflow the plan. */
const LARGEST_COST = 50;
const FEATURE_EPSILON = 0.1;
/** The feature plan changes slowly, so it is renewed only once in this many steps. */
const STEPS_PER_SWEEP = 2;

/** The entropic plan that favours the pairs of clusters with a high `affinity`. */
export function startFrom({ x, y }: Both<Summary>, affinity: DenseMatrix): UnitPlan {
  const { plan, marginals } = transport(scale(affinity, -1), {
    epsilon: 1,
    rowWeights: x.weights,
    columnWeights: y.weights,
  });
  return { plan, marginals };
}

/** Improves a plan by linearising the objective and solving the entropic problem that results, again and again. */
export function improve(
  objective: Objective,
  start: UnitPlan,
  sweeps: number,
  epsilon: number = EPSILON,
): Candidate {
  const { summaries, prior, rho, matchesColumns } = objective;
  const options = { epsilon, rho, rowWeights: summaries.x.weights, columnWeights: summaries.y.weights };
  let coupling = start;
  for (let sweep = 0; sweep < sweeps; sweep++) {
    const features = matchesColumns && featureTerm(summaries, coupling);
    for (let step = 0; step < STEPS_PER_SWEEP; step++) {
      const cost = prior ? scale(prior, -1 / 2) : zeros(start.plan.rows, start.plan.columns);
      subtractGradient(cost, structureTerm(summaries, coupling), coupling, 1);
      if (features) subtractGradient(cost, features, coupling, 1 / 2);
      // A constant does not change the plan's shape. This one keeps its mass near 1.
      const level = dot(cost.data, coupling.plan.data);
      for (let k = 0; k < cost.data.length; k++)
        cost.data[k] = Math.max(-LARGEST_COST, Math.min(LARGEST_COST, cost.data[k] - level));
      coupling = transport(cost, options, coupling);
    }
  }
  return evaluate(objective, coupling);
}

function evaluate({ summaries, prior, rho, matchesColumns }: Objective, coupling: UnitPlan): Candidate {
  const total = (matrix: DenseMatrix): number => dot(matrix.data, coupling.plan.data);
  const fit = total(structureTerm(summaries, coupling).products);
  const { x, y } = both((side) => divergence(coupling.marginals[side], summaries[side].weights));
  const penalty = rho === Infinity ? 0 : 2 * rho * (x + y);
  const features = matchesColumns ? columnFitOf(summaries, coupling) : 0;
  const value = fit + features + (prior ? total(prior) : 0) - penalty;
  return { ...coupling, value, fit, penalty };
}

/** The second term of the objective. */
export function columnFitOf(summaries: Both<Summary>, coupling: UnitPlan): number {
  return dot(featureTerm(summaries, coupling).products.data, coupling.plan.data);
}

/** The Gromov-Wasserstein term: Kx P Ky, with each K standardised under the plan's marginal. */
function structureTerm(summaries: Both<Summary>, { plan, marginals }: UnitPlan): Correlation {
  const { x, y } = both((side) => standardiseKernel(summaries[side].similarities, marginals[side]));
  return { products: multiply(multiply(x.values, plan), y.values), squares: { x: x.squares, y: y.squares } };
}

/** The CO-Optimal Transport term: X Q Y', where Q pairs off the columns that correlate most, with their signs. */
function featureTerm(summaries: Both<Summary>, { plan, marginals }: UnitPlan): Correlation {
  const { x, y } = both((side) => standardiseColumns(summaries[side].columns, marginals[side]));
  const correlations = crossProduct(x.values, multiply(plan, y.values));
  const cost = mapEntries(correlations, (value) => -Math.abs(value));
  const signed = transport(cost, { epsilon: FEATURE_EPSILON }).plan;
  for (let k = 0; k < signed.data.length; k++) if (correlations.data[k] < 0) signed.data[k] *= -1;
  return {
    products: multiplyTransposed(multiply(x.values, signed), y.values),
    squares: { x: x.squares, y: y.squares },
  };
}

/** A correlation r gains by mass where its products are high, and loses r / 2 times the squares that this mass adds. */
function subtractGradient(
  { rows, columns, data }: DenseMatrix,
  { products, squares: { x, y } }: Correlation,
  { plan }: UnitPlan,
  weight: number,
): void {
  const half = dot(products.data, plan.data) / 2;
  for (let i = 0, p = 0; i < rows; i++)
    for (let j = 0; j < columns; j++, p++) data[p] -= weight * (products.data[p] - half * (x[i] + y[j]));
}

interface Standardised {
  readonly values: DenseMatrix;
  /** The mean square of each row. Their weighted mean is 1. */
  readonly squares: Float64Array;
}

function standardiseKernel(kernel: DenseMatrix, weights: Float64Array): Standardised {
  const size = kernel.rows;
  const means = weightedMean(kernel, weights);
  const overall = dot(means, weights);
  const values = zeros(size, size);
  const squares = new Float64Array(size);
  for (let i = 0, p = 0; i < size; i++) {
    let square = 0;
    for (let j = 0; j < size; j++, p++) {
      const value = kernel.data[p] - means[i] - means[j] + overall;
      values.data[p] = value;
      square += weights[j] * value * value;
    }
    squares[i] = square;
  }
  return toUnitVariance(values, squares, weights);
}

function standardiseColumns(columns: DenseMatrix, weights: Float64Array): Standardised {
  const values = translate(columns, weightedMean(columns, weights));
  const squares = squaredLengths(values).map((length) => length / columns.columns);
  return toUnitVariance(values, squares, weights);
}

/** Scales both in place. */
function toUnitVariance(values: DenseMatrix, squares: Float64Array, weights: Float64Array): Standardised {
  const factor = inverse(Math.sqrt(dot(squares, weights)));
  for (let k = 0; k < values.data.length; k++) values.data[k] *= factor;
  for (let i = 0; i < squares.length; i++) squares[i] *= factor * factor;
  return { values, squares };
}

/** KL(p | q) between two distributions. */
function divergence(p: Float64Array, q: Float64Array): number {
  return sum(p.map((mass, i) => (mass > 0 ? mass * Math.log(mass / q[i]) : 0)));
}
