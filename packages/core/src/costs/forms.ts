import { FORBIDDING } from "../input/matrix.ts";
import {
  copy,
  sumEntryProducts,
  timesVector,
  transportCost,
  transposed,
  vectorTimes,
} from "../kernels/algebra.ts";
import { setCosts } from "../kernels/distances.ts";
import type { FactorBlocks } from "../kernels/gibbs/tiled.ts";
import type { Block } from "../kernels/workspace.ts";
import { scatter, transposeSparse } from "../matrix/sparse.ts";
import { entryAt } from "../matrix/sparse-entries.ts";
import type { SparseMatrix } from "../matrix/types.ts";
import { dot } from "../matrix/vector.ts";
import { type Coupling, forEachEntry, type Order, timesPlan } from "../plans/coupling.ts";

/** A cost as the solvers read it. Every kind of cost comes to them in one of these forms. */
export type CostForm = DenseForm | FactoredForm | SparseForm;

/** Every entry, stored. `Infinity` forbids a pair. */
export interface DenseForm {
  readonly kind: "dense";
  readonly matrix: Block;
  /** If it is known: a number at least as large as any entry's absolute value. */
  readonly bound?: number;
}

/** The product left·right', which need never be stored. Only `emd`, `sinkhorn` and `assign` meet one with a metric. */
export interface FactoredForm extends FactorBlocks {
  readonly kind: "factored";
  /** If the cost has rank one, the order in which the north-west corner plan is optimal. */
  readonly sorted?: Order;
  /** If it is known: a size like that of the factors' entries, with C_ij > −unit² throughout. */
  readonly unit?: number;
  /** If it is known: about the rounding error of an entry of the product. */
  readonly noise?: number;
}

export type Absent = "zero" | "forbidden";

/** Some entries, stored. The absent pairs cost nothing, unless they are forbidden. */
export interface SparseForm {
  readonly kind: "sparse";
  readonly matrix: SparseMatrix;
  readonly absent?: Absent;
}

/** A form that the dense simplex can read. */
export type FullForm = DenseForm | FactoredForm;

/** What a solver must know of its costs to set its memory aside. */
export interface CostShape {
  /** The width of the factors, or 0 for any other form. */
  readonly rank: number;
  readonly sparse?: boolean;
}

export const DENSE: CostShape = { rank: 0 };

export function shapeOf(cost: CostForm): CostShape {
  return { rank: cost.kind === "factored" ? cost.left.columns : 0, sparse: cost.kind === "sparse" };
}

/** False if the cost surely forbids no pair, neither outright nor by a huge entry. */
export function mayForbid(cost: CostForm): boolean {
  if (cost.kind === "dense") return !((cost.bound ?? Infinity) < FORBIDDING);
  return cost.kind === "sparse" && cost.absent === "forbidden";
}

export function denseForm(matrix: Block): DenseForm {
  return { kind: "dense", matrix };
}

/** The transpose of a form that takes no room in the workspace to transpose. */
export function transposeForm(cost: FactoredForm | SparseForm): CostForm {
  if (cost.kind === "sparse") return { ...cost, matrix: transposeSparse(cost.matrix) };
  return { kind: "factored", left: cost.right, right: cost.left };
}

/** Writes a sparse matrix densely. */
export function setEntries(out: Block, matrix: SparseMatrix): Block {
  out.data.fill(0);
  return scatter(out, matrix);
}

/** Writes the cost's entries. */
export function store(out: Block, cost: CostForm): Block {
  if (cost.kind === "factored") return setCosts(out, cost.left, cost.right, cost.metric);
  if (cost.kind === "sparse") return setEntries(out, cost.matrix);
  return copy(out, cost.matrix);
}

/** ⟨cost, plan⟩. */
export function costOf(cost: CostForm, plan: Coupling): number {
  if (cost.kind === "sparse") {
    let total = 0;
    forEachEntry(plan, (i, j, mass) => {
      total += mass * entryAt(cost.matrix, i, j);
    });
    return total;
  }
  if (cost.kind === "dense") {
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

/** The most pairs that a sparse form may list. The sparse simplex needs about 100 bytes for each. */
export const MOST_PAIRS: number = 2 ** 25;
