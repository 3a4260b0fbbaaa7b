import {
  allocateEntries,
  blend,
  type Entries,
  flipEntries,
  setProduct,
  setSparseProduct,
  timesVector,
  vectorTimes,
} from "../kernels/algebra.ts";
import {
  forEachRowOf,
  type GibbsFactors,
  multiplyFactors,
  transposeFactors,
} from "../kernels/gibbs/factors.ts";
import { type Block, type Workspace, withWorkspace } from "../kernels/workspace.ts";
import { tabulate, transpose, zeros } from "../matrix/dense.ts";
import { isSparse, sparseFromEntries } from "../matrix/sparse.ts";
import type { Marginals, Matrix, SparseMatrix } from "../matrix/types.ts";
import { sum } from "../matrix/vector.ts";

/** A plan while a solver works on it, in the form that is cheapest to multiply by. */
export type Coupling =
  | { readonly kind: "product"; readonly left: Float64Array; readonly right: Float64Array }
  | { readonly kind: "sparse"; readonly entries: Entries }
  | { readonly kind: "dense"; readonly matrix: Block }
  | {
      readonly kind: "tiled";
      readonly factors: GibbsFactors;
      /** Entries that a perturbation has added. */
      readonly extra?: Entries;
      readonly marginals: Marginals;
    };

/** The independent plan: a b' over the total mass. */
export function productOf({ rows, columns }: Marginals): Coupling {
  const total = sum(columns);
  return { kind: "product", left: rows, right: columns.map((weight) => weight / total) };
}

export function upload(workspace: Workspace, matrix: Matrix): Coupling {
  if (!isSparse(matrix)) return { kind: "dense", matrix: workspace.upload(matrix) };
  return writeEntries(allocateEntries(workspace, matrix.values.length), matrix);
}

/** A sparse plan, written into entries that have room for it. */
export function writeEntries(room: Entries, matrix: SparseMatrix): Coupling {
  const entries = { ...room, count: matrix.values.length };
  const [rows, { rowStarts }] = [entries.rows.data, matrix];
  for (let i = 0; i < matrix.rows; i++) for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) rows[k] = i;
  entries.columns.data.set(matrix.columnIndices);
  entries.masses.data.set(matrix.values);
  return { kind: "sparse", entries };
}

/** A copy that outlives the workspace. */
export function download(plan: Coupling, rows: number, columns: number): Matrix {
  if (plan.kind === "dense") return plan.matrix.download();
  if (plan.kind === "product") return tabulate(rows, columns, (i, j) => plan.left[i] * plan.right[j]);
  if (plan.kind === "tiled") {
    const matrix = zeros(rows, columns);
    forEachEntry(plan, (i, j, mass) => {
      matrix.data[i * columns + j] += mass;
    });
    return matrix;
  }
  const { entries } = plan;
  const masses = entries.masses.data.subarray(0, entries.count);
  return sparseFromEntries(rows, columns, entries.rows.data, entries.columns.data, masses);
}

/** Visits the entries that may hold mass, some perhaps in two parts. `visit` must not allocate in the workspace. */
export function forEachEntry(
  plan: Coupling,
  visit: (row: number, column: number, mass: number) => void,
): void {
  if (plan.kind === "sparse") {
    const [rows, columns, masses] = [
      plan.entries.rows.data,
      plan.entries.columns.data,
      plan.entries.masses.data,
    ];
    for (let e = 0; e < plan.entries.count; e++) visit(rows[e], columns[e], masses[e]);
  } else if (plan.kind === "dense") {
    const { rows, columns, data } = plan.matrix;
    for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) visit(i, j, data[i * columns + j]);
  } else if (plan.kind === "tiled") {
    withWorkspace((workspace) =>
      forEachRowOf(workspace, plan.factors, (i, masses) => {
        for (let j = 0; j < masses.length; j++) visit(i, j, masses[j]);
      }),
    );
    if (plan.extra) forEachEntry({ kind: "sparse", entries: plan.extra }, visit);
  } else {
    const { left, right } = plan;
    for (let i = 0; i < left.length; i++)
      for (let j = 0; j < right.length; j++) visit(i, j, left[i] * right[j]);
  }
}

/** out ← (1 − step) out + step · plan. */
export function blendPlan(out: Block, plan: Coupling, step: number): void {
  if (plan.kind === "dense") {
    blend(out, 1 - step, plan.matrix, step);
  } else {
    blend(out, 1 - step, out, 0);
    const { columns, data } = out;
    forEachEntry(plan, (i, j, mass) => {
      data[i * columns + j] += step * mass;
    });
  }
}

/** P1 and P'1. */
export function marginalsOf(plan: Coupling, rows: number, columns: number): Marginals {
  if (plan.kind === "tiled") return plan.marginals;
  if (plan.kind === "dense") {
    const ones = (length: number): Float64Array => new Float64Array(length).fill(1);
    return { rows: timesVector(plan.matrix, ones(columns)), columns: vectorTimes(ones(rows), plan.matrix) };
  }
  const marginals = { rows: new Float64Array(rows), columns: new Float64Array(columns) };
  forEachEntry(plan, (i, j, mass) => {
    marginals.rows[i] += mass;
    marginals.columns[j] += mass;
  });
  return marginals;
}

/** out = A P, or A P' if `transposed`. */
export function timesPlan(out: Block, a: Block, plan: Coupling, transposed: boolean): Block {
  if (plan.kind === "dense") return setProduct(out, a, plan.matrix, transposed);
  if (plan.kind === "sparse")
    return setSparseProduct(out, a, transposed ? flipEntries(plan.entries) : plan.entries);
  if (plan.kind === "tiled") {
    const product = multiplyFactors(transposed ? plan.factors : transposeFactors(plan.factors), a, true);
    if (plan.extra) timesPlan(out, a, { kind: "sparse", entries: plan.extra }, transposed);
    else out.data.fill(0);
    const { workspace } = out;
    workspace.scoped(() => blend(out, 1, workspace.upload(transpose(product)), 1));
    return out;
  }
  const [near, far] = transposed ? [plan.right, plan.left] : [plan.left, plan.right];
  const means = timesVector(a, near);
  const { data } = out;
  for (let i = 0; i < means.length; i++)
    for (let j = 0; j < far.length; j++) data[i * far.length + j] = means[i] * far[j];
  return out;
}

/**
 * The north-west corner plan: rows and columns, each in the given order, hand over mass in turn. It is a vertex of
 * the feasible set, and optimal for a cost −u_i v_j if the orders sort u and v.
 */
export function northWestCorner(out: Entries, marginals: Marginals, order: Order): Coupling {
  const [rows, columns, masses] = [out.rows.data, out.columns.data, out.masses.data];
  let count = 0;
  let j = 0;
  let demand = marginals.columns[order.columns[0]];
  for (const row of order.rows) {
    // Stop when the supply left is only rounding error, which would add a spurious entry.
    for (let supply = marginals.rows[row]; supply > 1e-11 * marginals.rows[row]; ) {
      const last = j === order.columns.length - 1;
      const mass = last ? supply : Math.min(supply, demand);
      [rows[count], columns[count], masses[count++]] = [row, order.columns[j], mass];
      supply -= mass;
      demand -= mass;
      if (!last && demand <= 1e-11 * marginals.columns[order.columns[j]])
        demand = marginals.columns[order.columns[++j]];
    }
  }
  return { kind: "sparse", entries: { ...out, count } };
}

/** A permutation of the rows and one of the columns. */
export interface Order {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}
