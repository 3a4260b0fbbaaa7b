import { magnitude, setProduct, timesVector, transposed } from "../../kernels/algebra.ts";
import type { Block } from "../../kernels/workspace.ts";
import { mapEntries, rowOf } from "../../matrix/dense.ts";
import { isLargeForTiles } from "../../matrix/limits.ts";
import { AXES, type DenseMatrix, type Marginals } from "../../matrix/types.ts";
import { dot, largestMagnitude } from "../../matrix/vector.ts";
import { type Coupling, forEachEntry, marginalsOf, timesPlan } from "../../plans/coupling.ts";
import { type CostForm, type FactoredForm, store } from "../forms.ts";
import { type Factors, uploadMapped } from "./factors.ts";
import { findLowRank } from "./low-rank.ts";
import type { Contraction, ContractionOptions, Tensor, Weighted } from "./tensor.ts";

/**
 * The tensor of a loss that factorises (the paper's Section 2.3, after Proposition 1 of Peyré et al., 2016):
 *
 *     L ⊗ Q = f1(X)(Q1)1' + 1(f2(Y)(Q'1))' + h1(X) Q h2(Y)'.
 */
export function factorisedTensor(factors: Factors, x: Weighted, y: Weighted): Tensor {
  const { h1, h2, f1, f2, loss, constant, scale } = factors;
  const { workspace } = h1;
  // |f1(X)| and |f2(Y)|, once `termSize` has needed them.
  let sizes: DenseMatrix[] | undefined;
  return {
    constant,
    scale,
    contraction({ side, complete, unstored, compress = false }: ContractionOptions): Contraction {
      const orient = (block: Block): Block => (side === "samples" ? block : transposed(block));
      const cross = crossTerm(orient(h1), orient(h2), compress);
      if (!complete) return cross;
      const [rows, columns] = [uploadMapped(workspace, x, f1), uploadMapped(workspace, y, f2)].map(orient);
      const large = unstored && isLargeForTiles(rows.rows * columns.rows, cross.rank);
      return (large ? withFactoredTerms : withStoredTerms)(cross, rows, columns);
    },
    termSize(samples: Marginals, features: Marginals): number {
      sizes ??= [mapEntries(x.matrix, (a) => Math.abs(f1(a))), mapEntries(y.matrix, (b) => Math.abs(f2(b)))];
      const [first, second] = sizes.map((matrix, k) =>
        workspace.scoped(() =>
          dot(samples[AXES[k]], timesVector(workspace.upload(matrix), features[AXES[k]])),
        ),
      );
      return first + second;
    },
    refineValue(value: number, plans?: readonly [Coupling, Coupling]): number {
      if (value > 1e-4 * Math.abs(constant) || !plans?.every((plan) => plan.kind === "sparse"))
        return Math.max(0, value);
      const [a, b] = [x.matrix, y.matrix];
      let total = 0;
      forEachEntry(plans[0], (i, j, p) => {
        let inner = 0;
        forEachEntry(plans[1], (k, l, q) => {
          inner += q * loss(a.data[i * a.columns + k], b.data[j * b.columns + l]);
        });
        total += p * inner;
      });
      return total;
    },
  };
}

/** Q → A Q B', as two factors. The narrower of A and B stays fixed, and the plan is multiplied into the other. */
function crossTerm(a: Block, b: Block, compress: boolean): Contraction {
  const { workspace } = a;
  const [lowA, lowB] = compress ? [findLowRank(a), findLowRank(b)] : [];
  const swapped = ((lowA?.left ?? a).columns - (lowB?.left ?? b).columns || b.rows - a.rows) < 0;
  const [moving, low, lowMoving] = swapped ? [b, lowA, lowB] : [a, lowB, lowA];
  const fixed = low?.left ?? (swapped ? a : b);
  const moved = workspace.matrix(moving.rows, fixed.columns);
  const core = low && workspace.matrix(fixed.columns, moving.columns);
  const inner = lowMoving && workspace.matrix(lowMoving.right.rows, fixed.columns);
  /** moved = A M', through A's own factors if it has them. */
  function move(matrix: Block): void {
    if (lowMoving && inner)
      setProduct(moved, lowMoving.left, setProduct(inner, lowMoving.right, matrix, true), false);
    else setProduct(moved, moving, matrix, true);
  }
  return {
    rank: fixed.columns,
    cost(plan: Coupling): CostForm {
      // With B = L R: A Q B' = (A (R Q')') L'.
      if (low && core) move(timesPlan(core, low.right, plan, !swapped));
      else timesPlan(moved, moving, plan, swapped);
      const [left, right] = swapped ? [fixed, moved] : [moved, fixed];
      if (plan.kind !== "product") return { kind: "factored", left, right };
      return {
        kind: "factored",
        left,
        right,
        sorted: { rows: sortByMean(a, plan.left, 1), columns: sortByMean(b, plan.right, -1) },
      };
    },
  };
}

/** Orders the rows by their weighted means. Means that only rounding tells apart keep the rows' order, in any units. */
export function sortByMean(matrix: Block, weights: Float64Array, direction: number): number[] {
  const means = timesVector(matrix, weights);

  const noise = 1e-13 * magnitude(matrix) * weights.reduce((a, b) => a + b);
  const order = Array.from(means.keys()).sort((i, j) => direction * (means[i] - means[j]));
  const ranks = new Int32Array(order.length);
  for (let k = 1; k < order.length; k++) {
    ranks[order[k]] = ranks[order[k - 1]] + (Math.abs(means[order[k]] - means[order[k - 1]]) > noise ? 1 : 0);
  }
  return order.sort((i, j) => ranks[i] - ranks[j] || i - j);
}

/** The terms f1(X)(Q1) of the rows and f2(Y)(Q'1) of the columns. */
function marginalTerms(plan: Coupling, first: Block, second: Block): [Float64Array, Float64Array] {
  const marginals = marginalsOf(plan, first.columns, second.columns);
  return [timesVector(first, marginals.rows), timesVector(second, marginals.columns)];
}

/** Adds the marginal terms to the cross term as two more columns of each factor. */
function withFactoredTerms(cross: Contraction, first: Block, second: Block): Contraction {
  const { rank } = cross;
  const [left, right] = [first, second].map(({ workspace, rows }) => workspace.matrix(rows, rank + 2));
  return {
    rank: rank + 2,
    cost(plan: Coupling): CostForm {
      const terms = marginalTerms(plan, first, second);
      const factors = cross.cost(plan) as FactoredForm;
      // A term t enters as (t / s)·s, with an s that makes the two of one size.
      const s = Math.sqrt(Math.max(...terms.map(largestMagnitude))) || 1;
      for (const [side, out] of [left, right].entries()) {
        for (let i = 0; i < out.rows; i++) {
          const row = rowOf(out, i);
          row.set(rowOf(side === 0 ? factors.left : factors.right, i));
          row[rank + side] = terms[side][i] / s;
          row[rank + 1 - side] = s;
        }
      }
      return { kind: "factored", left, right };
    },
  };
}

/** Adds the marginal terms to the cross term, and stores the sum. */
function withStoredTerms(cross: Contraction, first: Block, second: Block): Contraction {
  const matrix = first.workspace.matrix(first.rows, second.rows);
  return {
    rank: 0,
    cost(plan: Coupling): CostForm {
      const [rowTerms, columnTerms] = marginalTerms(plan, first, second);
      const { rows, columns, data } = store(matrix, cross.cost(plan));
      for (let i = 0; i < rows; i++)
        for (let j = 0; j < columns; j++) data[i * columns + j] += rowTerms[i] + columnTerms[j];
      return { kind: "dense", matrix };
    },
  };
}
