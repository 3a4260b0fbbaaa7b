import type { InputError } from "../error.ts";
import { inputError, named } from "../input/message.ts";
import { SparseBlock } from "../kernels/sparse-block.ts";
import { SparseKernel } from "../kernels/sparse-gibbs.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import { balanceBlocks } from "../linear/blocks.ts";
import { type EntropicSolution, Sinkhorn } from "../linear/entropic.ts";
import type { CostLine } from "../linear/potentials.ts";
import { addOffsets, largeOffsets, subtractPotentials } from "../linear/reduce.ts";
import { AXES, type Axis, holds, type Relaxation } from "../linear/relaxation.ts";
import { Supports } from "../linear/support.ts";
import type { EntropicCost, EntropicTask, SparseSolution } from "../linear/unstored.ts";
import { buildSparse, filterStored, storedRow } from "../matrix/sparse-entries.ts";
import type { Marginals, SparseMatrix } from "../matrix/types.ts";
import { dot, sum } from "../matrix/vector.ts";
import type { OnIteration } from "../status.ts";
import { type Crowding, crowdingError } from "./crowding.ts";
import { solveSparse } from "./exact.ts";
import { maximumFlow, SHORTFALL } from "./feasibility.ts";
import { SparseCost } from "./sparse-cost.ts";

/** A sparse cost whose absent pairs are forbidden. Its entries are finite. */
export class AllowedPairs extends SparseCost implements EntropicCost {
  line(axis: Axis, index: number): CostLine {
    return storedRow(this.along(axis), index);
  }

  sample(): Float64Array {
    return this.matrix.values;
  }

  balance(weights: Marginals): Marginals {
    return balanceBlocks(this.matrix, weights);
  }

  restrict(supports: Supports): AllowedPairs {
    return new AllowedPairs(supports.restrictSparse(this.matrix));
  }

  transpose(): AllowedPairs {
    return new AllowedPairs(this.along("columns"));
  }

  infeasibility(weights: Marginals, relaxation: Relaxation): InputError | undefined {
    const supports = Supports.of(weights);
    const restricted = this.restrict(supports);
    const refuse = (axis: Axis, crowding: Crowding): InputError => {
      const [rows, columns] = AXES.map((side) => crowding[side].map((k) => supports[side].indices[k]));
      const [own, other] = axis === "rows" ? [rows, columns] : [columns, rows];
      const total = (side: Axis, indices: number[]): number =>
        rounded(sum(indices.map((k) => weights[side][k])));
      const detail =
        other.length > 0
          ? `, which can take ${total("columns", other)} of a weight of ${total(axis, own)}`
          : "";
      return crowdingError("plan", axis, { rows, columns }, detail);
    };
    // A marginal that is held needs a pair in each of its lines. One that is free may drop the lines without.
    for (const axis of AXES.filter((side) => holds(relaxation, side))) {
      const { rowStarts } = restricted.along(axis);
      const isolated = Array.from(supports[axis].indices.keys()).filter(
        (k) => rowStarts[k] === rowStarts[k + 1],
      );
      if (isolated.length > 0) return refuse(axis, { rows: [], columns: [], [axis]: isolated });
    }
    if (restricted.matrix.values.length === 0)
      return inputError`no feasible plan: ${named("cost")} allows no pair of a row and a column with weight`;
    if (relaxation.rho) return undefined;
    const { mass, crowding } = maximumFlow(restricted.matrix, supports.marginals);
    if (relaxation.mass === undefined) return crowding && refuse("rows", crowding);
    if (mass >= (1 - SHORTFALL) * relaxation.mass) return undefined;
    return inputError`no feasible plan: ${named("mass")} is ${rounded(relaxation.mass)}, but the pairs that ${named("cost")} allows let only ${rounded(mass)} move`;
  }

  solveExactly(
    marginals: Marginals,
    bordered: boolean,
    onIteration?: OnIteration,
  ): SparseSolution | undefined {
    return solveSparse(bordered ? border(this.matrix) : this.matrix, marginals, onIteration);
  }

  solveEntropically({
    marginals,
    relaxation,
    epsilon,
    settings,
    start,
  }: EntropicTask): EntropicSolution<SparseMatrix> {
    const { matrix } = this;
    const offsets = largeOffsets(matrix, relaxation, epsilon);
    const reduced =
      offsets && subtractPotentials({ ...matrix, values: matrix.values.slice() }, matrix, offsets);
    const solution = withWorkspace((workspace) => {
      const unreduced = new SparseBlock(workspace, matrix);
      const solver = new Sinkhorn(
        new SparseKernel(unreduced),
        marginals,
        { ...settings, unreduced },
        relaxation,
      );
      solver.restore(start?.map((g, j) => g - (offsets?.columns[j] ?? 0)));
      return solver.solve(reduced ? new SparseBlock(workspace, reduced) : unreduced, epsilon);
    });
    return {
      ...solution,
      // Entries that have underflowed are left out of the plan.
      plan: filterStored({ ...matrix, values: solution.plan }, (_i, _j, mass) => mass > 0),
      value: offsets ? dot(solution.plan, matrix.values) : solution.value,
      potentials: addOffsets(solution.potentials, offsets),
    };
  }
}

function rounded(amount: number): number {
  return Number(amount.toPrecision(10));
}

/** The cost with a further row and column of zeros, and without the pair of those two. */
function border(cost: SparseMatrix): SparseMatrix {
  const { rows, columns, rowStarts, columnIndices, values } = cost;
  return buildSparse(rows + 1, columns + 1, (i, add) => {
    if (i === rows) {
      for (let j = 0; j < columns; j++) add(j, 0);
      return;
    }
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) add(columnIndices[k], values[k]);
    add(columns, 0);
  });
}
