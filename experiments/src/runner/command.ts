import { join } from "node:path";
import { InputError } from "@coot/core";
import { ROOT } from "./fingerprint.ts";
import { optional, folder as parseFolder } from "./flags.ts";
import { tell } from "./messages.ts";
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
  const onWritten = async (run: Run): Promise<void> => {
    if (run.rows.length === 0) return;
    const report = await catalogue.report(name);
    await report.write?.(run, folder);
    process.stdout.write(`${[...run.notes, report.summary(run)].join("\n\n")}\n`);
  };
  const list = await listJobs(name, experiment, command);
  const { rows, failures } = await runInFolder(list, { out: folder, queue, workers, registry, onWritten });
  tell(`${name}: wrote ${rows.length} rows to ${join(folder, "runs.csv")}`);
  if (failures.length === 0) return 0;
  tell(`error: ${failures.length} of ${list.jobs.length} jobs failed. The same command tries them again.`);
  return 1;
}
