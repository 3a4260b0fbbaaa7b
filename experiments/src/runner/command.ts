import { join } from "node:path";
import { InputError } from "@coot/core";
import { ROOT } from "./fingerprint.ts";
import { optional, folder as parseFolder } from "./flags.ts";
import { clearProgress, tell } from "./messages.ts";
import { experimentCommand, listJobs } from "./plan.ts";
import { addFlag, addPoolOptions } from "./program.ts";
import { loadExperiment } from "./registry.ts";
import { type PoolOptions, runInFolder } from "./run.ts";
import type { Report, Run } from "./types.ts";

/** The experiments that a command can run, and what it makes of their rows. */
export interface Catalogue extends Pick<PoolOptions, "registry"> {
  report(name: string): Promise<Report>;
}

/** `pnpm exp <name> <flags>`. Returns the exit status. */
export async function runCommand(
  name: string,
  flags: readonly string[],
  catalogue: Catalogue,
): Promise<number> {
  const { registry } = catalogue;
  const experiment = await loadExperiment(name, registry);
  const command = experimentCommand(name, experiment);
  addFlag(
    command,
    "out",
    optional("<folder>", `where to write, and to resume from (default: out/${name})`, parseFolder),
  );
  for (const other of experiment.redirects ?? [])
    command.option(`--${other}`, `run pnpm exp ${other} instead`);
  const { out, queue, workers } = addPoolOptions(command).parse(flags, { from: "user" }).opts();
  if (queue !== undefined && command.getOptionValueSource("workers") !== "default") {
    throw new InputError("--workers has no effect with --queue: give it to pnpm exp:worker");
  }

  const folder = out ?? join(ROOT, "out", name);
  tell(`${name}: checking the settings and the data`);
  const list = await listJobs(name, experiment, command);
  let part: "beyond" | undefined;
  const print = (...parts: string[]): void => {
    clearProgress();
    process.stdout.write(`${parts.join("\n\n")}\n`);
  };
  const onPaperDone = async (run: Run): Promise<void> => {
    print(...run.notes, (await catalogue.report(name)).summary(run, "paper"));
    tell("\nThe paper's methods are done, and ours follow.");
    part = "beyond";
  };
  const onWritten = async (run: Run): Promise<void> => {
    if (run.rows.length === 0) return;
    const report = await catalogue.report(name);
    await report.write?.(run, folder);
    print(...run.notes.slice(part ? list.notes.length : 0), report.summary(run, part));
  };
  const options = { out: folder, queue, workers, registry, onPaperDone, onWritten };
  const { rows, failures } = await runInFolder(list, options);
  tell(`${name}: wrote ${rows.length} rows to ${join(folder, "runs.csv")}`);
  if (failures.length === 0) return 0;
  tell(`error: ${failures.length} of ${list.jobs.length} jobs failed. The same command tries them again.`);
  return 1;
}
