// The command, apart from its host. Nothing that this imports may need Node, since the playground runs it too.
import { InputError } from "@coot/core";
import { type Provenance, VERSION } from "@coot/report/record";
import { describeStop } from "@coot/report/text";
import { Command, CommanderError } from "commander";
import { COMMANDS } from "./commands/index.ts";
import type { Subcommand } from "./commands/types.ts";
import { addCommonFlags, type CommonFlags } from "./flags.ts";
import { type Host, splitPath } from "./host.ts";
import { summarise } from "./output/summary.ts";
import { Session } from "./session.ts";

const EXIT = { done: 0, failed: 1, badInput: 2, stopped: 3 } as const;

const OVERVIEW = `
Examples:
  coot align examples/greenhouse.csv examples/field.csv --out out/align
  coot cocluster examples/ratings.csv --rows 3 --columns 3
  coot align --help

Tables may be CSV, TSV, text, JSON, LIBSVM, ARFF, xlsx, .npy, .npz, MAT, Matrix Market, .h5ad,
.h5mu, Zarr, .h5, .loom, Parquet or Arrow files, gzipped or not, or 10x folders.
Exit status: 0 done, 2 bad input, 3 stopped before convergence, 1 anything else.`;

/** Runs one command line, and returns its exit status. */
export async function runProgram(argv: readonly string[], host: Host): Promise<number> {
  let exitStatus: number = EXIT.done;
  const program = new Command("coot")
    .description("Align, label and co-cluster tables by CO-Optimal Transport.")
    .version(VERSION)
    .addHelpText("after", OVERVIEW)
    .showHelpAfterError("(--help lists the arguments and flags)")
    .exitOverride()
    .configureOutput({
      writeOut: (text: string): void => host.print(text),
      writeErr: (text: string): void => host.printUsage(text),
    });

  for (const subcommand of COMMANDS) {
    const command = program.command(subcommand.name);
    subcommand.define(command);
    addCommonFlags(command);
    command.addHelpText("after", `\nExamples:\n${subcommand.examples.map((line) => `  ${line}`).join("\n")}`);
    command.action(async (): Promise<void> => {
      await host.disk.load(filesOf(command).map((file) => splitPath(host.disk, file).path));
      exitStatus = await execute(subcommand, command.args, command.opts<CommonFlags>(), host);
    });
  }

  try {
    await program.parseAsync(argv, { from: "user" });
    return exitStatus;
  } catch (error) {
    return reportFailure(error, host);
  }
}

/** The command's arguments, and the values of its flags that take a `<file>`. */
function filesOf(command: Command): string[] {
  const flags = command.options.filter((option) => option.flags.endsWith("<file>"));
  return [
    ...command.args,
    ...flags.flatMap((option) => command.getOptionValue(option.attributeName()) ?? []),
  ];
}

async function execute(
  subcommand: Subcommand<CommonFlags>,
  paths: readonly string[],
  flags: CommonFlags,
  host: Host,
): Promise<number> {
  const session = new Session(host, flags.quiet ?? false);
  host.useThreads?.(flags.threads);
  const solve = subcommand.prepare(paths, flags, session);
  const { disk } = host;
  const { extras, inputs } = session;
  extras.prepare(disk, inputs);
  if (flags.out !== undefined) disk.prepareFolder(flags.out, [...subcommand.files, ...extras.names], inputs);

  const outcome = session.withTables(solve());
  if (outcome.status !== "converged") session.warn(describeStop(outcome.status));
  host.print(flags.json ? `${JSON.stringify(outcome.result)}\n` : summarise(outcome));

  for (const path of await extras.write(disk)) session.note(`wrote ${path}`);
  if (flags.out !== undefined) {
    const contents = await extras.contents();
    const names = await disk.writeFolder(
      flags.out,
      outcome,
      provenanceOf(subcommand.name, flags, session),
      contents,
    );
    session.note(`wrote ${names.join(", ")} to ${flags.out}`);
  }
  extras.finish();
  return outcome.status === "converged" ? EXIT.done : EXIT.stopped;
}

function provenanceOf(command: string, flags: CommonFlags, { host, inputs, warnings }: Session): Provenance {
  const hashed = inputs.map((input) => ({
    path: input.path,
    variable: input.variable,
    sha256: host.disk.sha256(input),
  }));
  return { command, flags, inputs: hashed, warnings };
}

function reportFailure(error: unknown, host: Host): number {
  // Commander has already printed its message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  host.tell("error", error instanceof Error ? error.message : String(error));
  if (error instanceof InputError) return EXIT.badInput;
  if (error instanceof Error) host.onCrash?.(error);
  return EXIT.failed;
}
