import { describe, InputError } from "../../error.ts";
import { addAbsoluteDifferences } from "../../kernels/algebra.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import { transpose } from "../../matrix/dense.ts";
import type { DenseMatrix } from "../../matrix/types.ts";
import { type Coupling, forEachEntry } from "../../plans/coupling.ts";
import type { CostForm } from "../forms.ts";
import type { Contraction, ContractionOptions, Tensor } from "./tensor.ts";

export type Pointwise = (a: number, b: number) => number;

/** The absolute loss. `GeneralTensor` recognises this very function, and uses a SIMD kernel for it. */
export const absolute: Pointwise = (a, b) => Math.abs(a - b);

/** The tensor of any loss. A cost entry takes one evaluation for each entry of the plan that has mass. */
export class GeneralTensor implements Tensor {
  readonly constant: number = 0;
  readonly scale: number = Infinity;
  private readonly workspace: Workspace;
  private readonly loss: Pointwise;
  private readonly x: DenseMatrix;
  private readonly y: DenseMatrix;

  constructor(workspace: Workspace, loss: Pointwise, x: DenseMatrix, y: DenseMatrix) {
    this.workspace = workspace;
    this.loss = loss;
    this.x = x;
    this.y = y;
  }

  contraction({ side }: ContractionOptions): Contraction {
    const { workspace, loss } = this;
    // Y is laid out so that the inner loop, over the cost's columns, is contiguous.
    const x = side === "samples" ? this.x : transpose(this.x);
    const y = workspace.upload(side === "samples" ? transpose(this.y) : this.y);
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
          if (loss === absolute) addAbsoluteDifferences(matrix, i, a, y, l, mass);
          else addLosses(i, a, l, mass);
        });
      }
      return { kind: "dense", matrix };
    }
    return { rank: 0, cost };
  }

  termSize(): number {
    return 0;
  }

  refineValue(value: number): number {
    return value;
  }
}
