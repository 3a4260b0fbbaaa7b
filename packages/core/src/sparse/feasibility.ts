import { Network } from "../kernels/network.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";
import { appended, sum } from "../matrix/vector.ts";
import type { Crowding } from "./crowding.ts";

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
    const isolated = Array.from(weights.rows.keys()).filter((i) => rowStarts[i] === rowStarts[i + 1]);
    if (isolated.length > 0) return { mass, crowding: { rows: isolated, columns: [] } };
    if (mass >= (1 - SHORTFALL) * supply) return { mass };
    const crowded = Array.from(network.crowdedRows());
    const open = new Set(crowded.flatMap((i) => [...columnIndices.subarray(rowStarts[i], rowStarts[i + 1])]));
    return { mass, crowding: { rows: crowded, columns: [...open].sort((a, b) => a - b) } };
  });
}

/** Whether each row and each column has a stored entry. */
export function coversAll({ rows, columns, rowStarts, columnIndices }: SparseMatrix): boolean {
  const used = new Uint8Array(columns);
  for (let k = 0; k < columnIndices.length; k++) used[columnIndices[k]] = 1;
  return !used.includes(0) && rowStarts.every((start, i) => i === rows || start < rowStarts[i + 1]);
}
