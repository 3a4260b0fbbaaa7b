// The ways of setting out a plan for a reader.
import type { CootResult, DenseMatrix, Plan } from "@coot/core";
import { isLarge, TiledPlan } from "@coot/core/internal/large";
import {
  type Axis,
  headingOf,
  indicesInTable,
  linedUpTable,
  type NamedPlan,
  nameOf,
  wholeAxis,
  withCounting,
} from "../axis.ts";
import type { Pair } from "../figures/partners.ts";
import { forEachEntry } from "../figures/raster.ts";
import type { CsvRows, Listing, Outcome } from "../outcome.ts";
import type { Cell } from "../text.ts";
import { formatNumber, percent } from "../text.ts";
import { matrixHeader, roundedRows } from "./rounded-rows.ts";

/** A row and one of its partners. */
export interface Match extends Pair {
  /** 1 for the row's heaviest partner, 2 for the next, and so on. Given by `everyMatchOf`. */
  readonly rank?: number;
  /** The second heaviest partner, if any. */
  readonly next?: { readonly column: number; readonly share: number };
}

/** A smaller share would be shown as 0%. */
const FAINT = 0.005;
/** A smaller share in an exact plan is left over from rounding. */
const RESIDUE = 1e-9;
/** A dense plan with more entries is written with rounded masses. */
const MOST_IN_FULL = 250_000;

/** The value, and the objective where it differs. */
export function valueFacts({ value, objective }: Pick<CootResult, "value" | "objective">): Outcome["facts"] {
  const same = formatNumber(value) === formatNumber(objective);
  return [["value", value], ...(same ? [] : [["objective", objective] as const])];
}

/** Each row's heaviest partner. */
export function matchesOf(plan: Plan): Match[] {
  const totals = plan.rowSums();
  const matches = plan.matches().map((column, row): Match => ({ row, column, share: 0 }));
  forEachEntry(listable(plan), (row, column, mass) => {
    const match = matches[row];
    const share = mass / totals[row];
    if (column === match.column) matches[row] = { ...match, share };
    else if (share > (match.next?.share ?? FAINT)) matches[row] = { ...match, next: { column, share } };
  });
  return matches;
}

/**
 * Each row's heaviest partner, and then the further matches. In an exact plan, these are all the pairs with mass. A
 * soft plan gives some mass to most pairs, so there they are each column's heaviest partner.
 */
export function everyMatchOf(plan: Plan): Match[] {
  const heaviest = matchesOf(plan);
  const totals = plan.rowSums();
  const further: Match[] = [];
  const add = (row: number, column: number, mass: number): void => {
    const share = mass / totals[row];
    if (column !== heaviest[row].column && share > RESIDUE) further.push({ row, column, share });
  };
  // An exact plan has fewer entries than rows and columns together.
  if (plan.sparse && [...plan.entries()].length < plan.rows + plan.columns) forEachEntry(plan, add);
  else {
    const columnTotals = plan.columnSums();
    for (const { row: column, column: row, share } of matchesOf(plan.transpose()))
      if (row !== null) add(row, column, share * columnTotals[column]);
  }
  const ranks = heaviest.map(() => 1);
  return [
    ...heaviest.map((match) => ({ ...match, rank: 1 })),
    ...further
      .sort((a, b) => a.row - b.row || b.share - a.share)
      .map((match) => ({ ...match, rank: ++ranks[match.row] })),
  ];
}

function listable(plan: Plan): Plan {
  return plan instanceof TiledPlan ? plan.heaviest() : plan;
}

/** By correlation if there is one, and else by share. */
export function strongestFirst(matches: readonly Match[]): Match[] {
  const strength = ({ correlation, share }: Match): number =>
    correlation === undefined ? share : (correlation ?? -2);
  return matches.toSorted((a, b) => strength(b) - strength(a));
}

/** The headings above a list of matched pairs. */
export function pairHeader({ rows, columns, sides }: NamedPlan): string[] {
  return [headingOf(rows, sides[0]), headingOf(columns, sides[1])];
}

/** The matches, strongest first. */
export function matchListing(title: string, coupling: NamedPlan, matches: readonly Match[]): Listing {
  const correlated = matches[0].correlation !== undefined;
  const split = matches.some(({ next, rank }) => next && rank === undefined);
  return {
    title,
    header: [
      ...pairHeader(coupling),
      "share",
      ...(correlated ? ["correlation"] : []),
      ...(split ? ["next partner"] : []),
    ],
    rows: strongestFirst(matches).map((match) => [
      ...namesOf(coupling, match),
      percent(match.share),
      ...(correlated ? [match.correlation?.toFixed(3) ?? null] : []),
      ...(split
        ? [match.next ? `${nameOf(coupling.columns, match.next.column)} (${percent(match.next.share)})` : ""]
        : []),
    ]),
  };
}

/** A line for each of the user's rows, in their order, and after those a line for each further match. */
export function matchTable(coupling: NamedPlan, matches: readonly Match[]): Iterable<Cell[]> {
  const extras = (["correlation", "rank"] as const).filter((key) => matches[0][key] !== undefined);
  const cellsOf = (match: Match): Cell[] => [
    ...namesOf(coupling, match),
    match.share,
    ...extras.map((key) => match[key] ?? null),
  ];
  const header = ["row", "column", "share", ...extras];
  return withCounting(
    [coupling.rows, coupling.columns],
    [
      ...linedUpTable(coupling.rows, header, (row) => cellsOf(matches[row]).slice(1)),
      ...matches.slice(coupling.rows.length).map(cellsOf),
    ],
  );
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
export function planTable(named: NamedPlan): CsvRows {
  const { plan, rows, columns } = named;
  const isLong = !plan.sparse && !isAbridged(plan) && plan.rows * plan.columns > MOST_IN_FULL;
  return Object.assign(planCells(named), isLong && { lines: roundedRows(plan, rows, columns) });
}

function* planCells({ plan: whole, rows, columns }: NamedPlan): Iterable<Cell[]> {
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
  const allRows = wholeAxis(rows);
  const order = indicesInTable(columns);
  yield matrixHeader(columns);
  for (const [position, i] of indicesInTable(rows).entries()) {
    const values = order.map((j) => (i === null || j === null ? 0 : matrix.data[i * matrix.columns + j]));
    yield [nameOf(allRows, position), ...values];
  }
}

function namesOf({ rows, columns }: NamedPlan, { row, column }: Match): Cell[] {
  return [nameOf(rows, row), column === null ? null : nameOf(columns, column)];
}
