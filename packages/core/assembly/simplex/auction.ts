import { array, create, Doubles, Integers } from "../memory";
import { STRATA } from "./lower-bound";
import { includes, leastOfRow, Shortlist } from "./shortlist";
import { NONE, Tree } from "./tree";

/** A key holds its arc's slot in the low bits, so that a minimum carries it along. */
const SLOT: i32 = STRATA - 1;
/** The largest length and the largest price, times 16. No sum of them overflows. */
const LONGEST: f64 = 268435456;
const DEAREST: i32 = 1 << 29;

/**
 * Bertsekas's auction (1988) on the shortlist, for weights under which no row splits: each column has a number of seats,
 * and each row takes one. It works on lengths, which are the reduced costs rounded to whole units. Its plan is thus only
 * near the best, and the simplex goes on from there.
 */
@unmanaged
export class Auction {
  list: Shortlist;
  /** The column potentials to which the lengths refer, and the cost of one unit of length. */
  potentials: Doubles;
  unit: f64;
  seats: i32;
  /** Row·16 + slot → the arc's column, and its key: 16·length + slot. */
  columns: Integers;
  keys: Integers;
  /** Column → 16 times the price of its cheapest seat. */
  prices: Integers;
  /** Column·seats + seat → the row in it, or NONE, and that row's bid. A column's seats are sorted by bid. */
  holders: Integers;
  bids: Integers;
  /** Row → the arc that it last bid on. */
  choices: Integers;
  /** The rows without a seat. */
  queue: Integers;
  /** What the rows pay in the plan of the basis. */
  paid: f64;

  @inline
  length(arc: i32): i32 {
    return this.keys[arc] >> 4;
  }

  @inline
  price(column: i32): i32 {
    return this.prices[column] >> 4;
  }
}

/** The seats of each column, or 0 unless all rows weigh the same and every column as much as a number of them. */
export function countSeats(tree: Tree): i32 {
  const seats = tree.rows / tree.columns;
  const weight = tree.supply[tree.rowNode(0)];
  for (let i = 0; i < tree.rows; i++) if (tree.supply[tree.rowNode(i)] !== weight) return 0;
  for (let j = 0; j < tree.columns; j++) if (tree.supply[j] !== weight * seats) return 0;
  return seats;
}

export function createAuction(list: Shortlist, potentials: Doubles, unit: f64): Auction {
  const tree = list.tree;
  const auction = create<Auction>();
  auction.list = list;
  auction.potentials = potentials;
  auction.unit = unit;
  auction.seats = tree.rows / tree.columns;
  auction.columns = array<i32>(tree.rows * STRATA);
  auction.keys = array<i32>(tree.rows * STRATA);
  auction.prices = array<i32>(tree.columns);
  auction.holders = array<i32>(tree.rows);
  auction.bids = array<i32>(tree.rows);
  auction.choices = array<i32>(tree.rows);
  auction.queue = array<i32>(tree.rows);
  auction.prices.clear(tree.columns);
  memory.copy(auction.columns.at(0), list.columns.at(0), 4 * tree.rows * STRATA);
  // A row has at most one column below it, and then sends it everything.
  const below = array<i32>(tree.rows);
  for (let i = 0; i < tree.rows; i++) below[i] = NONE;
  for (let j = 0; j < tree.columns; j++) if (j !== tree.root) below[tree.parent[j] - tree.rowNode(0)] = j;
  for (let i = 0; i < tree.rows; i++) enterRow(auction, i, below[i]);
  return auction;
}

/** Writes a row's keys. Its arcs in the tree join its listed ones, so that all rows can be seated and all columns joined. */
function enterRow(auction: Auction, row: i32, below: i32): void {
  const tree = auction.list.tree;
  const node = tree.rowNode(row);
  const above = tree.parent[node];
  const columns = auction.columns.from(row * STRATA);
  const keys = auction.keys.from(row * STRATA);
  const costs = auction.list.costs.from(row * STRATA);
  const potentials = auction.potentials;
  const least = leastOfRow(auction.list, row, potentials);
  const scale = STRATA / auction.unit;
  for (let slot = 0; slot < STRATA; slot++)
    keys[slot] = keyOf((costs[slot] - potentials[columns[slot]] - least) * scale, slot);
  if (!includes(columns, above))
    replaceLongest(columns, keys, above, (tree.cost[node] - potentials[above] - least) * scale, below);
  if (below !== NONE && !includes(columns, below))
    replaceLongest(columns, keys, below, (tree.cost[below] - potentials[below] - least) * scale, above);
  auction.paid += tree.cost[below === NONE ? node : below];
}

/** Puts an arc in the place of a row's longest, other than that to the column `spared`. */
function replaceLongest(columns: Integers, keys: Integers, column: i32, scaled: f64, spared: i32): void {
  let longest = i32.MIN_VALUE;
  for (let slot = 0; slot < STRATA; slot++) if (columns[slot] !== spared) longest = max(longest, keys[slot]);
  columns[longest & SLOT] = column;
  keys[longest & SLOT] = keyOf(scaled, longest & SLOT);
}

/** The key for 16 times a length. SIMD bounds need no branch; only the first lane is used. */
function keyOf(scaled: f64, slot: i32): i32 {
  const bounded = f64x2.pmax(
    f64x2.splat(-LONGEST),
    f64x2.pmin(f64x2.splat(LONGEST), f64x2.splat(scaled + STRATA / 2)),
  );
  return (i32(f64x2.extract_lane(bounded, 0)) & ~SLOT) | slot;
}

/**
 * Empties all seats, and lets the rows bid until each has one within `step` of its best. A row bids for its best column
 * what makes its second best better by `step`. Returns false if `budget` bids for each row are too few, or if a price
 * grows too large.
 */
export function holdAuction(auction: Auction, step: i32, budget: i32): bool {
  const rows = auction.list.tree.rows;
  const seats = auction.seats;
  const prices = auction.prices;
  const queue = auction.queue;
  for (let k = 0; k < rows; k++) {
    queue[k] = k;
    auction.holders[k] = NONE;
    auction.bids[k] = prices[k / seats];
  }
  let left = i64(budget) * rows;
  for (let front = 0, back = 0, waiting = rows; left > 0; left--) {
    const row = queue[front];
    const columns = auction.columns.from(row * STRATA);
    const keys = auction.keys.from(row * STRATA);
    const a = pricedKeys(keys, columns, prices);
    const b = pricedKeys(keys.from(4), columns.from(4), prices);
    const c = pricedKeys(keys.from(8), columns.from(8), prices);
    const d = pricedKeys(keys.from(12), columns.from(12), prices);
    const best = leastUnsigned(a, b, c, d, i32.MIN_VALUE) + i32.MIN_VALUE;
    // Less best + 1, the best key wraps round to the largest.
    const lead = leastUnsigned(a, b, c, d, best + 1) & ~SLOT;
    const column = columns[best & SLOT];
    const bid = prices[column] + lead + STRATA * step;
    if (bid > DEAREST) break;
    auction.choices[row] = row * STRATA + (best & SLOT);
    const outbid = takeSeat(auction, column, row, bid);
    // The queue takes the outbid row, if there is one, without a branch.
    queue[back] = outbid;
    back += 1 + (outbid >> 31);
    waiting += outbid >> 31;
    if (waiting === 0) return true;
    if (back === rows) back = 0;
    if (++front === rows) front = 0;
  }
  return false;
}

/** Four keys plus their columns' prices. */
function pricedKeys(keys: Integers, columns: Integers, prices: Integers): v128 {
  let gathered = v128.load32_zero(prices.at(columns[0]));
  gathered = v128.load32_lane(prices.at(columns[1]), gathered, 1);
  gathered = v128.load32_lane(prices.at(columns[2]), gathered, 2);
  gathered = v128.load32_lane(prices.at(columns[3]), gathered, 3);
  return i32x4.add(keys.lanes(0), gathered);
}

/** The least of 16 numbers less `origin`, taken as unsigned. */
function leastUnsigned(a: v128, b: v128, c: v128, d: v128, origin: i32): i32 {
  const origins = i32x4.splat(origin);
  const first = i32x4.min_u(i32x4.sub(a, origins), i32x4.sub(b, origins));
  const four = i32x4.min_u(first, i32x4.min_u(i32x4.sub(c, origins), i32x4.sub(d, origins)));
  const two = i32x4.min_u(four, i32x4.shuffle(four, four, 2, 3, 0, 1));
  return i32x4.extract_lane(i32x4.min_u(two, i32x4.shuffle(two, two, 1, 0, 3, 2)), 0);
}

/** Gives a row the cheapest seat of a column. Returns the row that had it, or NONE. */
function takeSeat(auction: Auction, column: i32, row: i32, bid: i32): i32 {
  const seats = auction.seats;
  const holders = auction.holders.from(column * seats);
  const bids = auction.bids.from(column * seats);
  const outbid = holders[0];
  let seat = 0;
  for (; seat + 1 < seats && bids[seat + 1] < bid; seat++) {
    holders[seat] = holders[seat + 1];
    bids[seat] = bids[seat + 1];
  }
  holders[seat] = row;
  bids[seat] = bid;
  auction.prices[column] = bids[0];
  return outbid;
}

/** Whether the auction's plan costs less than that of the basis, by more than rounding. */
export function isCheaper(auction: Auction): bool {
  const tree = auction.list.tree;
  let paid = 0.0;
  for (let i = 0; i < tree.rows; i++)
    paid += auction.list.lowerBound.costs.entry(i, auction.columns[auction.choices[i]]);
  return paid < auction.paid - tree.rows * tree.tolerance;
}
