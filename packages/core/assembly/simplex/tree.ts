import { array, create, Doubles, Integers, View } from "../memory";
import { Costs } from "./costs";

export const NONE = -1;

/** Reduced costs above −2^-43 of the largest potential are rounding error. */
const RELATIVE_TOLERANCE: f64 = 1.0 / 8796093022208.0;
const FEW_ULPS: f64 = 1.0 / 1125899906842624.0;

/**
 * A basis: a spanning tree of the rows and columns, rooted at a column.
 *
 * Nodes 0 … m − 1 are the columns, node m is a hook that holds a subtree during a pivot, and the rows follow. Flows are
 * whole numbers, so ties are exact. The tree is strongly feasible (only a row's arc to its parent may be empty), which
 * rules out cycling.
 *
 * Only columns carry potentials and child lists; a row's potential follows from its parent's. A pivot thus takes time
 * in the number of columns, which the caller makes the shorter side.
 */
@unmanaged
export class Tree {
  rows: i32;
  columns: i32;
  root: i32;
  /** Node → its parent, and the flow and cost of the arc between them. */
  parent: Integers;
  flow: View<i64>;
  cost: Doubles;
  /** Node → its weight in units of flow. */
  supply: View<i64>;
  /** Column → its potential, and the number of columns in its subtree. */
  potential: Doubles;
  size: Integers;
  /** Column → the first of the columns two levels below it, and the next in the list that it is in itself. */
  first: Integers;
  next: Integers;
  /** Scratch lists of nodes. */
  queue: Integers;
  rowPath: Integers;
  columnPath: Integers;
  /** How far below 0 a reduced cost must be to count. */
  tolerance: f64;

  @inline
  rowNode(row: i32): i32 {
    return this.columns + 1 + row;
  }

  @inline
  rowPotential(row: i32): f64 {
    const node = this.rowNode(row);
    return this.cost[node] - this.potential[this.parent[node]];
  }

  /** An arc of this row improves the plan if its cost, less its column's potential, is below this threshold. */
  @inline
  threshold(row: i32): f64 {
    const potential = this.rowPotential(row);
    return potential - (this.tolerance + FEW_ULPS * abs(potential));
  }

  @inline
  link(column: i32, grandparent: i32): void {
    this.next[column] = this.first[grandparent];
    this.first[grandparent] = column;
  }
}

/** The caller allocates `parent`, `flow` and `potential`, so that it can save and restore a basis. */
export function createTree(
  rows: i32,
  columns: i32,
  parent: Integers,
  flow: View<i64>,
  potential: Doubles,
): Tree {
  const tree = create<Tree>();
  tree.rows = rows;
  tree.columns = columns;
  tree.parent = parent;
  tree.flow = flow;
  tree.potential = potential;
  tree.cost = array<f64>(rows + columns + 1);
  tree.supply = array<i64>(rows + columns + 1);
  tree.size = array<i32>(columns + 1);
  tree.first = array<i32>(columns + 1);
  tree.next = array<i32>(columns + 1);
  tree.queue = array<i32>(columns + 2);
  tree.rowPath = array<i32>(2 * columns + 2);
  tree.columnPath = array<i32>(2 * columns + 2);
  return tree;
}

/** Rounds the weights to whole units, at least one each. The heaviest column takes up the difference in totals. */
export function setWeights(tree: Tree, rowWeights: Doubles, columnWeights: Doubles, unit: f64): void {
  let excess: i64 = 0;
  let heaviest = 0;
  for (let i = 0; i < tree.rows; i++) {
    tree.supply[tree.rowNode(i)] = max(1, i64(nearest(rowWeights[i] / unit)));
    excess += tree.supply[tree.rowNode(i)];
  }
  for (let j = 0; j < tree.columns; j++) {
    tree.supply[j] = max(1, i64(nearest(columnWeights[j] / unit)));
    excess -= tree.supply[j];
    if (columnWeights[j] > columnWeights[heaviest]) heaviest = j;
  }
  tree.supply[heaviest] += excess;
}

/** Lists the columns in the queue, each before its descendants. */
function orderColumns(tree: Tree): void {
  const queue = tree.queue;
  queue[0] = tree.root;
  for (let head = 0, tail = 1; head < tail; head++) {
    for (let child = tree.first[queue[head]]; child !== NONE; child = tree.next[child]) queue[tail++] = child;
  }
}

/** Derives the root, the child lists and the sizes from the parents. */
export function indexTree(tree: Tree): void {
  const hook = tree.columns;
  const parent = tree.parent;
  parent[hook] = hook;
  for (let j = 0; j <= hook; j++) {
    tree.first[j] = NONE;
    tree.next[j] = NONE;
    tree.size[j] = 1;
  }
  for (let j = 0; j < hook; j++) {
    if (parent[j] === NONE) tree.root = j;
    else tree.link(j, parent[parent[j]]);
  }
  orderColumns(tree);
  for (let k = hook - 1; k > 0; k--) tree.size[parent[parent[tree.queue[k]]]] += tree.size[tree.queue[k]];
}

/** Reads the costs of the tree's arcs again. */
export function reprice(tree: Tree, costs: Costs): void {
  const firstRow = tree.rowNode(0);
  for (let i = 0; i < tree.rows; i++) tree.cost[firstRow + i] = costs.entry(i, tree.parent[firstRow + i]);
  for (let j = 0; j < tree.columns; j++) {
    if (j !== tree.root) tree.cost[j] = costs.entry(tree.parent[j] - firstRow, j);
  }
  refreshPotentials(tree, costs);
}

/** Computes the potentials from the root down, which clears the rounding error that pivots have added. */
export function refreshPotentials(tree: Tree, costs: Costs): void {
  const potential = tree.potential;
  let largest = 0.0;
  orderColumns(tree);
  potential[tree.root] = 0;
  for (let k = 1; k < tree.columns; k++) {
    const column = tree.queue[k];
    const row = tree.parent[column];
    potential[column] = potential[tree.parent[row]] + (tree.cost[column] - tree.cost[row]);
    if (abs(potential[column]) > largest) largest = abs(potential[column]);
  }
  tree.tolerance = costs.noise + RELATIVE_TOLERANCE * largest;
}

export function writeRowPotentials(tree: Tree, out: Doubles): void {
  for (let i = 0; i < tree.rows; i++) out[i] = tree.rowPotential(i);
}

/** Lists the arcs with flow, and returns their number. Flows that stem only from rounding the weights are left out. */
export function writePlan(tree: Tree, rows: Integers, columns: Integers, masses: Doubles, unit: f64): i32 {
  const firstRow = tree.rowNode(0);
  const roundingFlow = i64(2048 + tree.rows + tree.columns);
  let count = 0;
  for (let node = 0; node < firstRow + tree.rows; node++) {
    if (node === tree.root || node === tree.columns) continue;
    const parent = tree.parent[node];
    const flow = tree.flow[node];
    if (flow === 0 || (flow <= roundingFlow && flow <= min(tree.supply[node], tree.supply[parent]) >> 10))
      continue;
    rows[count] = max(node, parent) - firstRow;
    columns[count] = min(node, parent);
    masses[count++] = f64(flow) * unit;
  }
  return count;
}
