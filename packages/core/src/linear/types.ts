import type { SparseCostOptions } from "../costs/read.ts";
import type { RelaxationOptions, WeightOptions } from "../input/weights.ts";
import type { Potentials } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";
import type { OnIteration, Status } from "../status.ts";

export interface EmdOptions extends WeightOptions, RelaxationOptions, SparseCostOptions {
  /**
   * An earlier result of the same shape. If it had the same weights and `mass`, the simplex goes on from its basis, which
   * is quick if the costs are near. Otherwise, and for a cost that stays sparse, it saves no time.
   */
  readonly start?: EmdResult;
  /** Called after each pass over the costs, with the most negative reduced cost as the residual. */
  readonly onIteration?: OnIteration;
}

export interface EmdResult {
  /** Sparse: at most rows + columns − 1 entries. */
  readonly plan: Plan;
  /** Σ C_ij P_ij. */
  readonly value: number;
  /** `value`, plus ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b) if unbalanced. */
  readonly objective: number;
  /**
   * The proof of optimality: f_i + g_j ≤ C_ij everywhere, with equality where the plan has mass. With `rho`, also
   * P1 = a exp(−f/ρ) and P'1 = b exp(−g/ρ). With `mass`, a row or column that is not full has its side's largest potential.
   */
  readonly potentials: Potentials;
  readonly status: Status;
  /** The number of pivots. */
  readonly iterations: number;
}

export interface SinkhornOptions extends WeightOptions, RelaxationOptions, SparseCostOptions {
  /** The weight of the entropy, in the cost's units. Default: 0.05 times the standard deviation of the finite costs. */
  readonly epsilon?: number;
  /** An earlier result of the same shape, whose potentials are the first guess. */
  readonly start?: Pick<SinkhornResult, "potentials">;
  /** The bound on the marginals' error in the 1-norm, as a share of the plan's mass. Default 1e-9. */
  readonly tolerance?: number;
  /** Default 100,000. */
  readonly maxIterations?: number;
  readonly onIteration?: OnIteration;
}

export interface SinkhornResult {
  /** P_ij = a_i b_j exp((f_i + g_j − C_ij) / ε). */
  readonly plan: Plan;
  /** Σ C_ij P_ij, without the entropy. */
  readonly value: number;
  /**
   * value + ε KL(P | ab'), plus ρ_rows KL(P1 | a) + ρ_columns KL(P'1 | b) if unbalanced, where
   * KL(p | q) = Σ p log(p/q) − p + q.
   */
  readonly objective: number;
  readonly potentials: Potentials;
  /** The epsilon that was used. */
  readonly epsilon: number;
  readonly status: Status;
  readonly iterations: number;
}
