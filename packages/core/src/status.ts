/** `"converged"`, or which loop stopped early, why, and how far it was from its stop rule. */
export type Status =
  | "converged"
  | {
      /** `"simplex"`, `"sinkhorn"`, `"descent"`, or the outer loop of a method built on them. */
      readonly loop: string;
      /** `"precision"` means that double precision allows no further progress. */
      readonly reason: "max-iterations" | "callback" | "precision";
      /** The last measured value of the quantity that the loop's stop rule bounds. */
      readonly residual: number;
    };

/** What a solver reports after each iteration. */
export interface Progress {
  /** Counted from 1. */
  readonly iteration: number;
  /** The quantity that the stop rule bounds. */
  readonly residual: number;
}

/** What a descent reports after each sweep. */
export interface DescentProgress extends Progress {
  /** 0 for the first run, then the number of the restart. */
  readonly restart: number;
  readonly value: number;
  readonly objective: number;
}

/** Called after each iteration. Return `false` to stop the solver, which then returns what it has. */
export type OnIteration<P extends Progress = Progress> = (progress: P) => unknown;
