import { readClouds } from "../costs/clouds.ts";
import { inputError, named } from "../error.ts";
import { checkOptions, isObject, readNonNegative } from "../input/options.ts";
import { emd } from "../linear/emd.ts";
import { sinkhorn } from "../linear/sinkhorn.ts";
import type { EmdResult } from "../linear/types.ts";
import { selectRows } from "../matrix/dense.ts";
import type { MatrixLike } from "../matrix/types.ts";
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
import { type FixedBarycenterOptions, type FixedBarycenterResult, fixedBarycenter } from "./fixed.ts";
import { readTables, readWeightLists } from "./tables.ts";

/**
 * The Wasserstein barycenter on a free support (Cuturi and Doucet, 2014): the points B, of equal weight, that are
 * nearest to several clouds of points,
 *
 *     minimise Σ_t w_t OT(X_t, B)  over  B,  under squared distances.
 *
 * Each round solves for every plan, and then moves each point of B to the mean of what it receives. The result is a
 * local optimum.
 *
 * @param tables - Each has a point in each row, and all have the same columns.
 * @throws {@link InputError} if an argument is unusable.
 */
export function wassersteinBarycenter(
  tables: readonly MatrixLike[],
  options?: BarycenterOptions,
): BarycenterResult<Plan>;
/**
 * The entropic Wasserstein barycenter on a fixed support (Benamou et al., 2015): the histogram q that is nearest to
 * several histograms a_t,
 *
 *     minimise Σ_t w_t (⟨C, P_t⟩ + ε KL(P_t | a_t u'))  over  P_t ≥ 0  with  P_t 1 = a_t  and  P_t' 1 = q,
 *
 * where u is uniform. The problem is convex, and has one solution.
 *
 * @param histograms - A histogram in each row, with a column for each row of the cost. Each is divided by its total.
 * @throws {@link InputError} if an argument is unusable.
 */
export function wassersteinBarycenter(
  histograms: MatrixLike,
  options: FixedBarycenterOptions,
): FixedBarycenterResult;
export function wassersteinBarycenter(
  data: readonly MatrixLike[] | MatrixLike,
  options: BarycenterOptions | FixedBarycenterOptions = {},
): BarycenterResult<Plan> | FixedBarycenterResult {
  return isObject(options) && "cost" in options
    ? fixedBarycenter(data as MatrixLike, options)
    : freeBarycenter(data as readonly MatrixLike[], options);
}

/** The solver's whole result is kept, since the next round goes on from its basis or its potentials. */
type Transport = Alignment<Plan> & { readonly solution: EmdResult };

function freeBarycenter(tables: readonly MatrixLike[], options: BarycenterOptions): BarycenterResult<Plan> {
  checkOptions("options", options, BARYCENTER_KEYS);
  if (typeof (tables as readonly ArrayLike<unknown>[])?.[0]?.[0] === "number")
    throw inputError`${named("tables")} must be an array of matrices of points; for a matrix of histograms, give their ${named("cost")}`;
  const given = readTables(tables);
  for (const [t, x] of given.entries()) readClouds({ x, y: given[0] }, [`tables[${t}]`, "tables[0]"]);
  const weights = readWeightLists("rowWeights", options.rowWeights, given, "rows");
  const rows = readLength("rows", options, given[0]);
  const epsilon = readNonNegative("epsilon", options.epsilon ?? 0);
  const method: Method<Plan, Transport> = {
    rows,
    columns: given[0].columns,
    parts: rows,
    draw: (t, random) => selectRows(given[t], drawPositions(weights[t], rows, random)),
    align(t, barycenter, last) {
      const points = { x: given[t], y: barycenter };
      const settings = { rowWeights: weights[t], start: last?.solution };
      const solution = epsilon > 0 ? sinkhorn(points, { ...settings, epsilon }) : emd(points, settings);
      const { plan, value, objective, status } = solution;
      return { value, objective, status, plans: plan, means: plan.transpose().project(given[t]), solution };
    },
  };
  return findBarycenter(given, method, options);
}
