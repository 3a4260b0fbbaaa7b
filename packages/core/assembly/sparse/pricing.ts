// The network simplex's search for pivots, over the stored entries of a sparse cost.
import { array, create, Doubles } from "../memory";
import { Costs, createCosts } from "../simplex/costs";
import { pivot } from "../simplex/pivot";
import { refreshPotentials } from "../simplex/tree";
import { Layers } from "./basis";
import { Network } from "./network";

@unmanaged
export class Pricing {
  network: Network;
  layers: Layers;
  /** Entry → its capped cost, or Infinity for a pair between two layers. */
  capped: Doubles;
  /** Tells the tree that the costs have no rounding error. */
  exact: Costs;
  /** The row at which the search for a pivot goes on. */
  cursor: i32;
}

export function createPricing(network: Network, layers: Layers): Pricing {
  const pricing = create<Pricing>();
  pricing.network = network;
  pricing.layers = layers;
  pricing.capped = array<f64>(network.pairs);
  pricing.exact = createCosts(network.tree.rows, network.tree.columns, 0);
  return pricing;
}

/** Lowers the costs above `cap` to it, and gives the tree its arcs' costs. A made-up arc costs nothing. */
export function capCosts(pricing: Pricing, cap: f64): void {
  const network = pricing.network;
  const tree = network.tree;
  const layerOf = pricing.layers.layerOf;
  for (let node = tree.rowNode(0); node < network.nodes; node++) {
    tree.cost[node] = 0;
    for (let arc = network.starts[node]; arc < network.starts[node + 1]; arc++) {
      const column = network.heads[arc];
      const cost = layerOf[column] === layerOf[node] ? min(cap, network.cost(arc)) : Infinity;
      pricing.capped[arc - network.pairs] = cost;
      if (tree.parent[node] === column && cost < Infinity) tree.cost[node] = cost;
      if (tree.parent[column] === node) tree.cost[column] = cost;
    }
  }
  refreshPotentials(tree, pricing.exact);
}

/** Pivots until no pair improves the plan, or `limit` times. Returns the number of pivots: 0 proves optimality. */
export function improveSparse(pricing: Pricing, block: i32, limit: i32): i32 {
  let pivots = 0;
  for (; pivots < limit; pivots++) {
    const arc = findArc(pricing, block);
    if (arc < 0) break;
    const network = pricing.network;
    const row = network.tail(arc) - network.tree.rowNode(0);
    pivot(network.tree, row, network.heads[arc], pricing.capped[arc - network.pairs]);
  }
  refreshPotentials(pricing.network.tree, pricing.exact);
  return pivots;
}

/** The most negative reduced cost, or 0 if the basis is optimal. */
export function leastReducedCost(pricing: Pricing): f64 {
  const network = pricing.network;
  const arc = findArc(pricing, i32.MAX_VALUE);
  if (arc < 0) return 0;
  const row = network.tail(arc) - network.tree.rowNode(0);
  const potentials = network.tree.rowPotential(row) + network.tree.potential[network.heads[arc]];
  return pricing.capped[arc - network.pairs] - potentials;
}

/** Block search: the best arc of the rows that hold the next `block` pairs, or the first one after them; or −1. */
function findArc(pricing: Pricing, block: i32): i32 {
  const network = pricing.network;
  const tree = network.tree;
  const heads = network.heads.from(network.pairs);
  const starts = network.starts.from(tree.rowNode(0));
  const capped = pricing.capped;
  const potential = tree.potential;
  let best = 0.0;
  let entry = -1;
  let row = pricing.cursor;
  for (let seen = 0; seen < network.pairs && (seen < block || entry < 0); ) {
    const threshold = tree.threshold(row);
    for (let k = starts[row] - network.pairs, end = starts[row + 1] - network.pairs; k < end; k++) {
      const gain = capped[k] - potential[heads[k]] - threshold;
      if (gain < best) {
        best = gain;
        entry = k;
      }
    }
    seen += starts[row + 1] - starts[row];
    row = row + 1 === tree.rows ? 0 : row + 1;
  }
  pricing.cursor = row;
  return entry < 0 ? -1 : network.pairs + entry;
}
