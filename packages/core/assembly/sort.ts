import { array, create, Doubles, Integers } from "./memory";

/** Up to this many keys are left to insertion. */
const FEW = 24;

/** Finite numbers in rising order, with the position that each came from. Equal numbers keep their order. */
@unmanaged
export class Sorted {
  length: i32;
  keys: Doubles;
  order: Integers;
  /** Where the keys and the order wait while they are dealt into buckets. */
  spareKeys: Doubles;
  spareOrder: Integers;
  /** Key → its bucket, and bucket → its next free place. */
  buckets: Integers;
  places: Integers;
  /** The two ends of each stretch that has yet to be dealt. */
  pending: Integers;
}

export function createSorted(length: i32, order: Integers): Sorted {
  const sorted = create<Sorted>();
  sorted.length = length;
  sorted.keys = array<f64>(length);
  sorted.order = order;
  sorted.spareKeys = array<f64>(length);
  sorted.spareOrder = array<i32>(length);
  sorted.buckets = array<i32>(length);
  sorted.places = array<i32>(length + 1);
  sorted.pending = array<i32>(2 * (length / FEW + 1));
  return sorted;
}

/** Deals the values into buckets of equal width, and each full bucket again. Insertion then has little left to do. */
export function sortValues(sorted: Sorted, values: Doubles): void {
  const length = sorted.length;
  const keys = sorted.keys;
  const order = sorted.order;
  memory.copy(keys.at(0), values.at(0), usize(length) << 3);
  for (let k = 0; k < length; k++) order[k] = k;
  for (let top = deal(sorted, 0, length, 0); top > 0; )
    top = deal(sorted, sorted.pending[top - 2], sorted.pending[top - 1], top - 2);
  for (let k = 1; k < length; k++) {
    const key = keys[k];
    if (key >= keys[k - 1]) continue;
    const position = order[k];
    let place = k;
    for (; place > 0 && keys[place - 1] > key; place--) {
      keys[place] = keys[place - 1];
      order[place] = order[place - 1];
    }
    keys[place] = key;
    order[place] = position;
  }
}

/** Deals a stretch into as many buckets as it has keys. Lists the full ones in `pending` from `top`, and returns its new top. */
function deal(sorted: Sorted, from: i32, to: i32, top: i32): i32 {
  const length = to - from;
  const keys = sorted.keys.from(from);
  const order = sorted.order.from(from);
  const buckets = sorted.buckets;
  const places = sorted.places;
  let lows = v128.load64_splat(keys.at(length - 1));
  let highs = lows;
  for (let k = 0; k + 2 <= length; k += 2) {
    lows = f64x2.pmin(lows, keys.lanes(k));
    highs = f64x2.pmax(highs, keys.lanes(k));
  }
  const low = min(f64x2.extract_lane(lows, 0), f64x2.extract_lane(lows, 1));
  const range = max(f64x2.extract_lane(highs, 0), f64x2.extract_lane(highs, 1)) - low;
  if (range === 0) return top;

  places.clear(length + 1);
  for (let k = 0; k < length; k++) {
    const bucket = i32(((keys[k] - low) / range) * (length - 1));
    buckets[k] = bucket;
    places[bucket + 1]++;
  }
  let end = top;
  for (let bucket = 0, start = 0; bucket < length; bucket++) {
    const size = places[bucket + 1];
    places[bucket] = start;
    if (size > FEW) {
      sorted.pending[end++] = from + start;
      sorted.pending[end++] = from + start + size;
    }
    start += size;
  }
  const spareKeys = sorted.spareKeys;
  const spareOrder = sorted.spareOrder;
  for (let k = 0; k < length; k++) {
    const place = places[buckets[k]];
    places[buckets[k]] = place + 1;
    spareKeys[place] = keys[k];
    spareOrder[place] = order[k];
  }
  memory.copy(keys.at(0), spareKeys.at(0), usize(length) << 3);
  memory.copy(order.at(0), spareOrder.at(0), usize(length) << 2);
  return end;
}
