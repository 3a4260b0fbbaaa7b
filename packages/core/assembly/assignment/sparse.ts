// Assignment by shortest augmenting paths on the stored entries of a sparse cost, with rows ≤ columns.
import { array, create, Doubles, Integers } from "../memory";
import { createHeap, Heap } from "../sparse/heap";

const FREE = -1;

/** Dijkstra's search from one row to a free column. */
@unmanaged
class Search {
  /** The cost, as compressed rows. */
  starts: Integers;
  indices: Integers;
  costs: Doubles;
  /** Column → its potential, its row, and the cost of that pair. */
  potentials: Doubles;
  owners: Integers;
  paid: Doubles;
  /** Column → its distance so far, and the row and entry that it was reached by. */
  distances: Doubles;
  sources: Integers;
  entries: Integers;
  /** The columns that have a distance. */
  reached: Integers;
  count: i32;
  heap: Heap;
  /** The number of rows scanned, in all searches. */
  scans: f64;
}

/**
 * As `assignDense`, but it starts from the given potentials, which must be 0 unless the cost is square, and `budget`
 * counts for all rows from the start.
 */
export function assignSparse(
  matches: Integers,
  potentials: Doubles,
  starts: Integers,
  indices: Integers,
  costs: Doubles,
  rows: i32,
  columns: i32,
  budget: i32,
): f64 {
  const search = create<Search>();
  search.starts = starts;
  search.indices = indices;
  search.costs = costs;
  search.potentials = potentials;
  search.owners = array<i32>(columns);
  search.paid = array<f64>(columns);
  search.distances = array<f64>(columns);
  search.sources = array<i32>(columns);
  search.entries = array<i32>(columns);
  search.reached = array<i32>(columns);
  search.heap = createHeap(columns);
  for (let j = 0; j < columns; j++) {
    search.owners[j] = FREE;
    search.distances[j] = Infinity;
  }
  for (let row = 0; row < rows; row++) {
    matches[row] = takeBest(search, row);
    if (matches[row] !== FREE) continue;
    const column = findPath(search, row);
    if (column < 0 || search.scans > f64(budget) * rows) return -1;
    augment(search, matches, column);
  }
  return search.scans;
}

/** Gives a row its best column if that is free, which needs no search. Returns the column, or FREE. */
function takeBest(search: Search, row: i32): i32 {
  const indices = search.indices;
  const costs = search.costs;
  const potentials = search.potentials;
  let best = f64x2.splat(Infinity);
  let entry = -1;
  // SIMD minima need no branch; only the first lane is used.
  for (let k = search.starts[row], end = search.starts[row + 1]; k < end; k++) {
    const value = f64x2.sub(v128.load64_zero(costs.at(k)), v128.load64_zero(potentials.at(indices[k])));
    entry ^= (entry ^ k) & i32x4.extract_lane(f64x2.lt(value, best), 0);
    best = f64x2.pmin(best, value);
  }
  if (!(abs(f64x2.extract_lane(best, 0)) < Infinity) || search.owners[indices[entry]] !== FREE) return FREE;
  search.owners[indices[entry]] = row;
  search.paid[indices[entry]] = costs[entry];
  search.scans++;
  return indices[entry];
}

/** Returns the nearest free column, or −1 if none can be reached. */
function findPath(search: Search, row: i32): i32 {
  const indices = search.indices;
  const costs = search.costs;
  const potentials = search.potentials;
  const distances = search.distances;
  const heap = search.heap;
  let target = -1;
  let bound: f64 = Infinity;
  for (let offset = 0.0, length: f64 = -Infinity; ; search.scans++) {
    for (let k = search.starts[row], end = search.starts[row + 1]; k < end; k++) {
      const column = indices[k];
      const raw = costs[k] - potentials[column] + offset;
      // Rounding must not bring a column nearer than those already settled.
      const distance = raw < length ? length : raw;
      if (distance >= bound || distance >= distances[column]) continue;
      if (distances[column] === Infinity) search.reached[search.count++] = column;
      distances[column] = distance;
      search.sources[column] = row;
      search.entries[column] = k;
      if (search.owners[column] !== FREE) {
        heap.lower(column, distance);
      } else {
        target = column;
        bound = distance;
      }
    }
    if (heap.size === 0 || heap.keys[0] >= bound) break;
    const column = heap.pop();
    length = distances[column];
    row = search.owners[column];
    offset = length - (search.paid[column] - potentials[column]);
    if (!(abs(offset) < Infinity)) return -1;
  }
  search.scans++;
  return abs(bound) < Infinity ? target : -1;
}

/** Moves each row on the path to its next column, lowers the settled columns' potentials, and clears the search. */
function augment(search: Search, matches: Integers, target: i32): void {
  for (let column = target; column !== FREE; ) {
    const row = search.sources[column];
    const left = matches[row];
    matches[row] = column;
    search.owners[column] = row;
    search.paid[column] = search.costs[search.entries[column]];
    column = left;
  }
  const length = search.distances[target];
  while (search.count > 0) {
    const column = search.reached[--search.count];
    if (search.distances[column] < length) search.potentials[column] -= length - search.distances[column];
    search.distances[column] = Infinity;
  }
  search.heap.clear();
}
