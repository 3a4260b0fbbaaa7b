import { Doubles } from "../memory";
import { bestColumn, CLOSED, Shortlist, scalePotentials } from "./shortlist";
import { indexTree, NONE } from "./tree";

/**
 * A greedy basis under estimated column potentials: each row in turn fills its cheapest open columns. A filled column
 * hangs from the row that filled it, and an emptied row from its last column, so the tree is strongly feasible.
 */
export function buildGreedyBasis(list: Shortlist, potentials: Doubles): void {
  const tree = list.tree;
  const flow = tree.flow;
  let open = tree.columns;
  scalePotentials(list, potentials);
  // An open column's flow is the demand that it has left.
  for (let j = 0; j < tree.columns; j++) {
    flow[j] = tree.supply[j];
    tree.parent[j] = NONE;
  }
  for (let i = 0; i < tree.rows; i++) {
    const node = tree.rowNode(i);
    const values = list.lowerBound.row(i);
    let left = tree.supply[node];
    let column = bestColumn(list, values);
    for (; open > 1 && left >= flow[column]; open--) {
      left -= flow[column];
      tree.parent[column] = node;
      list.scaledPotentials[column] = CLOSED;
      column = bestColumn(list, values);
    }
    tree.parent[node] = column;
    flow[node] = left;
    flow[column] -= left;
  }
  indexTree(tree);
}
