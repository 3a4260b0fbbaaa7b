import { type CootProblem, readCootProblem } from "../coot/problem.ts";
import { DESCENT_KEYS } from "../descent/settings.ts";
import { describe } from "../error.ts";
import { checkMarginals, type GromovProblem, isSymmetric, restrictSquare } from "../gromov/problem.ts";
import { checkShape, readMatrix } from "../input/matrix.ts";
import { inputError, named } from "../input/message.ts";
import { checkOptions } from "../input/options.ts";
import { squaredDistances } from "../kernels/distances.ts";
import { Supports } from "../linear/support.ts";
import { readLoss } from "../loss/read.ts";
import { mapEntries } from "../matrix/entries.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import type { AugmentedOptions } from "./types.ts";

/** The checked arguments of `augmentedGromovWasserstein`: one problem for each term. */
export interface AugmentedProblem {
  readonly alpha: number;
  readonly coot: CootProblem;
  /** Without the prior, the epsilon and the start, which change with alpha or from sweep to sweep. */
  readonly gromov: Omit<GromovProblem, "prior" | "epsilon" | "start">;
}

export function readAugmentedProblem(
  x: MatrixLike,
  y: MatrixLike,
  options: AugmentedOptions,
): AugmentedProblem {
  checkOptions("options", options, [
    "alpha",
    "distances",
    "epsilon",
    "weights",
    "prior",
    "start",
    ...DESCENT_KEYS,
  ]);
  const { alpha = 0.5, distances = {}, ...shared } = options;
  if (typeof alpha !== "number" || !(alpha >= 0 && alpha <= 1))
    throw inputError`${named("alpha")} must be a number from 0 to 1; got ${describe(alpha)}`;
  checkOptions("distances", distances, ["x", "y"]);
  const coot = readCootProblem(x, y, shared);
  const { supports, start } = coot.samples;
  if (start) checkMarginals("start.samples", start, supports, {});

  const [dx, dy] = [readDistances("x", x, distances.x), readDistances("y", y, distances.y)];
  const [a, b] = [restrictSquare(dx, supports.rows), restrictSquare(dy, supports.columns)];
  const gromov = {
    a,
    b,
    symmetric: isSymmetric(a.matrix) && isSymmetric(b.matrix),
    // The points without weight are gone already, and the plan stays without them between sweeps.
    supports: Supports.of(supports.marginals),
    loss: readLoss(options, ["distances.x", "distances.y"], [dx, dy], b.matrix),
    relaxation: {},
    inliers: undefined,
    settings: { ...coot.settings, restarts: 0, onIteration: undefined },
  };
  return { alpha, coot, gromov };
}

function readDistances(side: string, tableInput: MatrixLike, input: MatrixLike | undefined): DenseMatrix {
  const table = readMatrix(side, tableInput);
  if (input === undefined) return mapEntries(squaredDistances(table), Math.sqrt);
  const matrix = readMatrix(`distances.${side}`, input);
  checkShape(`distances.${side}`, matrix, table.rows, table.rows);
  return matrix;
}
