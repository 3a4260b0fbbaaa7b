import { type CheckedLoss, isSquared, type LossOptions, readLoss, SQUARED } from "../costs/losses/read.ts";
import { sparseTensor } from "../costs/losses/sparse.ts";
import type { Tensor } from "../costs/losses/tensor.ts";
import { findInliers, type Inliers } from "../descent/outliers.ts";
import {
  DESCENT_KEYS,
  type DescentSettings,
  readDescentSettings,
  readEpsilon,
  readStart,
} from "../descent/settings.ts";
import { readDenseOrSparse } from "../input/matrix.ts";
import { checkOptions, readPair } from "../input/options.ts";
import { balance, checkExclusive, readMass, readRho, readWeights } from "../input/weights.ts";
import type { Workspace } from "../kernels/workspace.ts";
import { type Prior, readPrior } from "../linear/inner/prior.ts";
import { isBalanced, type Penalties, type Relaxation } from "../marginals/relaxation.ts";
import { Supports } from "../marginals/support.ts";
import { checkRoom } from "../matrix/limits.ts";
import { denseToSparse, isLargeAndEmpty, isSparse, sparseToDense } from "../matrix/sparse.ts";
import type { Matrix, MatrixLike } from "../matrix/types.ts";
import type { CootOptions, PerSide } from "./types.ts";

export const SIDES = ["samples", "features"] as const;
export type Side = (typeof SIDES)[number];

const KEYS = ["epsilon", "weights", "prior", "start", "rho", "mass", ...DESCENT_KEYS] as const;

/** The checked settings of one plan. */
export interface SideProblem {
  readonly supports: Supports;
  readonly relaxation: Relaxation;
  readonly epsilon: number | undefined;
  readonly prior: Prior | undefined;
  readonly start: Matrix | undefined;
}

/** The checked arguments of `coot`, without the rows and columns that have no weight. */
export interface CootProblem extends CootData, Record<Side, SideProblem> {
  /** On either side, a plan's rows belong to x and its columns to y. Absent unless unbalanced. */
  readonly rho: Penalties | undefined;
  readonly settings: DescentSettings;
}

/** `free` names the plans whose marginals `rho` frees. */
export function readCootProblem(
  xInput: MatrixLike,
  yInput: MatrixLike,
  options: CootOptions,
  free: readonly Side[] = SIDES,
): CootProblem {
  checkOptions("options", options, KEYS);
  const { weights = {}, prior = {}, start = {} } = options;
  checkOptions("weights", weights, ["xSamples", "ySamples", "xFeatures", "yFeatures"]);
  checkOptions("prior", prior, SIDES);
  checkOptions("start", start, SIDES);
  const [x, y] = [readDenseOrSparse("x", xInput), readDenseOrSparse("y", yInput)];
  checkExclusive(options);
  const rho = readRho(options.rho, ["x", "y"]);
  const epsilon = readPair("epsilon", options.epsilon ?? {}, SIDES, (name, value) =>
    readEpsilon(
      name,
      value,
      rho !== undefined && (name === "epsilon" || free.some((side) => name.endsWith(side))),
    ),
  );
  const eachMass = typeof options.mass === "object";
  const mass = (eachMass ? options.mass : { samples: options.mass }) as PerSide<number>;
  checkOptions("mass", mass, SIDES);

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
    const relaxation = {
      rho: free.includes(side) ? rho : undefined,
      mass: readMass(eachMass ? `mass.${side}` : "mass", mass[side], marginals),
    };
    const balanced = isBalanced(relaxation) ? balance(xName, yName, marginals) : marginals;
    const read = readPrior(`prior.${side}`, prior[side], balanced, relaxation);
    const { supports } = read;
    return {
      supports,
      relaxation,
      epsilon: epsilon[side],
      prior: read.prior,
      start: readStart(`start.${side}`, start[side], supports, relaxation),
    };
  }
  const samples = readSide("samples", "xSamples", "ySamples", "rows");
  const features = readSide("features", "xFeatures", "yFeatures", "columns");
  const supports = [
    new Supports(samples.supports.rows, features.supports.rows),
    new Supports(samples.supports.columns, features.supports.columns),
  ];
  const relaxed = !isBalanced(samples.relaxation) || !isBalanced(features.relaxation);
  const data = relaxed ? undefined : readSparseData([x, y], supports, options, { samples, features });
  return {
    ...(data ?? readDenseData([x, y], supports, options, relaxed)),
    samples,
    features,
    rho,
    settings: readDescentSettings(options),
  };
}

interface CootData {
  readonly loss: CheckedLoss;
  /** Absent if both plans are balanced. */
  readonly inliers: Readonly<Record<"x" | "y", Inliers>> | undefined;
  /** On the rows and columns that have weight. */
  tensor(workspace: Workspace): Tensor;
}

/** For balanced plans. Returns nothing unless the loss is squared and the data large, with few entries. */
function readSparseData(
  matrices: readonly Matrix[],
  supports: readonly Supports[],
  options: LossOptions,
  sides: Readonly<Record<"samples" | "features", { readonly epsilon?: number; readonly start?: Matrix }>>,
): CootData | undefined {
  if (!matrices.some(isLargeAndEmpty) || !isSquared(options)) return undefined;
  const [x, y] = matrices.map((matrix, k) => ({
    matrix: supports[k].restrictSparse(isSparse(matrix) ? matrix : denseToSparse(matrix)),
    weights: supports[k].marginals,
  }));
  const [samples, features] = [sides.samples, sides.features].map(
    ({ epsilon, start }) => !epsilon && (start === undefined || isSparse(start)),
  );
  const tensor = (workspace: Workspace): Tensor => sparseTensor(workspace, x, y, { samples, features });
  return { loss: SQUARED, inliers: undefined, tensor };
}

/** `relaxed` says that a plan may leave outliers out. */
function readDenseData(
  matrices: readonly Matrix[],
  supports: readonly Supports[],
  options: LossOptions,
  relaxed: boolean,
): CootData {
  if (matrices.some(isSparse)) {
    // The solver holds y once for each plan, and x likewise if the loss factorises.
    const held = isSquared(options) || options.loss === "kl" ? [0, 1] : [1];
    const cells = held.map((k) => supports[k].rows.indices.length * supports[k].columns.indices.length);
    const reason = relaxed ? "for an unbalanced or a partial problem" : "under this loss";
    checkRoom(
      2 * cells.reduce((a, b) => a + b),
      `sparse data ${isSquared(options) && !relaxed ? "this full" : reason}`,
    );
  }
  const dense = matrices.map((matrix) => (isSparse(matrix) ? sparseToDense(matrix) : matrix));
  const [x, y] = dense.map((matrix, k) => ({
    matrix: supports[k].restrict(matrix),
    weights: supports[k].marginals,
  }));
  const inliers = relaxed ? { x: findInliers(x), y: findInliers(y) } : undefined;
  const loss = readLoss(options, ["x", "y"], [dense[0], dense[1]], y.matrix);
  const tensor = (workspace: Workspace): Tensor =>
    loss.tensor(workspace, inliers?.x.data ?? x, inliers?.y.data ?? y);
  return { loss, inliers, tensor };
}
