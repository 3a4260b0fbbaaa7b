import { Integers } from "../memory";
import { NONE, Tree } from "./tree";

/**
 * Brings the arc (row, column) into the tree.
 *
 *             join                         join
 *            /    \                       /    \
 *           c      r                     c      r        The arc closes a cycle, on which flow alternately falls and
 *           |      ┊ leaves              |               rises. An arc that runs empty leaves. The subtree below it
 *           r      c          →          r          c    is hung from the new arc, which turns the path between the
 *           |      |                     |          |    two arcs upside down, and its potentials all move by the
 *           c      r                     c          r    new arc's reduced cost.
 *           |      |                     |          |
 *          row ┄ column                 row ——— column
 */
export function pivot(tree: Tree, row: i32, column: i32, cost: f64): void {
  const parent = tree.parent;
  const size = tree.size;
  const flow = tree.flow;
  const rowPath = tree.rowPath;
  const columnPath = tree.columnPath;
  const node = tree.rowNode(row);
  const reduced = cost - tree.cost[node] - (tree.potential[column] - tree.potential[parent[node]]);

  // Climb from both ends to the join, always from the end with the smaller subtree, which cannot be the other's ancestor.
  rowPath[0] = node;
  let rowLength = 1;
  let columnLength = 0;
  for (let u = parent[node], v = column; u !== v; ) {
    if (size[u] < size[v]) {
      u = climb(parent, rowPath.from(rowLength), u);
      rowLength += 2;
    } else {
      v = climb(parent, columnPath.from(columnLength), v);
      columnLength += 2;
    }
  }
  if (columnLength > 0 && rowPath[rowLength - 1] === columnPath[columnLength - 1]) {
    rowLength--;
    columnLength--;
  }

  // Flow falls at the even positions of both paths. Of the emptiest arcs, the last on the way from the join down to
  // the row and up from the column leaves: that keeps the tree strongly feasible.
  let step = i64.MAX_VALUE;
  let leaving = 0;
  for (let k = 0; k < rowLength; k += 2) {
    const candidate = flow[rowPath[k]];
    leaving = select(k, leaving, candidate < step);
    step = min(step, candidate);
  }
  // Skip the column's path if the step is already 0: a column's arc to its parent is never empty, so none there can tie.
  for (let k = 0; step > 0 && k < columnLength; k += 2) {
    const candidate = flow[columnPath[k]];
    leaving = select(~k, leaving, candidate <= step);
    step = min(step, candidate);
  }
  if (step > 0) {
    for (let k = 0; k < rowLength; k++) flow[rowPath[k]] += k & 1 ? step : -step;
    for (let k = 0; k < columnLength; k++) flow[columnPath[k]] += k & 1 ? step : -step;
  }

  const cutsRow = leaving >= 0;
  const stem = cutsRow ? rowPath : columnPath;
  const top = cutsRow ? leaving : ~leaving;
  const hook = tree.columns;
  const moved = hang(tree, stem[top], hook);
  if (moved > 0) {
    const shift = cutsRow ? -reduced : reduced;
    if (2 * moved <= tree.columns) shiftPotentials(tree, tree.first[hook], shift);
    else shiftPotentials(tree, tree.root, -shift);
    for (let k = cutsRow ? top + 1 : 1; k < rowLength; k += 2) size[rowPath[k]] += cutsRow ? -moved : moved;
    for (let k = cutsRow ? 0 : top + 2; k < columnLength; k += 2)
      size[columnPath[k]] += cutsRow ? moved : -moved;
  }
  reverseStem(tree, stem, top, cutsRow ? column : node, step, cost, moved);
}

/** Records a column and its parent row, and returns the column above them. */
function climb(parent: Integers, path: Integers, column: i32): i32 {
  const row = parent[column];
  path[0] = column;
  path[1] = row;
  return parent[row];
}

/** Hangs stem[0] from `anchor` by the new arc, and each further node of the stem from the one before it. */
function reverseStem(
  tree: Tree,
  stem: Integers,
  top: i32,
  anchor: i32,
  flow: i64,
  cost: f64,
  moved: i32,
): void {
  // The number of columns that were below the current node, and are now above it.
  let passed = 0;
  for (let k = 0; k <= top; k++) {
    const node = stem[k];
    const below = hang(tree, node, anchor);
    if (node < tree.columns) {
      tree.size[node] = moved - passed;
      passed = below;
    } else {
      passed += below;
    }
    const oldFlow = tree.flow[node];
    const oldCost = tree.cost[node];
    tree.flow[node] = flow;
    tree.cost[node] = cost;
    flow = oldFlow;
    cost = oldCost;
    anchor = node;
  }
}

/** Gives a node a new parent, keeping the child lists right. Returns the number of columns that moved with it. */
function hang(tree: Tree, node: i32, anchor: i32): i32 {
  const parent = tree.parent;
  const next = tree.next;
  const old = parent[node];
  parent[node] = anchor;
  if (node < tree.columns) {
    let slot = tree.first.from(parent[old]);
    while (slot[0] !== node) slot = next.from(slot[0]);
    slot[0] = next[node];
    tree.link(node, parent[anchor]);
    return tree.size[node];
  }
  let moved = 0;
  for (let slot = tree.first.from(old); slot[0] !== NONE; ) {
    const child = slot[0];
    if (parent[child] === node) {
      slot[0] = next[child];
      tree.link(child, anchor);
      moved += tree.size[child];
    } else {
      slot = next.from(child);
    }
  }
  return moved;
}

/** Adds `shift` to the potentials of a list of columns and all their descendants. The walk has no branch to mispredict. */
function shiftPotentials(tree: Tree, start: i32, shift: f64): void {
  const queue = tree.queue;
  const first = tree.first;
  const next = tree.next;
  const potential = tree.potential;
  queue[0] = start;
  for (let head = 0, tail = 1; head < tail; head++) {
    const column = queue[head];
    const child = first[column];
    const sibling = next[column];
    potential[column] += shift;
    queue[tail] = child;
    tail += 1 + (child >> 31);
    queue[tail] = sibling;
    tail += 1 + (sibling >> 31);
  }
}
