import { InputError } from "@coot/core";
import { describePosition, restate } from "@coot/core/internal/checks";
import type { OnIteration, Progress } from "@coot/core/internal/progress";
import type { Table } from "@coot/io";
import { type Axis, indexInFile, indicesInTable, type NamedTable, wholeAxis } from "@coot/report/axis";
import type { Outcome, Timed } from "@coot/report/outcome";
import { type Host, type InputFile, splitPath } from "./host.ts";
import { type ProgressBar, startProgress } from "./output/progress.ts";

/** What the user calls each of a solver's arguments: `{ x: "a.csv", rho: "--rho" }`. */
export type Vocabulary = Readonly<Record<string, string | undefined>>;

type Shape = Pick<NamedTable, "name" | "rows" | "columns" | "long">;

/** One run of a command: the files it has read, and what it has told the user. */
export class Session {
  readonly host: Host;
  readonly inputs: InputFile[] = [];
  readonly warnings: string[] = [];
  private readonly tables = new Map<string, Shape>();
  private readonly quiet: boolean;

  constructor(host: Host, quiet: boolean) {
    this.host = host;
    this.quiet = quiet;
  }

  /** The content of `FILE` or `FILE:NAME`. */
  read(argument: string): InputFile {
    const { disk } = this.host;
    const { path, variable } = splitPath(disk, argument);
    const content = this.inputs.find((input) => input.path === path)?.content ?? disk.open(path);
    const input = {
      path,
      variable,
      content,
      get bytes(): Uint8Array {
        return content instanceof Uint8Array ? content : content.read(0, content.length);
      },
    };
    this.inputs.push(input);
    return input;
  }

  /** Remembers a table's rows and columns, as the solver will see them. */
  record<T extends NamedTable<Table["matrix"]>>(table: T): T {
    const { name, rows, columns, long } = table;
    this.tables.set(name, { name, rows, columns, long });
    this.host.onTable?.(table);
    return table;
  }

  /** Adds what the files alone do not tell: which rows and columns were dropped, and the order of a list's. */
  withTables<File extends string>(outcome: Outcome<File>): Outcome<File> {
    const tables = [...this.tables.values()]
      .filter(({ rows, columns, long }) => long || rows.kept || columns.kept)
      .map(({ name, rows, columns, long }) => ({
        name,
        droppedRows: droppedOf(rows),
        droppedColumns: droppedOf(columns),
        ...(long && { rowNames: wholeAxis(rows).names, columnNames: wholeAxis(columns).names }),
      }));
    return tables.length === 0 ? outcome : { ...outcome, result: { ...outcome.result, tables } };
  }

  note(text: string): void {
    if (!this.quiet) this.host.tell("note", text);
  }

  warn(text: string): void {
    this.warnings.push(text);
    this.host.tell("warning", text);
  }

  /** Times a solver under a progress bar, and puts its complaints into the user's terms. */
  solve<Result>(
    { vocabulary, runs = 1 }: { readonly vocabulary: Vocabulary; readonly runs?: number },
    solver: (onIteration: OnIteration<Progress> | undefined, bar: ProgressBar | undefined) => Result,
  ): Timed<Result> {
    const gauge = this.quiet ? undefined : this.host.startGauge?.();
    const progress = gauge && startProgress(gauge, runs);
    const start = performance.now();
    try {
      return { ...solver(progress?.update, progress), seconds: (performance.now() - start) / 1000 };
    } catch (error) {
      throw error instanceof InputError ? inUserTerms(error, vocabulary, this.tables) : error;
    } finally {
      progress?.stop();
    }
  }
}

function droppedOf(axis: Axis): number[] {
  return indicesInTable(axis).flatMap((index, position) => (index === null ? [position] : []));
}

function inUserTerms(
  error: InputError,
  vocabulary: Vocabulary,
  tables: ReadonlyMap<string, Shape>,
): InputError {
  const words = new Map(Object.entries(vocabulary));
  const table = tables.get(words.get(error.argument ?? "") ?? "");
  const inFile = (axis: Axis | undefined, index: number | undefined): number | undefined =>
    axis && index !== undefined ? indexInFile(axis, index) : index;
  return new InputError(
    restate(error, {
      argument: (name) => words.get(name) ?? name,
      position: ({ row, column, index }) =>
        `${describePosition({ row: inFile(table?.rows, row), column: inFile(table?.columns, column), index })} (counted from 0, without names)`,
    }),
  );
}
