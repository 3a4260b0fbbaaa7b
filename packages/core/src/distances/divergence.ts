import type { Distance } from "../costs/clouds.ts";
import { checkOptions } from "../input/options.ts";
import { readMarginals, type WeightOptions } from "../input/weights.ts";
import { sinkhorn } from "../linear/sinkhorn.ts";
import type { SinkhornOptions } from "../linear/types.ts";
import type { MatrixLike } from "../matrix/types.ts";
import type { Status } from "../status.ts";

export interface DivergenceOptions
  extends WeightOptions,
    Pick<SinkhornOptions, "epsilon" | "tolerance" | "maxIterations" | "onIteration"> {
  /** Default `"squared"`. */
  readonly distance?: Distance;
}

export interface DivergenceResult {
  /** objectives.between − (objectives.x + objectives.y) / 2. */
  readonly value: number;
  /** `sinkhorn`'s objective for x against y, for x against itself, and for y against itself. */
  readonly objectives: { readonly between: number; readonly x: number; readonly y: number };
  /** The epsilon of all three problems. By default it is `sinkhorn`'s for x against y. */
  readonly epsilon: number;
  /** That of the first problem that fell short, if any did. */
  readonly status: Status;
  /** Of all three problems together. */
  readonly iterations: number;
}

const KEYS = [
  "rowWeights",
  "columnWeights",
  "distance",
  "epsilon",
  "tolerance",
  "maxIterations",
  "onIteration",
] as const;

/**
 * The Sinkhorn divergence (Feydy et al., 2019):
 *
 *     S(x, y) = OT(x, y) − OT(x, x) / 2 − OT(y, y) / 2,   where   OT = min Σ C_ij P_ij + ε KL(P | ab').
 *
 * Entropy makes OT positive even between equal clouds, and the last two terms remove that bias. S is never negative, is
 * 0 between equal clouds, and tends to the exact value as ε falls.
 *
 * @param x - n x d, with a point in each row.
 * @param y - m x d.
 * @throws {@link InputError} if an argument is unusable.
 */
export function sinkhornDivergence(
  x: MatrixLike,
  y: MatrixLike,
  options: DivergenceOptions = {},
): DivergenceResult {
  checkOptions("options", options, KEYS);
  const { distance, onIteration, ...settings } = options;
  const between = sinkhorn({ x, y, distance }, { ...settings, onIteration });
  const { epsilon } = between;
  const { weights } = readMarginals(options, between.plan.rows, between.plan.columns);
  let { status, iterations } = between;
  function againstItself(points: MatrixLike, own: Float64Array): number {
    // A callback that has asked to stop is not called again, and the problems that are left end at once.
    const stopped = status !== "converged" && status.reason === "callback";
    const result = sinkhorn(
      { x: points, y: points, distance },
      {
        ...settings,
        epsilon,
        rowWeights: own,
        columnWeights: own,
        onIteration: stopped ? () => false : onIteration,
      },
    );
    if (status === "converged") status = result.status;
    iterations += result.iterations;
    return result.objective;
  }
  const objectives = {
    between: between.objective,
    x: againstItself(x, weights.rows),
    y: againstItself(y, weights.columns),
  };
  const value = Math.max(0, objectives.between - (objectives.x + objectives.y) / 2);
  return { value, objectives, epsilon, status, iterations };
}
