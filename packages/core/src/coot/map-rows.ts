import { transpose, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import type { Plan } from "../plans/plan.ts";

/** rows · Q diag(1 / Q'1), with 0 in a column to which Q sends nothing. */
export function mapRows(rows: DenseMatrix, features: Plan): DenseMatrix {
  if (!features.sparse) return transpose(features.transpose().project(transpose(rows)));
  const [entries, masses] = [[...features.entries()], features.columnSums()];
  const sources = Int32Array.from(entries, ({ row }) => row);
  const targets = Int32Array.from(entries, ({ column }) => column);
  const shares = Float64Array.from(entries, ({ column, mass }) => mass / masses[column]);
  const mapped = zeros(rows.rows, features.columns);
  const [given, out] = [rows.data, mapped.data];
  for (let from = 0, to = 0; from < given.length; from += rows.columns, to += mapped.columns)
    for (let e = 0; e < shares.length; e++) out[to + targets[e]] += shares[e] * given[from + sources[e]];
  return mapped;
}
