import { array, create, Doubles, Integers } from "../memory";
import { indexTree, NONE } from "../simplex/tree";
import { Network } from "./network";

/**
 * The order in which the first basis took in the nodes.
 *
 * The tree grows by empty arcs from rows outside it to columns inside. When there is none, the nodes so far exchange no
 * mass with the rest in any plan, and a new layer begins. Layers are thus separate problems: they hang together by
 * made-up arcs that no pivot touches.
 */
@unmanaged
export class Layers {
  order: Integers;
  count: i32;
  /** Node → its layer, or −1 while it is outside the tree. */
  layerOf: Integers;
  /** Node → its price when the arcs of the tree are tight. */
  tight: Doubles;
}

/**
 * Extends a flow without cycles to a strongly feasible tree. The empty arcs are those of a shortest-path tree under the
 * flow's prices, so that the basis is nearly optimal if the flow is.
 */
export function buildBasis(network: Network): Layers {
  const tree = network.tree;
  const heap = network.heap;
  const layers = create<Layers>();
  layers.order = array<i32>(network.nodes);
  layers.layerOf = array<i32>(network.nodes);
  layers.tight = array<f64>(network.nodes);
  for (let node = 0; node < network.nodes; node++) {
    layers.layerOf[node] = -1;
    network.distances[node] = Infinity;
  }
  lowerRowPrices(network);
  attach(network, layers, 0, NONE, network.prices[0], 0);
  for (let next = tree.rowNode(0), layer = 0; ; ) {
    while (heap.size > 0) {
      const row = heap.pop();
      const price = network.prices[row] + network.distances[row];
      if (layers.layerOf[row] < 0) attach(network, layers, row, network.cursors[row], price, layer);
    }
    while (next < network.nodes && layers.layerOf[next] >= 0) next++;
    if (next === network.nodes) break;
    // Hanging each layer from the middle of the earlier ones keeps the tree shallow.
    const middle = layers.order[layers.count >> 1];
    const anchor = middle < tree.columns ? middle : tree.parent[middle];
    attach(network, layers, next, anchor, network.prices[next], ++layer);
  }
  indexTree(tree);
  return layers;
}

/** A row that sends everything along one arc may have any price above that arc's. The tree needs the arc's own. */
function lowerRowPrices(network: Network): void {
  for (let node = network.tree.rowNode(0); node < network.nodes; node++) {
    for (let arc = network.starts[node]; arc < network.starts[node + 1]; arc++) {
      if (network.flow(arc) === network.tree.supply[node])
        network.prices[node] = network.lengths[arc] + network.prices[network.heads[arc]];
    }
  }
}

/** Hangs a node from `parent` by an empty arc, and below it all that its flow connects it to. */
function attach(network: Network, layers: Layers, top: i32, parent: i32, price: f64, layer: i32): void {
  const tree = network.tree;
  tree.parent[top] = parent;
  tree.flow[top] = 0;
  layers.tight[top] = price;
  layers.layerOf[top] = layer;
  layers.order[layers.count] = top;
  for (let front = layers.count++; front < layers.count; front++) {
    const node = layers.order[front];
    for (let arc = network.starts[node]; arc < network.starts[node + 1]; arc++) {
      const head = network.heads[arc];
      if (layers.layerOf[head] >= 0) continue;
      const tight = layers.tight[node] - network.lengths[arc];
      if (network.flow(arc) > 0) {
        tree.parent[head] = node;
        tree.flow[head] = network.flow(arc);
        layers.tight[head] = tight;
        layers.layerOf[head] = layer;
        layers.order[layers.count++] = head;
      } else if (node < tree.columns && tight - network.prices[head] < network.distances[head]) {
        network.distances[head] = tight - network.prices[head];
        network.cursors[head] = node;
        network.heap.lower(head, network.distances[head]);
      }
    }
  }
}

/**
 * Writes potentials that hold for the arcs between layers too. Those lead from a row to a column of a later layer, so
 * each layer in turn lowers its columns' potentials, and raises its rows', as far as they need.
 */
export function writeLayeredPotentials(network: Network, layers: Layers, f: Doubles, g: Doubles): void {
  const tree = network.tree;
  const firstRow = tree.rowNode(0);
  const shifts = network.distances;
  shifts.clear(network.nodes);
  for (let k = 0; k < layers.count; k++) {
    const node = layers.order[k];
    const layer = layers.layerOf[node];
    if (node < firstRow) {
      g[node] = tree.potential[node] - shifts[layer];
      continue;
    }
    const potential = tree.rowPotential(node - firstRow) + shifts[layer];
    f[node - firstRow] = potential;
    for (let arc = network.starts[node]; arc < network.starts[node + 1]; arc++) {
      const column = network.heads[arc];
      const later = layers.layerOf[column];
      if (later !== layer)
        shifts[later] = max(shifts[later], potential + tree.potential[column] - network.cost(arc));
    }
  }
}
