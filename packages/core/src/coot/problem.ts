import { type Prior, readPrior } from "../descent/prior.ts";
import { DESCENT_KEYS, type DescentSettings, readDescentSettings, readStart } from "../descent/settings.ts";
import { readMatrix } from "../input/matrix.ts";
import { inputError, named } from "../input/message.ts";
import { checkOptions, readNonNegative, readPair, readPositive } from "../input/options.ts";
import { balance, readWeights } from "../input/weights.ts";
import type { Penalties } from "../linear/dual.ts";
import { Supports } from "../linear/support.ts";
import { type CheckedLoss, readLoss } from "../loss/read.ts";
import type { Weighted } from "../loss/tensor.ts";
import type { DenseMatrix, MatrixLike, SparseMatrix } from "../matrix/types.ts";
import type { CootOptions } from "./types.ts";

export const SIDES = ["samples", "features"] as const;
export type Side = (typeof SIDES)[number];

/** The checked settings of one plan. */
export interface SideProblem {
  readonly supports: Supports;
  readonly epsilon: number | undefined;
  readonly prior: Prior | undefined;
  readonly start: DenseMatrix | SparseMatrix | undefined;
}

/** The checked arguments of `coot`, without the rows and columns that have no weight. */
export interface CootProblem extends Record<Side, SideProblem> {
  readonly x: Weighted;
  readonly y: Weighted;
  readonly loss: CheckedLoss;
  /** On either side, a plan's rows belong to x and its columns to y. Absent if balanced. */
  readonly rho: Penalties | undefined;
  readonly settings: DescentSettings;
}

export function readCootProblem(xInput: MatrixLike, yInput: MatrixLike, options: CootOptions): CootProblem {
  checkOptions("options", options, ["epsilon", "weights", "prior", "start", "rho", ...DESCENT_KEYS]);
  const { weights = {}, prior = {}, start = {} } = options;
  checkOptions("weights", weights, ["xSamples", "ySamples", "xFeatures", "yFeatures"]);
  checkOptions("prior", prior, SIDES);
  checkOptions("start", start, SIDES);
  const [x, y] = [readMatrix("x", xInput), readMatrix("y", yInput)];
  const rho = options.rho === undefined ? undefined : readPair("rho", options.rho, ["x", "y"], readPositive);
  const epsilon = readPair("epsilon", options.epsilon ?? {}, SIDES, (name, value) => {
    if (rho && value === 0)
      throw inputError`${named(name)} must be above 0 with ${named("rho")}; leave it out to get a small one`;
    return value === undefined ? undefined : readNonNegative(name, value);
  });

  function readSide(
    side: Side,
    xKey: keyof typeof weights,
    yKey: keyof typeof weights,
    axis: "rows" | "columns",
  ): SideProblem {
    const [xName, yName] = [`weights.${xKey}`, `weights.${yKey}`];
    const marginals = {
      rows: readWeights(xName, weights[xKey], x[axis]),
      columns: readWeights(yName, weights[yKey], y[axis]),
    };
    const read = readPrior(
      `prior.${side}`,
      prior[side],
      rho ? marginals : balance(xName, yName, marginals),
      !rho,
    );
    const { supports } = read;
    return {
      supports,
      epsilon: epsilon[side],
      prior: read.prior,
      start: readStart(`start.${side}`, start[side], supports, !rho),
    };
  }
  const samples = readSide("samples", "xSamples", "ySamples", "rows");
  const features = readSide("features", "xFeatures", "yFeatures", "columns");
  const weighted = (matrix: DenseMatrix, supports: Supports): Weighted => ({
    matrix: supports.restrict(matrix),
    weights: supports.marginals,
  });
  const second = weighted(y, new Supports(samples.supports.columns, features.supports.columns));
  return {
    x: weighted(x, new Supports(samples.supports.rows, features.supports.rows)),
    y: second,
    samples,
    features,
    loss: readLoss(options, ["x", "y"], [x, y], second.matrix),
    rho: rho && { rows: rho.x, columns: rho.y },
    settings: readDescentSettings(options),
  };
}
