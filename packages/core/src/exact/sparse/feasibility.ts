import { type InputError, inputError, named, position } from "../../error.ts";
import { Network } from "../../kernels/simplex/sparse.ts";
import { withWorkspace } from "../../kernels/workspace.ts";
import { holds, type Relaxation } from "../../marginals/relaxation.ts";
import type { Supports } from "../../marginals/support.ts";
import { AXES, type Axis, type Marginals, type SparseMatrix } from "../../matrix/types.ts";
import { appended, sum } from "../../matrix/vector.ts";

/** A flow that falls short by less than this share of the weights does so by rounding alone. */
export const SHORTFALL: number = 2 ** -42;

/** The most mass that the stored entries can carry and, if that is not all the rows' weight, rows that show why. */
export function maximumFlow(pairs: SparseMatrix, weights: Marginals): { mass: number; crowding?: Crowding } {
  const { rows, columns, rowStarts, columnIndices } = pairs;
  const [supply, demand] = [sum(weights.rows), sum(weights.columns)];
  // A further row and column, both without entries, even out the two totals.
  const padded = { ...pairs, rows: rows + 1, columns: columns + 1, rowStarts: new Int32Array(rows + 2) };
  padded.rowStarts.fill(rowStarts[rows]).set(rowStarts);
  const marginals = { rows: appended(weights.rows, demand), columns: appended(weights.columns, supply) };
  return withWorkspace((workspace) => {
    const network = new Network(workspace, padded, marginals);
    const mass = Math.max(0, supply + demand - network.maximiseFlow());
    const isolated = isolatedLines(pairs).rows;
    if (isolated.length > 0) return { mass, crowding: { rows: isolated, columns: [] } };
    if (mass >= (1 - SHORTFALL) * supply) return { mass };
    const crowded = Array.from(network.crowdedRows());
    const open = new Set(crowded.flatMap((i) => [...columnIndices.subarray(rowStarts[i], rowStarts[i + 1])]));
    return { mass, crowding: { rows: crowded, columns: [...open].sort((a, b) => a - b) } };
  });
}

/** The rows and the columns without a stored entry. */
export function isolatedLines({
  rows,
  columns,
  rowStarts,
  columnIndices,
}: SparseMatrix): Record<Axis, number[]> {
  const isolated: Record<Axis, number[]> = { rows: [], columns: [] };
  const used = new Uint8Array(columns);
  for (let k = 0; k < columnIndices.length; k++) used[columnIndices[k]] = 1;
  for (let i = 0; i < rows; i++) if (rowStarts[i] === rowStarts[i + 1]) isolated.rows.push(i);
  for (let j = 0; j < columns; j++) if (used[j] === 0) isolated.columns.push(j);
  return isolated;
}

/** Refuses allowed pairs that leave no plan, naming the rows or columns at fault. `pairs` has only the lines with weight. */
export function checkPairs(pairs: SparseMatrix, supports: Supports, relaxation: Relaxation): void {
  const weights = supports.marginals;
  const rounded = (amount: number): number => Number(amount.toPrecision(10));
  function refuse(axis: Axis, crowding: Crowding): never {
    const [rows, columns] = AXES.map((side) => crowding[side].map((k) => supports[side].indices[k]));
    const [supply, demand] = AXES.map((side) => rounded(sum(crowding[side].map((k) => weights[side][k]))));
    const detail = supply > 0 && demand > 0 ? `, which can take ${demand} of a weight of ${supply}` : "";
    throw crowdingError("plan", axis, { rows, columns }, detail);
  }
  // A marginal that is held needs a pair in each of its lines. One that is free may drop the lines without.
  const isolated = isolatedLines(pairs);
  for (const axis of AXES)
    if (holds(relaxation, axis) && isolated[axis].length > 0)
      refuse(axis, { rows: [], columns: [], [axis]: isolated[axis] });
  if (pairs.values.length === 0)
    throw inputError`no feasible plan: ${named("cost")} allows no pair of a row and a column with weight`;
  if (relaxation.rho) return;
  const { mass, crowding } = maximumFlow(pairs, weights);
  if (relaxation.mass === undefined) {
    if (crowding) refuse("rows", crowding);
  } else if (mass < (1 - SHORTFALL) * relaxation.mass) {
    throw inputError`no feasible plan: ${named("mass")} is ${rounded(relaxation.mass)}, but the pairs that ${named("cost")} allows let only ${rounded(mass)} move`;
  }
}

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
