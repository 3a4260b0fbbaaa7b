import type { DenseMatrix } from "@coot/core";
import { dot, mapEntries, multiply, multiplyTransposed, rowOf, transpose } from "@coot/core/internal/matrix";
import { columnSums, crossProduct } from "../arrays.ts";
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

/** The orthogonal map that takes y's axes to x's. It is the answer if x is a rotated copy of y with no symmetry. */
export function alignAxes(x: DenseMatrix, y: DenseMatrix): DenseMatrix {
  return multiplyTransposed(axesOf(x), axesOf(y));
}

/** The eigenvectors of Σ ‖x_i‖² x_i x_i', which whitening does not blur, each pointing where the cloud is skewed. */
function axesOf(x: DenseMatrix): DenseMatrix {
  const norms = Array.from({ length: x.rows }, (_, i) => dot(rowOf(x, i), rowOf(x, i)));
  const weighted = mapEntries(x, (value, p) => value * norms[Math.floor(p / x.columns)]);
  const { vectors } = symmetricEigen(crossProduct(x, weighted));
  const skews = columnSums(mapEntries(multiply(x, vectors), (value) => value ** 3));
  return scaleColumns(
    vectors,
    Array.from(skews, (skew) => (skew < 0 ? -1 : 1)),
  );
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
