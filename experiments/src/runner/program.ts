import { InputError } from "@coot/core";
import { availableCores } from "@coot/core/internal/cores";
import { Command, CommanderError, Option } from "commander";
import { integer } from "./flags.ts";
import { hidePasswords, messageOf, RunError, tell } from "./messages.ts";
import type { Flag } from "./types.ts";

const controller = new AbortController();

/** Aborted by Ctrl-C, SIGTERM or a closed terminal, under `runMain`. */
export const interruption: AbortSignal = controller.signal;

const INTERRUPTED = 130;
const CLEAN_UP_MILLISECONDS = 3000;

/** A command that throws on a bad flag, for `runMain` to report. */
export function createProgram(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .exitOverride()
    .configureOutput({ outputError: (): void => {} });
}

/** Drops the "--" that npm's users put before a script's flags, and that pnpm passes on. */
export function scriptFlags(args: readonly string[]): readonly string[] {
  return args[0] === "--" ? args.slice(1) : args;
}

/** Adds the flag whose value will stand under `key`. */
export function addFlag(command: Command, key: string, flag: Flag<unknown>): Command {
  const name = `--${key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`)}`;
  const shown = flag.argument === undefined ? "" : [flag.fallback].flat().join(",");
  const option = new Option(
    `${name} ${flag.argument ?? ""}`.trim(),
    shown === "" ? flag.help : `${flag.help} (default: ${shown})`,
  ).argParser((text: string): unknown => {
    try {
      return flag.parse(text);
    } catch (error) {
      throw new InputError(`${name}: ${messageOf(error)}`);
    }
  });
  return command.addOption(option).setOptionValueWithSource(key, flag.fallback, "default");
}

/** Adds `--queue` and `--workers`, which say where jobs run and change no row. */
export function addPoolOptions(command: Command): Command {
  command.option("--queue <url>", "share the jobs through Redis: redis://host:port");
  return addFlag(command, "workers", {
    argument: "<n>",
    help: "threads that run jobs on this machine",
    fallback: availableCores(),
    parse: integer(1, 1024),
  });
}

/** Runs a command's body, and ends the process with the status that it returns or that its error calls for. */
export async function runMain(body: () => Promise<number>): Promise<void> {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => {
      controller.abort();
      setTimeout(() => process.exit(INTERRUPTED), CLEAN_UP_MILLISECONDS).unref();
    });
  }
  for (const stream of [process.stdout, process.stderr]) stream.on("error", ignoreClosedPipe);
  process.exitCode = await body().catch(reportError);
}

/** Ignores a closed pipe or terminal, so that `| head` does not end a sweep and a hang-up can still clean up. */
function ignoreClosedPipe(error: NodeJS.ErrnoException): void {
  if (error.code !== "EPIPE" && error.code !== "EIO") throw error;
}

function reportError(error: unknown): number {
  if (interruption.aborted) {
    tell("Stopped. Finished jobs are kept: run the same command again to do the rest.");
    return INTERRUPTED;
  }
  if (error instanceof CommanderError) {
    if (error.exitCode === 0) return 0;
    tell(`${hidePasswords(error.message)}\nSee --help for the flags.`);
    return 2;
  }
  const isFault = error instanceof Error && !(error instanceof InputError || error instanceof RunError);
  tell(isFault && !("syscall" in error) ? String(error.stack) : `error: ${messageOf(error)}`);
  return error instanceof InputError ? 2 : 1;
}
