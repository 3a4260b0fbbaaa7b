import { join } from "node:path";
import { RunError, tell } from "../runner/messages.ts";
import { type JobList, parametersOf } from "../runner/plan.ts";
import { type PoolOptions, runInFolder } from "../runner/run.ts";
import { describeJob } from "../runner/task.ts";
import type { Arrays, Experiment, Job, Row, Run } from "../runner/types.ts";

/** Rows with their arrays, by `describeJob` of the job that made them. */
type RowsByJob = ReadonlyMap<string, { readonly row: Row; readonly arrays: Arrays }>;

/** A study's published jobs, and the earlier rows that stand for some of them. */
export interface Update {
  readonly experiment: Experiment;
  readonly list: JobList;
  readonly kept: RowsByJob;
}

function byJob(experiment: Experiment, { rows, arrays }: Pick<Run, "rows" | "arrays">): RowsByJob {
  return new Map(
    rows.map((row, k) => [describeJob(parametersOf(experiment, row)), { row, arrays: arrays[k] }]),
  );
}

/** Keeps the rows of `earlier` whose jobs are still published, except those of the methods in `redo`. */
export function planUpdate(
  experiment: Experiment,
  list: JobList,
  earlier: Run | undefined,
  redo: readonly string[] = [],
): Update {
  const before = [...byJob(experiment, earlier ?? { rows: [], arrays: [] })];
  const published = new Set(list.jobs.map(describeJob));
  const dropped = before.filter(([job]) => !published.has(job));
  if (dropped.length > 0) {
    tell(`${list.experiment}: dropping ${dropped.length} rows of no published job, such as ${dropped[0][0]}`);
  }
  return {
    experiment,
    list,
    kept: new Map(before.filter(([, { row }]) => !redo.includes(String(row.method)))),
  };
}

export function jobsToRun({ list, kept }: Update): Job[] {
  return list.jobs.filter((job) => !kept.has(describeJob(job)));
}

/** Runs the jobs without a kept row, with their journals under `work`. Returns whole runs, or throws if a job failed. */
export async function runUpdates(
  updates: readonly Update[],
  work: string,
  pool: PoolOptions,
): Promise<Run[]> {
  const runs: Run[] = [];
  let failed = 0;
  for (const update of updates) {
    const { jobs, ...description } = update.list;
    const out = join(work, description.experiment);
    const fresh = await runInFolder({ ...description, jobs: jobsToRun(update) }, { ...pool, out });
    failed += fresh.failures.length;
    const all = new Map([...update.kept, ...byJob(update.experiment, fresh)]);
    const entries = jobs.flatMap((job) => all.get(describeJob(job)) ?? []);
    runs.push({
      ...description,
      rows: entries.map(({ row }) => row),
      arrays: entries.map(({ arrays }) => arrays),
    });
  }
  if (failed === 0) return runs;
  throw new RunError(`${failed} jobs failed, so no result was replaced. The same command tries them again.`);
}
