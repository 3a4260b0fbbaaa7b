import { array, create, Doubles, Integers, View } from "../memory";
import { Tree } from "../simplex/tree";
import { createHeap, Heap } from "./heap";

/**
 * A flow on the allowed pairs of a sparse cost. Nodes are numbered as in the tree: columns, a hook, rows.
 *
 * Each pair gives two arcs: a backward one from its column, and a forward one from its row. Arcs are sorted by the node
 * that they leave, so the backward arcs come first, and the forward arc of entry k is number `pairs + k`.
 */
@unmanaged
export class Network {
  tree: Tree;
  nodes: i32;
  pairs: i32;
  /** Entry → its cost. */
  costs: Doubles;
  /** Node → its first arc. */
  starts: Integers;
  /** Arc → the node that it enters, the opposite arc, and the flow that it can still take. */
  heads: Integers;
  twins: Integers;
  room: View<i64>;
  /** Arc → its cost rounded to a whole number, negated on a backward arc. */
  lengths: Integers;
  /** Node → the flow that it has yet to pass on; negative if it lacks some. */
  excess: View<i64>;
  /** Node → its price. An arc's reduced length is its length, plus its head's price, less its tail's. */
  prices: Doubles;
  /** Scratch space, by node. */
  cursors: Integers;
  queue: Integers;
  distances: Doubles;
  heap: Heap;

  /** The flow on an arc's pair, which is the room on its backward arc. */
  @inline
  flow(arc: i32): i64 {
    return this.room[arc < this.pairs ? arc : this.twins[arc]];
  }

  /** The cost of an arc's pair. */
  @inline
  cost(arc: i32): f64 {
    return this.costs[(arc < this.pairs ? this.twins[arc] : arc) - this.pairs];
  }

  @inline
  tail(arc: i32): i32 {
    return this.heads[this.twins[arc]];
  }

  /** Sends flow along an arc, without updating the excesses. */
  @inline
  send(arc: i32, amount: i64): void {
    this.room[arc] -= amount;
    this.room[this.twins[arc]] += amount;
  }

  /** Sends flow along an arc that leaves `node`. */
  @inline
  push(node: i32, arc: i32, amount: i64): void {
    this.send(arc, amount);
    this.excess[node] -= amount;
    this.excess[this.heads[arc]] += amount;
  }
}

/** An empty flow, for a tree that has its weights and a cost in compressed rows. */
export function createNetwork(tree: Tree, rowStarts: Integers, indices: Integers, costs: Doubles): Network {
  const network = create<Network>();
  const nodes = tree.rowNode(tree.rows);
  const pairs = rowStarts[tree.rows];
  network.tree = tree;
  network.nodes = nodes;
  network.pairs = pairs;
  network.costs = costs;
  network.starts = array<i32>(nodes + 1);
  network.heads = array<i32>(2 * pairs);
  network.twins = array<i32>(2 * pairs);
  network.room = array<i64>(2 * pairs);
  network.lengths = array<i32>(2 * pairs);
  network.excess = array<i64>(nodes);
  network.prices = array<f64>(nodes);
  network.cursors = array<i32>(nodes);
  network.queue = array<i32>(nodes);
  network.distances = array<f64>(nodes);
  network.heap = createHeap(nodes);
  network.room.clear(pairs);
  network.lengths.clear(2 * pairs);
  network.prices.clear(nodes);
  tree.supply[tree.columns] = 0;
  for (let node = 0; node < nodes; node++)
    network.excess[node] = node < tree.columns ? -tree.supply[node] : tree.supply[node];
  linkArcs(network, rowStarts, indices);
  setCapacities(network);
  return network;
}

function linkArcs(network: Network, rowStarts: Integers, indices: Integers): void {
  const tree = network.tree;
  const starts = network.starts;
  const pairs = network.pairs;
  starts.clear(tree.columns + 1);
  for (let k = 0; k < pairs; k++) starts[indices[k] + 1]++;
  for (let j = 0; j < tree.columns; j++) {
    starts[j + 1] += starts[j];
    network.cursors[j] = starts[j];
  }
  for (let i = 0; i <= tree.rows; i++) starts[tree.rowNode(i)] = pairs + rowStarts[i];
  for (let i = 0; i < tree.rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      const backward = network.cursors[indices[k]];
      network.cursors[indices[k]] = backward + 1;
      network.heads[backward] = tree.rowNode(i);
      network.twins[backward] = pairs + k;
      network.heads[pairs + k] = indices[k];
      network.twins[pairs + k] = backward;
    }
  }
}

/** No plan puts more on a pair than the lesser of its two weights. Saying so lets prices move in longer steps. */
export function setCapacities(network: Network): void {
  const supply = network.tree.supply;
  for (let node = network.tree.rowNode(0); node < network.nodes; node++) {
    for (let arc = network.starts[node]; arc < network.starts[node + 1]; arc++)
      network.room[arc] = min(supply[node], supply[network.heads[arc]]) - network.flow(arc);
  }
}
