import type { DenseMatrix } from "@coot/core";
import { squaredDistances } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

export function normals(random: Random, rows: number, columns: number, deviation = 1): number[][] {
  return range(rows).map(() => range(columns).map(() => deviation * random.normal()));
}

/** Populations in 8 hidden dimensions, and instruments that measure them through random linear maps. */
export function world(seed: number, populations: number) {
  const random = createRandom(seed);
  const centres = normals(random, populations, 8, 1.5);
  return {
    random,
    /** `sizes[c]` individuals of population c, the populations taking turns. */
    grow(sizes: number[]) {
      const labels = range(Math.max(...sizes)).flatMap((k) => range(populations).filter((c) => k < sizes[c]));
      return { labels, hidden: labels.map((c) => centres[c].map((value) => value + 0.4 * random.normal())) };
    },
    instrument(columns: number, noise = 0.2) {
      const map = normals(random, columns, 8, 1 / Math.sqrt(8));
      return (hidden: number[][]): number[][] =>
        hidden.map((z) =>
          map.map((row) => row.reduce((total, weight, k) => total + weight * z[k], noise * random.normal())),
        );
    },
  };
}

/** Two tables of different individuals, but for the first `anchors`. */
export function twoSamples(seed: number, xSizes: number[], ySizes: number[], anchors = 0) {
  const { random, grow, instrument } = world(seed, xSizes.length);
  const [first, second] = [grow(xSizes), grow(ySizes)];
  return {
    random,
    x: instrument(14)(first.hidden),
    y: instrument(20)([...first.hidden.slice(0, anchors), ...second.hidden]),
    xLabels: first.labels,
    yLabels: [...first.labels.slice(0, anchors), ...second.labels],
    anchors: range(anchors).map((row) => [row, row] as const),
  };
}

export function share(values: readonly unknown[], test: (value: never, index: number) => boolean): number {
  return values.filter((value, index) => test(value as never, index)).length / values.length;
}

/** The share of the rows of X whose nearest row of Y has the same index. */
export function shareFound(x: DenseMatrix, y: DenseMatrix): number {
  const { data } = squaredDistances(x, y);
  return share(range(x.rows), (i) =>
    range(y.rows).every((j) => data[i * y.rows + j] >= data[i * y.rows + i]),
  );
}
