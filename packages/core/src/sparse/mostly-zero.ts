import type { InputError } from "../error.ts";
import { infeasible } from "../linear/capping.ts";
import type { CostLine } from "../linear/potentials.ts";
import type { Axis } from "../linear/relaxation.ts";
import type { Supports } from "../linear/support.ts";
import type { SparseSolution, UnstoredCost } from "../linear/unstored.ts";
import { buildSparse, storedRow } from "../matrix/sparse-entries.ts";
import type { Marginals } from "../matrix/types.ts";
import type { OnIteration } from "../status.ts";
import { solveThroughHub } from "./hub.ts";
import { SparseCost } from "./sparse-cost.ts";

/** A sparse cost whose absent pairs cost nothing. */
export class MostlyZero extends SparseCost implements UnstoredCost {
  line(axis: Axis, index: number): CostLine {
    const matrix = this.along(axis);
    const [stored, values] = [storedRow(matrix, index), new Float64Array(matrix.columns)];
    for (let k = 0; k < stored.indices.length; k++) values[stored.indices[k]] = stored.values[k];
    return { values };
  }

  balance(weights: Marginals): Marginals {
    return weights;
  }

  restrict(supports: Supports): MostlyZero {
    return new MostlyZero(supports.restrictSparse(this.matrix));
  }

  transpose(): MostlyZero {
    return new MostlyZero(this.along("columns"));
  }

  /** Only called once a solve has failed. */
  infeasibility(): InputError {
    return infeasible("cost");
  }

  solveExactly(
    marginals: Marginals,
    bordered: boolean,
    onIteration?: OnIteration,
  ): SparseSolution | undefined {
    const { rows, columns, rowStarts, columnIndices, values } = this.matrix;
    if (!bordered) return solveThroughHub(this.matrix, marginals, onIteration);
    const cost = buildSparse(rows + 1, columns + 1, (i, add) => {
      if (i === rows) add(columns, Infinity);
      else for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) add(columnIndices[k], values[k]);
    });
    return solveThroughHub(cost, marginals, onIteration);
  }
}
