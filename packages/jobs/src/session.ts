import { InputError } from "@coot/core";
import { describePosition, restate } from "@coot/core/internal/checks";
import type { OnIteration, Progress } from "@coot/core/internal/progress";
import type { Table } from "@coot/io";
import { type Axis, indexInFile, indicesInTable, type NamedTable, wholeAxis } from "@coot/report/axis";
import type { Outcome, Timed } from "@coot/report/outcome";
import { type Gauge, type Host, type InputFile, splitPath } from "./host.ts";
import { Extras, type Save } from "./output/extras.ts";
import { describeForecast, type Forecast, watchPace } from "./output/forecast.ts";
import { type ProgressBar, startProgress } from "./output/progress.ts";

/** What the user calls each of a solver's arguments: `{ x: "a.csv", rho: "--rho" }`. */
export type Vocabulary = Readonly<Record<string, string | undefined>>;

interface Task {
  readonly vocabulary: Vocabulary;
  /** How many times the solver will start afresh. */
  readonly runs?: number;
  readonly forecast?: Forecast;
}

type Shape = Pick<NamedTable, "name" | "rows" | "columns" | "long">;

/** One run of a command: the files it has read, and what it has told the user. */
export class Session {
  readonly host: Host;
  readonly inputs: InputFile[] = [];
  readonly warnings: string[] = [];
  readonly extras: Extras = new Extras();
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

  /** Books a further file in the folder of `--out`. Call it before the solve, so that a clash is found in time. */
  output(name: string): Save {
    return this.extras.book(name);
  }

  /** The same for a path that the user gave, if any. A file there is replaced only if `isEarlier` accepts its first 4 KB. */
  outputAt(path: string | undefined, isEarlier: (head: string) => boolean): Save {
    return this.extras.bookPath(path, isEarlier);
  }

  note(text: string): void {
    if (!this.quiet) this.host.tell("note", text);
  }

  warn(text: string): void {
    this.warnings.push(text);
    this.host.tell("warning", text);
  }

  /** Times a solver, tells how long it will take, and puts its complaints into the user's terms. */
  solve<Result>(
    { vocabulary, runs = 1, forecast }: Task,
    solver: (onIteration: OnIteration<Progress> | undefined, bar: ProgressBar | undefined) => Result,
  ): Timed<Result> {
    const warning = forecast && describeForecast(forecast);
    // This says nothing of the result, so it is not among the warnings that are kept with it.
    if (warning) this.host.tell("warning", warning);
    const progress = this.quiet
      ? undefined
      : startProgress(this.host.startGauge?.() ?? this.gaugeOfNotes(), runs);
    const start = performance.now();
    try {
      return { ...solver(progress?.update, progress), seconds: (performance.now() - start) / 1000 };
    } catch (error) {
      throw error instanceof InputError ? inUserTerms(error, vocabulary, this.tables) : error;
    } finally {
      progress?.stop();
    }
  }

  /** Where no bar can be drawn, as in a cluster's log, a long job tells its pace now and then. */
  private gaugeOfNotes(): Gauge {
    return { show: watchPace((text) => this.note(text)), stop: (): void => {} };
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
