import { InputError } from "@coot/core";
import { ensureData } from "@coot/data-scripts";
import { publishedFlags } from "../results/protocol.ts";
import { jobOf, planJobs } from "../runner/plan.ts";
import { loadExperiment } from "../runner/registry.ts";
import { type PoolOptions, runJobs } from "../runner/run.ts";
import { describeJob } from "../runner/task.ts";
import type { Job, Run } from "../runner/types.ts";
import { arrayDifferences, rowDifferences } from "./differences.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { sliceOf } from "./slice.ts";

/** The rows are those of the published jobs, no more and no fewer, and today's code gives a slice of them again. */
export async function checkRows(run: Run, pool: PoolOptions): Promise<Outcome> {
  const { experiment: name, rows } = run;
  const experiment = await loadExperiment(name);
  const jobs = await Promise.all(rows.map((row) => jobOf(name, row)));
  try {
    await ensureData([...new Set(jobs.flatMap((job) => experiment.data(job)))]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      result: "skipped",
      subject: `${name}: no row recomputed, for lack of data`,
      details: [error.message],
    };
  }
  const published = await planJobs(name, publishedFlags(name, String(run.settings.dataset)));
  const slice = sliceOf(run);
  return outcomeOf(`${name}: ${slice.length} of ${rows.length} rows recomputed`, [
    ...(await recompute(run, slice, jobs, pool)),
    ...compareJobs(published.jobs, jobs),
  ]);
}

function compareJobs(published: readonly Job[], committed: readonly Job[]): string[] {
  const lacking = new Set(published.map(describeJob));
  const extra = committed.map(describeJob).filter((job) => !lacking.delete(job));
  return [
    ...(lacking.size > 0
      ? [`${lacking.size} of the published jobs have no row, such as ${[...lacking][0]}`]
      : []),
    ...(extra.length > 0
      ? [`${extra.length} rows are repeated or are no published job, such as ${extra[0]}`]
      : []),
  ];
}

async function recompute(
  run: Run,
  slice: readonly number[],
  jobs: readonly Job[],
  pool: PoolOptions,
): Promise<string[]> {
  const { rows, arrays, failures } = await runJobs(
    run.experiment,
    slice.map((index) => jobs[index]),
    pool,
  );
  if (failures.length > 0) return failures.map(({ job, message }) => `${describeJob(job)}: ${message}`);
  return slice.flatMap((index, k) =>
    [...rowDifferences(run.rows[index], rows[k]), ...arrayDifferences(run.arrays[index], arrays[k])].map(
      (difference) => `${describeJob(jobs[index])}: ${difference}`,
    ),
  );
}
