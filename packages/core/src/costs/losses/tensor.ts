import type { DenseMatrix, Marginals, Matrix } from "../../matrix/types.ts";
import type { Coupling } from "../../plans/coupling.ts";
import type { CostForm, CostShape } from "../forms.ts";

/** A data matrix with the positive weights of its rows and columns. */
export interface Weighted<M extends Matrix = DenseMatrix> {
  readonly matrix: M;
  readonly weights: Marginals;
  /** The value to centre the entries on, in place of their mean. Only for complete contractions. */
  readonly centre?: number;
}

/** The linear map from a plan Q on one side to the cost (L ⊗ Q)_ij = Σ_kl L(X_ik, Y_jl) Q_kl on the other. */
export interface Contraction extends CostShape {
  /** Valid until the next call. For a product plan, a cost of any shape may come as factors that are sorted. */
  cost(plan: Coupling): CostForm;
}

export interface ContractionOptions {
  /** Whose cost to compute. */
  readonly side: "samples" | "features";
  /** Keeps the terms that depend on the row or the column alone, which matter only if the marginals are free. */
  readonly complete?: boolean;
  /** Lets a large complete cost come as factors, like an incomplete one. */
  readonly unstored?: boolean;
  /** Looks for a low-rank form of the data, as squared distances and inner products have. */
  readonly compress?: boolean;
}

/** The tensor L(X_ik, Y_jl), which is never stored. */
export interface Tensor {
  /** What the terms that an incomplete contraction leaves out add to the value. */
  readonly constant: number;
  /** A bound on how far plans can move the value, or Infinity if none is known. */
  readonly scale: number;
  contraction(options: ContractionOptions): Contraction;
  /** The size of the terms that cancel in the complete value, at plans with these marginals. */
  termSize(samples: Marginals, features: Marginals): number;
  /** Corrects a value near 0, which is a difference of large terms: clamps it or, with sparse plans, sums it directly. */
  refineValue(value: number, plans?: readonly [samples: Coupling, features: Coupling]): number;
}
