import { array, Integers } from "../memory";
import { Network } from "./network";

/** A node's depth on the search path, before it is there and after it is done. */
const UNSEEN = -1;
const DONE = -2;

/** Moves flow round cycles, never at a loss, until the pairs with flow form a forest: a vertex of the feasible set. */
export function cancelCycles(network: Network): void {
  const cursors = network.cursors;
  const depths = array<i32>(network.nodes);
  // path[d] is the arc into the node at depth d. A node's arcs from its cursor on are still to be tried.
  const path = array<i32>(network.nodes + 1);
  const arcs = array<i32>(2 * network.pairs);
  for (let arc = 0; arc < 2 * network.pairs; arc++) arcs[arc] = arc;
  for (let node = 0; node < network.nodes; node++) {
    depths[node] = UNSEEN;
    cursors[node] = network.starts[node];
  }
  for (let root = 0; root < network.nodes; root++) {
    if (depths[root] === DONE) continue;
    depths[root] = 0;
    for (let depth = 0; depth >= 0; ) {
      const node = depth > 0 ? network.heads[path[depth]] : root;
      const arc = nextArc(network, arcs, depths, node, depth > 0 ? network.twins[path[depth]] : -1);
      if (arc < 0) {
        depths[node] = DONE;
        depth--;
        continue;
      }
      const head = network.heads[arc];
      path[++depth] = arc;
      if (depths[head] === UNSEEN) {
        depths[head] = depth;
        continue;
      }
      // The arc closes a cycle. Go back to before the first arc that runs empty.
      const emptied = depths[head] + 1 + cancel(network, path.from(depths[head] + 1), depth - depths[head]);
      for (depth--; depth >= emptied; depth--) depths[network.heads[path[depth]]] = UNSEEN;
    }
  }
}

/** A node's next arc with flow to a node that is not done, other than the arc `back` that it was entered by; or −1. */
function nextArc(network: Network, arcs: Integers, depths: Integers, node: i32, back: i32): i32 {
  const end = network.starts[node + 1];
  for (let k = network.cursors[node]; k < end; k++) {
    network.cursors[node] = k;
    // The arc back stays ahead of the cursor, because the node may later be entered by another.
    if (arcs[k] === back) {
      if (k + 1 === end) break;
      arcs[k] = arcs[k + 1];
      arcs[k + 1] = back;
    }
    if (network.flow(arcs[k]) > 0 && depths[network.heads[arcs[k]]] !== DONE) return arcs[k];
  }
  return -1;
}

/** Sends flow the cheaper way round a cycle of arcs until one is empty. Returns the position of the first that is. */
function cancel(network: Network, cycle: Integers, count: i32): i32 {
  let length = 0.0;
  for (let k = 0; k < count; k++) length += network.lengths[cycle[k]];
  const forwards = length <= 0;
  let amount = i64.MAX_VALUE;
  let emptied = 0;
  for (let k = 0; k < count; k++) {
    const backward = cycle[k] < network.pairs;
    if (backward === forwards && network.flow(cycle[k]) < amount) {
      amount = network.flow(cycle[k]);
      emptied = k;
    }
  }
  for (let k = 0; k < count; k++) network.send(cycle[k], forwards ? amount : -amount);
  return emptied;
}
