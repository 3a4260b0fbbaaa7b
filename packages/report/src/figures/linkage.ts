import type { DenseMatrix } from "@coot/core";
import { toRows } from "@coot/core/internal/matrix";

/**
 * An order in which similar items stand together, by average linkage: the two clusters at the least mean distance are
 * joined, again and again. Each join turns the two so that their nearest ends meet.
 */
export function clusteredOrder(distances: DenseMatrix): number[] {
  const [given, means] = [toRows(distances), toRows(distances)];
  const members = given.map((_, item) => [item]);
  for (let live = [...given.keys()]; live.length > 1; ) {
    let [s, t] = live;
    for (const a of live) for (const b of live) if (a < b && means[a][b] < means[s][t]) [s, t] = [a, b];
    const share = members[s].length / (members[s].length + members[t].length);
    for (const k of live) means[s][k] = means[k][s] = share * means[s][k] + (1 - share) * means[t][k];
    const joins = [members[s], members[s].toReversed()].flatMap((left) =>
      [members[t], members[t].toReversed()].map((right) => ({
        gap: given[left[left.length - 1]][right[0]],
        items: [...left, ...right],
      })),
    );
    members[s] = joins.reduce((best, join) => (join.gap < best.gap ? join : best)).items;
    live = live.filter((k) => k !== t);
  }
  return members[0];
}
