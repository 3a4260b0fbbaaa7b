// The file of `--map`: rows that were not solved on, with the columns of the first table.
import { InputError } from "@coot/core";
import { indexInFile, indicesInTable, type NamedTable, nameOf, wholeAxis } from "@coot/report/axis";
import { counted } from "@coot/report/text";
import type { Session } from "../session.ts";
import type { ReadingFlags } from "./reading.ts";
import { positionsOf, selectColumns } from "./same-columns.ts";
import { type AnyTable, loadDense, optionsOfFirst } from "./tables.ts";

/** The file is read as x was, but need not have the columns that x left out. */
export function loadNewRows(session: Session, path: string, x: AnyTable, flags: ReadingFlags): NamedTable {
  const options = optionsOfFirst(flags);
  const { dropColumns = [], keepColumns = [], labelColumn } = options;
  const optionalColumns = [
    ...dropColumns,
    ...keepColumns,
    ...(labelColumn === undefined ? [] : [labelColumn]),
  ];
  const table = loadDense(session, path, { ...options, optionalColumns });
  const positions = byName(session, x, table) ?? byPosition(session, x, table);
  return { ...table, matrix: selectColumns(table.matrix, positions), columns: x.columns };
}

/** Nothing unless the two tables have names in common. */
function byName(session: Session, x: AnyTable, table: NamedTable): number[] | undefined {
  const [wanted, found] = [x.columns.names, table.columns.names];
  if (!wanted || !found) return undefined;
  if (wanted.length === found.length && wanted.every((name, k) => name === found[k]))
    return [...wanted.keys()];
  const positions = positionsOf(wanted, found);
  if (positions.every((position) => position < 0)) return undefined;
  // A list of entries does not mention a column that has none.
  const lacking = table.long ? [] : wanted.filter((_, k) => positions[k] < 0);
  if (lacking.length > 0) {
    const more = lacking.length > 1 ? `, nor ${lacking.length - 1} more` : "";
    throw new InputError(
      `${table.name} has no usable column "${lacking[0]}"${more}; --map needs every column of ${x.name}`,
    );
  }
  const used = new Set(positions.filter((position) => position >= 0));
  const taken = new Set(positions.map((position) => found[position]));
  const repeated = [wanted, found.filter((name) => taken.has(name))].flatMap((names) =>
    names.toSorted().filter((name, k, all) => name === all[k - 1]),
  );
  if (repeated.length > 0)
    throw new InputError(
      `the name "${repeated[0]}" stands for several columns, so ${table.name} must have the columns of ${x.name} in the same order`,
    );
  const unused =
    found.length > used.size ? `; passed over ${counted(found.length - used.size, "other column")}` : "";
  session.note(`${table.name}: columns matched with those of ${x.name} by their names${unused}`);
  return positions;
}

function byPosition(session: Session, x: AnyTable, table: NamedTable): number[] {
  const [wanted, found] = [x, table].map(({ columns }) => wholeAxis(columns));
  if (wanted.length !== found.length)
    throw new InputError(
      `${table.name} has ${counted(found.length, "column")} but ${x.name} has ${wanted.length}; --map needs the same columns`,
    );
  if (wanted.names && found.names)
    session.warn(`${x.name} and ${table.name} name their columns differently; they are matched by position`);
  const places = indicesInTable(table.columns);
  return Array.from({ length: x.columns.length }, (_, k) => {
    const place = places[indexInFile(x.columns, k)];
    if (place !== null) return place;
    throw new InputError(
      `${table.name} lost column ${nameOf(x.columns, k)} to missing values, but --map needs it; use --missing drop-rows or mean`,
    );
  });
}
