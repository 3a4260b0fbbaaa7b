import { largestMagnitude } from "../matrix/vector.ts";
import type { Block, Region, Workspace } from "./workspace.ts";

/** The first `count` of the triples (row, column, mass) of a sparse plan, in no order. */
export interface Entries {
  readonly rows: Region<Int32Array>;
  readonly columns: Region<Int32Array>;
  readonly masses: Block;
  readonly count: number;
}

export function allocateEntries(workspace: Workspace, count: number): Entries {
  return {
    rows: workspace.integers(count),
    columns: workspace.integers(count),
    masses: workspace.vector(count),
    count,
  };
}

export function flipEntries(entries: Entries): Entries {
  return { ...entries, rows: entries.columns, columns: entries.rows };
}

/** Reductions go through a matrix in stretches of this many entries. */
const STRETCH = 4096;

/** out = A B, or A B' if `transposed`. */
export function setProduct(out: Block, a: Block, b: Block, transposed: boolean): Block {
  if (a.columns === 0) out.data.fill(0);
  const [innerStep, columnStep] = transposed ? [1, b.columns] : [b.columns, 1];
  // The tiles of assembly/product.ts.
  const tiles = Math.ceil(a.rows / 16) * Math.ceil(out.columns / 128);
  const work = (a.rows * (a.columns + 4) * Math.max(4, out.columns)) / 8;
  const [rows, inner, columns] = [a.rows, a.columns, out.columns];
  out.workspace.split("denseProduct", tiles, work, {
    out,
    a,
    b,
    rows,
    inner,
    columns,
    innerStep,
    columnStep,
  });
  return out;
}

/** out = A S for a sparse S. */
export function setSparseProduct(out: Block, a: Block, { rows, columns, masses, count }: Entries): Block {
  out.workspace.split("timesEntries", a.rows, a.rows * count, {
    out,
    columns: out.columns,
    a,
    inner: a.columns,
    sources: rows,
    targets: columns,
    masses,
    count,
  });
  return out;
}

/** A w. */
export function timesVector(a: Block, w: ArrayLike<number>): Float64Array {
  const { workspace } = a;
  return workspace.scoped(() =>
    setProduct(workspace.matrix(a.rows, 1), a, workspace.vector(w), true).data.slice(),
  );
}

/** A'w. */
export function vectorTimes(w: ArrayLike<number>, a: Block): Float64Array {
  const { workspace } = a;
  return workspace.scoped(() => {
    const out = workspace.vector(a.columns);
    for (let i = 0; i < a.rows; i++)
      workspace.kernels.blend(0, a.columns, out.address, 1, a.rowAddress(i), w[i]);
    return out.data.slice();
  });
}

/** ⟨left·right', S⟩ for a sparse S. */
export function sumEntryProducts(
  left: Block,
  right: Block,
  { rows, columns, masses, count }: Entries,
): number {
  const { workspace, columns: rank } = left;
  return workspace.scoped(() => {
    const out = workspace.matrix(1, count);
    workspace.split("entryProducts", count, (count * (rank + 16)) / 2, {
      out,
      left,
      right,
      rank,
      rows,
      columns,
      masses,
    });
    return sumInOrder(out);
  });
}

/** ⟨cost, plan⟩, with 0·∞ = 0. Summing row by row keeps the rounding error small. */
export function transportCost(plan: Block, cost: Block): number {
  const { workspace, length } = plan;
  const size = Math.ceil(1024 / plan.columns) * plan.columns;
  return workspace.scoped(() => {
    const terms = workspace.matrix(1, Math.ceil(length / size));
    workspace.split("transportCosts", terms.length, length, { out: terms, plan, cost, size, length });
    return sumInOrder(terms);
  });
}

export function sumInOrder({ data }: Block): number {
  let total = 0;
  for (let k = 0; k < data.length; k++) total += data[k];
  return total;
}

/** out ← keep·out + weight·x. With `keep` 0, out's old entries may be anything. */
export function blend(out: Block, keep: number, x: Block, weight: number): void {
  const { workspace, length } = out;
  if (keep === 0) workspace.split("clear", length, length / 2, { out });
  workspace.split("blend", length, length / 2, { out, keep, x, weight });
}

/** matrix ← factor·(matrix − mean). Returns each row's Σ_j weights_j (matrix_ij − mean)². */
export function centreRows(matrix: Block, mean: number, factor: number, weights: Float64Array): Float64Array {
  const { workspace, rows, columns, length } = matrix;
  return workspace.scoped(() => {
    const squares = workspace.vector(rows);
    const given = { squares, matrix, weights: workspace.vector(weights), mean, factor, rows, columns };
    workspace.split("centreRows", Math.ceil(rows / 2), length, given);
    return squares.data.slice();
  });
}

/** out = x. */
export function copy(out: Block, x: Block): Block {
  out.workspace.split("copy", x.length, x.length / 2, { out, values: x });
  return out;
}

/** out = matrix'. */
export function setTransposed(out: Block, matrix: Block): Block {
  const { rows, columns, length } = matrix;
  out.workspace.split("transpose", Math.ceil(rows / 8), length, { out, matrix, rows, columns });
  return out;
}

export function transposed(matrix: Block): Block {
  return setTransposed(matrix.workspace.matrix(matrix.columns, matrix.rows), matrix);
}

export interface Extremes {
  readonly least: number;
  readonly greatestFinite: number;
  readonly greatest: number;
}

export function extremes(values: Block): Extremes {
  const { workspace, length } = values;
  return workspace.scoped(() => {
    const out = workspace.matrix(Math.ceil(length / STRETCH), 3);
    workspace.split("findExtremes", out.rows, length / 2, { out, values, size: STRETCH, length });
    const found = { least: Infinity, greatestFinite: -Infinity, greatest: -Infinity };
    for (let k = 0, { data } = out; k < data.length; k += 3) {
      found.least = Math.min(found.least, data[k]);
      found.greatestFinite = Math.max(found.greatestFinite, data[k + 1]);
      found.greatest = Math.max(found.greatest, data[k + 2]);
    }
    return found;
  });
}

/** A quick bound on the absolute values: the largest of their sums over stretches. It is NaN if any entry is. */
export function absoluteBound(values: Block): number {
  const { workspace, length } = values;
  return workspace.scoped(() => {
    const sums = workspace.matrix(1, Math.ceil(length / STRETCH));
    workspace.split("absoluteSums", sums.length, length / 2, { out: sums, values, size: STRETCH, length });
    return largestMagnitude(sums.data);
  });
}

/** The largest absolute value. */
export function magnitude(matrix: Block): number {
  const { least, greatest } = extremes(matrix);
  return Math.max(-least, greatest);
}
