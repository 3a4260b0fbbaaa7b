import { type Catalogue, runCommand } from "./command.ts";

/** Runs the command named by the first argument: an experiment, or `worker`. Returns the exit status. */
export async function dispatch(
  [name = "", ...rest]: readonly string[],
  catalogue: Catalogue,
): Promise<number> {
  // pnpm passes on the "--" that npm's users put before a script's flags.
  const flags = rest[0] === "--" ? rest.slice(1) : rest;
  if (name === "worker") return (await import("../queue/worker.ts")).workerCommand(flags, catalogue.registry);
  if (name !== "cocluster" || !flags.includes("--init")) return runCommand(name, flags, catalogue);
  return runCommand("init", flags.toSpliced(flags.indexOf("--init"), 1), catalogue);
}
