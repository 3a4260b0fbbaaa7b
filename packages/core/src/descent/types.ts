import type { Floored, LossOptions } from "../costs/losses/read.ts";
import type { DescentProgress, OnIteration, Status } from "../status.ts";

/** The options that `coot` and `gromovWasserstein` share. */
export interface DescentOptions extends LossOptions {
  /** Further runs from random starts; the lowest objective wins. Default 0. */
  readonly restarts?: number;
  /** Seeds the restarts and the perturbations. Default 0. */
  readonly seed?: number;
  /**
   * Perturbs a stationary point before accepting it, and goes on if the objective then falls, since the point was a
   * saddle. Default true. `false` stops at the first stationary point, as the paper's algorithms and POT's do.
   */
  readonly perturb?: boolean;
  /** The most sweeps in one run. Default 1,000. */
  readonly maxIterations?: number;
  /**
   * Stop when a sweep moves the value and the objective by at most this share of the value, or of the range that plans
   * can move it in if that is less. With `rho` or `mass`, it is a share of the objective's terms. Default 1e-9.
   */
  readonly tolerance?: number;
  /** The same bound in the value's own units. It replaces `tolerance`. */
  readonly absoluteTolerance?: number;
  readonly onIteration?: OnIteration<DescentProgress>;
}

/** What `coot` and `gromovWasserstein` report of their best run. */
export interface DescentResult {
  /** The transport cost alone. */
  readonly value: number;
  /** The value plus priors, entropy and marginal penalties. */
  readonly objective: number;
  readonly status: Status;
  /** The number of sweeps. */
  readonly iterations: number;
  /** The value after each sweep. */
  readonly history: readonly number[];
  /** Present if the `"kl"` loss raised any entry to its floor. */
  readonly floored?: Floored;
}
