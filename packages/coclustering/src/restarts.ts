import type { DenseMatrix, SparseMatrix, Status } from "@coot/core";
import { isSparse } from "@coot/core/internal/matrix";
import type { DescentProgress, OnIteration } from "@coot/core/internal/progress";
import { createRandom, type Random } from "@coot/core/internal/random";
import { defineSearch, type Runner, type Search, sideBySide } from "@coot/core/internal/search";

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

/** Makes one run. It reports to the callback of `runs`, and its result does not depend on which others have been made. */
export type Restart<Run> = (restart: number, runs: RunSettings) => Run;

/** A way to make runs, which threads can follow side by side. */
export interface Restarts<Problem, Run> {
  readonly search: Search<{ problem: Problem; runs: RunSettings }, DescentProgress, Run>;
  runner(problem: Problem, runs: RunSettings): Runner<DescentProgress, Run>;
}

/** `prepare` does what all runs share. The problem and the runs must be plain data: see `defineSearch`. */
export function defineRestarts<Problem, Run>(
  url: string,
  name: string,
  prepare: (problem: Problem, runs: RunSettings) => Restart<Run>,
): Restarts<Problem, Run> {
  function runner(problem: Problem, runs: RunSettings): Runner<DescentProgress, Run> {
    const run = prepare(problem, runs);
    return (restart, onIteration) => run(restart, { ...runs, onIteration });
  }
  const search: Restarts<Problem, Run>["search"] = defineSearch(url, name, ({ problem, runs }) =>
    runner(problem, runs),
  );
  return { search, runner };
}

/** A thread's copies of the table, transposed and weighted, take up to about this many bytes for each entry. */
const BYTES_PER_ENTRY = 80;

/** The run with the lowest objective. Of runs that differ only by rounding, the earliest wins. A callback's stop ends all runs. */
export function bestRun<
  Problem extends { readonly x: DenseMatrix | SparseMatrix },
  Run extends { readonly objective: number; readonly status: Status },
>({ search, runner }: Restarts<Problem, Run>, problem: Problem, runs: RunSettings): Run {
  const { x } = problem;
  const outputs = sideBySide(search, {
    count: runs.restarts + 1,
    bytes: BYTES_PER_ENTRY * (isSparse(x) ? x.values : x.data).length,
    input: () => ({ problem, runs: { ...runs, onIteration: undefined } }),
    run: runner(problem, runs),
    report: (progress) => runs.onIteration?.(progress) !== false,
  });
  let best: Run | undefined;
  let agreeing = 0;
  for (const output of outputs) {
    const last = output();
    if (best && Math.abs(last.objective - best.objective) <= 1e-9 * Math.abs(best.objective)) agreeing++;
    else if (!best || last.objective < best.objective) [best, agreeing] = [last, 1];
    if (wasStopped(last.status)) return { ...best, status: last.status };
    if (agreeing >= runs.enough) break;
  }
  return best as Run;
}

export function wasStopped(status: Status): boolean {
  return status !== "converged" && status.reason === "callback";
}
