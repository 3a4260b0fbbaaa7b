import { type CootProblem, readCootProblem } from "../coot/problem.ts";
import type { CootOptions } from "../coot/types.ts";
import { readLoss } from "../costs/losses/read.ts";
import { DESCENT_KEYS } from "../descent/settings.ts";
import { inputError, named } from "../error.ts";
import { checkShape, readMatrix } from "../input/matrix.ts";
import { checkOptions, readNumber } from "../input/options.ts";
import { squaredDistances } from "../kernels/products.ts";
import { scalePenalties } from "../marginals/relaxation.ts";
import { Supports } from "../marginals/support.ts";
import { mapEntries } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import { checkMarginals, type GromovProblem, isSymmetric, restrictSquare } from "./problem.ts";

export interface AugmentedOptions extends Omit<CootOptions, "rho" | "mass"> {
  /** The weight of the Gromov-Wasserstein term, from 0 (COOT alone) to 1 (Gromov-Wasserstein alone). Default 0.5. */
  readonly alpha?: number;
  /** The square matrices Dx and Dy that relate the rows within each table. Default: Euclidean distances. */
  readonly distances?: { readonly x?: MatrixLike; readonly y?: MatrixLike };
  /**
   * Frees the marginals of the samples' plan, under a penalty of this weight. `Infinity` holds that table's marginal.
   * It needs an alpha and an epsilon for the samples that are above 0. The features' plan stays balanced.
   */
  readonly rho?: CootOptions["rho"];
}

/** The sample step divides by alpha. Below this, the Gromov-Wasserstein term is lost in rounding anyway. */
export const LEAST_ALPHA: number = 1e-100;

const KEYS = ["alpha", "distances", "epsilon", "weights", "prior", "start", "rho", ...DESCENT_KEYS] as const;

/** The checked arguments of `augmentedGromovWasserstein`: those of `coot`, and the other term's. */
export interface AugmentedProblem extends CootProblem {
  readonly alpha: number;
  /** Without the prior, the epsilon and the start, which change with alpha or from sweep to sweep. */
  readonly gromov: Omit<GromovProblem, "prior" | "epsilon" | "start">;
}

export function readAugmentedProblem(
  x: MatrixLike,
  y: MatrixLike,
  options: AugmentedOptions,
): AugmentedProblem {
  checkOptions("options", options, KEYS);
  const { alpha: given, distances = {}, ...shared } = options;
  const alpha = readNumber(
    "alpha",
    given ?? 0.5,
    "a number from 0 to 1",
    (share) => share >= 0 && share <= 1,
  );
  checkOptions("distances", distances, ["x", "y"]);
  const coot = readCootProblem(x, y, shared, ["samples"]);
  const { rho } = coot;
  const { supports, start, epsilon } = coot.samples;
  if (rho && (!epsilon || alpha < LEAST_ALPHA))
    throw inputError`${named("rho")} needs ${named("alpha")} and ${named("epsilon.samples")} to be above 0`;
  if (start && !rho) checkMarginals("start.samples", start, supports, {});

  const [dx, dy] = [readDistances("x", x, distances.x), readDistances("y", y, distances.y)];
  const [a, b] = [restrictSquare(dx, supports.rows), restrictSquare(dy, supports.columns)];
  const gromov = {
    a,
    b,
    symmetric: isSymmetric(a.matrix) && isSymmetric(b.matrix),
    // The points without weight are gone already, and the plan stays without them between sweeps.
    supports: Supports.of(supports.marginals),
    loss: readLoss(options, ["distances.x", "distances.y"], [dx, dy], b.matrix),
    relaxation: { rho: rho && scalePenalties(rho, 1 / alpha) },
    inliers: undefined,
    settings: { ...coot.settings, restarts: 0, onIteration: undefined },
  };
  return { ...coot, alpha, gromov };
}

function readDistances(side: string, tableInput: MatrixLike, input: MatrixLike | undefined): DenseMatrix {
  const table = readMatrix(side, tableInput);
  if (input === undefined) return mapEntries(squaredDistances(table), Math.sqrt);
  const matrix = readMatrix(`distances.${side}`, input);
  checkShape(`distances.${side}`, matrix, table.rows, table.rows);
  return matrix;
}
