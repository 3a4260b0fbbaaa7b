// The Wasserstein barycenter on a fixed support: its checks and its result.

import type { Points } from "../costs/clouds.ts";
import { mayForbid } from "../costs/forms.ts";
import { Layout } from "../costs/layout.ts";
import { readCost } from "../costs/read.ts";
import { defaultEpsilon } from "../entropic/default-epsilon.ts";
import { readEntropicSettings } from "../entropic/sinkhorn.ts";
import { inputError, named, position } from "../error.ts";
import { checkNonNegative, readMatrix } from "../input/matrix.ts";
import { checkOptions, readPositive } from "../input/options.ts";
import { DenseKernel } from "../kernels/gibbs/dense.ts";
import { TiledKernel } from "../kernels/gibbs/tiled.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { checkValue, sampleCosts } from "../linear/problem.ts";
import type { SinkhornOptions } from "../linear/types.ts";
import { rowOf } from "../matrix/dense.ts";
import type { MatrixLike } from "../matrix/types.ts";
import { dot, sum } from "../matrix/vector.ts";
import { Orientation } from "../plans/orientation.ts";
import type { Plan } from "../plans/plan.ts";
import type { Status } from "../status.ts";
import { type Projected, project } from "./projections.ts";
import { readShares } from "./tables.ts";

export interface FixedBarycenterOptions
  extends Pick<SinkhornOptions, "epsilon" | "maxIterations" | "onIteration"> {
  /** The cost from each bin of the histograms to each bin of the barycenter, or the two sets of bins as points. */
  readonly cost: MatrixLike | Points;
  /** How much each histogram counts. They are divided by their total, and are equal by default. */
  readonly weights?: ArrayLike<number>;
  /** The bound on how far any plan's column sums are from the barycenter, in the 1-norm. Default 1e-9. */
  readonly tolerance?: number;
}

export interface FixedBarycenterResult {
  /** The mass of each column of the cost. They add up to 1. */
  readonly barycenter: Float64Array;
  /** For each histogram, the plan from it to the barycenter. */
  readonly plans: readonly Plan[];
  /**
   * The proof of optimality, with a g_t for each histogram: row i of its plan is proportional to exp((g_tj − C_ij) / ε),
   * and Σ_t w_t g_t = 0.
   */
  readonly potentials: readonly Float64Array[];
  /** Σ_t w_t ⟨C, P_t⟩. */
  readonly value: number;
  /** The epsilon that was used. */
  readonly epsilon: number;
  readonly status: Status;
  readonly iterations: number;
}

export function fixedBarycenter(input: MatrixLike, options: FixedBarycenterOptions): FixedBarycenterResult {
  checkOptions("options", options, [
    "cost",
    "weights",
    "epsilon",
    "tolerance",
    "maxIterations",
    "onIteration",
  ]);
  const cost = readCost(options.cost, {}, { entropic: true });
  const histograms = readHistograms(input, cost.rows);
  const weights = readShares("weights", options.weights, histograms.length);
  const settings = readEntropicSettings(options);
  const { rows, columns } = cost;
  const ones = { rows: new Float64Array(rows).fill(1), columns: new Float64Array(columns).fill(1) };
  const layout = new Layout(ones, new Orientation(false));
  return withWorkspace((workspace) => {
    const form = cost.load(workspace, layout);
    if (
      form.kind === "sparse" ||
      (form.kind === "dense" && mayForbid(form) && form.matrix.data.includes(Infinity))
    )
      throw inputError`${named("cost")} has an Infinity, but a barycenter cannot forbid a pair; use a large finite cost`;
    const epsilon = readPositive(
      "epsilon",
      options.epsilon ?? defaultEpsilon(sampleCosts(cost, form, layout)),
    );
    const task = { workspace, histograms, weights, columns, epsilon, settings };
    function report<P>(found: Projected<P>, toPlan: (plan: P, t: number) => Plan): FixedBarycenterResult {
      const { barycenter, potentials, status, iterations } = found;
      const value = checkValue(dot(weights, found.values));
      return { barycenter, plans: found.plans.map(toPlan), potentials, value, epsilon, status, iterations };
    }
    if (form.kind === "dense") {
      const found = project(task, form.matrix, () => new DenseKernel(workspace, rows, columns, false));
      return report(found, (matrix) => layout.toPlan({ kind: "dense", matrix }));
    }
    const found = project(task, form, () => new TiledKernel(workspace, rows, columns, form.left.columns));
    return report(found, (factors, t) =>
      layout.toPlan({ kind: "tiled", factors, marginals: { rows: histograms[t], columns: found.sums[t] } }),
    );
  });
}

/** Each row, divided by its total. */
function readHistograms(input: MatrixLike, bins: number): Float64Array[] {
  const matrix = readMatrix("histograms", input);
  checkNonNegative("histograms", matrix, "in a histogram");
  if (matrix.columns !== bins)
    throw inputError`${named("histograms")} has ${matrix.columns} columns but ${named("cost")} has ${bins} rows; give a histogram in each row`;
  return Array.from({ length: matrix.rows }, (_, row) => {
    const total = sum(rowOf(matrix, row));
    if (total > 0 && total < Infinity) return rowOf(matrix, row).map((mass) => mass / total);
    throw inputError`${named("histograms")} sums to ${total} in ${position({ row })}; each total must be finite and above 0`;
  });
}
