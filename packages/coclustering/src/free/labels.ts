import { argmax } from "@coot/core/internal/matrix";
import { clusterSizes, type Partition } from "../blocks.ts";

/**
 * Moves the rows of zeros into one cluster: one that holds only such rows, or else the largest. No cluster is emptied.
 * Under the KL loss they cost nothing anywhere, so the search leaves them scattered.
 */
export function gatherZeroRows({ labels, clusters }: Partition, totals: Float64Array): Partition {
  const isZero = (i: number): boolean => totals[i] === 0;
  const sizes = clusterSizes({ labels, clusters });
  const filled = clusterSizes({ labels: labels.filter((_, i) => !isZero(i)), clusters });
  const home = filled.includes(0) ? filled.indexOf(0) : argmax(filled);
  const gathered = labels.slice();
  for (let i = 0; i < labels.length; i++) {
    if (!isZero(i) || sizes[labels[i]] === 1) continue;
    sizes[labels[i]]--;
    gathered[i] = home;
  }
  return { labels: gathered, clusters };
}

/** Renumbers the clusters, so that equal partitions have equal labels whichever run found them. */
export function inOrderOfAppearance({ labels, clusters }: Partition): Partition {
  const names = new Int32Array(clusters);
  [...new Set(labels)].forEach((label, position) => {
    names[label] = position;
  });
  return { labels: labels.map((label) => names[label]), clusters };
}
