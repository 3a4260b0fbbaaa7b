import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { type LoadedStudy, loadStudies } from "../report/study.ts";
import { frontPage } from "../results/front-page.ts";
import { RESULTS } from "../results/protocol.ts";
import { publish, readRuns } from "../results/publish.ts";
import { ROOT } from "../runner/fingerprint.ts";
import { choice, folder, listOf, optional } from "../runner/flags.ts";
import { readRows } from "../runner/folder.ts";
import { addFlag, addPoolOptions, createProgram, scriptFlags } from "../runner/program.ts";
import type { PoolOptions } from "../runner/run.ts";
import { checkExpectations } from "./expectations.ts";
import { checkFiles, checkPresence } from "./files.ts";
import { checkRows } from "./recompute.ts";
import { type CheckResult, describeResult, exitStatus, resultOf } from "./result.ts";

interface Options extends Omit<PoolOptions, "registry"> {
  readonly results?: string;
  readonly from?: string;
  readonly studies?: readonly string[];
}

/** `pnpm check:results <flags>`. Returns the exit status. */
export async function runCheck(flags: readonly string[], registry: string): Promise<number> {
  const all = await loadStudies(registry);
  const { results, from, studies, queue, workers } = parseOptions(flags, all);
  const checks =
    from === undefined
      ? checkEverything(results ?? RESULTS, all, studies, { queue, workers, registry })
      : checkRowsAlone(from, all, studies);
  const found: CheckResult[] = [];
  for await (const result of checks) {
    found.push(result);
    process.stdout.write(`${describeResult(result)}\n`);
  }
  const { status, conclusion } = exitStatus(found, process.env.CI);
  process.stdout.write(`\n${conclusion}\n`);
  return status;
}

function parseOptions(flags: readonly string[], studies: readonly LoadedStudy[]): Options {
  const command = createProgram(
    "pnpm check:results",
    "Check results against the code, the paper and their floors.",
  );
  const names = listOf(choice(studies.map(({ name }) => name)));
  addFlag(command, "results", optional("<folder>", "the folder to check in full (default: results)", folder));
  addFlag(
    command,
    "from",
    optional(
      "<folder>",
      "judge each STUDY/runs.csv there by the expectations alone, recomputing nothing",
      folder,
    ),
  );
  addFlag(command, "studies", optional("<list>", "check only these studies", names));
  const options = addPoolOptions(command).parse(scriptFlags(flags), { from: "user" }).opts<Options>();
  if (options.from !== undefined && options.results !== undefined) {
    throw new InputError("--from and --results each name the folder to check: give only one");
  }
  return options;
}

async function* checkEverything(
  results: string,
  all: readonly LoadedStudy[],
  names: readonly string[] | undefined,
  pool: PoolOptions,
): AsyncGenerator<CheckResult> {
  const isChosen = ({ name }: LoadedStudy): boolean => names?.includes(name) ?? true;
  const runs = readRuns(results, all);
  yield checkPresence(all.filter(isChosen), runs);
  const { files, analysed } = publish(runs);
  yield checkFiles(results, files);
  if (results === RESULTS)
    yield { ...checkFiles(ROOT, frontPage(analysed)), subject: "the README's figures are up to date" };
  for (const each of runs.filter(isChosen)) yield checkExpectations(each, each.run.rows, { complete: true });
  for (const each of runs.filter(isChosen)) yield await checkRows(each, pool);
}

/** The folder may hold any of the studies, and any of their rows. */
function checkRowsAlone(
  from: string,
  all: readonly LoadedStudy[],
  names: readonly string[] | undefined,
): CheckResult[] {
  const present = existsSync(from)
    ? readdirSync(from).filter((name) => existsSync(join(from, name, "runs.csv")))
    : [];
  if (present.length === 0) throw new InputError(`--from: ${from} holds no STUDY/runs.csv`);
  return (names ?? present).map((name): CheckResult => {
    const study = all.find((each) => each.name === name);
    if (study === undefined) {
      return { result: "skipped", subject: `${name}: no study has this folder's name`, details: [] };
    }
    const rows = present.includes(name) ? readRows(join(from, name)) : [];
    if (rows.some((row) => !("method" in row))) {
      throw new InputError(
        `${join(from, name, "runs.csv")} has no column "method": expected comma-separated UTF-8 with a header`,
      );
    }
    return rows.length === 0 ? resultOf(name, [`${name} has no rows`]) : checkExpectations(study, rows);
  });
}
