// The ways of setting out a plan for a reader.
import type { CootResult, DenseMatrix, Plan } from "@coot/core";
import { dot, tabulate } from "@coot/core/internal/matrix";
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
  for (const { row, column, mass } of plan.entries()) {
    const match = matches[row];
    const share = mass / totals[row];
    if (column === match.column) matches[row] = { ...match, share };
    else if (share > (match.next?.share ?? FAINT)) matches[row] = { ...match, next: { column, share } };
  }
  return matches;
}

/**
 * Adds how well each column of x agrees with its partner in y: their correlation over the pairs of rows, weighted by
 * the plan between the rows. An exact plan gives a poor match the same mass as a good one; this tells them apart.
 */
export function withCorrelations(
  matches: readonly Match[],
  x: DenseMatrix,
  y: DenseMatrix,
  rows: Plan,
): Match[] {
  const first = standardised(x, rows.rowSums());
  const moved = rows.multiply(standardised(y, rows.columnSums()));
  return matches.map((match) => {
    const { row, column } = match;
    if (column === null) return { ...match, correlation: null };
    let total = 0;
    for (let i = 0; i < x.rows; i++)
      total += first.data[i * x.columns + row] * moved.data[i * y.columns + column];
    return { ...match, correlation: total };
  });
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

/** A sparse plan as `row,column,mass` lines, and a dense one as a table with names along both edges. */
export function* planTable({ plan, rows, columns }: Coupling): Iterable<Cell[]> {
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

/** Each column with a weighted mean of 0 and a weighted sum of squares of 1; a constant one becomes zeros. */
function standardised({ rows, columns, data }: DenseMatrix, weights: Float64Array): DenseMatrix {
  const total = weights.reduce((a, b) => a + b) || 1;
  const scales = Array.from({ length: columns }, (_, j) => {
    const offsets = weights.map((_, i) => data[i * columns + j] - data[j]);
    const mean = dot(weights, offsets) / total;
    return {
      mean,
      norm: Math.sqrt(
        dot(
          weights,
          offsets.map((offset) => (offset - mean) ** 2),
        ),
      ),
    };
  });
  return tabulate(rows, columns, (i, j) => {
    const { mean, norm } = scales[j];
    return norm > 0 ? (data[i * columns + j] - data[j] - mean) / norm : 0;
  });
}
