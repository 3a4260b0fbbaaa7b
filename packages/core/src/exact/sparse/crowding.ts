import { type InputError, inputError, named, position } from "../../error.ts";
import type { Axis } from "../../matrix/types.ts";

/** Rows that together outweigh all the columns open to them, or the reverse: a violator of Hall's condition. */
export type Crowding = Readonly<Record<Axis, readonly number[]>>;

type Part = Parameters<typeof inputError>[1];

/** A message names this many rows or columns at most. */
const NAMED = 12;

/**
 * The error that says which rows (or columns, by `axis`) cannot all be placed. `problem` is what is infeasible, and
 * `detail` ends the message. The error's `infeasible` field has both lists in full.
 */
export function crowdingError(
  problem: string,
  axis: Axis,
  crowding: Crowding,
  detail: string = "",
): InputError {
  const other = axis === "rows" ? "columns" : "rows";
  const open =
    crowding[other].length > 0 ? ["only ", ...list(other, crowding[other])] : [`no ${other.slice(0, -1)}`];
  const parts = [named("cost"), " allows ", ...list(axis, crowding[axis]), " to use ", ...open, detail];
  const text = [`no feasible ${problem}: `, ...parts.map(() => "")];
  return Object.assign(inputError(Object.assign(text, { raw: text }), ...parts), { infeasible: crowding });
}

/** "row 1, row 4 and row 6", or "40 rows (row 1, row 4, ...)". */
function list(axis: Axis, indices: readonly number[]): Part[] {
  const places = indices.slice(0, NAMED).map((k) => position(axis === "rows" ? { row: k } : { column: k }));
  const joined = places.flatMap((place, k) => [
    k === 0 ? "" : k === indices.length - 1 ? " and " : ", ",
    place,
  ]);
  return indices.length > NAMED ? [`${indices.length} ${axis} (`, ...joined, ", ...)"] : joined;
}
