import type { DenseMatrix } from "@coot/core";
import { dot, multiplyTransposed, rowOf, selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { centreColumns, countLabels, rowArgmax, sumByLabel } from "../arrays.ts";
import { type Descent, descend, type StopRule } from "../descend.ts";
import type { Mode } from "./problem.ts";

/** A clustering of one mode. */
export interface ModeRun extends Descent {
  readonly labels: number[];
}

/** A mode with centred columns, each row's squared length, and the sum of those. */
export interface Cloud extends Mode {
  readonly norms: Float64Array;
  readonly total: number;
}

export function toCloud(mode: Mode): Cloud {
  const x = centreColumns(mode.x);
  const norms = Float64Array.from({ length: x.rows }, (_, i) => dot(rowOf(x, i), rowOf(x, i)));
  return { x, clusters: mode.clusters, norms, total: sum(norms) };
}

/** Greedy k-means++: each centre is the best of a few rows drawn by squared distance. Returns each row's nearest. */
export function seedLabels({ x, clusters, norms }: Cloud, random: Random): number[] {
  const labels = new Array<number>(x.rows).fill(0);
  const trials = 2 + Math.floor(Math.log(clusters));
  let nearest = new Float64Array(x.rows).fill(Infinity);
  for (let k = 0; k < clusters; k++) {
    const drawn =
      k === 0 ? [random.integer(x.rows)] : Array.from({ length: trials }, () => random.choose(nearest));
    const products = multiplyTransposed(x, selectRows(x, drawn)).data;
    const outcomes = drawn.map((centre, t) =>
      nearest.map((old, i) =>
        Math.min(old, Math.max(0, norms[i] + norms[centre] - 2 * products[i * drawn.length + t])),
      ),
    );
    const best = outcomes.reduce((a, b) => (sum(b) < sum(a) ? b : a));
    for (let i = 0; i < x.rows; i++) if (best[i] < nearest[i]) labels[i] = k;
    nearest = best;
  }
  return labels;
}

/** Lloyd's iteration on Σ ‖x_i − centre of i‖². */
export function lloyd({ x, clusters, total }: Cloud, start: number[], rule: StopRule): ModeRun {
  const widths = new Array<number>(x.columns).fill(1);
  let labels = start;
  let blocks = { sums: sumByLabel(x, labels, clusters), sizes: countLabels(labels, clusters), widths };
  let settled = false;
  const descent = descend(rule, total, () => {
    const next = settled ? labels : nearestMeans(x, blocks);
    settled = next.every((label, i) => label === labels[i]);
    labels = next;
    if (!settled)
      blocks = { sums: sumByLabel(x, labels, clusters), sizes: countLabels(labels, clusters), widths };
    return Math.max(0, total - explained(blocks));
  });
  return { ...descent, labels };
}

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
