// Goldberg and Tarjan's push-relabel method (1990). With lengths of 0 it finds a maximum flow; with rounded costs and a
// falling step it is cost scaling, which brings the flow near the optimum.
import { Integers } from "../memory";
import { Network } from "./network";

/** Cost scaling divides the step by this in each phase. */
const SHRINK: f64 = 16;
/** All prices are updated at once after this many visits to each pair. */
const PATIENCE: i64 = 8;

/** Makes a feasible flow optimal to within 1 for these whole-number costs, none of them negative. */
export function scaleCosts(network: Network, lengths: Integers): void {
  let longest = 0;
  for (let k = 0; k < network.pairs; k++) {
    network.lengths[network.pairs + k] = lengths[k];
    network.lengths[network.twins[network.pairs + k]] = -lengths[k];
    longest = max(longest, lengths[k]);
  }
  network.prices.clear(network.nodes);
  let step = 1.0;
  while (2 * SHRINK * step < longest) step *= SHRINK;
  for (; step >= 1 && longest > 0; step /= SHRINK) {
    saturateArcs(network, step);
    discharge(network, step);
  }
}

/** Leaves no arc with room and a reduced length below −step, at the price of excesses. */
function saturateArcs(network: Network, step: f64): void {
  const prices = network.prices;
  for (let node = 0; node < network.nodes; node++) {
    for (let arc = network.starts[node], end = network.starts[node + 1]; arc < end; arc++) {
      if (network.room[arc] > 0 && network.lengths[arc] + prices[network.heads[arc]] < prices[node] - step)
        network.push(node, arc, network.room[arc]);
    }
  }
}

/** Moves all the excess that can reach a node in deficit, keeping every reduced length at −step or above. */
export function discharge(network: Network, step: f64): void {
  let waiting = updatePrices(network, step);
  while (waiting > 0 && !serveQueue(network, waiting, step)) waiting = updatePrices(network, step);
}

/** Lets the queued nodes pass on their excess, first in, first out. Returns false if its patience runs out first. */
function serveQueue(network: Network, waiting: i32, step: f64): bool {
  const queue = network.queue;
  const excess = network.excess;
  let work = PATIENCE * network.pairs;
  for (let front = 0, back = waiting; waiting > 0; waiting--) {
    const node = queue[front];
    front = front + 1 === network.nodes ? 0 : front + 1;
    while (excess[node] > 0) {
      if (--work < 0) return false;
      if (!findNegativeArc(network, node)) {
        work -= relabel(network, node, step);
        continue;
      }
      const arc = network.cursors[node];
      const head = network.heads[arc];
      // Look ahead: a head that cannot pass the flow on would often only send it back.
      if (excess[head] >= 0 && !findNegativeArc(network, head)) {
        work -= relabel(network, head, step);
        continue;
      }
      const idle = excess[head] <= 0;
      network.push(node, arc, min(excess[node], network.room[arc]));
      if (idle && excess[head] > 0) {
        queue[back] = head;
        back = back + 1 === network.nodes ? 0 : back + 1;
        waiting++;
      }
    }
  }
  return true;
}

/** Moves a node's cursor on to an arc with room and a negative reduced length. Returns false if there is none. */
function findNegativeArc(network: Network, node: i32): bool {
  const prices = network.prices;
  const end = network.starts[node + 1];
  for (let arc = network.cursors[node]; arc < end; arc++) {
    if (network.room[arc] > 0 && network.lengths[arc] + prices[network.heads[arc]] < prices[node]) {
      network.cursors[node] = arc;
      return true;
    }
  }
  return false;
}

/** Raises a node's price until its best arc has the reduced length −step. Returns the number of arcs read. */
function relabel(network: Network, node: i32, step: f64): i32 {
  const start = network.starts[node];
  const end = network.starts[node + 1];
  let least: f64 = Infinity;
  let first = start;
  for (let arc = start; arc < end; arc++) {
    if (network.room[arc] === 0) continue;
    const price = network.lengths[arc] + network.prices[network.heads[arc]];
    if (price + step <= least) first = arc;
    if (price < least) least = price;
  }
  network.prices[node] = (least < Infinity ? least : network.prices[node]) + step;
  network.cursors[node] = first;
  return end - start;
}

/**
 * Relabels all nodes at once, by Dijkstra's algorithm backwards from those in deficit, so that each excess has a path of
 * negative arcs. A node with no path gets the price Infinity. Queues the others with excess, and returns their number.
 */
function updatePrices(network: Network, step: f64): i32 {
  const distances = network.distances;
  const prices = network.prices;
  const heap = network.heap;
  const stack = network.cursors;
  let height = 0;
  let unreached = 0;
  for (let node = 0; node < network.nodes; node++) {
    distances[node] = network.excess[node] < 0 ? 0 : Infinity;
    if (network.excess[node] < 0) stack[height++] = node;
    if (network.excess[node] > 0) unreached++;
  }
  let waiting = 0;
  let radius = 0.0;
  while (unreached > 0 && height + heap.size > 0) {
    // Nodes at the present distance skip the heap.
    if (height === 0 && distances[heap.items[0]] < heap.keys[0]) {
      heap.pop();
      continue;
    }
    const node = height > 0 ? stack[--height] : heap.pop();
    radius = distances[node];
    if (network.excess[node] > 0) {
      unreached--;
      waiting++;
      network.queue[unreached] = node;
    }
    for (let arc = network.starts[node], end = network.starts[node + 1]; arc < end; arc++) {
      const tail = network.heads[arc];
      if (distances[tail] <= radius || !hasRoomAgainst(network, arc)) continue;
      const reduced = prices[node] - network.lengths[arc] - prices[tail];
      const distance = reduced < 0 ? radius : radius + floor(reduced / step) + 1;
      if (distance >= distances[tail]) continue;
      distances[tail] = distance;
      if (reduced < 0) stack[height++] = tail;
      else heap.lower(tail, distance);
    }
  }
  heap.clear();
  memory.copy(network.queue.at(0), network.queue.at(unreached), 4 * waiting);
  for (let node = 0; node < network.nodes; node++) {
    prices[node] += step * (unreached > 0 ? distances[node] : min(radius, distances[node]));
    network.cursors[node] = network.starts[node];
  }
  return waiting;
}

/** Whether the opposite arc has room. An arc with none spares the look-up, since the two add up to the capacity. */
function hasRoomAgainst(network: Network, arc: i32): bool {
  return network.room[arc] === 0 || network.room[network.twins[arc]] > 0;
}
