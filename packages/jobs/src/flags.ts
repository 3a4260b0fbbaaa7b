import { type Command, InvalidArgumentError, Option } from "commander";

export interface CommonFlags {
  readonly json?: boolean;
  readonly out?: string;
  readonly seed: number;
  readonly quiet?: boolean;
  readonly threads?: number;
}

export interface StopFlags {
  readonly maxIterations?: number;
  readonly tolerance?: number;
}

type Parser<T> = (text: string) => T;

export function addCommonFlags(command: Command): void {
  command
    .optionsGroup("Output:")
    .option("--json", "print one JSON object instead of the summary; indices start at 0")
    .option("--out <dir>", "write the full result and report.html to this folder")
    .option("--seed <n>", "seed every random choice", integer(0), 0)
    .option("--quiet", "print no notes and no progress bar; warnings remain")
    .option(
      "--threads <n>",
      "use this many threads (default: one for each core); the result is the same",
      integer(1),
    )
    .helpOption("-h, --help", "show this help");
}

export function addStopFlags(command: Command): void {
  command
    .option("--max-iterations <n>", "stop after this many iterations, with exit status 3", integer(1))
    .option("--tolerance <t>", "the stop rule's bound, relative to the data's scale", nonNegative);
}

export function choice(flags: string, help: string, choices: readonly string[]): Option {
  return new Option(flags, help).choices(choices);
}

export function integer(least: number): Parser<number> {
  return numberParser(`a whole number of at least ${least}`, (n) => Number.isSafeInteger(n) && n >= least);
}

export const nonNegative: Parser<number> = numberParser("a number of at least 0, such as 0.5", (n) => n >= 0);
export const positive: Parser<number> = numberParser("a number above 0, such as 0.5", (n) => n > 0);

function numberParser(expected: string, accepts: (value: number) => boolean): Parser<number> {
  return (text: string): number => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (Number.isFinite(value) && accepts(value)) return value;
    throw new InvalidArgumentError(`Expected ${expected}.`);
  };
}
