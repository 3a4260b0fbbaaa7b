import type { Floored, LossOptions } from "../costs/losses/read.ts";
import { inputError, named } from "../error.ts";
import { checkNonNegative, checkShape, readDenseOrSparse } from "../input/matrix.ts";
import { readBoolean, readCallback, readInteger, readNonNegative } from "../input/options.ts";
import { plannedMass, type Relaxation } from "../marginals/relaxation.ts";
import type { Supports } from "../marginals/support.ts";
import { isSparse } from "../matrix/sparse.ts";
import type { Matrix, MatrixLike } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import { type Plan, StoredPlan } from "../plans/plan.ts";
import { TiledPlan } from "../plans/tiled.ts";
import type { DescentProgress, OnIteration, Status } from "../status.ts";

/** The options that `coot` and `gromovWasserstein` share. */
export interface DescentOptions extends LossOptions {
  /** Further runs from random starts; the lowest objective wins. Default 0. */
  readonly restarts?: number;
  /** Seeds the restarts and the perturbations. Default 0. */
  readonly seed?: number;
  /**
   * Perturbs a stationary point before accepting it, and goes on if the objective then falls, since the point was a
   * saddle. Default true. `false` stops at the first stationary point, as the paper's algorithms and POT's do.
   */
  readonly perturb?: boolean;
  /** The most sweeps in one run. Default 1,000. */
  readonly maxIterations?: number;
  /**
   * Stop when a sweep moves the value and the objective by at most this share of the value, or of the range that plans
   * can move it in if that is less. With `rho` or `mass`, it is a share of the objective's terms. Default 1e-9.
   */
  readonly tolerance?: number;
  /** The same bound in the value's own units. It replaces `tolerance`. */
  readonly absoluteTolerance?: number;
  readonly onIteration?: OnIteration<DescentProgress>;
}

/** What `coot` and `gromovWasserstein` report of their best run. */
export interface DescentResult {
  /** The transport cost alone. */
  readonly value: number;
  /** The value plus priors, entropy and marginal penalties. */
  readonly objective: number;
  readonly status: Status;
  /** The number of sweeps. */
  readonly iterations: number;
  /** The value after each sweep. */
  readonly history: readonly number[];
  /** Present if the `"kl"` loss raised any entry to its floor. */
  readonly floored?: Floored;
}

export const DESCENT_KEYS = [
  "loss",
  "klFloor",
  "restarts",
  "seed",
  "perturb",
  "maxIterations",
  "tolerance",
  "absoluteTolerance",
  "onIteration",
] as const satisfies readonly (keyof DescentOptions)[];

export type DescentSettings = Required<
  Pick<DescentOptions, "restarts" | "seed" | "perturb" | "maxIterations" | "tolerance">
> &
  Pick<DescentOptions, "absoluteTolerance" | "onIteration">;

export function readDescentSettings(options: DescentOptions): DescentSettings {
  const { tolerance, absoluteTolerance } = options;
  if (tolerance !== undefined && absoluteTolerance !== undefined) {
    throw inputError`give ${named("tolerance")} or absoluteTolerance, not both`;
  }
  return {
    restarts: readInteger("restarts", options.restarts ?? 0, 0),
    seed: readInteger("seed", options.seed ?? 0, 0),
    perturb: readBoolean("perturb", options.perturb ?? true),
    maxIterations: readInteger("maxIterations", options.maxIterations ?? 1000, 1),
    tolerance: readNonNegative("tolerance", tolerance ?? 1e-9),
    absoluteTolerance:
      absoluteTolerance === undefined ? undefined : readNonNegative("absoluteTolerance", absoluteTolerance),
    onIteration: readCallback("onIteration", options.onIteration),
  };
}

/** A plan of the given shape with no negative entry. */
export function readPlan(name: string, input: Plan | MatrixLike, rows: number, columns: number): Matrix {
  const given = input instanceof TiledPlan ? input.toMatrix() : input;
  const plan = given instanceof StoredPlan ? given.matrix : readDenseOrSparse(name, given as MatrixLike);
  checkShape(name, plan, rows, columns);
  checkNonNegative(name, plan, "in a plan");
  return plan;
}

/** A starting plan, on the rows and columns that have weight. Unless it is unbalanced, it is scaled to the plan's mass. */
export function readStart(
  name: string,
  input: Plan | MatrixLike | undefined,
  supports: Supports,
  relaxation: Relaxation = {},
): Matrix | undefined {
  if (input === undefined) return undefined;
  const given = readPlan(name, input, supports.rows.length, supports.columns.length);
  const plan = isSparse(given) ? supports.restrictSparse(given) : supports.restrict(given);
  const masses = isSparse(plan) ? plan.values : plan.data;
  if (sum(masses) === 0)
    throw inputError`${named(name)} has no mass on the rows and columns that have weight`;
  const factor = relaxation.rho ? 1 : plannedMass(supports.marginals, relaxation) / sum(masses);
  const scaled = masses.map((mass) => factor * mass);
  return isSparse(plan) ? { ...plan, values: scaled } : { ...plan, data: scaled };
}

/** An epsilon option. An unbalanced descent needs entropy, so it takes none rather than 0. */
export function readEpsilon(name: string, value: unknown, unbalanced: boolean): number | undefined {
  if (unbalanced && value === 0)
    throw inputError`${named(name)} must be above 0 with ${named("rho")}; leave it out to get a small one`;
  return value === undefined ? undefined : readNonNegative(name, value);
}
