import type { TableOptions } from "@coot/io";
import { Command, InvalidArgumentError } from "commander";
import { choice, integer } from "../flags.ts";

const OVERRIDES = [
  "transpose",
  "header",
  "rowNames",
  "skip",
  "delimiter",
  "decimal",
  "encoding",
  "dropColumns",
  "keepColumns",
  "labelColumn",
  "long",
  "missing",
] as const;

/** The overrides of what is detected in a table. */
export type Reading = Pick<TableOptions, (typeof OVERRIDES)[number]>;

export interface ReadingFlags extends Reading {
  readonly first?: Reading;
  readonly second?: Reading;
}

export function addReadingFlags(command: Command, tables: 1 | 2): void {
  addOverrides(
    command.optionsGroup("Reading tables (detected unless given; FILE:NAME picks a variable or sheet):"),
  );
  if (tables === 1) return;
  command
    .option("--first <flag>", "one of the above for the first table alone: --first skip=2", parseOverride)
    .option("--second <flag>", "the same for the second table: --second transpose", parseOverride);
}

/** The overrides for one of the command's tables. */
export function readingOf(flags: ReadingFlags, table: "first" | "second"): Reading {
  return { ...Object.fromEntries(OVERRIDES.map((key) => [key, flags[key]])), ...flags[table] };
}

/** Advice on one of two tables must not reach the other, so it goes through `--first` or `--second`. */
export function spellFor(table: "first" | "second"): TableOptions["spellFlag"] {
  return (name, value) => `--${table} ${name}${value === undefined ? "" : `=${value}`}`;
}

/** Of the flags for the tables, only the decimal mark reaches a side file. */
export function spellForSideFile(name: string, value?: string): string {
  return name === "decimal"
    ? `--decimal ${value}`
    : `no flag, but edit the file (${name} is for the tables alone)`;
}

function addOverrides(command: Command): Command {
  return command
    .option("--long", "each line is a row, a column and a value, as in a list of ratings or edges")
    .option("--no-long", "it is no such list")
    .addOption(
      choice("--missing <how>", "what to do with missing values; mean is the column's (default: error)", [
        "error",
        "drop-rows",
        "drop-columns",
        "mean",
        "zero",
      ]),
    )
    .option("--transpose", "swap rows and columns")
    .option("--header", "the first line holds column names")
    .option("--no-header", "the first line holds numbers")
    .option("--row-names", "the first column holds row names")
    .option("--no-row-names", "the first column holds numbers")
    .option("--skip <n>", "pass over this many lines at the top", integer(0))
    .option("--delimiter <d>", "comma, semicolon, tab, space, ::, or one character")
    .addOption(choice("--decimal <mark>", "the decimal mark", ["point", "comma"]))
    .option("--encoding <name>", "such as utf-8, utf-16le or windows-1250")
    .option("--drop-columns <a,b>", "leave these columns out: names, or numbers from 1", appendNames)
    .option(
      "--keep-columns <a,b>",
      "read these as data, though they look like identifiers or totals",
      appendNames,
    )
    .option("--label-column <name>", "this column holds each row's class, and is not data");
}

function appendNames(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").map((name) => name.trim())];
}

function parseOverride(text: string, earlier: Reading = {}): Reading {
  const parser = addOverrides(new Command())
    .helpOption(false)
    .exitOverride()
    .configureOutput({ writeErr: (): void => {} });
  try {
    return {
      ...earlier,
      ...parser.parse([`--${text.replace(/^--/, "")}`], { from: "user" }).opts<Reading>(),
    };
  } catch {
    throw new InvalidArgumentError(
      "Expected a reading flag, such as transpose, skip=2 or drop-columns=id,notes.",
    );
  }
}
