import { magnitude, setProduct, timesVector, transposed } from "../../kernels/algebra.ts";
import type { Block } from "../../kernels/workspace.ts";
import { mapEntries, rowOf } from "../../matrix/dense.ts";
import { isLargeForTiles } from "../../matrix/limits.ts";
import type { DenseMatrix, Marginals } from "../../matrix/types.ts";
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
export class FactorisedTensor implements Tensor {
  readonly constant: number;
  readonly scale: number;
  private readonly factors: Factors;
  private readonly x: Weighted;
  private readonly y: Weighted;
  /** |f1(X)| and |f2(Y)|, once `termSize` has needed them. */
  private readonly sizes: { rows?: DenseMatrix; columns?: DenseMatrix } = {};

  constructor(factors: Factors, x: Weighted, y: Weighted) {
    this.constant = factors.constant;
    this.scale = factors.scale;
    this.factors = factors;
    this.x = x;
    this.y = y;
  }

  contraction({
    side,
    complete = false,
    unstored = false,
    compress = false,
  }: ContractionOptions): Contraction {
    const { h1, h2, f1, f2 } = this.factors;
    const orient = (block: Block): Block => (side === "samples" ? block : transposed(block));
    const cross = crossTerm(orient(h1), orient(h2), compress);
    if (!complete) return cross;
    const [first, second] = [uploadMapped(h1.workspace, this.x, f1), uploadMapped(h1.workspace, this.y, f2)];
    const [rows, columns] = [orient(first), orient(second)];
    const large = unstored && isLargeForTiles(rows.rows * columns.rows, cross.rank);
    return (large ? withFactoredTerms : withStoredTerms)(cross, rows, columns);
  }

  termSize(samples: Marginals, features: Marginals): number {
    const { workspace } = this.factors.h1;
    const sizeOf = ({ matrix }: Weighted, f: (entry: number) => number, axis: keyof Marginals): number => {
      this.sizes[axis] ??= mapEntries(matrix, (entry) => Math.abs(f(entry)));
      const sizes = this.sizes[axis];
      return workspace.scoped(() => dot(samples[axis], timesVector(workspace.upload(sizes), features[axis])));
    };
    return sizeOf(this.x, this.factors.f1, "rows") + sizeOf(this.y, this.factors.f2, "columns");
  }

  refineValue(value: number, plans?: readonly [Coupling, Coupling]): number {
    if (value > 1e-4 * Math.abs(this.constant) || !plans?.every((plan) => plan.kind === "sparse"))
      return Math.max(0, value);
    const [x, y, { loss }] = [this.x.matrix, this.y.matrix, this.factors];
    let total = 0;
    forEachEntry(plans[0], (i, j, p) => {
      let inner = 0;
      forEachEntry(plans[1], (k, l, q) => {
        inner += q * loss(x.data[i * x.columns + k], y.data[j * y.columns + l]);
      });
      total += p * inner;
    });
    return total;
  }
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
