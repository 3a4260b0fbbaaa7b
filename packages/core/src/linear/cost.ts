import {
  copy,
  setProduct,
  sumEntryProducts,
  timesVector,
  transportCost,
  transposed,
  vectorTimes,
} from "../kernels/algebra.ts";
import type { Block } from "../kernels/workspace.ts";
import { entryAt } from "../matrix/sparse-entries.ts";
import type { SparseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import { type Coupling, forEachEntry, type Order, timesPlan } from "./coupling.ts";

/** A cost matrix, stored, or as the product left·right' that need never be, or sparse with 0 for the absent pairs. */
export type Cost =
  | { readonly kind: "stored"; readonly matrix: Block }
  | {
      readonly kind: "factored";
      readonly left: Block;
      readonly right: Block;
      /** If the cost has rank one, the order in which the north-west corner plan is optimal. */
      readonly sorted?: Order;
    }
  | { readonly kind: "sparse"; readonly matrix: SparseMatrix };

/** A cost that the dense simplex can read. */
export type FullCost = Exclude<Cost, { kind: "sparse" }>;

/** Writes a sparse matrix densely. */
export function setEntries(
  out: Block,
  { rows, columns, rowStarts, columnIndices, values }: SparseMatrix,
): Block {
  const data = out.data.fill(0);
  for (let i = 0; i < rows; i++)
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) data[i * columns + columnIndices[k]] = values[k];
  return out;
}

/** Writes the cost's entries. */
export function store(out: Block, cost: Cost): Block {
  if (cost.kind === "factored") return setProduct(out, cost.left, cost.right, true);
  if (cost.kind === "sparse") return setEntries(out, cost.matrix);
  return copy(out, cost.matrix);
}

/** ⟨cost, plan⟩. */
export function costOf(cost: Cost, plan: Coupling): number {
  if (cost.kind === "sparse") {
    let total = 0;
    forEachEntry(plan, (i, j, mass) => {
      total += mass * entryAt(cost.matrix, i, j);
    });
    return total;
  }
  if (cost.kind === "stored") {
    if (plan.kind === "dense") return transportCost(plan.matrix, cost.matrix);
    if (plan.kind === "product") return dot(plan.left, timesVector(cost.matrix, plan.right));
    const { columns, data } = cost.matrix;
    let total = 0;
    forEachEntry(plan, (i, j, mass) => {
      total += mass * data[i * columns + j];
    });
    return total;
  }
  const { left, right } = cost;
  if (plan.kind === "sparse") return sumEntryProducts(left, right, plan.entries);
  if (plan.kind === "product") return dot(vectorTimes(plan.left, left), vectorTimes(plan.right, right));
  const { workspace } = left;
  if (plan.kind === "tiled") {
    return workspace.scoped(() => {
      const moved = timesPlan(workspace.matrix(left.columns, right.rows), transposed(left), plan, false);
      return transportCost(moved, transposed(right));
    });
  }
  return workspace.scoped(() =>
    transportCost(plan.matrix, store(workspace.matrix(left.rows, right.rows), cost)),
  );
}
