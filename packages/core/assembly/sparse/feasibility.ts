import { Integers } from "../memory";
import { Network, setCapacities } from "./network";
import { discharge } from "./push-relabel";

/** Finds a maximum flow. Returns the units of weight that the rows have left. */
export function maximiseFlow(network: Network): f64 {
  discharge(network, 1);
  // Excess that is stuck in a column goes back to its rows.
  for (let j = 0; j < network.tree.columns; j++) {
    for (let arc = network.starts[j]; network.excess[j] > 0; arc++)
      network.push(j, arc, min(network.excess[j], network.room[arc]));
  }
  let left: i64 = 0;
  for (let node = network.tree.rowNode(0); node < network.nodes; node++) left += network.excess[node];
  return f64(left);
}

/**
 * After a maximum flow that falls short: lists the row with arcs that has most weight left, and the rows that compete
 * with it for columns. Together they outweigh all the columns open to them. Returns their number.
 */
export function listCrowdedRows(network: Network, out: Integers): i32 {
  const firstRow = network.tree.rowNode(0);
  const queue = network.queue;
  const seen = network.cursors;
  queue[0] = firstRow;
  for (let node = firstRow, most: i64 = 0; node < network.nodes; node++) {
    if (network.excess[node] <= most || network.starts[node] === network.starts[node + 1]) continue;
    most = network.excess[node];
    queue[0] = node;
  }
  seen.clear(network.nodes);
  seen[queue[0]] = 1;
  let count = 0;
  for (let front = 0, back = 1; front < back; front++) {
    const node = queue[front];
    if (node >= firstRow) out[count++] = node - firstRow;
    for (let arc = network.starts[node]; arc < network.starts[node + 1]; arc++) {
      const head = network.heads[arc];
      if (seen[head] || (node < firstRow && network.room[arc] === 0)) continue;
      seen[head] = 1;
      queue[back++] = head;
    }
  }
  return count;
}

/**
 * After a maximum flow that falls short by rounding alone: takes its marginals as the weights. A node left without flow
 * gets one unit on its first arc, since the simplex needs positive weights.
 */
export function acceptFlow(network: Network): void {
  const supply = network.tree.supply;
  for (let node = 0; node < network.nodes; node++) supply[node] -= abs(network.excess[node]);
  network.excess.clear(network.nodes);
  for (let node = 0; node < network.nodes; node++) {
    if (supply[node] > 0 || node === network.tree.columns) continue;
    const arc = network.starts[node];
    network.send(arc < network.pairs ? network.twins[arc] : arc, 1);
    supply[node]++;
    supply[network.heads[arc]]++;
  }
  setCapacities(network);
}
