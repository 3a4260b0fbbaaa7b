import { DESCENT_KEYS, type DescentSettings, readDescentSettings, readStart } from "../descent/settings.ts";
import { readEpsilon } from "../descent/small-epsilon.ts";
import { checkExclusive, readMass, readRho } from "../input/marginals.ts";
import { readDenseOrSparse } from "../input/matrix.ts";
import { checkOptions, readPair } from "../input/options.ts";
import { balance, readWeights } from "../input/weights.ts";
import { type Prior, readPrior } from "../linear/inner/prior.ts";
import { isBalanced, type Penalties, type Relaxation } from "../marginals/relaxation.ts";
import { Supports } from "../marginals/support.ts";
import type { Matrix, MatrixLike } from "../matrix/types.ts";
import { type CootData, readDenseData, readSparseData } from "./data.ts";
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

export function readCootProblem(xInput: MatrixLike, yInput: MatrixLike, options: CootOptions): CootProblem {
  checkOptions("options", options, KEYS);
  const { weights = {}, prior = {}, start = {} } = options;
  checkOptions("weights", weights, ["xSamples", "ySamples", "xFeatures", "yFeatures"]);
  checkOptions("prior", prior, SIDES);
  checkOptions("start", start, SIDES);
  const [x, y] = [readDenseOrSparse("x", xInput), readDenseOrSparse("y", yInput)];
  checkExclusive(options);
  const rho = readRho(options.rho, ["x", "y"]);
  const epsilon = readPair("epsilon", options.epsilon ?? {}, SIDES, (name, value) =>
    readEpsilon(name, value, rho !== undefined),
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
    const relaxation = { rho, mass: readMass(eachMass ? `mass.${side}` : "mass", mass[side], marginals) };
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
