import type { Workspace } from "../kernels/workspace.ts";
import type { Axis } from "../matrix/types.ts";
import { Cost, type CostLine } from "./cost.ts";
import type { CostForm } from "./forms.ts";
import type { Layout } from "./layout.ts";

/** −C, for an assignment that maximises. A forbidden pair stays forbidden. */
export class NegatedCost extends Cost {
  private readonly cost: Cost;

  constructor(cost: Cost) {
    super(cost.rows, cost.columns);
    this.cost = cost;
  }

  entry(row: number, column: number): number {
    const cost = this.cost.entry(row, column);
    return cost === Infinity ? cost : -cost;
  }

  /** The factors keep their `unit`: an assignment leaves nothing of the shorter side for the border's own pair. */
  override load(workspace: Workspace, layout: Layout): CostForm {
    const form = this.cost.load(workspace, layout);
    if (form.kind === "sparse")
      return { ...form, matrix: { ...form.matrix, values: negateCosts(form.matrix.values) } };
    const { data } = form.kind === "dense" ? form.matrix : form.left;
    if (form.kind === "factored" && form.metric)
      for (let sign = 0; sign < data.length; sign += form.left.columns) data[sign] = -data[sign];
    else negateCosts(data, data);
    return form;
  }

  override line(axis: Axis, index: number): CostLine {
    const line = this.cost.line(axis, index);
    return { ...line, values: negateCosts(line.values) };
  }
}

/** An infinite cost of either sign becomes `Infinity`. */
export function negateCosts(
  costs: Float64Array,
  out: Float64Array = new Float64Array(costs.length),
): Float64Array {
  for (let k = 0; k < costs.length; k++) out[k] = costs[k] === Infinity ? Infinity : -costs[k];
  return out;
}
