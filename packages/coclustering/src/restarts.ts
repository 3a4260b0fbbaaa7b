import type { Status } from "@coot/core";
import type { DescentProgress, OnIteration } from "@coot/core/internal/progress";
import type { Random } from "@coot/core/internal/random";

/** The checked options that both methods share. */
export interface Search {
  readonly rows: number;
  readonly columns: number;
  readonly random: Random;
  readonly restarts: number;
  /** The runs end early once this many have reached the lowest objective so far. */
  readonly enough: number;
  readonly maxIterations: number;
  readonly onIteration: OnIteration<DescentProgress> | undefined;
}

/** Reports a round to the callback. Returns the status with which the run ends, or nothing if it goes on. */
export function verdict(progress: DescentProgress, bound: number, search: Search): Status | undefined {
  const { iteration, residual } = progress;
  if (search.onIteration?.(progress) === false) return { loop: "cocluster", reason: "callback", residual };
  if (residual <= bound) return "converged";
  return iteration < search.maxIterations
    ? undefined
    : { loop: "cocluster", reason: "max-iterations", residual };
}

/** The run with the lowest objective; the earliest, of runs that differ by rounding. A callback's stop ends them all. */
export function bestRun<Run extends { readonly objective: number; readonly status: Status }>(
  { restarts, enough }: Search,
  run: (restart: number) => Run,
): Run {
  let best = run(0);
  let last = best;
  let agreeing = 1;
  for (let restart = 1; restart <= restarts && agreeing < enough && !wasStopped(last.status); restart++) {
    last = run(restart);
    if (Math.abs(last.objective - best.objective) <= 1e-9 * Math.abs(best.objective)) agreeing++;
    else if (last.objective < best.objective) [best, agreeing] = [last, 1];
  }
  return wasStopped(last.status) ? { ...best, status: last.status } : best;
}

export function wasStopped(status: Status): boolean {
  return status !== "converged" && status.reason === "callback";
}
