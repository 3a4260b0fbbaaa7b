import { array, create, Doubles, Integers, Singles } from "../memory";
import { minima } from "../thread";
import { laneMin } from "../vector";
import { LowerBound, STRATA } from "./lower-bound";
import { Tree } from "./tree";

/** A scaled potential this low keeps its column from being chosen. */
export const CLOSED: f32 = -1e30;

/** Each scan's salt is the last one's times the first of these, plus the second. */
const MULTIPLIER = 1664525;
const INCREMENT = 1013904223;

/** The arcs that pivots choose from: for each row, the best column of each stratum (the columns equal modulo 16). */
@unmanaged
export class Shortlist {
  tree: Tree;
  lowerBound: LowerBound;
  /** Row·16 + stratum → the column, and its exact cost. */
  columns: Integers;
  costs: Doubles;
  /** Whether `costs` stem from the current cost matrix. */
  current: bool;
  /** The column potentials in the lower bound's units. */
  scaledPotentials: Singles;
  /** The low bits that hold a position within a stratum. */
  mask: i32;
  /** Breaks ties differently in each scan, so that tied rows do not all choose the same columns. */
  salt: i32;
  /** The row at which the search for a pivot goes on. */
  cursor: i32;
}

export function createShortlist(tree: Tree, lowerBound: LowerBound): Shortlist {
  const list = create<Shortlist>();
  list.tree = tree;
  list.lowerBound = lowerBound;
  list.columns = array<i32>(tree.rows * STRATA);
  list.costs = array<f64>(tree.rows * STRATA);
  list.scaledPotentials = array<f32>(lowerBound.stride);
  list.mask = (1 << (32 - clz(lowerBound.stride / STRATA - 1))) - 1;
  return list;
}

/** Makes what follows independent of earlier solves. */
export function resetShortlist(list: Shortlist): void {
  list.salt = 0;
  list.cursor = 0;
}

/** The salt this many scans later, by repeated squaring of the step. */
export function saltAfter(salt: i32, scans: i32): i32 {
  for (let multiplier = MULTIPLIER, increment = INCREMENT; scans > 0; scans >>= 1) {
    if (scans & 1) salt = salt * multiplier + increment;
    increment *= multiplier + 1;
    multiplier *= multiplier;
  }
  return salt;
}

export function forgetCosts(list: Shortlist): void {
  list.current = false;
}

/** Converts column potentials to the lower bound's units, about their mean. Returns that mean, in the cost's units. */
export function scalePotentials(list: Shortlist, potentials: Doubles): f64 {
  const lowerBound = list.lowerBound;
  const columns = list.tree.columns;
  let mean = 0.0;
  for (let j = 0; j < columns; j++) mean += (potentials[j] - lowerBound.columnOffsets[j]) / columns;
  for (let j = 0; j < columns; j++) {
    // Clamp, since a potential left over from other costs could be low enough to read as CLOSED.
    list.scaledPotentials[j] = f32(
      max(-1e20, min(1e20, (potentials[j] - lowerBound.columnOffsets[j] - mean) * lowerBound.scale)),
    );
  }
  for (let j = columns; j < lowerBound.stride; j++) list.scaledPotentials[j] = CLOSED;
  return mean;
}

/** Fills `minima` for one row: per stratum, the least of values − scaled potentials − level, tagged with its position. */
function scan(list: Shortlist, values: Singles, level: f32, salt: i32): void {
  const flips = (salt >>> 8) & list.mask;
  const scaledPotentials = list.scaledPotentials;
  const levels = f32x4.splat(level);
  const high = i32x4.splat(~list.mask);
  let best0 = f32x4.splat(f32.MAX_VALUE);
  let best1 = best0;
  let best2 = best0;
  let best3 = best0;
  const stride = list.lowerBound.stride;
  let j = 0;
  do {
    const position = i32x4.splat((j >> 4) ^ flips);
    const value = values.at(j);
    const potential = scaledPotentials.at(j);
    best0 = f32x4.pmin(
      best0,
      tagWithPosition(v128.load(value), v128.load(potential), levels, high, position),
    );
    best1 = f32x4.pmin(
      best1,
      tagWithPosition(v128.load(value, 16), v128.load(potential, 16), levels, high, position),
    );
    best2 = f32x4.pmin(
      best2,
      tagWithPosition(v128.load(value, 32), v128.load(potential, 32), levels, high, position),
    );
    best3 = f32x4.pmin(
      best3,
      tagWithPosition(v128.load(value, 48), v128.load(potential, 48), levels, high, position),
    );
    j += STRATA;
  } while (j < stride);
  minima.setLanes(0, best0);
  minima.setLanes(4, best1);
  minima.setLanes(8, best2);
  minima.setLanes(12, best3);
}

/** Four bounds on reduced costs, each with its position written into its low bits, so that a minimum carries it along. */
function tagWithPosition(
  values: v128,
  scaledPotentials: v128,
  levels: v128,
  high: v128,
  position: v128,
): v128 {
  return v128.or(v128.and(f32x4.sub(f32x4.sub(values, scaledPotentials), levels), high), position);
}

/** The column at which a stratum had its minimum in the last scan. */
function columnOfMinimum(list: Shortlist, stratum: i32, salt: i32): i32 {
  return ((reinterpret<i32>(minima[stratum]) ^ (salt >>> 8)) & list.mask) * STRATA + stratum;
}

/** The column with the least of values − scaled potentials. */
export function bestColumn(list: Shortlist, values: Singles): i32 {
  list.salt = saltAfter(list.salt, 1);
  scan(list, values, 0, list.salt);
  let best = 0;
  for (let stratum = 1; stratum < STRATA; stratum++)
    best = select(stratum, best, minima[stratum] < minima[best]);
  return columnOfMinimum(list, best, list.salt);
}

/** Lists the best arc of each of a row's strata, with its exact cost. */
export function listRow(list: Shortlist, row: i32, values: Singles, level: f32, salt: i32): void {
  const columns = list.columns.from(row * STRATA);
  const costs = list.costs.from(row * STRATA);
  let changed = 0;
  scan(list, values, level, salt);
  for (let stratum = 0; stratum < min(STRATA, list.tree.columns); stratum++) {
    const column = columnOfMinimum(list, stratum, salt);
    changed |= i32(!list.current || column !== columns[stratum]) << stratum;
    columns[stratum] = column;
  }
  for (let stratum = list.tree.columns; stratum < STRATA; stratum++) {
    columns[stratum] = 0;
    costs[stratum] = Infinity;
  }
  list.lowerBound.costs.writeEntries(costs, row, columns, changed);
}

/** Whether a column is among a row's 16. */
export function includes(listed: Integers, column: i32): bool {
  const wanted = i32x4.splat(column);
  const first = v128.or(i32x4.eq(listed.lanes(0), wanted), i32x4.eq(listed.lanes(4), wanted));
  const second = v128.or(i32x4.eq(listed.lanes(8), wanted), i32x4.eq(listed.lanes(12), wanted));
  return v128.any_true(v128.or(first, second));
}

/** The least of cost − column potential among a row's listed arcs. */
export function leastOfRow(list: Shortlist, row: i32, potentials: Doubles): f64 {
  return leastListed(list.columns.from(row * STRATA), list.costs.from(row * STRATA), potentials);
}

/** As `leastOfRow`, from the row's own slots. */
export function leastListed(columns: Integers, costs: Doubles, potential: Doubles): f64 {
  const first = f64x2.pmin(
    listedFour(columns, costs, potential),
    listedFour(columns.from(4), costs.from(4), potential),
  );
  const second = f64x2.pmin(
    listedFour(columns.from(8), costs.from(8), potential),
    listedFour(columns.from(12), costs.from(12), potential),
  );
  return laneMin(f64x2.pmin(first, second));
}

function listedFour(columns: Integers, costs: Doubles, potential: Doubles): v128 {
  const first = v128.load64_lane(potential.at(columns[1]), v128.load64_zero(potential.at(columns[0])), 1);
  const second = v128.load64_lane(potential.at(columns[3]), v128.load64_zero(potential.at(columns[2])), 1);
  return f64x2.pmin(f64x2.sub(costs.lanes(0), first), f64x2.sub(costs.lanes(2), second));
}
