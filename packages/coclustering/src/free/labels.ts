import type { SparseMatrix } from "@coot/core";
import { argmax } from "@coot/core/internal/matrix";
import { clusterSizes, type Partition } from "../blocks.ts";

/**
 * Under the KL loss a row of zeros costs nothing anywhere, so the search leaves it where it began. This puts such rows
 * together: in a cluster that has no other kind, or else in the largest. No cluster is emptied.
 */
export function gatherBlank({ labels, clusters }: Partition, { rowStarts }: SparseMatrix): Partition {
  const isBlank = (i: number): boolean => rowStarts[i] === rowStarts[i + 1];
  const sizes = clusterSizes({ labels, clusters });
  const filled = clusterSizes({ labels: labels.filter((_, i) => !isBlank(i)), clusters });
  const home = filled.includes(0) ? filled.indexOf(0) : argmax(filled);
  const gathered = labels.slice();
  for (let i = 0; i < labels.length; i++) {
    if (!isBlank(i) || sizes[labels[i]] === 1) continue;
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
