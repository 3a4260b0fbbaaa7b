// Exact transport for a sparse cost whose absent pairs cost nothing.

import { MOST_PAIRS } from "../../costs/forms.ts";
import { InputError } from "../../error.ts";
import { EntryList } from "../../matrix/sparse.ts";
import { buildSparse, entryAt, forEachStored } from "../../matrix/sparse-entries.ts";
import type { Marginals, SparseMatrix } from "../../matrix/types.ts";
import { appended, sum } from "../../matrix/vector.ts";
import type { OnIteration } from "../../status.ts";
import { isAssignment, type SparseSolution, solveSparse } from "./flow.ts";
import { matchSparse, rowPotentials } from "./matching.ts";

/** The rows and columns that list all their pairs, in place of one with the hub. */
type Listed = Readonly<Record<keyof Marginals, Set<number>>>;

/**
 * The absent pairs are replaced by a hub: a further column that takes any row's mass for nothing, and a further row that
 * gives it to any column. Only the negative entries then need listing. What went through the hub is paired off at the
 * end, avoiding the positive entries. If that fails, the rows and columns at fault list all their pairs, and the problem
 * is solved again. Returns nothing if no plan is feasible.
 */
export function solveThroughHub(
  cost: SparseMatrix,
  marginals: Marginals,
  onIteration?: OnIteration,
): SparseSolution | undefined {
  const { rows, columns } = cost;
  const total = sum(marginals.rows);
  // With weights above the total, the hub's own pair always has mass. Its potentials then bound all the absent pairs.
  const weights = {
    rows: appended(marginals.rows, 2 * total),
    columns: appended(marginals.columns, 2 * total),
  };
  const listed: Listed = { rows: new Set(), columns: new Set() };
  for (let pivots = 0; ; ) {
    const unlisted = listed.rows.size + listed.columns.size === 0;
    const solution =
      (unlisted && isAssignment(marginals) ? matchNegatives(cost, marginals.rows[0]) : undefined) ??
      solveSparse(withHub(cost, listed), weights, onIteration);
    if (!solution) return undefined;
    pivots += solution.pivots;
    const moves = new EntryList();
    const left = { rows: new Float64Array(rows), columns: new Float64Array(columns) };
    forEachStored(solution.plan, (i, j, mass) => {
      if (i < rows && j < columns) moves.add(i, j, mass);
      else if (i < rows) left.rows[i] = mass;
      else if (j < columns) left.columns[j] = mass;
    });
    if (!pairOff(cost, left, total, moves, listed)) continue;
    const plan = moves.toSparse(rows, columns);
    const { rows: f, columns: g } = solution.potentials;
    return {
      plan,
      potentials: { rows: f.slice(0, rows), columns: g.slice(0, columns) },
      status: solution.status,
      pivots,
    };
  }
}

/** The hub problem for a square cost and equal weights, as an assignment in which each row has a free column of its own. */
function matchNegatives(cost: SparseMatrix, weight: number): SparseSolution | undefined {
  const { rows: size, rowStarts, columnIndices, values } = cost;
  const widened = buildSparse(size, 2 * size, (i, add) => {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) if (values[k] < 0) add(columnIndices[k], values[k]);
    add(size + i, 0);
  });
  const matching = matchSparse(widened);
  if (!matching) return undefined;
  const { matches, potentials: g } = matching;
  const taken = new Set(matches);
  const plan = buildSparse(size + 1, size + 1, (i, add) => {
    if (i < size) add(Math.min(matches[i], size), weight);
    else for (let j = 0; j < size; j++) if (!taken.has(j)) add(j, weight);
  });
  const f = rowPotentials(widened, matching);
  return { plan, potentials: { rows: f, columns: g }, status: "converged", pivots: 0 };
}

function withHub(cost: SparseMatrix, listed: Listed): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices, values } = cost;
  const pairs = values.length + listed.rows.size * columns + listed.columns.size * rows;
  if (Math.min(pairs, rows * columns) > MOST_PAIRS) {
    throw new InputError(
      `this ${rows} x ${columns} sparse cost needs more than ${MOST_PAIRS} of its pairs listed, which is the limit`,
    );
  }
  const everyColumn = Array.from({ length: columns }, (_, j) => j);
  const listedColumns = [...listed.columns].sort((a, b) => a - b);
  return buildSparse(rows + 1, columns + 1, (i, add) => {
    if (i === rows) {
      for (let j = 0; j <= columns; j++) if (!listed.columns.has(j)) add(j, 0);
      return;
    }
    // Merge the row's negative entries with the pairs that are listed whatever they cost.
    let k = rowStarts[i];
    const addNegativesBefore = (end: number): void => {
      for (; k < rowStarts[i + 1] && columnIndices[k] < end; k++)
        if (values[k] < 0) add(columnIndices[k], values[k]);
    };
    for (const j of listed.rows.has(i) ? everyColumn : listedColumns) {
      addNegativesBefore(j);
      const value = k < rowStarts[i + 1] && columnIndices[k] === j ? values[k++] : 0;
      if (value < Infinity) add(j, value);
    }
    addNegativesBefore(columns);
    if (!listed.rows.has(i)) add(columns, 0);
  });
}

/**
 * Gives the mass that each row has left to the first columns that lack some and cost it nothing. If a row finds none,
 * returns false and adds to `listed` the rows, or if they are fewer the columns, that still have mass left.
 */
function pairOff(
  cost: SparseMatrix,
  left: Marginals,
  total: number,
  moves: EntryList,
  listed: Listed,
): boolean {
  const [supply, demand] = [left.rows, left.columns];
  const open = Array.from(demand.keys())
    .filter((j) => demand[j] > 0)
    .reverse();
  const dust = 1e-15 * total;
  for (let i = 0; i < supply.length; i++) {
    for (let k = open.length - 1; k >= 0 && supply[i] > 0; k--) {
      const j = open[k];
      if (entryAt(cost, i, j) > 0) continue;
      // The last column takes up the rounding errors.
      const mass =
        open.length === 1 ? Math.min(supply[i], demand[j] + 1e3 * dust) : Math.min(supply[i], demand[j]);
      if (mass > 0) moves.add(i, j, mass);
      supply[i] = supply[i] - mass > dust ? supply[i] - mass : 0;
      demand[j] -= mass;
      if (demand[j] <= dust && open.length > 1) open.splice(k, 1);
    }
  }
  const stuck = Array.from(supply.keys()).filter((i) => supply[i] > 1e3 * dust);
  if (stuck.length === 0 || open.length === 0) return true;
  if (stuck.length * cost.columns <= open.length * cost.rows) for (const i of stuck) listed.rows.add(i);
  else for (const j of open) listed.columns.add(j);
  return false;
}
