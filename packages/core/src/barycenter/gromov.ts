import { matchProfiles } from "../descent/profiles.ts";
import { gromovWasserstein } from "../gromov/gromov-wasserstein.ts";
import { isSymmetric, readSquare } from "../gromov/problem.ts";
import { checkOptions, readNonNegative } from "../input/options.ts";
import { tabulate } from "../matrix/dense.ts";
import type { DenseMatrix, MatrixLike } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";
import {
  type Alignment,
  BARYCENTER_KEYS,
  type BarycenterOptions,
  type BarycenterResult,
  drawPositions,
  findBarycenter,
  type Method,
  readLength,
} from "./alternate.ts";
import { blockMeans } from "./means.ts";
import { readTables, readWeightLists } from "./tables.ts";

/**
 * The Gromov-Wasserstein barycenter (Peyré, Cuturi and Solomon, 2016): the square matrix B that is nearest to several
 * square matrices of any sizes,
 *
 *     minimise Σ_t w_t GW(A_t, B)  over  B,  under the squared loss.
 *
 * Each round solves for every plan T_t, and then sets B to n² Σ_t w_t T_t' A_t T_t, where B is n x n. A point of B that
 * stands for several of a table's has their mean distance on the diagonal. The result is a local optimum.
 *
 * @throws {@link InputError} if an argument is unusable.
 */
export function gromovBarycenter(
  tables: readonly MatrixLike[],
  options: BarycenterOptions = {},
): BarycenterResult<Plan> {
  checkOptions("options", options, BARYCENTER_KEYS);
  const given = readTables(tables).map((table, t) => readSquare(`tables[${t}]`, table));
  const symmetric = given.map(isSymmetric);
  const weights = readWeightLists("rowWeights", options.rowWeights, given, "rows");
  const rows = readLength("rows", options, given[0]);
  const epsilon = readNonNegative("epsilon", options.epsilon ?? 0);

  function alignFrom(t: number, barycenter: DenseMatrix, start: Plan | undefined): Alignment<Plan> {
    const settings = { rowWeights: weights[t], epsilon, start, perturb: !start, seed: options.seed };
    const { plan, value, objective, status } = gromovWasserstein(given[t], barycenter, settings);
    const means = blockMeans(given[t], plan, plan);
    return { value, objective, status, plans: plan, means: symmetric[t] ? mirrored(means) : means };
  }
  const method: Method<Plan> = {
    rows,
    columns: rows,
    draw(t, random) {
      const points = drawPositions(weights[t], rows, random);
      return tabulate(rows, rows, (k, l) => given[t].data[points[k] * given[t].columns + points[l]]);
    },
    align: (t, barycenter, last) => alignFrom(t, barycenter, last?.plans),
    *alternatives(t, barycenter) {
      const start = matchProfiles(given[t], barycenter, { rows: weights[t], columns: weights[t] });
      yield alignFrom(t, barycenter, start);
    },
  };
  return findBarycenter(given, method, options);
}

/** Takes away the rounding errors that differ between the two halves of a symmetric matrix. */
function mirrored({ rows, data }: DenseMatrix): DenseMatrix {
  return tabulate(rows, rows, (k, l) => (k < l ? data[k * rows + l] : data[l * rows + k]));
}
