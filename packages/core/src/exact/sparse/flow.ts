import { leastCosts, subtractPotentials } from "../../costs/offsets.ts";
import { extremes } from "../../kernels/algebra.ts";
import { Network } from "../../kernels/simplex/sparse.ts";
import { withWorkspace } from "../../kernels/workspace.ts";
import { entryAt, matchingPlan } from "../../matrix/sparse-entries.ts";
import type { Marginals, Potentials, SparseMatrix } from "../../matrix/types.ts";
import { sum } from "../../matrix/vector.ts";
import { download, forEachEntry } from "../../plans/coupling.ts";
import { Orientation } from "../../plans/orientation.ts";
import type { OnIteration, Status } from "../../status.ts";
import { solveCapped } from "../capping.ts";
import { isolatedLines, SHORTFALL } from "./feasibility.ts";
import { matchSparse, rowPotentials } from "./matching.ts";

/** An optimal vertex, with its proof. */
export interface SparseSolution {
  readonly plan: SparseMatrix;
  readonly potentials: Potentials;
  readonly status: Status;
  readonly pivots: number;
}

/**
 * Exact transport on the stored entries of a cost, for positive weights with equal totals. Returns nothing if no plan
 * is feasible.
 */
export function solveSparse(
  cost: SparseMatrix,
  marginals: Marginals,
  onIteration?: OnIteration,
): SparseSolution | undefined {
  if (Object.values(isolatedLines(cost)).some((lines) => lines.length > 0)) return undefined;
  const assignment = isAssignment(marginals) ? solveAsAssignment(cost, marginals.rows[0]) : undefined;
  return assignment ?? solveByFlow(cost, marginals, onIteration);
}

/** With equal weights on a square cost, the best plan is an assignment, which is found much sooner. */
export function isAssignment({ rows, columns }: Marginals): boolean {
  const even = (weights: Float64Array): boolean => weights.every((weight) => weight === weights[0]);
  return rows.length === columns.length && even(rows) && even(columns);
}

function solveAsAssignment(cost: SparseMatrix, weight: number): SparseSolution | undefined {
  const matching = matchSparse(cost);
  if (!matching) return undefined;
  const { matches, potentials: g } = matching;
  const f = rowPotentials(cost, matching);
  const plan = matchingPlan(matches, cost.columns, weight);
  return { plan, potentials: { rows: f, columns: g }, status: "converged", pivots: 0 };
}

/**
 * A maximum flow gives a feasible plan, cost scaling on rounded costs brings it near the optimum, and the network
 * simplex finishes on the true costs. From a cold start the simplex alone would take many minutes on 100,000 rows.
 */
function solveByFlow(
  cost: SparseMatrix,
  marginals: Marginals,
  onIteration?: OnIteration,
): SparseSolution | undefined {
  const orientation = Orientation.tall(marginals);
  const oriented = orientation.sparse(cost);
  return withWorkspace((workspace) => {
    const range = workspace.scoped(() => extremes(workspace.vector(cost.values)));
    const network = new Network(workspace, oriented, orientation.pair(marginals));
    if (network.maximiseFlow() > SHORTFALL * sum(marginals.rows)) return undefined;
    network.startFrom(roundCosts(oriented));
    let [pivots, iteration] = [0, 0];

    function optimise(cap: number): Status {
      network.useCosts(cap);
      for (;;) {
        pivots += network.improve();
        const residual = Math.abs(network.price());
        const stop = onIteration?.({ iteration: ++iteration, residual }) === false;
        if (residual === 0) return "converged";
        if (stop) return { loop: "simplex", reason: "callback", residual };
      }
    }
    function largestCostUsed(): number {
      let largest = -Infinity;
      forEachEntry({ kind: "sparse", entries: network.tree.entries() }, (i, j) => {
        largest = Math.max(largest, entryAt(oriented, i, j));
      });
      return largest;
    }
    const columnPotentials = (): Float64Array => network.tree.potentials.data;
    const status = solveCapped({ optimise, largestCostUsed, columnPotentials }, range, oriented.columns);
    const coupling = orientation.plan({ kind: "sparse", entries: network.tree.entries() });
    const plan = download(coupling, cost.rows, cost.columns) as SparseMatrix;
    return { plan, potentials: orientation.pair(network.potentials()), status, pivots };
  });
}

/** A typical row's two best entries end up this far apart. Finer steps leave fewer pivots, but take more phases. */
const RESOLUTION = 32;
const LARGEST = 2 ** 30;

/**
 * Whole numbers from 0 that favour about the same plans as the costs do, for cost scaling to find a first basis with.
 * Their errors cost pivots, never accuracy.
 */
function roundCosts(cost: SparseMatrix): Int32Array {
  const { rows, rowStarts, values } = cost;
  const reduced = subtractPotentials({ ...cost, values: values.slice() }, cost, leastCosts(cost, {})).values;
  // Each row's least positive entry says how finely its choices differ, whatever huge costs it also has.
  const gaps = new Float64Array(rows).fill(Infinity);
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++)
      if (reduced[k] > 1e-12 * Math.abs(values[k])) gaps[i] = Math.min(gaps[i], reduced[k]);
  }
  const known = gaps.filter(Number.isFinite).sort();
  const step = Math.max(1e-300, (known[known.length >> 1] ?? Infinity) / RESOLUTION);
  const rounded = new Int32Array(values.length);
  for (let k = 0; k < rounded.length; k++)
    rounded[k] = Math.max(0, Math.min(LARGEST, Math.round(reduced[k] / step)));
  return rounded;
}
