import { describe, InputError } from "../../error.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { transpose } from "../../matrix/dense.ts";
import type { DenseMatrix } from "../../matrix/types.ts";
import { type Coupling, forEachEntry } from "../../plans/coupling.ts";
import type { CostForm } from "../forms.ts";
import type { Contraction, ContractionOptions, Tensor } from "./tensor.ts";

export type Pointwise = (a: number, b: number) => number;

/** The absolute loss. `generalTensor` recognises this very function, and uses a SIMD kernel for it. */
export const absolute: Pointwise = (a, b) => Math.abs(a - b);

/** The tensor of any loss. A cost entry takes one evaluation for each entry of the plan that has mass. */
export function generalTensor(
  workspace: Workspace,
  loss: Pointwise,
  first: DenseMatrix,
  second: DenseMatrix,
): Tensor {
  function contraction({ side }: ContractionOptions): Contraction {
    // Y is laid out so that the inner loop, over the cost's columns, is contiguous.
    const x = side === "samples" ? first : transpose(first);
    const y = workspace.upload(side === "samples" ? transpose(second) : second);
    const matrix = workspace.matrix(x.rows, y.columns);

    function addLosses(i: number, a: number, l: number, mass: number): void {
      const [out, line, { columns }] = [matrix.data, y.data, y];
      for (let j = 0; j < columns; j++) {
        const b = line[l * columns + j];
        const value = loss(a, b);
        if (!Number.isFinite(value))
          throw new InputError(`loss(${a}, ${b}) is ${describe(value)}; it must be a finite number`);
        out[i * columns + j] += mass * value;
      }
    }

    function cost(plan: Coupling): CostForm {
      matrix.data.fill(0);
      for (let i = 0; i < x.rows; i++) {
        forEachEntry(plan, (k, l, mass) => {
          if (mass === 0) return;
          const a = x.data[i * x.columns + k];
          if (loss === absolute)
            workspace.kernels.addAbsoluteDifferences(
              matrix.rowAddress(i),
              a,
              y.rowAddress(l),
              mass,
              y.columns,
            );
          else addLosses(i, a, l, mass);
        });
      }
      return { kind: "dense", matrix };
    }
    return { rank: 0, cost };
  }
  return { constant: 0, scale: Infinity, contraction, termSize: () => 0, refineValue: (value) => value };
}
