import type { DenseMatrix } from "@coot/core";
import { dot, multiply, multiplyTransposed, rowOf, transpose } from "@coot/core/internal";
import { scaleColumns, symmetricEigen } from "../decompose.ts";

/** The map that is best for a plan T, given M = X'TY. */
export type MapStep = (cross: DenseMatrix) => DenseMatrix;

/**
 * Minimises tr(A S A') − 2 <A, M> over ‖A‖_F² = d, where S = Y' diag(q) Y. The answer is A = M (S + μI)⁻¹ for the one
 * μ ≥ −λ_min(S) that gives this norm; on whitened data, S = I, it is sqrt(d) M / ‖M‖_F.
 */
export function frobeniusStep(secondMoments: DenseMatrix): MapStep {
  const { values, vectors } = symmetricEigen(secondMoments);
  const size = values.length;
  const last = size - 1;
  const gaps = values.map((value) => value - values[last]);
  return (cross) => {
    const rotated = multiply(cross, vectors);
    const columns = transpose(rotated);
    const lengths = gaps.map((_, k) => Math.sqrt(dot(rowOf(columns, k), rowOf(columns, k))));
    const scalesAt = (shift: number): number[] =>
      gaps.map((gap, k) => (lengths[k] > 0 ? 1 / (gap + shift) : 0));
    const normAt = (shift: number): number =>
      scalesAt(shift).reduce((total, s, k) => total + (s * lengths[k]) ** 2, 0);
    const shift = bisect(Math.hypot(...lengths) / Math.sqrt(size), (value) => normAt(value) <= size);
    const map = scaleColumns(rotated, scalesAt(shift));
    // If M vanishes on S's last eigenvector, no μ may reach the norm. The rest then goes there, where it costs least.
    if (lengths[last] === 0) map.data[last] = Math.sqrt(Math.max(0, size - normAt(shift)));
    return multiplyTransposed(map, vectors);
  };
}

/** The least value in (0, highest] that passes a monotone test, searched on a logarithmic scale. */
function bisect(highest: number, passes: (value: number) => boolean): number {
  let [low, high] = [-200, 0];
  for (let k = 0; k < 64; k++) {
    const middle = (low + high) / 2;
    if (passes(highest * Math.exp(middle))) high = middle;
    else low = middle;
  }
  return highest * Math.exp(high);
}
