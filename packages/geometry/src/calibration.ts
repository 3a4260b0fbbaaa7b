// How signals and held-out evidence become a probability of being right.
import { dot, multiply, tabulate, transpose, zeros } from "@coot/core/internal/matrix";
import { whitener } from "./whiten.ts";

/** An answer is trusted if this share of it is expected to be right. */
export const TRUSTED = 0.75;

/** Of `count` facts that were hidden from a method, it predicted `right` rightly. */
export interface HeldOut {
  readonly right: number;
  readonly count: number;
}

/** A case whose outcome is known. `right` may be a share, and `weight` is 1 by default. */
export interface Example {
  readonly signals: ArrayLike<number>;
  readonly right: number | boolean;
  readonly weight?: number;
}

const NEWTON_STEPS = 30;

/** 1 / (1 + exp(−signals · weights)). */
export function chanceOf(signals: ArrayLike<number>, weights: ArrayLike<number>): number {
  return 1 / (1 + Math.exp(-dot(signals, weights)));
}

/** The share expected to be right, lowered if held-out facts fared worse. The expectation counts as two such facts. */
export function heldOutCap(expected: number, { right, count }: HeldOut): number {
  return Math.min(expected, (right + 2 * expected) / (count + 2));
}

/** The weights for `chanceOf`: logistic regression by Newton's method, with a penalty of `ridge` ‖weights‖² / 2. */
export function fitLogistic(examples: readonly Example[], ridge: number = 1): number[] {
  const size = examples[0].signals.length;
  const weights = new Array<number>(size).fill(0);
  for (let step = 0; step < NEWTON_STEPS; step++) {
    const gradient = zeros(1, size);
    const hessian = tabulate(size, size, (a, b) => (a === b ? ridge : 0));
    gradient.data.set(weights.map((weight) => ridge * weight));
    for (const { signals, right, weight = 1 } of examples) {
      const chance = chanceOf(signals, weights);
      for (let a = 0; a < size; a++) {
        gradient.data[a] += weight * (chance - Number(right)) * signals[a];
        for (let b = 0; b < size; b++)
          hessian.data[a * size + b] += weight * chance * (1 - chance) * signals[a] * signals[b];
      }
    }
    // With W' H W = I, the inverse of H is W W'.
    const root = whitener(hessian, 0);
    for (const [a, move] of multiply(multiply(gradient, root), transpose(root)).data.entries())
      weights[a] -= move;
  }
  return weights;
}
