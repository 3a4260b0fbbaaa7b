import { type CostForm, type CostShape, costOf, store } from "../costs/forms.ts";
import type { Contraction } from "../costs/losses/tensor.ts";
import { blend } from "../kernels/algebra.ts";
import type { Block, Workspace } from "../kernels/workspace.ts";
import type { Coupling } from "../plans/coupling.ts";

/**
 * The gradient G = L(A, B) ⊗ T + L(A', B') ⊗ T of the value at the current plan T. It is linear in T, so when T moves
 * toward a new plan, G moves by the same step toward that plan's gradient.
 */
export class Gradient implements CostShape {
  readonly rank: number;
  cost: CostForm;
  /** One contraction if both matrices are symmetric, and then it counts twice. Otherwise two. */
  private readonly contractions: readonly Contraction[];
  private readonly stores: readonly Block[];
  private target: readonly CostForm[] = [];

  constructor(
    workspace: Workspace,
    contractions: readonly Contraction[],
    rows: number,
    columns: number,
    stored: boolean,
  ) {
    this.contractions = contractions;
    this.rank = stored ? 0 : contractions.reduce((total, { rank }) => total + rank, 0);
    this.stores = stored ? contractions.map(() => workspace.matrix(rows, columns)) : [];
    this.cost =
      this.rank === 0
        ? { kind: "dense", matrix: workspace.matrix(rows, columns) }
        : {
            kind: "factored",
            left: workspace.matrix(rows, this.rank),
            right: workspace.matrix(columns, this.rank),
          };
  }

  /** Computes the gradient at the target S, the plan to move toward, and returns the value ⟨L ⊗ S, S⟩ there. */
  setTarget(plan: Coupling): number {
    this.target = this.contractions.map((contraction, k): CostForm => {
      const cost = contraction.cost(plan);
      return this.stores[k] ? { kind: "dense", matrix: store(this.stores[k], cost) } : cost;
    });
    return costOf(this.target[0], plan);
  }

  /** Half the inner product of a plan with the target's gradient. */
  pairedWith(plan: Coupling): number {
    return this.target.reduce((total, part) => total + costOf(part, plan), 0) / this.target.length;
  }

  /** G ← factor·G, for a stored G. */
  scale(factor: number): void {
    if (this.cost.kind === "dense") blend(this.cost.matrix, factor, this.cost.matrix, 0);
  }

  /** G ← (1 − step) G + step · the target's gradient. */
  advance(step: number): void {
    const { cost, target } = this;
    const weight = (2 * step) / target.length;
    let offset = 0;
    target.forEach((part, k) => {
      if (cost.kind === "dense" && part.kind === "dense")
        blend(cost.matrix, k === 0 ? 1 - step : 1, part.matrix, weight);
      if (cost.kind !== "factored" || part.kind !== "factored") return;
      // One factor of each part is the same for every plan, so blending both blends their product.
      blendColumns(cost.left, offset, 1 - step, part.left, weight);
      blendColumns(cost.right, offset, 1 - step, part.right, step);
      offset += part.left.columns;
      this.cost = { ...cost, sorted: step === 1 && target.length === 1 ? part.sorted : undefined };
    });
  }
}

/** Blends `part` into the columns of `out` that start at `offset`. */
function blendColumns(out: Block, offset: number, keep: number, part: Block, weight: number): void {
  const [target, source, width] = [out.data, part.data, part.columns];
  for (let i = 0; i < out.rows; i++) {
    for (let k = 0, at = i * out.columns + offset; k < width; k++, at++) {
      target[at] = (keep === 0 ? 0 : keep * target[at]) + weight * source[i * width + k];
    }
  }
}
