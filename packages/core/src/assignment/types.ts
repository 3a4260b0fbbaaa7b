import type { Potentials, SparseCostOptions } from "../linear/types.ts";
import type { Plan } from "../plan.ts";
import type { Status } from "../status.ts";

export interface AssignOptions extends SparseCostOptions {
  /** Finds the largest sum. An infinite entry of either sign then forbids its pair. Default false. */
  readonly maximize?: boolean;
}

export interface AssignResult {
  /** Each row's column, or `null` for a row that is left out because the columns are fewer. */
  readonly matches: (number | null)[];
  /** The sum of the chosen costs. */
  readonly value: number;
  /** The chosen pairs, each with a mass of 1. */
  readonly plan: Plan;
  /**
   * The proof of optimality: f_i + g_j ≤ C_ij everywhere, with equality for the chosen pairs. On the longer side they
   * are at most 0, and 0 for those left out. With `maximize`, both inequalities are reversed.
   */
  readonly potentials: Potentials;
  readonly status: Status;
}
