import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { InputError } from "@coot/core";
import { ensureData } from "@coot/data-scripts";
import type { Command } from "commander";
import { DATASETS } from "../hda/datasets.ts";
import { verdictTable } from "../report/output/cells.ts";
import { toTerminal } from "../report/output/table.ts";
import { writeFiles } from "../report/write.ts";
import { ROOT } from "../runner/fingerprint.ts";
import { choice, integer, listOf } from "../runner/flags.ts";
import { writeRun } from "../runner/folder.ts";
import { RunError, tell } from "../runner/messages.ts";
import { type JobList, planJobs } from "../runner/plan.ts";
import { addFlag, addPoolOptions, createProgram } from "../runner/program.ts";
import { loadExperiment } from "../runner/registry.ts";
import { type PoolOptions, runInFolder } from "../runner/run.ts";
import type { Run } from "../runner/types.ts";
import { EXPECTED_WORSE } from "./expected-worse.ts";
import { EXPERIMENTS, publishedFlags, RESULTS } from "./protocol.ts";
import { publish, readRuns } from "./publish.ts";

interface Options extends PoolOptions {
  readonly dataset: string;
  readonly methods?: readonly string[];
  readonly repeats?: number;
  readonly seed?: number;
  readonly out?: string;
  readonly reportOnly?: boolean;
}

/** `pnpm exp:all <flags>`. Returns the exit status. */
export async function runAll(flags: readonly string[]): Promise<number> {
  const options = (await createCommand()).parse(flags, { from: "user" }).opts<Options>();
  const folder = chooseFolder(options);
  if (!options.reportOnly) {
    // Nothing in the folder is replaced until every job has finished.
    const runs = await runEach(
      await plan(options),
      folder === RESULTS ? join(ROOT, "out", "all") : join(folder, "work"),
      options,
    );
    for (const run of runs) {
      mkdirSync(join(folder, run.experiment), { recursive: true });
      writeRun(join(folder, run.experiment), run);
    }
  }
  await report(folder);
  return 0;
}

async function createCommand(): Promise<Command> {
  const experiments = await Promise.all(EXPERIMENTS.map((name) => loadExperiment(name)));
  const methods = [...new Set(experiments.flatMap((experiment) => experiment.methods))];
  const command = createProgram(
    "pnpm exp:all",
    "Run every experiment, and rebuild results/. It resumes where it was stopped.",
  );
  addFlag(command, "dataset", {
    argument: "<name>",
    help: `the adaptation data: ${DATASETS.join(", ")}, or auto for paper if it can be had, else decaf6`,
    fallback: "auto",
    parse: choice(["auto", ...DATASETS]),
  });
  const trial = (
    argument: string,
    help: string,
  ): { argument: string; help: string; fallback: undefined } => ({
    argument,
    help: `for a trial run: ${help}`,
    fallback: undefined,
  });
  addFlag(command, "methods", { ...trial("<list>", "only these methods"), parse: listOf(choice(methods)) });
  addFlag(command, "repeats", { ...trial("<n>", "random draws in every experiment"), parse: integer(1) });
  addFlag(command, "seed", { ...trial("<n>", "changes every draw"), parse: integer(0) });
  command.option("--out <folder>", "where to write (default: results, or out/trial for a trial run)");
  command.option(
    "--report-only",
    "run nothing: rebuild the tables, figures and README from the folder's rows",
  );
  return addPoolOptions(command);
}

function chooseFolder({ out, methods, repeats, seed, dataset, reportOnly }: Options): string {
  const isTrial = dataset === "simulated" || [methods, repeats, seed].some((flag) => flag !== undefined);
  if (reportOnly && (isTrial || dataset !== "auto"))
    throw new InputError("--report-only runs no job, so it takes only --out");
  if (out === "") throw new InputError("--out: expected a folder, got nothing");
  if (out === undefined) return isTrial ? join(ROOT, "out", "trial") : RESULTS;
  const folder = resolve(process.env.INIT_CWD ?? ".", out);
  if (isTrial && folder === RESULTS)
    throw new InputError("results/ holds full runs only: choose another --out for a trial");
  return folder;
}

/** Lists all jobs and gets their data, so that a missing file stops the command before it has spent any time. */
async function plan({ dataset: wanted, methods, repeats, seed }: Options): Promise<JobList[]> {
  const dataset = wanted === "auto" ? await bestDataset() : wanted;
  const lists: JobList[] = [];
  for (const name of EXPERIMENTS) {
    const experiment = await loadExperiment(name);
    const own = experiment.methods.filter((method) => methods?.includes(method) ?? true);
    if (own.length === 0) continue;
    const overrides = Object.entries({ methods: own, repeats, seed }).flatMap(([key, value]) =>
      value === undefined ? [] : [`--${key}`, String(value)],
    );
    const list = await planJobs(name, [...publishedFlags(name, dataset), ...overrides]);
    await ensureData([...new Set(list.jobs.flatMap((job) => experiment.data(job)))]);
    lists.push(list);
  }
  return lists;
}

/** Named outright in the run itself, whose notes would otherwise carry this machine's reasons. Never generated data. */
async function bestDataset(): Promise<string> {
  const { jobs } = await planJobs("hda", [
    ...publishedFlags("hda", "auto"),
    "--methods",
    "coot",
    "--repeats",
    "1",
  ]);
  return jobs[0].dataset === "paper" ? "paper" : "decaf6";
}

async function runEach(
  lists: readonly JobList[],
  work: string,
  { queue, workers }: PoolOptions,
): Promise<Run[]> {
  const runs: Run[] = [];
  let failed = 0;
  for (const list of lists) {
    const run = await runInFolder(list, { out: join(work, list.experiment), queue, workers });
    failed += run.failures.length;
    runs.push(run);
  }
  if (failed === 0) return runs;
  throw new RunError(`${failed} jobs failed, so no result was replaced. The same command tries them again.`);
}

async function report(folder: string): Promise<void> {
  const runs = readRuns(folder);
  if (runs.length === 0) throw new InputError(`${folder} holds no finished run`);
  const { files, comparisons, shortfalls } = publish(runs, EXPECTED_WORSE);
  await writeFiles(folder, files);
  const counts = ["within", "better", "worse"].map(
    (verdict) => `${comparisons.filter((each) => each.verdict === verdict).length} ${verdict}`,
  );
  process.stdout.write(`Against the paper: ${counts.join(", ")}. See ${join(folder, "README.md")}.\n`);
  if (shortfalls.unexplained.length === 0) return;
  process.stdout.write(
    `\n${toTerminal(verdictTable("Worse, with no known cause", shortfalls.unexplained))}\n`,
  );
  tell(
    "Mend them, or give their causes in experiments/src/results/expected-worse.ts and run again with --report-only.",
  );
}
