import { existsSync, mkdirSync, realpathSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { availableCores } from "@coot/core/internal/cores";
import { ensureData } from "@coot/data-scripts";
import { codeFingerprint, fingerprintData, hash } from "./fingerprint.ts";
import { writeRun } from "./folder.ts";
import { type Journal, openJournal } from "./journal.ts";
import { lockFolder } from "./lock.ts";
import { messageOf, tell } from "./messages.ts";
import { type JobList, planJobs } from "./plan.ts";
import { localExecutor } from "./pool.ts";
import { interruption } from "./program.ts";
import { startProgress } from "./progress.ts";
import { loadExperiment } from "./registry.ts";
import { schedule } from "./schedule.ts";
import { describeJob, type Executor, type Result, type Task, validateJob } from "./task.ts";
import type { Experiment, Job, Run } from "./types.ts";

/** Where jobs run. */
export interface PoolOptions {
  /** The address of a Redis. Default: run on this machine. */
  readonly queue?: string;
  /** The number of threads on this machine. Default: one a core. */
  readonly workers?: number;
  /** The URL of the module that exports the `Registry`. */
  readonly registry: string;
}

export interface FolderOptions extends PoolOptions {
  readonly out: string;
  /** Where finished jobs are recorded. Default: `journal.jsonl` in `out`. */
  readonly journal?: string;
  /** Called with the rows of the paper's methods once they are all there, if other jobs are still to run. */
  readonly onPaperDone?: (run: Run) => Promise<void>;
  /** Called once the rows are written, while the folder is still locked. */
  readonly onWritten?: (run: Run) => Promise<void>;
}

/** The rows and arrays of the jobs that succeeded, in the jobs' order, and the jobs that did not. */
export interface Finished extends Pick<Run, "rows" | "arrays"> {
  readonly failures: readonly { readonly job: Job; readonly message: string }[];
}

/** Does what `pnpm exp <name> <flags>` does, short of tables and figures. */
export async function runExperiment(
  name: string,
  flags: readonly string[],
  options: FolderOptions,
): Promise<Run & Finished> {
  return runInFolder(await planJobs(name, flags, options.registry), options);
}

/** Runs jobs afresh, and writes nothing. */
export function runJobs(name: string, jobs: readonly Job[], options: PoolOptions): Promise<Finished> {
  return finishJobs(name, jobs, options, hash([hostname(), process.pid, performance.now()]));
}

/** Runs the jobs that the folder's journal lacks, then writes the rows of the whole list. */
export async function runInFolder(
  { jobs, ...list }: JobList,
  options: FolderOptions,
): Promise<Run & Finished> {
  const { out } = options;
  const unlock = claimFolder(out);
  let journal: Journal | undefined;
  try {
    journal = openJournal(options.journal ?? ownJournal(out));
    const owner = hash([hostname(), realpathSync(out)]);
    const finished = await finishJobs(list.experiment, jobs, options, owner, journal, (paper) =>
      options.onPaperDone?.({ ...list, ...paper }),
    );
    const failed = finished.failures.length;
    const notes =
      failed === 0 ? [] : [`INCOMPLETE: ${failed} of ${jobs.length} jobs failed, and have no row.`];
    const run = { ...list, ...finished, notes: [...list.notes, ...notes] };
    writeRun(out, run);
    await options.onWritten?.(run);
    return run;
  } finally {
    journal?.close();
    unlock();
  }
}

function claimFolder(out: string): () => void {
  try {
    mkdirSync(out, { recursive: true });
    return lockFolder(out);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot write to ${out}: ${messageOf(error)}`);
  }
}

function ownJournal(out: string): string {
  const path = join(out, "journal.jsonl");
  if (existsSync(path) || !existsSync(join(out, "runs.csv"))) return path;
  throw new InputError(
    `${out} holds a runs.csv without a journal.jsonl, so its rows would be lost. Choose another --out, or remove it.`,
  );
}

/** `owner` marks this run's jobs on a shared queue. */
async function finishJobs(
  name: string,
  jobs: readonly Job[],
  options: PoolOptions,
  owner: string,
  journal?: Journal,
  onPaperDone?: (paper: Finished) => Promise<void> | undefined,
): Promise<Finished> {
  const experiment = await loadExperiment(name, options.registry);
  const tasks = await prepareTasks(name, experiment, jobs);
  const results = new Map<Task, Result>();
  for (const task of tasks) {
    const outcome = journal?.find(task);
    if (outcome !== undefined) results.set(task, { outcome });
  }
  const batches = schedule(
    experiment,
    tasks.filter((task) => !results.has(task)),
  );
  const missing = batches.flat();
  const execute = await chooseExecutor(options, owner, batches);
  tell(`${name}: ${tasks.length} jobs, ${results.size} already done, ${missing.length} to run`);

  const collectOf = (some: readonly Task[]): Finished =>
    collect(some.map((task) => ({ job: task.job, ...(results.get(task) as Result) })));
  const paper = tasks.filter(({ job }) => !experiment.isBeyond?.(job));
  const awaited = new Set(paper.filter((task) => !results.has(task)));
  let announced: Promise<void> | undefined;
  const announce = (): void => {
    if (paper.length === 0 || awaited.size > 0 || results.size === tasks.length) return;
    const finished = collectOf(paper);
    // Its failure is thrown below, once the jobs are safe in the journal.
    if (finished.failures.length === 0) announced = onPaperDone?.(finished);
    announced?.catch(() => {});
  };
  announce();

  const progress = startProgress(name, missing.length);
  const settle = (index: number, result: Result): void => {
    const task = missing[index];
    if ("error" in result) tell(`${name}: job failed (${describeJob(task.job)}): ${result.error}`);
    else journal?.record(task, result.outcome);
    results.set(task, result);
    progress.advance();
    if (awaited.delete(task)) announce();
  };
  try {
    if (missing.length > 0 && !interruption.aborted) await execute(missing, settle);
  } finally {
    progress.stop();
  }
  interruption.throwIfAborted();
  await announced;
  return collectOf(tasks);
}

async function prepareTasks(name: string, experiment: Experiment, jobs: readonly Job[]): Promise<Task[]> {
  const valid = jobs.map((job) => validateJob(experiment, job));
  await ensureData([...new Set(valid.flatMap((job) => experiment.data(job)))]);
  const code = codeFingerprint();
  return valid.map((job) => ({ experiment: name, job, code, data: fingerprintData(experiment.data(job)) }));
}

async function chooseExecutor(
  { queue, workers, registry }: PoolOptions,
  owner: string,
  batches: readonly Task[][],
): Promise<Executor> {
  if (queue === undefined)
    return localExecutor(
      workers ?? availableCores(),
      registry,
      batches.map((batch) => batch.length),
    );
  return (await import("./queue/submit.ts")).queueExecutor(queue, owner);
}

function collect(results: readonly (Result & { job: Job })[]): Finished {
  const done = results.filter((result) => "outcome" in result);
  return {
    rows: done.map(({ job, outcome }) => ({ ...job, ...outcome.measures })),
    arrays: done.map(({ outcome }) => outcome.arrays ?? {}),
    failures: results
      .filter((result) => "error" in result)
      .map(({ job, error }) => ({ job, message: error })),
  };
}
