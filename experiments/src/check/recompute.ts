import { InputError } from "@coot/core";
import { ensureData } from "@coot/data-scripts";
import { publishedJobs } from "../results/protocol.ts";
import type { StudyRun } from "../results/publish.ts";
import { parametersOf } from "../runner/plan.ts";
import { type PoolOptions, runJobs } from "../runner/run.ts";
import { describeJob, validateJob } from "../runner/task.ts";
import type { Job, Run } from "../runner/types.ts";
import { arrayDifferences, rowDifferences } from "./differences.ts";
import { type CheckResult, resultOf } from "./result.ts";
import { sliceOf } from "./slice.ts";

/** The rows are those of the published jobs, no more and no fewer, and today's code gives a slice of them again. */
export async function checkRows(loaded: StudyRun, pool: PoolOptions): Promise<CheckResult> {
  const { name, study, run } = loaded;
  const { rows } = run;
  const jobs = rows.map((row) => validateJob(study, parametersOf(study, row)));
  try {
    await ensureData([...new Set(jobs.flatMap((job) => study.data(job)))]);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {
      result: "skipped",
      subject: `${name}: no row recomputed, for lack of data`,
      details: [error.message],
    };
  }
  const published = await publishedJobs(loaded, pool.registry, { earlier: run });
  const slice = sliceOf(study, rows);
  return resultOf(`${name}: ${slice.length} of ${rows.length} rows recomputed`, [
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
