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

/** out += A B, or A B' if `transposed`. */
export function addProduct(out: Block, a: Block, b: Block, transposed: boolean): void {
  const [innerStep, columnStep] = transposed ? [1, b.columns] : [b.columns, 1];
  const { addDenseProduct } = out.workspace.kernels;
  addDenseProduct(out.address, a.address, b.address, a.rows, a.columns, out.columns, innerStep, columnStep);
}

/** out = A B, or A B' if `transposed`. */
export function setProduct(out: Block, a: Block, b: Block, transposed: boolean): Block {
  out.data.fill(0);
  addProduct(out, a, b, transposed);
  return out;
}

/** out = A S for a sparse S. */
export function setSparseProduct(out: Block, a: Block, { rows, columns, masses, count }: Entries): Block {
  const { addSparseRow } = out.workspace.kernels;
  out.data.fill(0);
  for (let i = 0; i < a.rows; i++) {
    addSparseRow(out.rowAddress(i), a.rowAddress(i), rows.address, columns.address, masses.address, count);
  }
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
      workspace.kernels.blend(out.address, 1, a.rowAddress(i), w[i], a.columns);
    return out.data.slice();
  });
}

/** ⟨left·right', S⟩ for a sparse S. */
export function sumEntryProducts(
  left: Block,
  right: Block,
  { rows, columns, masses, count }: Entries,
): number {
  const { kernels } = left.workspace;
  const rank = left.columns;
  return kernels.sumEntryProducts(
    left.address,
    right.address,
    rank,
    rows.address,
    columns.address,
    masses.address,
    count,
  );
}

/** ⟨cost, plan⟩, with 0·∞ = 0. Summing row by row keeps the rounding error small. */
export function transportCost(plan: Block, cost: Block): number {
  const { kernels } = plan.workspace;
  const rows = Math.ceil(1024 / plan.columns);
  let total = 0;
  for (let i = 0; i < plan.rows; i += rows) {
    total += kernels.transportCost(
      plan.rowAddress(i),
      cost.rowAddress(i),
      Math.min(rows, plan.rows - i) * plan.columns,
    );
  }
  return total;
}

/** out ← keep·out + weight·x. With `keep` 0, out's old entries may be anything. */
export function blend(out: Block, keep: number, x: Block, weight: number): void {
  if (keep === 0) out.data.fill(0);
  out.workspace.kernels.blend(out.address, keep, x.address, weight, out.length);
}

/** Row i of out += mass·|value − row l of matrix|. */
export function addAbsoluteDifferences(
  out: Block,
  i: number,
  value: number,
  matrix: Block,
  l: number,
  mass: number,
): void {
  out.workspace.kernels.addAbsoluteDifferences(
    out.rowAddress(i),
    value,
    matrix.rowAddress(l),
    mass,
    out.columns,
  );
}

/** out = matrix'. */
export function setTransposed(out: Block, matrix: Block): Block {
  out.workspace.kernels.transpose(out.address, matrix.address, matrix.rows, matrix.columns);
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

export function extremes(matrix: Block): Extremes {
  const { workspace } = matrix;
  return workspace.scoped(() => {
    const out = workspace.vector(3);
    workspace.kernels.extremes(out.address, matrix.address, matrix.length);
    const [least, greatestFinite, greatest] = out.data;
    return { least, greatestFinite, greatest };
  });
}

export function absoluteSum(matrix: Block): number {
  return matrix.workspace.kernels.absoluteSum(matrix.address, matrix.length);
}

/** The largest absolute value. */
export function magnitude(matrix: Block): number {
  const { least, greatest } = extremes(matrix);
  return Math.max(-least, greatest);
}
