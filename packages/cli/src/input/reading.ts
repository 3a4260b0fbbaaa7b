import { Command, InvalidArgumentError } from "commander";
import { choice, integer } from "../flags.ts";

/** The overrides of what is detected in a table. Each has the name of `readTable`'s option. */
export interface Reading {
  readonly transpose?: boolean;
  readonly header?: boolean;
  readonly rowNames?: boolean;
  readonly skip?: number;
  readonly delimiter?: string;
  readonly decimal?: "point" | "comma";
  readonly encoding?: string;
  readonly dropColumns?: readonly string[];
  readonly labelColumn?: string;
}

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
  const { transpose, header, rowNames, skip, delimiter, decimal, encoding, dropColumns, labelColumn } = flags;
  const shared = {
    transpose,
    header,
    rowNames,
    skip,
    delimiter,
    decimal,
    encoding,
    dropColumns,
    labelColumn,
  };
  return { ...shared, ...flags[table] };
}

function addOverrides(command: Command): Command {
  return command
    .option("--transpose", "swap rows and columns")
    .option("--header", "the first line holds column names")
    .option("--no-header", "the first line holds numbers")
    .option("--row-names", "the first column holds row names")
    .option("--no-row-names", "the first column holds numbers")
    .option("--skip <n>", "pass over this many lines at the top", integer(0))
    .option("--delimiter <d>", "comma, semicolon, tab, space, or one character")
    .addOption(choice("--decimal <mark>", "the decimal mark", ["point", "comma"]))
    .option("--encoding <name>", "such as utf-8, utf-16le or windows-1250")
    .option("--drop-columns <a,b>", "leave these columns out: names, or numbers from 1", appendNames)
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
