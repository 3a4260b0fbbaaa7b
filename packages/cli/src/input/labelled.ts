// Two tables, of which the first lends its labels to the second.
import { isSparse } from "@coot/core/internal/matrix";
import type { Table, TableOptions } from "@coot/io";
import type { Session } from "../session.ts";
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

/**
 * Both tables, each with its labels from one of `files` or from a column of its own. A copy of the labels is data
 * in neither. With `--missing drop-rows`, a row of the first table that has no label is dropped.
 */
export function loadLabelled(
  session: Session,
  paths: readonly string[],
  files: readonly (string | undefined)[],
  given: ReadingFlags,
): [AnyTable, AnyTable] {
  const columns = paths.map((path, side) => ownColumn(path, files[side]));
  const [first, second] = [given.first, given.second].map(
    (reading, side): Reading =>
      columns[side] === undefined ? { ...reading } : { ...reading, labelColumn: columns[side] },
  );
  const flags = withoutOwnColumns(session, paths, files, { ...given, first, second });

  /** Reads a table again without the column that `findCopy` names, and then reports it. */
  function load(
    side: number,
    options: TableOptions,
    findCopy: (table: Table, list?: List) => string | undefined,
  ): [Table, AnyTable] {
    let table = readQuietly(session, paths[side], options);
    const file = columns[side] === undefined ? files[side] : undefined;
    const axis = { length: table.matrix.rows, names: table.rowNames, kept: table.keptRows };
    const list =
      file === undefined
        ? undefined
        : loadLabels(session, file, axis, { ...flags, missing: options.missing });
    const labelCopy = findCopy(table, list);
    if (labelCopy !== undefined) table = readQuietly(session, paths[side], { ...options, labelCopy });
    const { labels, labelPlaces } = list ?? table;
    const labelled = { ...table, labels, labelPlaces, labelName: table.labelName ?? labelCopy };
    heading ??= list?.labelName;
    return [labelled, announce(session, paths[side], labelled)];
  }
  let heading: string | undefined;
  const [source, x] = load(0, optionsOfFirst(flags), (table, list) => {
    const labels = list?.labels;
    const column =
      labels && new Set(labels).size > 1
        ? findColumn(table, (value, row) => `${value}` === labels[row])
        : undefined;
    return column === undefined ? undefined : table.columnNames?.[column];
  });
  const classes = new Set(source.labels);
  const [target, y] = load(1, optionsOfSecond(flags, source), (table) => findCopy(table, classes, heading));
  checkSharedColumns(paths, flags, source, target);
  if (!target.columnNames && !y.labels) warnOfUnnamedCopy(session, y, target, classes);
  return [readingOf(flags, "first").missing === "drop-rows" ? withoutUnlabelled(session, x) : x, y];
}

type List = ReturnType<typeof loadLabels>;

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
function warnOfUnnamedCopy(
  session: Session,
  { name }: AnyTable,
  table: Table,
  classes: ReadonlySet<Label>,
): void {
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
