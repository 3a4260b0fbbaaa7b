// Passes over the Gibbs kernel of a cost left·right' that is never stored: each strip of four rows is computed, used
// and overwritten. Parts count rows, and begin at a multiple of four.
import { writeCosts } from "./distances";
import { exponential, STEP } from "./exponential";
import { array, create, Doubles, Integers } from "./memory";
import { thread, threads } from "./thread";
import { addProduct, dot, laneSum, leastDifference } from "./vector";

/** K_ij = exp((shifts_i − (C_ij − g_j)) / ε), for C = left·right' or the distances between their rows. */
@unmanaged
export class Tiles {
  rows: i32;
  columns: i32;
  /** The length of a strip's rows: the columns, rounded up to a multiple of four. */
  stride: i32;
  rank: i32;
  left: Doubles;
  right: Doubles;
  /** See `pairCost`. With the metric 0, the factors are multiplied. */
  metric: i32;
  width: i32;
  /** The right factor in panels of four rows, transposed and padded with zeros. */
  panels: Doubles;
  /** Padded with −Infinity, which makes the kernel's padding 0. */
  g: Doubles;
  shifts: Doubles;
  sharpness: f64;
  /** Room for a strip for each thread. */
  strips: Doubles;
}

export function createTiles(rows: i32, columns: i32, rank: i32, shifts: Doubles): Tiles {
  const tiles = create<Tiles>();
  tiles.rows = rows;
  tiles.columns = columns;
  tiles.stride = (columns + 3) & ~3;
  tiles.rank = rank;
  tiles.shifts = shifts;
  tiles.panels = array<f64>(tiles.stride * rank);
  tiles.g = array<f64>(tiles.stride);
  tiles.strips = array<f64>(threads * 4 * tiles.stride);
  tiles.panels.clear(tiles.stride * rank);
  return tiles;
}

export function setTiles(
  tiles: Tiles,
  left: Doubles,
  right: Doubles,
  metric: i32,
  width: i32,
  g: Doubles,
  epsilon: f64,
): void {
  const rank = tiles.rank;
  tiles.left = left;
  tiles.right = right;
  tiles.metric = metric;
  tiles.width = width;
  tiles.sharpness = 1 / STEP / epsilon;
  for (let j = 0; j < tiles.stride; j++) tiles.g[j] = j < tiles.columns ? g[j] : -Infinity;
  for (let j = 0; j < tiles.columns; j++) {
    for (let k = 0; k < rank; k++) tiles.panels[(j & ~3) * rank + 4 * k + (j & 3)] = right[j * rank + k];
  }
}

function ownStrip(tiles: Tiles): Doubles {
  return tiles.strips.from(thread * 4 * tiles.stride);
}

/** shifts_i = min_j (C_ij − g_j). */
export function findShifts(first: i32, last: i32, tiles: Tiles): void {
  const strip = ownStrip(tiles);
  for (let i = first; i < last; i++) {
    if ((i & 3) === 0) writeStrip(tiles, strip, i);
    tiles.shifts[i] = leastDifference(strip.from((i & 3) * tiles.stride), tiles.g, tiles.columns);
  }
}

/** As `scalingPass`, but the rows of `sums` are as long as a strip's. */
export function tiledPass(
  first: i32,
  last: i32,
  sums: Doubles,
  height: i32,
  tiles: Tiles,
  t: Doubles,
  v: Doubles,
  coefficients: Doubles,
  power: f64,
): void {
  const strip = ownStrip(tiles);
  const out = sums.from((first / height) * tiles.stride);
  out.clear(tiles.stride);
  for (let top = first; top < last; top += 4) {
    writeStrip(tiles, strip, top);
    for (let i = top; i < min(top + 4, last); i++) {
      const row = strip.from((i - top) * tiles.stride);
      exponentiate(tiles, row, tiles.shifts[i]);
      t[i] = dot(row, v, tiles.columns);
      addMultiple(
        out,
        row,
        power === -1 ? coefficients[i] / t[i] : coefficients[i] * t[i] ** power,
        tiles.stride,
      );
    }
  }
}

/** The costs of the four rows from `top`. */
function writeStrip(tiles: Tiles, out: Doubles, top: i32): void {
  if (tiles.metric === 0) {
    multiplyStrip(tiles, out, top);
    return;
  }
  for (let i = top; i < min(top + 4, tiles.rows); i++) {
    const row = out.from((i - top) * tiles.stride);
    writeCosts(
      row,
      tiles.left.from(i * tiles.rank),
      tiles.right,
      tiles.columns,
      tiles.rank,
      tiles.metric,
      tiles.width,
    );
    row.from(tiles.columns).clear(tiles.stride - tiles.columns);
  }
}

/** The products of the four rows from `top`, a 4 x 4 tile at a time in eight registers. The last row pads the last strip. */
function multiplyStrip(tiles: Tiles, out: Doubles, top: i32): void {
  const rank = tiles.rank;
  const stride = tiles.stride;
  const row0 = tiles.left.from(top * rank);
  const row1 = tiles.left.from(min(top + 1, tiles.rows - 1) * rank);
  const row2 = tiles.left.from(min(top + 2, tiles.rows - 1) * rank);
  const row3 = tiles.left.from(min(top + 3, tiles.rows - 1) * rank);
  let panel = tiles.panels.at(0);
  for (let j = 0; j < stride; j += 4) {
    let low0 = f64x2.splat(0);
    let low1 = low0;
    let low2 = low0;
    let low3 = low0;
    let high0 = low0;
    let high1 = low0;
    let high2 = low0;
    let high3 = low0;
    let k = 0;
    do {
      const low = v128.load(panel);
      const high = v128.load(panel, 16);
      let entry = v128.load64_splat(row0.at(k));
      low0 = addProduct(low0, entry, low);
      high0 = addProduct(high0, entry, high);
      entry = v128.load64_splat(row1.at(k));
      low1 = addProduct(low1, entry, low);
      high1 = addProduct(high1, entry, high);
      entry = v128.load64_splat(row2.at(k));
      low2 = addProduct(low2, entry, low);
      high2 = addProduct(high2, entry, high);
      entry = v128.load64_splat(row3.at(k));
      low3 = addProduct(low3, entry, low);
      high3 = addProduct(high3, entry, high);
      panel += 32;
    } while (++k < rank);
    storeFour(out.from(j), low0, high0);
    storeFour(out.from(stride + j), low1, high1);
    storeFour(out.from(2 * stride + j), low2, high2);
    storeFour(out.from(3 * stride + j), low3, high3);
  }
}

function storeFour(out: Doubles, low: v128, high: v128): void {
  v128.store(out.at(0), low);
  v128.store(out.at(0), high, 16);
}

/** Turns a row of costs into a row of the kernel. */
function exponentiate(tiles: Tiles, row: Doubles, shift: f64): void {
  const g = tiles.g;
  const shifts = f64x2.splat(shift);
  const sharpness = f64x2.splat(tiles.sharpness);
  const stride = tiles.stride;
  let j = 0;
  do {
    const exponents = f64x2.mul(f64x2.sub(shifts, f64x2.sub(row.lanes(j), g.lanes(j))), sharpness);
    row.setLanes(j, inline.always(exponential(exponents)));
    j += 2;
  } while (j < stride);
}

/** out += weight·row, for a length that is a multiple of four. */
function addMultiple(out: Doubles, row: Doubles, weight: f64, length: i32): void {
  const weights = f64x2.splat(weight);
  for (let j = 0; j < length; j += 4) {
    const low = addProduct(out.lanes(j), weights, row.lanes(j));
    storeFour(out.from(j), low, addProduct(out.nextLanes(j), weights, row.nextLanes(j)));
  }
}

/**
 * Writes `count` slots for each row: a sample of its shares K_ij v_j / t_i, and zeros in the slots left over. Shares
 * from a threshold up are kept. Each smaller one is kept with the probability share / threshold, and then counts as the
 * threshold, so that the sample is unbiased. `phases`, from 0 to 1, say where each row's first draw falls.
 */
export function sampleShares(
  first: i32,
  last: i32,
  tiles: Tiles,
  indices: Integers,
  shares: Doubles,
  count: i32,
  v: Doubles,
  t: Doubles,
  phases: Doubles,
): void {
  const strip = ownStrip(tiles);
  for (let i = first; i < last; i++) {
    if ((i & 3) === 0) writeStrip(tiles, strip, i);
    const row = strip.from((i & 3) * tiles.stride);
    exponentiate(tiles, row, tiles.shifts[i]);
    multiplyEntries(row, v, 1 / t[i], tiles.columns);
    const threshold = findThreshold(row, tiles.stride, count - 1);
    drawRow(indices.from(i * count), shares.from(i * count), count, row, tiles.columns, threshold, phases[i]);
  }
}

function multiplyEntries(row: Doubles, v: Doubles, factor: f64, length: i32): void {
  const factors = f64x2.splat(factor);
  let j = 0;
  for (; j + 2 <= length; j += 2) row.setLanes(j, f64x2.mul(f64x2.mul(row.lanes(j), v.lanes(j)), factors));
  if (j < length) row[j] *= v[j] * factor;
}

/** A threshold at which at most `count` of these shares are kept on average, and not many fewer. */
function findThreshold(shares: Doubles, length: i32, count: i32): f64 {
  let threshold = 1 / f64(count);
  for (let before: f64 = Infinity; threshold < before / 2 && threshold > 1e-14; ) {
    const thresholds = f64x2.splat(threshold);
    let large = i64x2.splat(0);
    let small = f64x2.splat(0);
    for (let j = 0; j < length; j += 2) {
      const kept = f64x2.ge(shares.lanes(j), thresholds);
      large = i64x2.sub(large, kept);
      small = f64x2.add(small, v128.andnot(shares.lanes(j), kept));
    }
    // The small shares get the slots that the large ones leave.
    const free = count - i32(i64x2.extract_lane(large, 0) + i64x2.extract_lane(large, 1));
    before = threshold;
    if (free > 0) threshold = max(1e-14, laneSum(small) / free);
  }
  return threshold;
}

/** Systematic sampling: a share is drawn whenever the running sum of the capped shares passes a multiple of the cap. */
function drawRow(
  indices: Integers,
  out: Doubles,
  count: i32,
  shares: Doubles,
  length: i32,
  threshold: f64,
  phase: f64,
): void {
  let drawn = 0;
  let gathered = phase * threshold;
  for (let j = 0; j < length && drawn < count; j++) {
    const share = shares[j];
    if (share < threshold) {
      gathered += share;
      if (gathered < threshold) continue;
      gathered -= threshold;
    }
    indices[drawn] = j;
    out[drawn++] = max(share, threshold);
  }
  indices.from(drawn).clear(count - drawn);
  out.from(drawn).clear(count - drawn);
}
