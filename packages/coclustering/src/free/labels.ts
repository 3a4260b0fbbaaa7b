import { argmax } from "@coot/core/internal/matrix";
import { type Clusters, clustersOf } from "../blocks.ts";

/**
 * Moves the rows of zeros into one cluster: one that holds only such rows, or else the largest. No cluster is emptied.
 * Under the KL loss they cost nothing anywhere, so the search leaves them scattered.
 */
export function gatherZeroRows({ groups, sizes: before }: Clusters, totals: Float64Array): Clusters {
  const isZero = (i: number): boolean => totals[i] === 0;
  const sizes = before.slice();
  const filled = clustersOf(
    groups.filter((_, i) => !isZero(i)),
    sizes.length,
  ).sizes;
  const home = filled.includes(0) ? filled.indexOf(0) : argmax(filled);
  const gathered = groups.slice();
  for (let i = 0; i < groups.length; i++) {
    if (!isZero(i) || sizes[groups[i]] === 1) continue;
    sizes[groups[i]]--;
    gathered[i] = home;
  }
  return clustersOf(gathered, sizes.length);
}

/** Renumbers the clusters, so that equal partitions have equal labels whichever run found them. */
export function inOrderOfAppearance({ groups, sizes }: Clusters): Clusters {
  const names = new Int32Array(sizes.length);
  [...new Set(groups)].forEach((label, position) => {
    names[label] = position;
  });
  return clustersOf(
    groups.map((label) => names[label]),
    sizes.length,
  );
}
