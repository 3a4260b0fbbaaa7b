import type { GibbsFactors, GibbsSide } from "../kernels/gibbs/factors.ts";
import type { Support, Supports } from "../marginals/support.ts";
import { rowOf, zeros } from "../matrix/dense.ts";
import type { Marginals, Matrix } from "../matrix/types.ts";
import { type Coupling, download } from "./coupling.ts";
import { type Plan, StoredPlan } from "./plan.ts";
import { TiledPlan } from "./tiled.ts";

/** A plan as plain data. It outlives its workspace, and structured cloning takes it to another thread unchanged. */
export type EncodedPlan = Matrix | { readonly factors: GibbsFactors; readonly marginals: Marginals };

/** A copy of a solver's plan, with the rows and columns without weight put back. */
export function encodePlan(plan: Coupling, supports: Supports): EncodedPlan {
  const { rows, columns } = supports;
  if (plan.kind !== "tiled")
    return supports.expand(download(plan, rows.indices.length, columns.indices.length));
  const { factors, marginals } = plan;
  return {
    factors: {
      ...factors,
      rows: expandSide(factors.rows, rows),
      columns: expandSide(factors.columns, columns),
    },
    marginals: { rows: rows.spread(marginals.rows, 0), columns: columns.spread(marginals.columns, 0) },
  };
}

export function decodePlan(plan: EncodedPlan): Plan {
  return "factors" in plan ? new TiledPlan(plan.factors, plan.marginals) : new StoredPlan(plan);
}

function expandSide(side: GibbsSide, support: Support): GibbsSide {
  if (support.complete) return side;
  const factor = zeros(support.length, side.factor.columns);
  for (let k = 0; k < side.factor.rows; k++) rowOf(factor, support.indices[k]).set(rowOf(side.factor, k));
  return {
    factor,
    offsets: support.spread(side.offsets, -Infinity),
    scalings: support.spread(side.scalings, 0),
  };
}
