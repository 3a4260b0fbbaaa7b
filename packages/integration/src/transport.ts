import { type DenseMatrix, type SinkhornOptions, type SinkhornResult, sinkhorn } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import type { Both } from "./types.ts";

/** A plan of total mass 1. */
export interface UnitPlan {
  readonly plan: DenseMatrix;
  readonly marginals: Both<Float64Array>;
  /** The solver's state, from which the next step of a loop starts. */
  readonly potentials?: SinkhornResult["potentials"];
}

/** Each plan only feeds the next step of a loop, so its marginals need not be exact. */
const ROUGH = { tolerance: 0.02, maxIterations: 20 };

/** Entropic transport, solved roughly and scaled to mass 1. An infinite `rho` holds the marginals fixed. */
export function transport(
  cost: DenseMatrix,
  { rho = Infinity, ...options }: Omit<SinkhornOptions, "rho" | "start"> & { readonly rho?: number },
  previous?: UnitPlan,
): UnitPlan {
  const { plan, potentials } = sinkhorn(cost, {
    ...ROUGH,
    ...options,
    rho: rho === Infinity ? undefined : rho,
    start: previous?.potentials && { potentials: previous.potentials },
  });
  const matrix = plan.toMatrix();
  const { rows, columns, data } = matrix;
  const factor = 1 / sum(data);
  const [x, y] = [new Float64Array(rows), new Float64Array(columns)];
  for (let i = 0, p = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, p++) {
      data[p] *= factor;
      x[i] += data[p];
      y[j] += data[p];
    }
  }
  return { plan: matrix, marginals: { x, y }, potentials };
}
