// How far a plan is from the best on the shortlist, and the scale on which to judge that.
import { Doubles } from "../memory";
import { STRATA } from "./lower-bound";
import { leastOfRow, Shortlist } from "./shortlist";

/**
 * For `count` evenly spaced rows, writes how much the listed arcs' mean reduced cost exceeds their least. A spread
 * that rounding could account for is written as 0.
 */
export function writeSpreads(list: Shortlist, potentials: Doubles, out: Doubles, count: i32): void {
  for (let k = 0; k < count; k++) {
    const row = k * (list.tree.rows / count);
    const least = leastOfRow(list, row, potentials);
    out[k] = 0;
    for (let slot = row * STRATA; slot < (row + 1) * STRATA; slot++)
      out[k] += (list.costs[slot] - potentials[list.columns[slot]] - least) / STRATA;
    if (out[k] < 1024 * list.tree.tolerance) out[k] = 0;
  }
}

/** The plan's mean reduced cost, when each row's potential is the largest that its listed arcs allow. */
export function dualityGap(list: Shortlist, potentials: Doubles): f64 {
  const tree = list.tree;
  let mass = 0.0;
  let gap = 0.0;
  for (let i = 0; i < tree.rows; i++) mass += f64(tree.supply[tree.rowNode(i)]);
  for (let i = 0; i < tree.rows; i++) {
    const node = tree.rowNode(i);
    gap += (f64(tree.flow[node]) / mass) * (tree.cost[node] - potentials[tree.parent[node]]);
    gap -= (f64(tree.supply[node]) / mass) * leastOfRow(list, i, potentials);
  }
  for (let j = 0; j < tree.columns; j++) {
    if (j !== tree.root) gap += (f64(tree.flow[j]) / mass) * (tree.cost[j] - potentials[j]);
  }
  return gap;
}
