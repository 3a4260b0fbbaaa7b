import { type Catalogue, runCommand } from "./command.ts";
import { scriptFlags } from "./program.ts";
import { loadExperiment, namesIn } from "./registry.ts";

/** Runs the command named by the first argument: an experiment, or `worker`. Returns the exit status. */
export async function dispatch(args: readonly string[], catalogue: Catalogue): Promise<number> {
  const { registry } = catalogue;
  const [name = "--help", ...rest] = scriptFlags(args);
  const flags = scriptFlags(rest);
  if (name === "--help" || name === "-h") return listExperiments(registry);
  if (name === "worker") return (await import("./queue/worker.ts")).workerCommand(flags, registry);
  const { redirects = [] } = await loadExperiment(name, registry);
  const other = redirects.find((each) => flags.includes(`--${each}`));
  if (other === undefined) return runCommand(name, flags, catalogue);
  return runCommand(other, flags.toSpliced(flags.indexOf(`--${other}`), 1), catalogue);
}

async function listExperiments(registry: string): Promise<number> {
  const lines = ["Usage: pnpm exp NAME [--help]", ""];
  for (const name of await namesIn(registry)) {
    lines.push(`  ${name.padEnd(15)}${(await loadExperiment(name, registry)).description}`);
  }
  process.stdout.write(`${lines.join("\n")}\n`);
  return 0;
}
