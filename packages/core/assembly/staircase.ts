// Exact transport on a line. If the cost is a convex function of x − y, it is optimal to sort both sides and to hand the
// mass over in that order.
import { array, create, Doubles, Integers } from "./memory";
import { Sorted } from "./sort";

/** What is left of a weight is rounding error if it is below this share of the pair's lighter weight. */
const LEFTOVER: f64 = 1e-13;

/** A path of pairs from the two least points to the two greatest. Each step moves on by one row or by one column. */
@unmanaged
export class Staircase {
  x: Sorted;
  y: Sorted;
  /** The number of steps, and for each its row, column, mass and cost. */
  length: i32;
  rows: Integers;
  columns: Integers;
  /** 0 where a row and a column run out together, or a point has no weight. */
  masses: Doubles;
  costs: Doubles;
}

export function createStaircase(x: Sorted, y: Sorted): Staircase {
  const stairs = create<Staircase>();
  stairs.x = x;
  stairs.y = y;
  stairs.length = x.length + y.length - 1;
  stairs.rows = array<i32>(stairs.length);
  stairs.columns = array<i32>(stairs.length);
  stairs.masses = array<f64>(stairs.length);
  stairs.costs = array<f64>(stairs.length);
  return stairs;
}

/** Finds the steps for the weights a and b, whose totals are equal, and the cost |x − y| or its square. Returns the value. */
export function climb(stairs: Staircase, a: Doubles, b: Doubles, squared: bool): f64 {
  const x = stairs.x;
  const y = stairs.y;
  const lastRow = lastWeighted(x, a);
  const lastColumn = lastWeighted(y, b);
  let supply = a[x.order[0]];
  let demand = b[y.order[0]];
  let value = 0.0;
  let lost = 0.0;
  for (let step = 0, i = 0, j = 0; step < stairs.length; step++) {
    const row = x.order[i];
    const column = y.order[j];
    // The last row and the last column take whatever comes, and the heavier of them takes the totals' rounding error.
    let mass = lesser(supply, demand);
    if (i === lastRow && (j < lastColumn || a[row] >= b[column])) mass = demand;
    else if (j === lastColumn) mass = supply;
    const leftover = LEFTOVER * lesser(a[row], b[column]);
    supply = supply - mass > leftover ? supply - mass : 0;
    demand = demand - mass > leftover ? demand - mass : 0;

    const gap = x.keys[i] - y.keys[j];
    const cost = squared ? gap * gap : abs(gap);
    stairs.rows[step] = row;
    stairs.columns[step] = column;
    stairs.masses[step] = mass;
    stairs.costs[step] = cost;
    // Kahan's compensated sum.
    const term = mass * cost - lost;
    lost = value + term - value - term;
    value += term;

    if (j >= lastColumn ? i < x.length - 1 : i < lastRow && supply === 0) supply = a[x.order[++i]];
    else if (j < y.length - 1) demand = b[y.order[++j]];
  }
  return value;
}

/** `min` without its care for NaN, in one instruction. */
function lesser(a: f64, b: f64): f64 {
  return f64x2.extract_lane(f64x2.pmin(f64x2.splat(a), f64x2.splat(b)), 0);
}

function lastWeighted(side: Sorted, weights: Doubles): i32 {
  let last = side.length - 1;
  while (weights[side.order[last]] === 0) last--;
  return last;
}

/**
 * The potentials with f_i + g_j = C_ij on every step. A convex cost makes f_i + g_j ≤ C_ij hold for all other pairs.
 * They are worked out from the middle of the total mass, so that a far point at either end does not round the others.
 */
export function writeStairPotentials(stairs: Staircase, f: Doubles, g: Doubles, total: f64): void {
  const rows = stairs.rows;
  const columns = stairs.columns;
  const costs = stairs.costs;
  let middle = 0;
  for (let left = total / 2; left > stairs.masses[middle]; middle++) left -= stairs.masses[middle];
  for (let direction = -1; direction <= 1; direction += 2) {
    let ofRow = costs[middle];
    let ofColumn = 0.0;
    for (let step = middle; step >= 0 && step < stairs.length; step += direction) {
      if (step === middle || rows[step] === rows[step - direction]) ofColumn = costs[step] - ofRow;
      else ofRow = costs[step] - ofColumn;
      f[rows[step]] = ofRow;
      g[columns[step]] = ofColumn;
    }
  }
}

/** Writes the steps that carry mass as compressed rows. `starts` must hold zeros. */
export function writeStairPlan(
  stairs: Staircase,
  starts: Integers,
  indices: Integers,
  values: Doubles,
): void {
  const rows = stairs.rows;
  const columns = stairs.columns;
  const masses = stairs.masses;
  // The sorts are done, so their room is free.
  const next = stairs.x.places;
  const firstSteps = stairs.y.places;
  for (let step = stairs.length - 1; step >= 0; step--) {
    starts[rows[step] + 1] += i32(masses[step] > 0);
    firstSteps[columns[step]] = step;
  }
  for (let i = 0; i < stairs.x.length; i++) {
    next[i] = starts[i];
    starts[i + 1] += starts[i];
  }
  // A column's steps follow each other. Going through the columns in order therefore lists each row's in order.
  for (let j = 0; j < stairs.y.length; j++) {
    for (let step = firstSteps[j]; step < stairs.length && columns[step] === j; step++) {
      if (masses[step] === 0) continue;
      const place = next[rows[step]];
      next[rows[step]] = place + 1;
      indices[place] = j;
      values[place] = masses[step];
    }
  }
}
