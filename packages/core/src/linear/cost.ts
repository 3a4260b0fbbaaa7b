import { setProduct, sumEntryProducts, timesVector, transportCost, vectorTimes } from "../kernels/algebra.ts";
import type { Block } from "../kernels/workspace.ts";
import { dot } from "../matrix/vector.ts";
import { type Coupling, forEachEntry, type Order } from "./coupling.ts";

/** A cost matrix, either stored or as the product left·right' that need never be. */
export type Cost =
  | { readonly kind: "stored"; readonly matrix: Block }
  | {
      readonly kind: "factored";
      readonly left: Block;
      readonly right: Block;
      /** If the cost has rank one, the order in which the north-west corner plan is optimal. */
      readonly sorted?: Order;
    };

/** Writes the cost's entries. */
export function store(out: Block, cost: Cost): Block {
  if (cost.kind === "factored") return setProduct(out, cost.left, cost.right, true);
  out.data.set(cost.matrix.data);
  return out;
}

/** ⟨cost, plan⟩. */
export function costOf(cost: Cost, plan: Coupling): number {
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
  return workspace.scoped(() =>
    transportCost(plan.matrix, store(workspace.matrix(left.rows, right.rows), cost)),
  );
}
