// Two tables, of which the first lends its labels to the second.
import { isSparse } from "@coot/core/internal/matrix";
import type { Table, TableOptions } from "@coot/io";
import type { Session } from "../session.ts";
import { loadBatches, withoutColumn } from "./batches.ts";
import { settleLabels } from "./classes.ts";
import { loadLabels, ownColumn, withoutOwnColumns } from "./labels-and-weights.ts";
import { type Reading, type ReadingFlags, readingOf } from "./reading.ts";
import { keepRows } from "./rearrange.ts";
import {
  type AnyTable,
  announce,
  checkSharedColumns,
  optionsOfFirst,
  optionsOfSecond,
  readQuietly,
} from "./tables.ts";

type Label = string | null;

export interface LabelFlags extends ReadingFlags {
  /** The labels are measurements, so that -1 is a value like any other. */
  readonly regress?: boolean;
  /** A column of either table, or of its file of labels, that holds each row's batch. */
  readonly batchColumn?: string;
}

export interface LabelledTable extends AnyTable {
  /** Each row's batch, if `batchColumn` was found for this table. */
  readonly batches?: readonly Label[];
}

/** One of the two tables, and how to read it. */
interface Request {
  readonly path: string;
  readonly labelFile?: string;
  readonly options: TableOptions;
  /** The classes of the first table, when this is the second. */
  readonly classes?: readonly string[];
}

/**
 * Both tables, each with its labels from one of `files` or from a column of its own. Neither a copy of the labels nor
 * the batch column is data. With `--missing drop-rows`, a row of the first table that has no label is dropped.
 */
export function loadLabelled(
  session: Session,
  paths: readonly string[],
  files: readonly (string | undefined)[],
  given: LabelFlags,
): [LabelledTable, LabelledTable] {
  const columns = paths.map((path, side) => ownColumn(session, path, files[side]));
  const [first, second] = [given.first, given.second].map(
    (reading, side): Reading =>
      columns[side] === undefined ? { ...reading } : { ...reading, labelColumn: columns[side] },
  );
  const flags = { ...given, ...withoutOwnColumns(session, paths, files, { ...given, first, second }) };
  const [xFile, yFile] = files.map((file, side) => (columns[side] === undefined ? file : undefined));

  const xRequest = { path: paths[0], labelFile: xFile, options: optionsOfFirst(flags) };
  const source = readLabelled(session, xRequest, flags, findRepeatOfLabels);
  const whole = announce(session, paths[0], source.table);
  const classes = new Set(whole.labels);
  const yRequest = {
    path: paths[1],
    labelFile: yFile,
    options: optionsOfSecond(flags, source.table),
    classes: [...classes].filter((label) => label !== null),
  };
  const target = readLabelled(session, yRequest, flags, (table) => findCopy(table, classes, source.heading));
  const unsettled = announce(session, paths[1], target.table);
  checkSharedColumns(paths, flags, source.table, target.table);
  if (!unsettled.columns.names && !unsettled.labels)
    warnOfUnnamedCopy(session, paths[1], target.table, classes);

  const x = readingOf(flags, "first").missing === "drop-rows" ? withoutUnlabelled(session, whole) : whole;
  const [xLabels, yLabels] = settleLabels(
    session,
    [x.labels, unsettled.labels],
    [xFile ?? paths[0], yFile ?? paths[1]],
    flags.regress,
  );
  const [xBatches, yBatches] = loadBatches(
    session,
    [
      { ...xRequest, rows: x.rows },
      { ...yRequest, rows: unsettled.rows },
    ],
    flags,
  );
  return [
    { ...x, labels: xLabels, batches: xBatches },
    { ...unsettled, labels: yLabels, batches: yBatches },
  ];
}

/** A table with its labels, and their heading in their file. It is read again if `copyIn` finds a column to leave out. */
function readLabelled(
  session: Session,
  { path, labelFile, options: given, classes }: Request,
  flags: LabelFlags,
  copyIn: (table: Table) => string | undefined,
): { table: Table; heading?: string } {
  const options = withoutColumn(given, flags.batchColumn);
  const table = readQuietly(session, path, options);
  const axis = { length: table.matrix.rows, names: table.rowNames, kept: table.keptRows };
  const list = labelFile === undefined ? undefined : loadLabels(session, labelFile, axis, flags, classes);
  const { labels, labelPlaces } = list ?? table;
  const labelCopy = copyIn({ ...table, labels });
  const data = labelCopy === undefined ? table : readQuietly(session, path, { ...options, labelCopy });
  return {
    table: { ...data, labels, labelPlaces, labelName: table.labelName ?? labelCopy },
    heading: list?.labelName,
  };
}

/** The name of a column that repeats the labels of a separate file, row for row. */
function findRepeatOfLabels(table: Table): string | undefined {
  const { labels = [], labelName, columnNames } = table;
  if (labelName !== undefined || new Set(labels).size < 2) return undefined;
  return columnNames?.[findColumn(table, (value, row) => `${value}` === labels[row]) ?? -1];
}

/** The name of a column that is headed like the file of labels, or as labels are, and holds only their classes. */
function findCopy(
  table: Table,
  classes: ReadonlySet<Label>,
  heading: string | undefined,
): string | undefined {
  const { columnNames = [] } = table;
  const isCalled = (name: string): boolean =>
    name.toLowerCase() === heading?.toLowerCase() || /^(class|label)$/i.test(name);
  const called = columnNames.flatMap((name, j) => (isCalled(name) ? [j] : []));
  const column = findColumn(table, (value) => classes.has(`${value}`), called);
  return column === undefined ? undefined : columnNames[column];
}

/** With no header, only its values can betray a copy: every class, and nothing else, in the first or last column. */
function warnOfUnnamedCopy(session: Session, name: string, table: Table, classes: ReadonlySet<Label>): void {
  const { matrix } = table;
  const holdsClasses = (columns: number[]): number | undefined =>
    findColumn(table, (value) => classes.has(`${value}`), columns);
  const column = holdsClasses([matrix.columns - 1, 0]);
  if (column === undefined || isSparse(matrix) || matrix.columns < 3 || holdsClasses([1]) !== undefined)
    return;
  if (
    new Set(Array.from({ length: matrix.rows }, (_, i) => matrix.data[i * matrix.columns + column])).size <
    classes.size
  )
    return;
  session.warn(
    `${name}: the ${column === 0 ? "first" : "last"} column of numbers holds only the classes of the first table, but is read as data; ` +
      "if it is a copy of the labels, leave it out by its number with --second drop-columns=N",
  );
}

/** The first of a dense table's columns in which every value passes the test. */
function findColumn(
  { matrix }: Table,
  test: (value: number, row: number) => boolean,
  among?: readonly number[],
): number | undefined {
  if (isSparse(matrix)) return undefined;
  const { rows, columns, data } = matrix;
  return (among ?? Array.from({ length: columns }, (_, j) => j)).find((j) => {
    for (let i = 0; i < rows; i++) if (!test(data[i * columns + j], i)) return false;
    return true;
  });
}

function withoutUnlabelled(session: Session, table: AnyTable): AnyTable {
  const { name, labels = [] } = table;
  const labelled = [...labels.keys()].filter((row) => labels[row] !== null);
  if (labelled.length === labels.length || labelled.length === 0) return table;
  session.warn(
    `${name}: dropped ${labels.length - labelled.length} of ${labels.length} rows for missing labels`,
  );
  return session.record(keepRows(table, labelled));
}
