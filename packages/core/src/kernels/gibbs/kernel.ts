import type { Block } from "../workspace.ts";
import type { Shares } from "./shares.ts";

/** The plan diag(P1 / t) K diag(v) that a solver has reached. */
export interface Iterate {
  readonly v: Block;
  /** K v. */
  readonly t: Block;
  /** P'1. */
  readonly sums: Float64Array;
  /** Writes P1. */
  writeRowSums(out: Float64Array): void;
}

/** out ≈ H⁻¹ x. */
export type Preconditioner = (out: Float64Array, x: Float64Array) => void;

export type RowVisitor = (row: number, masses: Float64Array, costs: Float64Array) => void;

/**
 * The Gibbs kernel K_ij = exp((g_j − C_ij + shifts_i) / ε), and the passes over it. The entropic solver reads costs and
 * plans only through these, so it serves dense, sparse and low-rank costs alike.
 */
export interface GibbsKernel<Cost = unknown, Plan = unknown> {
  /** The shifts make each row's largest entry 1, so no row underflows. */
  readonly shifts: Block;
  build(cost: Cost, g: Block, epsilon: number): void;
  /** t = K v and out = K'(coefficients ⊙ t^power). */
  pass(out: Block, t: Block, v: Block, coefficients: Block, power: number): void;
  /** The plan diag(u) K diag(v), and its cost. The kernel must be built again before the next pass. */
  scale(u: Block, v: Block, cost: Cost): { plan: Plan; value: number };
  /** The shares K_ij v_j / t_i that reach `cutoff`, or a sample of them. Nothing if there are too many for that to pay. */
  sparsify(iterate: Iterate, cutoff: number): Shares | undefined;
  /** For H = diag(diagonal) − Σ_i masses_i s_i s_i' with the last shares, if the kernel has a better one than H's diagonal. */
  precondition?(masses: Block, diagonal: Float64Array): Preconditioner | undefined;
  /** out_j = min_i (C_ij − f_i). */
  columnMinima(out: Block, cost: Cost, f: Block): void;
  /** Visits each row's allowed pairs. */
  forEachRow(cost: Cost, plan: Plan, visit: RowVisitor): void;
}
