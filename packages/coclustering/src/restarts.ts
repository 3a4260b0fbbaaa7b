import type { Status } from "@coot/core";
import type { DescentProgress, OnIteration, Random } from "@coot/core/internal";

/** The checked options that both methods share. */
export interface Search {
  readonly rows: number;
  readonly columns: number;
  readonly random: Random;
  readonly restarts: number;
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
  restarts: number,
  run: (restart: number) => Run,
): Run {
  let best = run(0);
  let last = best;
  for (let restart = 1; restart <= restarts && !wasStopped(last.status); restart++) {
    last = run(restart);
    if (last.objective < best.objective - 1e-9 * Math.abs(best.objective)) best = last;
  }
  return wasStopped(last.status) ? { ...best, status: last.status } : best;
}

function wasStopped(status: Status): boolean {
  return status !== "converged" && status.reason === "callback";
}
