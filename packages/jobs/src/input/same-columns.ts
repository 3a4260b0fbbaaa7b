// Tables of points must have the same columns, which need not come in the same order.
import { type DenseMatrix, InputError } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { matchNames } from "@coot/core/internal/names";
import type { NamedTable } from "@coot/report/axis";
import type { Session } from "../session.ts";

/** Where each of the first names stands among the second, or −1. */
export function positionsOf(first: readonly string[], second: readonly string[]): number[] {
  const spellings = matchNames(first, second);
  const positions = new Map<string | undefined, number>(second.map((name, j) => [name, j]));
  return first.map((name) => positions.get(spellings.get(name)) ?? -1);
}

/** The columns at these positions. A position of −1 gives zeros. */
export function selectColumns(matrix: DenseMatrix, positions: readonly number[]): DenseMatrix {
  const { rows, columns, data } = matrix;
  if (positions.length === columns && positions.every((position, k) => position === k)) return matrix;
  return tabulate(rows, positions.length, (i, k) =>
    positions[k] < 0 ? 0 : data[i * columns + positions[k]],
  );
}

/** The second table's columns in the order of the first's: by name if both have the same names, or else as they are. */
export function orderLike(session: Session, x: NamedTable, y: NamedTable): number[] {
  const [first, second] = [x.columns.names, y.columns.names];
  const order = first ? positionsOf(first, second ?? []) : [-1];
  const sameNames =
    !order.includes(-1) && new Set(order).size === y.columns.length && order.length === y.columns.length;
  if (sameNames) {
    if (order.some((position, k) => position !== k))
      session.note(`${y.name}: columns put in the order of ${x.name}, by their names`);
    return order;
  }
  if (`${x.columns.kept?.positions}` !== `${y.columns.kept?.positions}`) {
    throw new InputError(
      `${x.name} and ${y.name} lost different columns to missing values, so their points cannot be compared; use --missing drop-rows or mean`,
    );
  }
  if (first && second && first.length === second.length && `${first}` !== `${second}`)
    session.warn(`${x.name} and ${y.name} name their columns differently; they are compared by position`);
  return Array.from({ length: y.columns.length }, (_, k) => k);
}
