import { rowOf, zeros } from "../matrix/dense.ts";
import type { DenseMatrix } from "../matrix/types.ts";
import { setProduct } from "./algebra.ts";
import type { Block } from "./workspace.ts";

const CODES = { squared: 1, euclidean: 2, cityblock: 3 } as const;

/**
 * Says that two factors hold points, and that their cost is no inner product. A row has a sign, `width` coordinates and
 * perhaps further entries. The cost is the product of the signs times the distance, plus the inner product of the
 * further entries. The signs let a cost be negated, and the further entries let it be bordered for partial transport.
 */
export interface Metric {
  readonly kind: keyof typeof CODES;
  readonly width: number;
}

/** A metric as the kernels take it. */
export function codeOf(metric: Metric | undefined): [code: number, width: number] {
  return metric ? [CODES[metric.kind], metric.width] : [0, 0];
}

/** Points as a factor, each with the sign 1. */
export function withSigns(points: DenseMatrix): DenseMatrix {
  const factor = zeros(points.rows, points.columns + 1);
  for (let i = 0; i < points.rows; i++) {
    factor.data[i * factor.columns] = 1;
    factor.data.set(rowOf(points, i), i * factor.columns + 1);
  }
  return factor;
}

/** out = the costs between the rows of two factors: left·right', unless there is a metric. */
export function setCosts(out: Block, left: Block, right: Block, pairing: Metric | undefined): Block {
  if (!pairing) return setProduct(out, left, right, true);
  const [metric, width] = codeOf(pairing);
  const given = { out, left, right, columns: right.rows, rank: left.columns, metric, width };
  out.workspace.split("setDistances", left.rows, out.length * (1 + width / 2), given);
  return out;
}

/** A bound on the distances between two factors' points, from the box that holds them all. */
export function rangeOf(left: DenseMatrix, right: DenseMatrix, { kind, width }: Metric): number {
  let total = 0;
  for (let k = 1; k <= width; k++) {
    let [low, high] = [Infinity, -Infinity];
    for (const { columns, data } of [left, right]) {
      // The row that borders a partial problem has the sign 0, and is no point.
      for (let first = 0; first < data.length; first += columns) {
        if (data[first] === 0) continue;
        low = Math.min(low, data[first + k]);
        high = Math.max(high, data[first + k]);
      }
    }
    total += kind === "cityblock" ? high - low : (high - low) ** 2;
  }
  return kind === "euclidean" ? Math.sqrt(total) : total;
}
