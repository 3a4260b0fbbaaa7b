import { type CheckedLoss, readLoss } from "../costs/losses/read.ts";
import type { Weighted } from "../costs/losses/tensor.ts";
import { findInliers, type Inliers } from "../descent/outliers.ts";
import {
  DESCENT_KEYS,
  type DescentOptions,
  type DescentResult,
  type DescentSettings,
  readDescentSettings,
  readEpsilon,
  readStart,
} from "../descent/settings.ts";
import { inputError, named } from "../error.ts";
import { readMatrix } from "../input/matrix.ts";
import { checkOptions, isObject } from "../input/options.ts";
import { type RelaxationOptions, readMarginals, type WeightOptions } from "../input/weights.ts";
import { type Prior, readPrior } from "../linear/inner/prior.ts";
import { isBalanced, plannedMass, type Relaxation } from "../marginals/relaxation.ts";
import { type Support, Supports } from "../marginals/support.ts";
import { checkRoom } from "../matrix/limits.ts";
import { isSparse } from "../matrix/sparse.ts";
import type { DenseMatrix, Matrix, MatrixLike } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { type Plan, StoredPlan } from "../plans/plan.ts";

export interface GromovOptions extends DescentOptions, WeightOptions, RelaxationOptions {
  /**
   * The weight of the plan's entropy, in the loss's units. Default 0: exact. With `rho` it must be above 0, and is a
   * thousandth of the data's scale by default.
   */
  readonly epsilon?: number;
  /** The linear term M of the fused problem: a cost added to each pair. `Infinity` forbids a pair. */
  readonly prior?: MatrixLike;
  /** A plan to start from, in place of the product of the weights. */
  readonly start?: Plan | MatrixLike;
}

export interface GromovResult extends DescentResult {
  readonly plan: Plan;
  /** The epsilon that was used. */
  readonly epsilon: number;
}

const KEYS = [
  "rowWeights",
  "columnWeights",
  "epsilon",
  "rho",
  "mass",
  "prior",
  "start",
  ...DESCENT_KEYS,
] as const;

/** The checked arguments of `gromovWasserstein`, without the points that have no weight. */
export interface GromovProblem {
  readonly a: Weighted;
  readonly b: Weighted;
  readonly symmetric: boolean;
  readonly supports: Supports;
  readonly loss: CheckedLoss;
  readonly relaxation: Relaxation;
  /** Absent if balanced. */
  readonly inliers: Readonly<Record<"a" | "b", Inliers>> | undefined;
  readonly epsilon: number | undefined;
  readonly prior: Prior | undefined;
  readonly start: Matrix | undefined;
  readonly settings: DescentSettings;
}

export function readGromovProblem(
  aInput: MatrixLike,
  bInput: MatrixLike,
  options: GromovOptions,
): GromovProblem {
  checkOptions("options", options, KEYS);
  const [a, b] = [readSquare("a", aInput), readSquare("b", bInput)];
  const { weights, relaxation } = readMarginals(options, a.rows, b.rows);
  const { supports, prior } = readPrior("prior", options.prior, weights, relaxation);
  const start = readStart("start", options.start, supports, relaxation);
  if (start && !relaxation.rho) checkMarginals("start", start, supports, relaxation);
  const [first, second] = [restrictSquare(a, supports.rows), restrictSquare(b, supports.columns)];
  const inliers = isBalanced(relaxation) ? undefined : { a: findInliers(first), b: findInliers(second) };
  return {
    a: inliers?.a.data ?? first,
    b: inliers?.b.data ?? second,
    inliers,
    relaxation,
    symmetric: isSymmetric(first.matrix) && isSymmetric(second.matrix),
    supports,
    loss: readLoss(options, ["a", "b"], [a, b], second.matrix),
    epsilon: readEpsilon("epsilon", options.epsilon, relaxation.rho !== undefined),
    prior,
    start,
    settings: readDescentSettings(options),
  };
}

/** A square matrix without the points that have no weight. */
export function restrictSquare(matrix: DenseMatrix, support: Support): Weighted {
  const square = new Supports(support, support);
  return { matrix: square.restrict(matrix), weights: square.marginals };
}

export function readSquare(name: string, input: MatrixLike): DenseMatrix {
  // The solver holds the matrix densely, and at least one more of its size.
  if (isObject(input) && isSparse(input))
    checkRoom(2 * input.rows * input.columns, "a sparse matrix of relations");
  const matrix = readMatrix(name, input);
  if (matrix.rows !== matrix.columns) {
    throw inputError`${named(name)} must be square, with one entry for each pair of points; got ${matrix.rows} x ${matrix.columns}`;
  }
  return matrix;
}

/** Symmetric up to the last bits, which is all that computed distances promise. */
export function isSymmetric(matrix: DenseMatrix): boolean {
  if (equalsTranspose(matrix)) return true;
  const { rows, data } = matrix;
  let largest = 0;
  let asymmetry = 0;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < i; j++) {
      const difference = Math.abs(data[i * rows + j] - data[j * rows + i]);
      const variation = Math.abs(data[i * rows + j] - data[0]);
      if (difference > asymmetry) asymmetry = difference;
      if (variation > largest) largest = variation;
    }
  }
  return asymmetry <= 1e-14 * largest;
}

function equalsTranspose({ rows, data }: DenseMatrix): boolean {
  for (let i = 0; i < rows; i++)
    for (let own = i * rows, mirror = i; own !== mirror; own++, mirror += rows)
      if (data[own] !== data[mirror]) return false;
  return true;
}

/** Refuses a start that is not a feasible plan, because the result may keep a share of it. */
export function checkMarginals(
  name: string,
  start: Matrix,
  { marginals }: Supports,
  relaxation: Relaxation,
): void {
  const plan = new StoredPlan(start);
  const partial = relaxation.mass !== undefined;
  const misplaced = (sums: Float64Array, weights: Float64Array): number =>
    sum(sums.map((mass, i) => (partial ? Math.max(0, mass - weights[i]) : Math.abs(mass - weights[i]))));
  const error =
    (misplaced(plan.rowSums(), marginals.rows) + misplaced(plan.columnSums(), marginals.columns)) /
    plannedMass(marginals, relaxation);
  if (error > 1e-6) {
    throw inputError`${named(name)} must have ${partial ? "at most " : ""}the weights as its row and column sums; they are off by ${error.toPrecision(3)} of the mass`;
  }
}
