// The ways of setting out a plan for a reader.
import type { CootResult, DenseMatrix, Plan } from "@coot/core";
import { isLarge, TiledPlan } from "@coot/core/internal/large";
import { type Axis, type Coupling, indicesInTable, linedUpTable, nameOf, wholeAxis } from "../axis.ts";
import type { Listing, Outcome } from "../outcome.ts";
import type { Cell } from "../text.ts";
import { formatNumber, percent } from "../text.ts";

/** A row's heaviest partner. */
export interface Match {
  readonly row: number;
  readonly column: number | null;
  /** The part of the row's mass that goes to it. */
  readonly share: number;
  /** The second heaviest partner, if any. */
  readonly next?: { readonly column: number; readonly share: number };
  readonly correlation?: number | null;
}

/** A smaller share would be shown as 0%. */
const FAINT = 0.005;

/** The value, and the objective where it differs. */
export function valueFacts({ value, objective }: Pick<CootResult, "value" | "objective">): Outcome["facts"] {
  const same = formatNumber(value) === formatNumber(objective);
  return [["value", value], ...(same ? [] : [["objective", objective] as const])];
}

export function matchesOf(plan: Plan): Match[] {
  const totals = plan.rowSums();
  const matches = plan.matches().map((column, row): Match => ({ row, column, share: 0 }));
  for (const { row, column, mass } of (plan instanceof TiledPlan ? plan.heaviest() : plan).entries()) {
    const match = matches[row];
    const share = mass / totals[row];
    if (column === match.column) matches[row] = { ...match, share };
    else if (share > (match.next?.share ?? FAINT)) matches[row] = { ...match, next: { column, share } };
  }
  return matches;
}

/** The matches, strongest first. */
export function matchListing(title: string, coupling: Coupling, matches: readonly Match[]): Listing {
  const correlated = matches[0].correlation !== undefined;
  const split = matches.some(({ next }) => next);
  const strength = ({ correlation, share }: Match): number => (correlated ? (correlation ?? -2) : share);
  return {
    title,
    header: [
      ...coupling.sides,
      "share",
      ...(correlated ? ["correlation"] : []),
      ...(split ? ["next partner"] : []),
    ],
    rows: matches
      .toSorted((a, b) => strength(b) - strength(a))
      .map((match) => [
        ...namesOf(coupling, match),
        percent(match.share),
        ...(correlated ? [match.correlation?.toFixed(3) ?? null] : []),
        ...(split
          ? [
              match.next
                ? `${nameOf(coupling.columns, match.next.column)} (${percent(match.next.share)})`
                : "",
            ]
          : []),
      ]),
  };
}

export function matchTable(coupling: Coupling, matches: readonly Match[]): Iterable<Cell[]> {
  const correlated = matches[0].correlation !== undefined;
  const header = ["row", "column", "share", ...(correlated ? ["correlation"] : [])];
  return linedUpTable(coupling.rows, header, (row) => {
    const { share, correlation = null } = matches[row];
    return [namesOf(coupling, matches[row])[1], share, ...(correlated ? [correlation] : [])];
  });
}

/** Whether a plan is kept as its formula and has too many entries to write out. */
function isAbridged(plan: Plan): plan is TiledPlan {
  return plan instanceof TiledPlan && isLarge(plan.rows * plan.columns);
}

/** Says so if `planTable` leaves entries out of this file. */
export function abridgedFacts(file: string, plan: Plan): Outcome["facts"] {
  return isAbridged(plan)
    ? [[file, `lists only the ${TiledPlan.HEAVIEST} heaviest entries of each row`]]
    : [];
}

/** A sparse or an abridged plan as `row,column,mass` lines, and a dense one as a table with names along both edges. */
export function* planTable({ plan: whole, rows, columns }: Coupling): Iterable<Cell[]> {
  const plan = isAbridged(whole) ? whole.heaviest() : whole;
  if (plan.sparse) {
    yield ["row", "column", "mass"];
    for (const { row, column, mass } of plan.entries())
      yield [nameOf(rows, row), nameOf(columns, column), mass];
  } else {
    yield* matrixTable(plan.toMatrix(), rows, columns);
  }
}

/** A row or a column that was dropped is written as zeros: it moves no mass. */
export function* matrixTable(matrix: DenseMatrix, rows: Axis, columns: Axis): Iterable<Cell[]> {
  const [allRows, allColumns] = [rows, columns].map(wholeAxis);
  const order = indicesInTable(columns);
  yield ["", ...order.map((_, j) => nameOf(allColumns, j))];
  for (const [position, i] of indicesInTable(rows).entries()) {
    const values = order.map((j) => (i === null || j === null ? 0 : matrix.data[i * matrix.columns + j]));
    yield [nameOf(allRows, position), ...values];
  }
}

function namesOf({ rows, columns }: Coupling, { row, column }: Match): Cell[] {
  return [nameOf(rows, row), column === null ? null : nameOf(columns, column)];
}
