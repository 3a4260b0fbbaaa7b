import { describe, inputError, named } from "../../error.ts";
import { checkNonNegative } from "../../input/matrix.ts";
import { checkOptions, readNumber, readPositive } from "../../input/options.ts";
import type { Workspace } from "../../kernels/workspace.ts";
import type { DenseMatrix } from "../../matrix/types.ts";
import { sum } from "../../matrix/vector.ts";
import { factorisedTensor } from "./factorised.ts";
import { klFactors, squaredFactors } from "./factors.ts";
import { absolute, generalTensor, type Pointwise } from "./general.ts";
import type { Tensor, Weighted } from "./tensor.ts";

/**
 * How an entry a of the first matrix is compared with an entry b of the second.
 *
 * - `"squared"`: (a − b)².
 * - `"kl"`: a log(a/b) − a + b, for entries ≥ 0, with 0 log 0 = 0 and b raised to a floor (see `klFloor`).
 * - `"absolute"`: |a − b|.
 * - `{ power: p }`: |a − b|^p, for p ≥ 1.
 * - A function that returns a finite number.
 *
 * The first two factorise into matrix products. The others cost one evaluation per pair of plan entry and cost entry.
 */
export type Loss =
  "squared" | "absolute" | "kl" | { readonly power: number } | ((a: number, b: number) => number);

export interface LossOptions {
  /** Default `"squared"`. */
  readonly loss?: Loss;
  /** The `"kl"` loss is infinite at b = 0, so b is raised to this fraction of the second matrix's mean. Default 1e-9. */
  readonly klFloor?: number;
}

/** How many entries of the second matrix the `"kl"` loss raised, and to what. */
export interface Floored {
  readonly entries: number;
  readonly floor: number;
}

export interface CheckedLoss {
  tensor(workspace: Workspace, x: Weighted, y: Weighted): Tensor;
  readonly floored?: Floored;
}

export const SQUARED: CheckedLoss = {
  tensor: (workspace, x, y) => factorisedTensor(squaredFactors(workspace, x, y), x, y),
};

/** Whether the options ask for the squared loss and nothing else. */
export function isSquared({ loss = "squared", klFloor }: LossOptions): boolean {
  return klFloor === undefined && loss !== "kl" && typeof loss !== "function" && readPower(loss) === 2;
}

/** Checks the loss options against the two matrices, which `names` names. `weighted` is the second's part with weight. */
export function readLoss(
  { loss = "squared", klFloor }: LossOptions,
  names: readonly [string, string],
  matrices: readonly [DenseMatrix, DenseMatrix],
  weighted: DenseMatrix,
): CheckedLoss {
  if (loss === "kl") return readKl(readPositive("klFloor", klFloor ?? 1e-9), names, matrices, weighted);
  if (klFloor !== undefined) throw inputError`${named("klFloor")} needs the loss "kl"`;
  if (typeof loss === "function") return general(loss);
  const power = readPower(loss);
  if (power === 2) return SQUARED;
  return general(power === 1 ? absolute : (a, b) => Math.abs(a - b) ** power);
}

function general(loss: Pointwise): CheckedLoss {
  return { tensor: (workspace, x, y) => generalTensor(workspace, loss, x.matrix, y.matrix) };
}

function readPower(loss: unknown): number {
  if (loss === "squared") return 2;
  if (loss === "absolute") return 1;
  if (typeof loss !== "object" || loss === null) {
    throw inputError`${named("loss")} must be "squared", "absolute", "kl", { power } or a function; got ${describe(loss)}`;
  }
  const options: { power?: unknown } = loss;
  checkOptions("loss", options, ["power"]);
  return readNumber(
    "loss.power",
    options.power,
    "a finite number of at least 1",
    (p) => p >= 1 && p < Infinity,
  );
}

function readKl(
  fraction: number,
  names: readonly string[],
  matrices: readonly DenseMatrix[],
  { data }: DenseMatrix,
): CheckedLoss {
  for (const k of [0, 1]) checkNonNegative(names[k], matrices[k], 'for the loss "kl"');

  const floor = (fraction * sum(data)) / data.length;
  if (floor === 0) throw inputError`${named(names[1])} is all zeros, where the loss "kl" is infinite`;
  const entries = data.reduce((count, b) => count + (b < floor ? 1 : 0), 0);
  return {
    tensor: (workspace, x, y) => factorisedTensor(klFactors(workspace, x, y, floor), x, y),
    ...(entries > 0 && { floored: { entries, floor } }),
  };
}
