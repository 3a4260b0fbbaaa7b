import { join } from "node:path";
import { InputError } from "@coot/core";
import type { LoadedStudy } from "../report/study.ts";
import { ROOT } from "../runner/fingerprint.ts";
import { choice, folder, integer, listOf, optional } from "../runner/flags.ts";
import { addFlag, addPoolOptions, createProgram, scriptFlags } from "../runner/program.ts";
import { isPublished, RESULTS } from "./protocol.ts";

/** The flags of `pnpm exp:all`. */
export interface Options {
  /** Absent unless the user gave it. */
  readonly dataset?: string;
  readonly studies?: readonly string[];
  readonly missing?: boolean;
  readonly redo?: readonly string[];
  readonly methods?: readonly string[];
  readonly repeats?: number;
  readonly seed?: number;
  readonly out: string;
  readonly reportOnly?: boolean;
  readonly queue?: string;
  readonly workers?: number;
}

export function parseOptions(flags: readonly string[], studies: readonly LoadedStudy[]): Options {
  const names = listOf(choice(studies.filter(isPublished).map(({ name }) => name)));
  const methods = listOf(choice([...new Set(studies.flatMap(({ study }) => study.methods))]));
  const [byDataset] = studies.flatMap(({ study: { protocol } }) =>
    "commands" in protocol ? [protocol] : [],
  );
  const command = createProgram(
    "pnpm exp:all",
    "Run every study, and rebuild results/. It resumes where it was stopped.",
  );
  if (byDataset) addFlag(command, "dataset", byDataset.flag);
  addFlag(command, "studies", optional("<list>", "run only these studies, and keep the others' rows", names));
  command.option("--missing", "run only the jobs that have no row yet, and keep all other rows");
  addFlag(command, "redo", optional("<list>", "as --missing, but also run these methods again", methods));
  addFlag(command, "methods", optional("<list>", "for a trial run: only these methods", methods));
  addFlag(command, "repeats", optional("<n>", "for a trial run: random draws in every study", integer(1)));
  addFlag(command, "seed", optional("<n>", "for a trial run: changes every draw", integer(0)));
  addFlag(
    command,
    "out",
    optional("<folder>", "where to write (default: results, or out/trial for a trial run)", folder),
  );
  command.option(
    "--report-only",
    "run nothing: rebuild the tables, figures and README from the folder's rows",
  );
  const options = addPoolOptions(command)
    .parse(scriptFlags(flags), { from: "user" })
    .opts<Partial<Options>>();

  const dataset = options.dataset === byDataset?.flag.fallback ? undefined : options.dataset;
  const given = (...keys: (keyof Options)[]): boolean => keys.some((key) => options[key] !== undefined);
  const isTrial =
    given("methods", "repeats", "seed") || byDataset?.generated.some((name) => name === dataset);
  if (options.reportOnly && (isTrial || dataset !== undefined || given("studies", "missing", "redo"))) {
    throw new InputError("--report-only runs no job, so it takes only --out");
  }
  const out = options.out ?? (isTrial ? join(ROOT, "out", "trial") : RESULTS);
  if (isTrial && out === RESULTS) {
    throw new InputError("results/ holds full runs only: choose another --out for a trial");
  }
  return { ...options, dataset, out };
}
