import { type Coupling, download, forEachEntry } from "../linear/coupling.ts";
import { isSparse, sparseFromEntries } from "../matrix/sparse.ts";
import type { DenseMatrix, SparseMatrix } from "../matrix/types.ts";

/** A convex combination of a start and sparse vertices, which is what Frank-Wolfe's steps make of a plan. */
export class Mixture {
  private readonly rows: number;
  private readonly columns: number;
  /** A start that is not sparse, and its share. */
  private readonly base: Coupling | undefined;
  private share: number = 1;
  /** Row · columns + column → mass. */
  private readonly masses: Map<number, number> = new Map();

  constructor(start: Coupling, rows: number, columns: number) {
    this.rows = rows;
    this.columns = columns;
    if (start.kind === "sparse") this.advance(start, 1);
    else this.base = start;
  }

  /** T ← (1 − step) T + step · vertex. */
  advance(vertex: Coupling, step: number): void {
    const { masses, columns } = this;
    this.share *= 1 - step;
    if (step === 1) masses.clear();
    for (const [position, mass] of masses) masses.set(position, (1 - step) * mass);
    forEachEntry(vertex, (i, j, mass) =>
      masses.set(i * columns + j, (masses.get(i * columns + j) ?? 0) + step * mass),
    );
  }

  download(): DenseMatrix | SparseMatrix {
    const { rows, columns, masses, share } = this;
    const base = this.base && share > 0 ? download(this.base, rows, columns) : undefined;
    if (!base || isSparse(base)) {
      const positions = [...masses.keys()];
      const [entryRows, entryColumns] = [
        positions.map((at) => Math.floor(at / columns)),
        positions.map((at) => at % columns),
      ];
      return sparseFromEntries(rows, columns, entryRows, entryColumns, [...masses.values()]);
    }
    const data = base.data.map((mass) => share * mass);
    for (const [position, mass] of masses) data[position] += mass;
    return { rows, columns, data };
  }
}
