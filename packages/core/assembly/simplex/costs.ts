import { pairCost } from "../distances";
import { create, Doubles, Integers } from "../memory";
import { products } from "../thread";
import { dot, fourDots } from "../vector";

/** The exact costs: a stored matrix with its entries capped, or (with a rank above 0) left·right' or distances. */
@unmanaged
export class Costs {
  rows: i32;
  columns: i32;
  rank: i32;
  stored: Doubles;
  left: Doubles;
  right: Doubles;
  /** See `pairCost`. With the metric 0, the factors are multiplied. */
  metric: i32;
  width: i32;
  cap: f64;
  /** The rounding error of an entry. */
  noise: f64;

  entry(row: i32, column: i32): f64 {
    const rank = this.rank;
    if (this.metric > 0)
      return pairCost(
        this.left.from(row * rank),
        this.right.from(column * rank),
        rank,
        this.metric,
        this.width,
      );
    if (rank > 0) return dot(this.left.from(row * rank), this.right.from(column * rank), rank);
    return min(this.stored[row * this.columns + column], this.cap);
  }

  /** out_k = entry(row, columns_k), for each k whose bit is set. */
  writeEntries(out: Doubles, row: i32, columns: Integers, bits: i32): void {
    const rank = this.rank;
    while (rank >= 4 && this.metric === 0 && popcnt(bits) >= 2) {
      // With fewer than four left, the last is repeated.
      const k0 = ctz(bits);
      bits &= bits - 1;
      const k1 = ctz(bits);
      bits &= bits - 1;
      const k2 = bits !== 0 ? ctz(bits) : k1;
      bits &= bits - 1;
      const k3 = bits !== 0 ? ctz(bits) : k2;
      bits &= bits - 1;
      const right = this.right;
      fourDots(
        this.left.from(row * rank),
        right.from(columns[k0] * rank),
        right.from(columns[k1] * rank),
        right.from(columns[k2] * rank),
        right.from(columns[k3] * rank),
        rank,
      );
      out[k0] = products[0];
      out[k1] = products[1];
      out[k2] = products[2];
      out[k3] = products[3];
    }
    for (; bits !== 0; bits &= bits - 1) out[ctz(bits)] = this.entry(row, columns[ctz(bits)]);
  }
}

export function createCosts(rows: i32, columns: i32, rank: i32): Costs {
  const costs = create<Costs>();
  costs.rows = rows;
  costs.columns = columns;
  costs.rank = rank;
  return costs;
}
