import { STRATA, STRIP } from "./lower-bound";
import { Pass, SINGLE_ROUNDING } from "./pricing";
import { includes, leastOfRow, Shortlist } from "./shortlist";

/**
 * Pricing for a basis that is nearly optimal. Every arc with a reduced cost below `margin` takes the place of its row's
 * worst listed arc, if it is better. `price` lists one arc of each stratum, and so finds the arcs that hide behind a
 * better one only a pass at a time.
 */
export function refine(first: i32, last: i32, pass: Pass, margin: f64): void {
  const list = pass.list;
  const tree = list.tree;
  for (let i = first * STRIP; i < min(last * STRIP, tree.rows); i++) {
    refineRow(pass, i, tree.rowPotential(i) + margin);
    pass.gains[i] = min(0, leastOfRow(list, i, tree.potential) - tree.threshold(i));
  }
}

/** Afterwards the row lists an arc that improves the plan, if it has one. */
function refineRow(pass: Pass, row: i32, ceiling: f64): void {
  const list = pass.list;
  const values = list.lowerBound.row(row);
  const scaledPotentials = list.scaledPotentials;
  let slot = worstSlot(list, row);
  let bar = barOf(list, row, slot, ceiling);
  let limits = limitsOf(pass, row, bar);
  for (let j = 0, stride = list.lowerBound.stride; j < stride; j += STRATA) {
    const value = values.at(j);
    const potential = scaledPotentials.at(j);
    const a = f32x4.sub(v128.load(value), v128.load(potential));
    const b = f32x4.sub(v128.load(value, 16), v128.load(potential, 16));
    const c = f32x4.sub(v128.load(value, 32), v128.load(potential, 32));
    const d = f32x4.sub(v128.load(value, 48), v128.load(potential, 48));
    if (!v128.any_true(f32x4.le(f32x4.pmin(f32x4.pmin(a, b), f32x4.pmin(c, d)), limits))) continue;
    const low = i16x8.narrow_i32x4_s(f32x4.le(a, limits), f32x4.le(b, limits));
    const high = i16x8.narrow_i32x4_s(f32x4.le(c, limits), f32x4.le(d, limits));
    for (let open = i8x16.bitmask(i8x16.narrow_i16x8_s(low, high)); open !== 0; open &= open - 1) {
      const column = j + ctz(open);
      if (includes(list.columns.from(row * STRATA), column)) continue;
      const cost = list.lowerBound.costs.entry(row, column);
      if (cost - list.tree.potential[column] >= bar) continue;
      list.columns[slot] = column;
      list.costs[slot] = cost;
      slot = worstSlot(list, row);
      bar = barOf(list, row, slot, ceiling);
      limits = limitsOf(pass, row, bar);
    }
  }
}

/** The cost less column potential below which an arc takes this slot. A tie does not, unless it could spoil the proof. */
function barOf(list: Shortlist, row: i32, slot: i32, ceiling: f64): f64 {
  const tree = list.tree;
  const listed = list.costs[slot] - tree.potential[list.columns[slot]];
  const clearly = listed - tree.tolerance;
  if (clearly >= ceiling) return ceiling;
  return clearly > tree.threshold(row) ? clearly : listed;
}

/** The lower bound less scaled potential above which an arc cannot be below `bar`. */
function limitsOf(pass: Pass, row: i32, bar: f64): v128 {
  const lowerBound = pass.list.lowerBound;
  const level = f32((bar + pass.mean - lowerBound.rowOffsets[row]) * lowerBound.scale);
  return f32x4.splat(level + SINGLE_ROUNDING * (abs(level) + pass.reach) + 1e-36);
}

/** The slot of a row's largest reduced cost. Slots are written into the low bits, so that a maximum carries them along. */
function worstSlot(list: Shortlist, row: i32): i32 {
  const potential = list.tree.potential;
  const columns = list.columns.from(row * STRATA);
  const costs = list.costs.from(row * STRATA);
  let worst = f64x2.splat(-Infinity);
  for (let slot = 0; slot < STRATA; slot += 2) {
    const pair = v128.load64_lane(
      potential.at(columns[slot + 1]),
      v128.load64_zero(potential.at(columns[slot])),
      1,
    );
    const rounded = v128.and(f64x2.sub(costs.lanes(slot), pair), i64x2.splat(~0xffff));
    worst = f64x2.pmax(worst, v128.or(rounded, i64x2.add(i64x2.splat(slot), i64x2(0, 1))));
  }
  worst = f64x2.pmax(worst, f64x2.shuffle(worst, worst, 1, 0));
  return row * STRATA + (i32x4.extract_lane(worst, 0) & (STRATA - 1));
}
