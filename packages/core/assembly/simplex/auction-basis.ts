import { array, Integers } from "../memory";
import { createHeap } from "../sparse/heap";
import { Auction } from "./auction";
import { STRATA } from "./lower-bound";
import { indexTree, NONE, Tree } from "./tree";

/**
 * Makes the auction's plan the basis. Each column hangs from one of its rows, and that row by an empty arc from another
 * column, so the tree is strongly feasible. The empty arcs are those of the shortest paths from the root, by Dijkstra's
 * algorithm, which leaves hardly a listed arc with a negative reduced cost.
 *
 * Every column has such a path. The rows of those without one would fill them in any plan and have no arc to the rest,
 * but the auction has the arcs of the old tree, which was strongly feasible from the same root.
 */
export function buildAuctionBasis(auction: Auction): void {
  const tree = auction.list.tree;
  const heap = createHeap(tree.columns);
  // Column → its first arc, and arc → the next of the same column.
  const first = array<i32>(tree.columns);
  const next = array<i32>(tree.rows * STRATA);
  // Column → how far its price must rise to make its path tight, and the arc by which that path arrives.
  const distances = array<f64>(tree.columns);
  const arrivals = array<i32>(tree.columns);
  // Row → the column of its seat, and the length to it plus its price.
  const seats = array<i32>(tree.rows);
  const payments = array<i32>(tree.rows);
  linkByColumn(auction, first, next);
  for (let j = 0; j < tree.columns; j++) distances[j] = Infinity;
  for (let i = 0; i < tree.rows; i++) {
    seats[i] = auction.columns[auction.choices[i]];
    payments[i] = auction.length(auction.choices[i]) + auction.price(seats[i]);
    tree.parent[tree.rowNode(i)] = seats[i];
    tree.flow[tree.rowNode(i)] = tree.supply[tree.rowNode(i)];
  }

  distances[tree.root] = 0;
  heap.lower(tree.root, 0);
  while (heap.size > 0) {
    const column = heap.pop();
    const price = distances[column] + auction.price(column);
    // A reduced length can be negative by the last step. No such arc may reach a column that is in the tree.
    distances[column] = -Infinity;
    if (column !== tree.root)
      hang(tree, column, arrivals[column] / STRATA, auction.columns[arrivals[column]]);
    for (let arc = first[column]; arc !== NONE; arc = next[arc]) {
      const row = i32(u32(arc) / STRATA);
      const distance = price + (auction.length(arc) - payments[row]);
      if (distance >= distances[seats[row]]) continue;
      distances[seats[row]] = distance;
      arrivals[seats[row]] = arc;
      heap.lower(seats[row], distance);
    }
  }
  indexTree(tree);
}

function linkByColumn(auction: Auction, first: Integers, next: Integers): void {
  const tree = auction.list.tree;
  for (let j = 0; j < tree.columns; j++) first[j] = NONE;
  for (let arc = 0; arc < tree.rows * STRATA; arc++) {
    next[arc] = first[auction.columns[arc]];
    first[auction.columns[arc]] = arc;
  }
}

/** Hangs a column from one of its rows, and that row from the column `anchor` by an empty arc. */
function hang(tree: Tree, column: i32, row: i32, anchor: i32): void {
  const node = tree.rowNode(row);
  tree.parent[column] = node;
  tree.flow[column] = tree.supply[node];
  tree.parent[node] = anchor;
  tree.flow[node] = 0;
}
