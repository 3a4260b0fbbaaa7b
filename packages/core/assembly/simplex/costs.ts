import { create, Doubles } from "../memory";
import { dot } from "../vector";

/** The exact costs: a stored matrix with its entries capped, or (with a rank above 0) left·right'. */
@unmanaged
export class Costs {
  rows: i32;
  columns: i32;
  rank: i32;
  stored: Doubles;
  left: Doubles;
  right: Doubles;
  cap: f64;
  /** The rounding error of an entry. */
  noise: f64;

  entry(row: i32, column: i32): f64 {
    const rank = this.rank;
    if (rank > 0) return dot(this.left.from(row * rank), this.right.from(column * rank), rank);
    return min(this.stored[row * this.columns + column], this.cap);
  }
}

export function createCosts(rows: i32, columns: i32, rank: i32): Costs {
  const costs = create<Costs>();
  costs.rows = rows;
  costs.columns = columns;
  costs.rank = rank;
  return costs;
}
