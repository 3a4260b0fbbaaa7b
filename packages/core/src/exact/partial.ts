import { type CostForm, denseForm, type SparseForm } from "../costs/forms.ts";
import { allocateEntries, magnitude } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import { rowOf } from "../matrix/dense.ts";
import { buildSparse } from "../matrix/sparse-entries.ts";
import type { Marginals, Potentials, SparseMatrix } from "../matrix/types.ts";
import { appended, sum } from "../matrix/vector.ts";
import { type Coupling, forEachEntry } from "../plans/coupling.ts";
import type { NetworkSimplex } from "./simplex.ts";

/**
 * Exact partial transport, as a balanced problem with one more row and column (Caffarelli and McCann, 2010). What a row
 * keeps back goes to the extra column, and what a column lacks comes from the extra row, both for free. The pair of the
 * two is forbidden, so exactly the given mass is left to move between the true rows and columns.
 */
export function partialSimplex(
  workspace: Workspace,
  weights: Marginals,
  bordered: NetworkSimplex,
): NetworkSimplex {
  const moved = allocateEntries(workspace, weights.rows.length + weights.columns.length + 4);
  return {
    solve: (cost) => workspace.scoped(() => bordered.solve(border(cost))),
    plan(): Coupling {
      const [rows, columns, masses] = [moved.rows.data, moved.columns.data, moved.masses.data];
      let count = 0;
      forEachEntry(bordered.plan(), (i, j, mass) => {
        if (i === weights.rows.length || j === weights.columns.length) return;
        [rows[count], columns[count], masses[count++]] = [i, j, mass];
      });
      return { kind: "sparse", entries: { ...moved, count } };
    },
    potentials(): Potentials {
      const { rows, columns } = bordered.potentials();
      return { rows: rows.slice(0, -1), columns: columns.slice(0, -1) };
    },
    pivots: () => bordered.pivots(),
    save: () => bordered.save(),
    restore: (basis) => bordered.restore(basis),
  };
}

/** Weights are capped at twice the mass, which no plan reaches, so that a small mass is not lost in their rounding. */
export function borderWeights(weights: Marginals, mass: number): Marginals {
  const [rows, columns] = [weights.rows, weights.columns].map((side) =>
    side.map((weight) => Math.min(weight, 2 * mass)),
  );
  return {
    rows: appended(rows, Math.max(0, sum(columns) - mass)),
    columns: appended(columns, Math.max(0, sum(rows) - mass)),
  };
}

/** The cost with one more row and column. They cost nothing, but no optimal plan pairs the two. */
function border(cost: CostForm): CostForm {
  if (cost.kind === "dense") return denseForm(pad(cost.matrix, Infinity));
  if (cost.kind === "sparse") return { ...cost, matrix: borderSparse(cost) };
  // Factors cannot forbid a pair, but one that costs more than any other pair gains is never used.
  const corner = cost.unit ?? 2 * Math.sqrt(cost.left.columns * magnitude(cost.left) * magnitude(cost.right));
  return {
    kind: "factored",
    left: pad(cost.left, corner || 1),
    right: pad(cost.right, corner || 1),
    metric: cost.metric,
  };
}

/** The matrix with one more row and column, which are 0 but for their common entry. */
function pad(matrix: Block, corner: number): Block {
  const padded = matrix.workspace.matrix(matrix.rows + 1, matrix.columns + 1);
  for (let i = 0; i < matrix.rows; i++) {
    const row = rowOf(padded, i);
    row.set(rowOf(matrix, i));
    row[matrix.columns] = 0;
  }
  rowOf(padded, matrix.rows).fill(0)[matrix.columns] = corner;
  return padded;
}

function borderSparse({ matrix, absent }: SparseForm): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices, values } = matrix;
  return buildSparse(rows + 1, columns + 1, (i, add) => {
    if (i < rows) {
      for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) add(columnIndices[k], values[k]);
      if (absent === "forbidden") add(columns, 0);
    } else if (absent === "forbidden") {
      for (let j = 0; j < columns; j++) add(j, 0);
    } else {
      add(columns, Infinity);
    }
  });
}
