import type { Status } from "@coot/core";
import type { DescentProgress, OnIteration } from "@coot/core/internal/progress";
import { createRandom, type Random } from "@coot/core/internal/random";

/** The checked options that both methods share. */
export interface RunSettings {
  readonly rows: number;
  readonly columns: number;
  readonly seed: number;
  readonly restarts: number;
  /** The runs end early once this many have reached the lowest objective so far. */
  readonly enough: number;
  readonly maxIterations: number;
  readonly onIteration: OnIteration<DescentProgress> | undefined;
}

/** Reports a round to the callback. Returns the status with which the run ends, or nothing if it goes on. */
export function statusAfterRound(
  progress: DescentProgress,
  bound: number,
  runs: RunSettings,
): Status | undefined {
  const { iteration, residual } = progress;
  if (runs.onIteration?.(progress) === false) return { loop: "cocluster", reason: "callback", residual };
  if (residual <= bound) return "converged";
  return iteration < runs.maxIterations
    ? undefined
    : { loop: "cocluster", reason: "max-iterations", residual };
}

/** A random stream of the restart's own, so that its result does not depend on the runs before it. */
export function restartRandom(seed: number, restart: number): Random {
  return createRandom(createRandom(seed).integer(2 ** 52) + restart);
}

/** The run with the lowest objective. Of runs that differ only by rounding, the earliest wins. A callback's stop ends all runs. */
export function bestRun<Run extends { readonly objective: number; readonly status: Status }>(
  { restarts, enough }: RunSettings,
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
