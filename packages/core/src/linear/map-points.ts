import { type Distance, readClouds } from "../costs/clouds.ts";
import { PointCost } from "../costs/points.ts";
import { setProduct } from "../kernels/algebra.ts";
import { DenseKernel } from "../kernels/gibbs/dense.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { Support } from "../marginals/support.ts";
import { selectRows, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import type { SinkhornResult } from "./types.ts";

/** New points are mapped in strips of about this many pairs, and of this many rows at least. */
const STRIP = { pairs: 2 ** 18, rows: 256 };

/**
 * The entropic map (Pooladian and Niles-Weed, 2021). A point p goes to the mean of y's rows, with the weights
 *
 *     b_j exp((g_j − C(p, y_j)) / ε).
 *
 * Those are proportional to the plan's row if p is one of x's, so the map extends `plan.project(y)`.
 */
export function pointMapper(
  y: DenseMatrix,
  distance: Distance | undefined,
  weights: Float64Array,
  { potentials, epsilon }: SinkhornResult,
): (rows: DenseMatrix) => DenseMatrix {
  const support = new Support(weights);
  // These are copies, so the caller's later changes to y or to the result do not reach the map.
  const targets = selectRows(y, support.indices);
  const g = support.select(potentials.columns).map((own, j) => own + epsilon * Math.log(support.weights[j]));
  const height = Math.max(STRIP.rows, Math.floor(STRIP.pairs / targets.rows));
  return (rows) => {
    const clouds = readClouds({ x: rows, y: targets, distance }, ["rows", "y"]);
    const mapped = zeros(rows.rows, rows.columns);
    for (let top = 0; top < rows.rows; top += height) {
      const data = clouds.x.data.subarray(top * rows.columns, (top + height) * rows.columns);
      const x = { rows: data.length / rows.columns, columns: rows.columns, data };
      const means = gibbsMeans(new PointCost({ ...clouds, x }).toMatrix(), g, epsilon, targets);
      mapped.data.set(means, top * rows.columns);
    }
    return mapped;
  };
}

/** For each row of the costs, the mean of the targets with the weights exp((g_j − C_ij) / ε). */
function gibbsMeans(
  costs: DenseMatrix,
  g: Float64Array,
  epsilon: number,
  targets: DenseMatrix,
): Float64Array {
  return withWorkspace((workspace) => {
    const { rows, columns } = costs;
    const ones = (length: number): Float64Array => new Float64Array(length).fill(1);
    const [cost, kernel] = [workspace.upload(costs), new DenseKernel(workspace, rows, columns, false)];
    const [u, v, totals] = [ones(rows), ones(columns), rows].map((given) => workspace.vector(given));
    kernel.build(cost, workspace.vector(g), epsilon);
    kernel.pass(workspace.vector(columns), totals, v, u, -1);
    u.data.set(totals.data.map((total) => 1 / total));
    const { plan } = kernel.scale(u, v, cost);
    const out = workspace.matrix(rows, targets.columns);
    return setProduct(out, plan, workspace.upload(targets), false).download().data;
  });
}
