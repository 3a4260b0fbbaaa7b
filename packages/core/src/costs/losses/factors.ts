import { InputError } from "../../error.ts";
import { centreRows, timesVector } from "../../kernels/algebra.ts";
import type { Block, Workspace } from "../../kernels/workspace.ts";
import { dot, sum } from "../../matrix/vector.ts";
import type { Pointwise } from "./general.ts";
import type { Weighted } from "./tensor.ts";

/** A loss written as L(a, b) = f1(a) + f2(b) + h1(a) h2(b), which turns the four-index sum into matrix products. */
export interface Factors {
  readonly loss: Pointwise;
  readonly f1: (a: number) => number;
  readonly f2: (b: number) => number;
  /** h1(X) and h2(Y). */
  readonly h1: Block;
  readonly h2: Block;
  /** The weighted sums of f1(X) and f2(Y), added. */
  readonly constant: number;
  readonly scale: number;
}

/**
 * With a, b taken about their own means, and δ the difference of those: (a + δ − b)² = (a + δ)² + b (b − 2δ) − 2ab.
 * Centring keeps an offset in the data from costing precision.
 */
export function squaredFactors(workspace: Workspace, x: Weighted, y: Weighted): Factors {
  const first = centre(workspace, x, 1);
  const second = centre(workspace, y, -2);
  const shift = first.mean - second.mean;
  const constant = massOf(x) * (first.variance + second.variance + shift * shift);
  if (!(constant < 1e280)) throw unsquarable("large");
  return {
    loss: (a, b) => (a - b) ** 2,
    f1: (a) => (a - second.mean) ** 2,
    f2: (b) => (b - second.mean) * (b - second.mean - 2 * shift),
    h1: first.block,
    h2: second.block,
    constant,
    scale: 2 * massOf(x) * Math.sqrt(first.variance) * Math.sqrt(second.variance),
  };
}

/** For any unit u: a log(a/b) − a + b = (a log(a/u) − a) + b − a log(b/u). Y's mean keeps the logarithms small. */
export function klFactors(workspace: Workspace, x: Weighted, y: Weighted, floor: number): Factors {
  const unit = Math.max(floor, sum(y.matrix.data) / y.matrix.data.length);
  const f1 = (a: number): number => (a > 0 ? a * Math.log(a / unit) - a : 0);
  const f2 = (b: number): number => Math.max(b, floor);
  const total = (data: Weighted, f: (entry: number) => number): number =>
    workspace.scoped(() => weightedSum(uploadMapped(workspace, data, f), data));
  return {
    loss: (a, b) => Math.max(0, (a > 0 ? a * Math.log(a / f2(b)) - a : 0) + f2(b)),
    f1,
    f2,
    h1: workspace.upload(x.matrix),
    h2: uploadMapped(workspace, y, (b) => -Math.log(f2(b) / unit)),
    constant: total(x, f1) + total(y, f2),
    scale: Infinity,
  };
}

export function uploadMapped(
  workspace: Workspace,
  { matrix }: Weighted,
  f: (entry: number) => number,
): Block {
  return workspace.upload({ ...matrix, data: matrix.data.map(f) });
}

export function unsquarable(size: "large" | "small"): InputError {
  return new InputError(`the entries are too ${size} to square in double precision; rescale the data`);
}

export function massOf({ weights }: Pick<Weighted, "weights">): number {
  return sum(weights.rows) * sum(weights.columns);
}

function weightedSum(block: Block, { weights }: Weighted): number {
  return dot(weights.rows, timesVector(block, weights.columns));
}

/** factor · (entries − their weighted mean). */
function centre(
  workspace: Workspace,
  input: Weighted,
  factor: number,
): { block: Block; mean: number; variance: number } {
  const block = workspace.upload(input.matrix);
  const mean = input.centre ?? weightedSum(block, input) / massOf(input);
  const { rows, columns } = input.weights;
  const variance = dot(rows, centreRows(block, mean, factor, columns)) / massOf(input);
  const { data } = block;
  if (variance < 1e-280 && data.some((entry) => entry !== data[0])) {
    throw unsquarable("small");
  }
  return { block, mean, variance };
}
