// Assignment by shortest augmenting paths on a dense cost (Jonker and Volgenant, 1987), with rows ≤ columns.
import { array, create, Doubles, Integers } from "../memory";
import { laneMin } from "../vector";

const FREE = -1;
/** Columns are grouped in blocks of this many, so that the nearest one is found without a second pass. */
const BLOCK = 32;

/** Dijkstra's search from one row to a free column. */
@unmanaged
class Search {
  cost: Doubles;
  columns: i32;
  /** Column → its potential, or −Infinity once the search has settled it. */
  potentials: Doubles;
  /** Column → its row, and its distance so far: Infinity once settled. */
  owners: Integers;
  distances: Doubles;
  /** Block → its least distance, and its number of free columns. */
  minima: Doubles;
  vacancies: Integers;
  /** Step → the row scanned, the offset of its distances, and the column settled next with its distance and potential. */
  rows: Integers;
  offsets: Doubles;
  settled: Integers;
  lengths: Doubles;
  saved: Doubles;
}

/**
 * Gives each row a column, and writes the column potentials: at most 0, and 0 for a free column. Returns the number of
 * rows scanned, or −1 if a row has no path or the scans outrun `budget` for each row placed.
 */
export function assignDense(
  matches: Integers,
  potentials: Doubles,
  cost: Doubles,
  rows: i32,
  columns: i32,
  budget: i32,
): f64 {
  const search = createSearch(potentials, cost, rows, columns);
  let scans = 0.0;
  for (let row = 0; row < rows; row++) {
    const last = findPath(search, row);
    scans += last + 1;
    if (last < 0 || scans > f64(budget) * (row + 1)) return -1;
    augment(search, matches, last);
  }
  return scans;
}

function createSearch(potentials: Doubles, cost: Doubles, rows: i32, columns: i32): Search {
  const search = create<Search>();
  const blocks = (columns + BLOCK - 1) / BLOCK;
  search.cost = cost;
  search.columns = columns;
  search.potentials = potentials;
  search.owners = array<i32>(columns);
  search.distances = array<f64>(columns);
  search.minima = array<f64>(blocks);
  search.vacancies = array<i32>(blocks);
  search.rows = array<i32>(rows);
  search.offsets = array<f64>(rows);
  search.settled = array<i32>(rows);
  search.lengths = array<f64>(rows);
  search.saved = array<f64>(rows);
  potentials.clear(columns);
  for (let j = 0; j < columns; j++) search.owners[j] = FREE;
  for (let block = 0; block < blocks; block++) search.vacancies[block] = min(BLOCK, columns - block * BLOCK);
  return search;
}

/** Settles columns, nearest first, until one is free. Returns that step, or −1 if none can be reached. */
function findPath(search: Search, row: i32): i32 {
  const columns = search.columns;
  const infinity = f64x2.splat(Infinity);
  for (let j = 0; j < columns; j += 2) search.distances.setLanes(j, infinity);
  let offset = 0.0;
  for (let step = 0; abs(offset) < Infinity; step++) {
    const length = scanRow(search, search.cost.from(row * columns), offset);
    if (!(abs(length) < Infinity)) return -1;
    const column = nearestColumn(search, length);
    search.rows[step] = row;
    search.offsets[step] = offset;
    search.settled[step] = column;
    search.lengths[step] = length;
    search.saved[step] = search.potentials[column];
    row = search.owners[column];
    if (row === FREE) return step;
    offset = length - (search.cost[row * columns + column] - search.potentials[column]);
    search.potentials[column] = -Infinity;
    search.distances[column] = Infinity;
  }
  return -1;
}

/** Lowers each distance to cost − potential + offset. Returns the least distance. */
function scanRow(search: Search, cost: Doubles, offset: f64): f64 {
  const columns = search.columns;
  const potentials = search.potentials;
  const distances = search.distances;
  const offsets = f64x2.splat(offset);
  let nearest: f64 = Infinity;
  for (let j = 0, block = 0; j < columns; block++) {
    const end = min(j + BLOCK, columns);
    let even = f64x2.splat(Infinity);
    let odd = even;
    for (; j + 4 <= end; j += 4) {
      const low = f64x2.add(f64x2.sub(cost.lanes(j), potentials.lanes(j)), offsets);
      const high = f64x2.add(f64x2.sub(cost.nextLanes(j), potentials.nextLanes(j)), offsets);
      const first = f64x2.pmin(distances.lanes(j), low);
      const second = f64x2.pmin(distances.nextLanes(j), high);
      distances.setLanes(j, first);
      distances.setLanes(j + 2, second);
      even = f64x2.pmin(even, first);
      odd = f64x2.pmin(odd, second);
    }
    let least = laneMin(f64x2.pmin(even, odd));
    for (; j < end; j++) {
      distances[j] = min(distances[j], cost[j] - potentials[j] + offset);
      least = min(least, distances[j]);
    }
    search.minima[block] = least;
    if (least < nearest) nearest = least;
  }
  return nearest;
}

/** A column at this distance. A free one is preferred, since it ends the search. */
function nearestColumn(search: Search, length: f64): i32 {
  let taken = -1;
  for (let block = 0; block * BLOCK < search.columns; block++) {
    if (search.minima[block] !== length || (taken >= 0 && search.vacancies[block] === 0)) continue;
    for (let j = block * BLOCK, end = min(j + BLOCK, search.columns); j < end; j++) {
      if (search.distances[j] !== length) continue;
      if (search.owners[j] === FREE) return j;
      if (taken < 0) taken = j;
    }
  }
  return taken;
}

/** Moves each row on the path to its next column, and lowers the settled columns' potentials so that the path is tight. */
function augment(search: Search, matches: Integers, last: i32): void {
  search.vacancies[search.settled[last] / BLOCK]--;
  for (let step = last; step >= 0; ) {
    // The scans record no predecessors: the row that gave a column its distance is found by repeating the sum.
    const column = search.settled[step];
    let source = 0;
    while (source < step && distanceBy(search, source, step) !== search.lengths[step]) source++;
    search.owners[column] = search.rows[source];
    matches[search.rows[source]] = column;
    step = source - 1;
  }
  for (let step = 0; step < last; step++) {
    const slack = max(0, search.lengths[last] - search.lengths[step]);
    search.potentials[search.settled[step]] = search.saved[step] - slack;
  }
}

/** The distance of the column settled at `step`, by way of the row scanned at `source`. */
function distanceBy(search: Search, source: i32, step: i32): f64 {
  const cost = search.cost[search.rows[source] * search.columns + search.settled[step]];
  return cost - search.saved[step] + search.offsets[source];
}
