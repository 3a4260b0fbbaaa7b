import { InputError } from "@coot/core";
import { VERSION } from "@coot/report/record";
import { describeStop } from "@coot/report/text";
import { Command, CommanderError } from "commander";
import { COMMANDS } from "./commands/index.ts";
import type { Subcommand } from "./commands/types.ts";
import { loadReaders, sha256Of } from "./files.ts";
import { addCommonFlags, type CommonFlags } from "./flags.ts";
import { prepareFolder, writeFolder } from "./output/folder.ts";
import { printable, summarise } from "./output/summary.ts";
import { Session, type Terminal } from "./session.ts";

const EXIT = { done: 0, failed: 1, badInput: 2, stopped: 3 } as const;

const OVERVIEW = `
Examples:
  coot align examples/greenhouse.csv examples/field.csv --out out/align
  coot cocluster examples/ratings.csv --rows 3 --columns 3
  coot align --help

Tables may be CSV, TSV, text, xlsx, .npy, .npz, MAT, Matrix Market, .h5ad, .h5, .loom, Parquet
or Arrow files, gzipped or not, or 10x folders.
Exit status: 0 done, 2 bad input, 3 stopped before convergence, 1 anything else.`;

/** Runs one command line, and returns its exit status. */
export async function run(argv: readonly string[], terminal: Terminal): Promise<number> {
  let exitStatus: number = EXIT.done;
  const program = new Command("coot")
    .description("Align, label and co-cluster tables by CO-Optimal Transport.")
    .version(VERSION)
    .addHelpText("after", OVERVIEW)
    .showHelpAfterError("(--help lists the arguments and flags)")
    .exitOverride()
    .configureOutput({
      writeOut: (text: string): void => void terminal.stdout.write(text),
      writeErr: (text: string): void => void terminal.stderr.write(text),
    });

  for (const subcommand of COMMANDS) {
    const command = program.command(subcommand.name);
    subcommand.define(command);
    addCommonFlags(command);
    command.addHelpText("after", `\nExamples:\n${subcommand.examples.map((line) => `  ${line}`).join("\n")}`);
    command.action(async (): Promise<void> => {
      await loadReaders(filesOf(command));
      exitStatus = await execute(subcommand, command.args, command.opts<CommonFlags>(), terminal);
    });
  }

  try {
    await program.parseAsync(argv, { from: "user" });
    return exitStatus;
  } catch (error) {
    return reportFailure(error, terminal);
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
  terminal: Terminal,
): Promise<number> {
  const session = new Session(terminal, flags.quiet ?? false);
  const solve = subcommand.prepare(paths, flags, session);
  if (flags.out !== undefined) prepareFolder(flags.out, subcommand.files, session.inputs);

  const outcome = session.withTables(solve());
  if (outcome.status !== "converged") session.warn(describeStop(outcome.status));
  terminal.stdout.write(flags.json ? `${JSON.stringify(outcome.result)}\n` : summarise(outcome));

  if (flags.out !== undefined) {
    const { warnings } = session;
    const inputs = session.inputs.map((input) => ({
      path: input.path,
      variable: input.variable,
      sha256: sha256Of(input),
    }));
    const names = writeFolder(flags.out, outcome, { command: subcommand.name, flags, inputs, warnings });
    session.note(`wrote ${names.join(", ")} to ${flags.out}`);
  }
  return outcome.status === "converged" ? EXIT.done : EXIT.stopped;
}

function reportFailure(error: unknown, { stderr }: Terminal): number {
  // Commander has already printed its message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  stderr.write(`error: ${printable(error instanceof Error ? error.message : String(error))}\n`);
  if (error instanceof InputError) return EXIT.badInput;
  if (process.env.COOT_DEBUG && error instanceof Error) stderr.write(`${error.stack}\n`);
  return EXIT.failed;
}
