import { type DenseMatrix, InputError } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { matchNames } from "@coot/core/internal/names";
import { type Axis, indexInFile, nameOf, wholeAxis } from "@coot/report/axis";
import type { Session } from "../session.ts";
import { joinAxes } from "./join.ts";
import { type Reading, spellForSideFile } from "./reading.ts";
import { loadDense } from "./tables.ts";

/** A cost for each pair. Its rows and its columns are each joined to their table, as any side file is. */
export function loadPrior(
  session: Session,
  name: string | undefined,
  [rows, columns]: readonly [Axis, Axis],
  { encoding, decimal }: Reading,
): DenseMatrix | undefined {
  if (name === undefined) return undefined;
  const prior = loadDense(session, name, {
    encoding,
    decimal,
    allowInfinity: true,
    spellFlag: spellForSideFile,
  });
  const { matrix } = prior;
  const shared = (found: Axis, wanted: Axis): number =>
    matchNames(wanted.names ?? [], found.names ?? []).size;
  const turned =
    shared(prior.rows, rows) + shared(prior.columns, columns) === 0 &&
    shared(prior.rows, columns) > 0 &&
    shared(prior.columns, rows) > 0;
  if (turned) session.note(`${name}: transposed, as its rows have the names of the second table`);
  const [down, across] = turned ? [prior.columns, prior.rows] : [prior.rows, prior.columns];
  const rowOrder = orderOf(session, name, turned ? "column" : "row", down, rows);
  const columnOrder = orderOf(session, name, turned ? "row" : "column", across, columns);
  if (!rowOrder || !columnOrder) {
    throw new InputError(
      `${name} is ${matrix.rows} x ${matrix.columns}, but a prior has one cost for each pair: ` +
        `${wholeAxis(rows).length} rows for the first table by ${wholeAxis(columns).length} columns for the second`,
    );
  }
  const [rowStep, columnStep] = turned ? [1, matrix.columns] : [matrix.columns, 1];
  return tabulate(
    rows.length,
    columns.length,
    (i, j) => matrix.data[rowOrder[i] * rowStep + columnOrder[j] * columnStep],
  );
}

/** Where each of the table's entries stands in a prior, which need not cover the dropped ones. Undefined if it does not fit. */
function orderOf(
  session: Session,
  name: string,
  noun: string,
  found: Axis,
  wanted: Axis,
): number[] | undefined {
  const whole = found.length === wanted.length ? { ...wanted, kept: undefined } : wanted;
  const join = joinAxes(`${name}, in its ${noun}s`, wholeAxis(whole), found);
  const places = Array.from({ length: wanted.length }, (_, index) => indexInFile(whole, index));
  if (!join) return found.length === wholeAxis(whole).length ? places : undefined;
  session.note(`${name}, in its ${noun}s: ${join.notes.join("; ")}`);
  return places.map((place, index) => {
    const position = join.positions[place];
    if (position !== null) return position;
    throw new InputError(
      `${name} has no ${noun} named "${nameOf(wanted, index)}"; use the table's names, or none to go by position`,
    );
  });
}
