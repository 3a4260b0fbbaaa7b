// The map Q → A Q B' for sparse A and B, in whichever of three forms takes the least memory.

import { multiplySparse } from "../../kernels/products.ts";
import type { Block, Workspace } from "../../kernels/workspace.ts";
import { tabulate, transpose } from "../../matrix/dense.ts";
import { isSparse, transposeSparse } from "../../matrix/sparse.ts";
import { sparseProduct } from "../../matrix/sparse-entries.ts";
import type { DenseMatrix, SparseMatrix } from "../../matrix/types.ts";
import { dot } from "../../matrix/vector.ts";
import { type Coupling, download, timesPlan } from "../../plans/coupling.ts";
import { type CostForm, MOST_PAIRS, setEntries } from "../forms.ts";
import { sortByMean } from "./factorised.ts";
import type { Contraction } from "./tensor.ts";

/** `sparsePlan` says that every Q is sparse or a product. Nothing large is written before the first cost is asked for. */
export function sparseContraction(
  workspace: Workspace,
  a: SparseMatrix,
  b: SparseMatrix,
  sparsePlan: boolean,
): Contraction {
  // Each form's memory, in doubles.
  const pairs = expectedPairs(a, b);
  const asSparse = sparsePlan && pairs <= MOST_PAIRS ? 12 * pairs : Infinity;
  const asFactors = (a.rows + b.rows) * Math.min(a.columns, b.columns);
  const asStored = 3 * a.rows * b.rows + 2 * Math.min(a.rows, b.rows) * (a.columns + b.columns);
  const least = Math.min(asSparse, asFactors, asStored);
  const { cost, ...form } =
    least === asFactors
      ? factored(workspace, a, b)
      : least === asStored
        ? stored(workspace, a, b)
        : sparse(a, b);

  const [left, right] = [workspace.matrix(a.rows, 1), workspace.matrix(b.rows, 1)];
  return {
    ...form,
    cost(plan: Coupling): CostForm {
      if (plan.kind !== "product") return cost(plan);
      // The cost of a product plan has rank one, so sorting solves it.
      left.data.set(timesVector(a, plan.left));
      right.data.set(timesVector(b, plan.right));
      const one = Float64Array.of(1);
      const sorted = { rows: sortByMean(left, one, 1), columns: sortByMean(right, one, -1) };
      const own = form.rank > 0 ? cost(plan) : undefined;
      return own?.kind === "factored" ? { ...own, sorted } : { kind: "factored", left, right, sorted };
    },
  };
}

/** About the most entries that A Q B' has for a vertex Q, which pairs off the columns of A and B about once each. */
function expectedPairs(a: SparseMatrix, b: SparseMatrix): number {
  const [first, second] = [a, b].map(({ columns, columnIndices }) => {
    const counts = new Float64Array(columns);
    for (const j of columnIndices) counts[j]++;
    return Math.sqrt(dot(counts, counts) / columns);
  });
  return Math.min(a.rows * b.rows, (a.columns + b.columns) * first * second);
}

function sparse(a: SparseMatrix, b: SparseMatrix): Contraction {
  const transposed = transposeSparse(b);
  function cost(plan: Coupling): CostForm {
    const q = download(plan, a.columns, b.columns) as SparseMatrix;
    return { kind: "sparse", matrix: sparseProduct(a, sparseProduct(q, transposed)) };
  }
  return { rank: 0, sparse: true, cost };
}

/** The narrower matrix is made dense, and the plan is multiplied into the other. */
function factored(workspace: Workspace, a: SparseMatrix, b: SparseMatrix): Contraction {
  const swapped = a.columns < b.columns;
  const [moving, narrow] = swapped ? [b, a] : [a, b];
  const [moved, fixed] = [workspace.matrix(moving.rows, narrow.columns), denseOnDemand(workspace, narrow)];
  function cost(plan: Coupling): CostForm {
    if (plan.kind === "product") {
      const [near, far] = swapped ? [plan.right, plan.left] : [plan.left, plan.right];
      const means = timesVector(moving, near);
      moved.data.set(tabulate(moved.rows, moved.columns, (i, k) => means[i] * far[k]).data);
    } else {
      const q = download(plan, a.columns, b.columns);
      if (isSparse(q)) setEntries(moved, sparseProduct(moving, swapped ? transposeSparse(q) : q));
      else moved.data.set(multiplySparse(moving, swapped ? transpose(q) : q).data);
    }
    return swapped
      ? { kind: "factored", left: fixed(), right: moved }
      : { kind: "factored", left: moved, right: fixed() };
  }
  return { rank: narrow.columns, cost };
}

/** The matrix with fewer rows is made dense and multiplied by the plan, and the other by that. */
function stored(workspace: Workspace, a: SparseMatrix, b: SparseMatrix): Contraction {
  const swapped = a.rows < b.rows;
  const [long, short] = swapped ? [b, a] : [a, b];
  const [moved, dense] = [workspace.matrix(short.rows, long.columns), denseOnDemand(workspace, short)];
  const matrix = workspace.matrix(a.rows, b.rows);
  function cost(plan: Coupling): CostForm {
    const product: DenseMatrix = multiplySparse(long, transpose(timesPlan(moved, dense(), plan, !swapped)));
    matrix.data.set((swapped ? transpose(product) : product).data);
    return { kind: "dense", matrix };
  }
  return { rank: 0, cost };
}

/** Reserves room for a dense copy now, so that too large a problem is refused at once, and fills it on first use. */
function denseOnDemand(workspace: Workspace, matrix: SparseMatrix): () => Block {
  const room = workspace.matrix(matrix.rows, matrix.columns);
  let filled: Block | undefined;
  return (): Block => {
    filled ??= setEntries(room, matrix);
    return filled;
  };
}

function timesVector(matrix: SparseMatrix, vector: Float64Array): Float64Array {
  return multiplySparse(matrix, { rows: vector.length, columns: 1, data: vector }).data;
}
