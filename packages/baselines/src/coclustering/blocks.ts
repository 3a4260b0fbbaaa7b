import type { DenseMatrix } from "@coot/core";
import { dot, multiplyTransposed, rowOf } from "@coot/core/internal/matrix";
import { rowArgmax } from "../arrays.ts";

/** The sum of the entries in each block, with the blocks' heights (`sizes`) and widths. */
export interface Blocks {
  readonly sums: DenseMatrix;
  readonly sizes: readonly number[];
  readonly widths: readonly number[];
}

/** Σ_kl (entries in block kl) μ_kl²: what the block means μ take off the sum of squares. */
export function explained(blocks: Blocks): number {
  return dot(blockMeans(blocks).data, blocks.sums.data);
}

/** For each item, the k that minimises Σ_l widths_l μ_kl² − 2 item_l μ_kl, where item_l is its sum over group l. */
export function nearestMeans(items: DenseMatrix, blocks: Blocks): number[] {
  const means = blockMeans(blocks);
  const offsets = blocks.sizes.map((size, k) =>
    size === 0 ? Infinity : dot(rowOf(means, k), rowOf(blocks.sums, k)) / (2 * size),
  );
  return bestClusters(items, means, offsets);
}

/** For each item, the k that maximises <item, weights_k> − offsets_k. */
export function bestClusters(items: DenseMatrix, weights: DenseMatrix, offsets: readonly number[]): number[] {
  const scores = multiplyTransposed(items, weights);
  for (let p = 0; p < scores.data.length; p++) scores.data[p] -= offsets[p % offsets.length];
  return rowArgmax(scores);
}

function blockMeans({ sums, sizes, widths }: Blocks): DenseMatrix {
  const { columns } = sums;
  const data = sums.data.map(
    (total, p) => total / (sizes[Math.floor(p / columns)] * widths[p % columns] || 1),
  );
  return { ...sums, data };
}
