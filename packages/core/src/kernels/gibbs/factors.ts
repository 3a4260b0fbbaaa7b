// An entropic plan of a low-rank cost, kept as its formula and computed a strip of rows at a time.

import { rowOf, zeros } from "../../matrix/dense.ts";
import type { DenseMatrix } from "../../matrix/types.ts";
import { setProduct } from "../algebra.ts";
import { type Metric, setCosts } from "../distances.ts";
import type { Block, Workspace } from "../workspace.ts";
import { DenseKernel } from "./dense.ts";

/** What the rows, or the columns, contribute to a plan. One without mass has the offset −Infinity. */
export interface GibbsSide {
  readonly factor: DenseMatrix;
  readonly offsets: Float64Array;
  readonly scalings: Float64Array;
}

/** P_ij = u_i v_j exp((f_i + g_j − C_ij) / ε), where u, v are the scalings, f, g the offsets, and C the factors' product. */
export interface GibbsFactors {
  readonly rows: GibbsSide;
  readonly columns: GibbsSide;
  readonly epsilon: number;
  /** If it is given, C holds the distances between the factors' rows instead. */
  readonly metric?: Metric;
}

/** Some rows of a plan, from `top`. The blocks are overwritten by the next strip. */
export interface Strip {
  readonly top: number;
  readonly costs: Block;
  readonly masses: Block;
  /** ⟨costs, masses⟩. */
  readonly value: number;
}

const STRIP = 16;

export function transposeFactors(plan: GibbsFactors): GibbsFactors {
  return { ...plan, rows: plan.columns, columns: plan.rows };
}

/** The plan times a number. */
export function scaleFactors(plan: GibbsFactors, factor: number): GibbsFactors {
  return { ...plan, rows: { ...plan.rows, scalings: plan.rows.scalings.map((u) => factor * u) } };
}

/** Visits the rows from `first` up to `last` in strips. Each strip is computed from the factors alone. */
export function forEachStrip(
  workspace: Workspace,
  { rows, columns, epsilon, metric }: GibbsFactors,
  visit: (strip: Strip) => void,
  first: number = 0,
  last: number = rows.factor.rows,
): void {
  workspace.scoped(() => {
    const right = workspace.upload(columns.factor);
    const [g, v] = [workspace.vector(columns.offsets), workspace.vector(columns.scalings)];
    const { data, columns: rank } = rows.factor;
    for (let top = first; top < last; top += STRIP) {
      workspace.scoped(() => {
        const height = Math.min(STRIP, last - top);
        const left = workspace.upload({
          rows: height,
          columns: rank,
          data: data.subarray(top * rank, (top + height) * rank),
        });
        const costs = setCosts(workspace.matrix(height, right.rows), left, right, metric);
        const kernel = new DenseKernel(workspace, height, right.rows, false);
        kernel.build(costs, g, epsilon);
        // The kernel has shifted each row by its own least cost, in place of the row's offset.
        const u = kernel.shifts.data.map(
          (shift, k) => rows.scalings[top + k] * Math.exp((rows.offsets[top + k] - shift) / epsilon),
        );
        const { plan, value } = kernel.scale(workspace.vector(u), v, costs);
        visit({ top, costs, masses: plan, value });
      });
    }
  });
}

/** P M, or P M' if `transposed`. */
export function multiplyFactors(plan: GibbsFactors, matrix: Block, transposed: boolean): DenseMatrix {
  const { workspace } = matrix;
  const result = zeros(plan.rows.factor.rows, transposed ? matrix.rows : matrix.columns);
  forEachStrip(workspace, plan, ({ top, masses }) => {
    const product = setProduct(workspace.matrix(masses.rows, result.columns), masses, matrix, transposed);
    result.data.set(product.data, top * result.columns);
  });
  return result;
}

/** Visits each row's masses and costs, which are valid only during the visit. */
export function forEachRowOf(
  workspace: Workspace,
  plan: GibbsFactors,
  visit: (row: number, masses: Float64Array, costs: Float64Array) => void,
): void {
  forEachStrip(workspace, plan, ({ top, costs, masses }) => {
    for (let k = 0; k < masses.rows; k++) visit(top + k, rowOf(masses, k), rowOf(costs, k));
  });
}
