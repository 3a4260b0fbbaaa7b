/** Up to this many values are sorted by insertion. */
const FEW = 24;

/** The positions of finite values, from the least value to the greatest. Equal values keep their order. */
export function argsort(values: Float64Array): Int32Array {
  const order = new Int32Array(values.length);
  for (let k = 0; k < order.length; k++) order[k] = k;
  sortPart(values.slice(), order);
  return order;
}

/** Sorts keys and their positions together. It deals them into buckets of equal width, and sorts a full one in the same way. */
function sortPart(keys: Float64Array, order: Int32Array): void {
  const { length } = keys;
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0; k < length; k++) {
    if (keys[k] < low) low = keys[k];
    if (keys[k] > high) high = keys[k];
  }
  if (!(low < high)) return;
  const [buckets, starts] = [new Int32Array(length), new Int32Array(length + 1)];
  for (let k = 0; k < length; k++) {
    buckets[k] = ((keys[k] - low) / (high - low)) * (length - 1);
    starts[buckets[k] + 1]++;
  }
  for (let bucket = 0; bucket < length; bucket++) starts[bucket + 1] += starts[bucket];
  const [givenKeys, givenOrder] = [keys.slice(), order.slice()];
  for (let k = 0; k < length; k++) {
    const place = starts[buckets[k]]++;
    keys[place] = givenKeys[k];
    order[place] = givenOrder[k];
  }
  // Each bucket's start has moved to its end.
  for (let bucket = 0, from = 0; bucket < length; from = starts[bucket++]) {
    const to = starts[bucket];
    if (to - from > FEW) sortPart(keys.subarray(from, to), order.subarray(from, to));
  }
  sortByInsertion(keys, order);
}

/** Quick when every key is near its place. */
function sortByInsertion(keys: Float64Array, order: Int32Array): void {
  for (let k = 1; k < keys.length; k++) {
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
