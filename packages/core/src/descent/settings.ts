import { inputError, named } from "../error.ts";
import { checkNonNegative, checkShape, readDenseOrSparse } from "../input/matrix.ts";
import { readBoolean, readCallback, readInteger, readNonNegative } from "../input/options.ts";
import { plannedMass, type Relaxation } from "../marginals/relaxation.ts";
import type { Supports } from "../marginals/support.ts";
import { isSparse } from "../matrix/sparse.ts";
import type { Matrix, MatrixLike } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";
import type { Plan } from "../plans/plan.ts";
import { StoredPlan } from "../plans/stored.ts";
import { TiledPlan } from "../plans/tiled.ts";
import type { DescentOptions } from "./types.ts";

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
  const plan = supports.restrictPlan(readPlan(name, input, supports.rows.length, supports.columns.length));
  const masses = isSparse(plan) ? plan.values : plan.data;
  if (sum(masses) === 0)
    throw inputError`${named(name)} has no mass on the rows and columns that have weight`;
  const factor = relaxation.rho ? 1 : plannedMass(supports.marginals, relaxation) / sum(masses);
  const scaled = masses.map((mass) => factor * mass);
  return isSparse(plan) ? { ...plan, values: scaled } : { ...plan, data: scaled };
}
