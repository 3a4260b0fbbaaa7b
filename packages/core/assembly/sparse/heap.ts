import { array, create, Doubles, Integers } from "../memory";

/** A binary heap of the items 0 … capacity − 1, least key first, for Dijkstra's algorithm. */
@unmanaged
export class Heap {
  size: i32;
  /** Position → the item there, and its key. */
  items: Integers;
  keys: Doubles;
  /** Item → its position, or −1. */
  positions: Integers;

  /** Adds an item, or lowers its key. */
  lower(item: i32, key: f64): void {
    let position = this.positions[item];
    if (position < 0) position = this.size++;
    for (let above = (position - 1) >> 1; position > 0 && key < this.keys[above]; above = (above - 1) >> 1) {
      this.place(position, this.items[above], this.keys[above]);
      position = above;
    }
    this.place(position, item, key);
  }

  /** Removes and returns the item of least key. */
  pop(): i32 {
    const keys = this.keys;
    const top = this.items[0];
    const size = --this.size;
    const key = keys[size];
    let position = 0;
    // The last item's old place stands in for a missing right child.
    for (let child = 1; child < size; child = 2 * position + 1) {
      child += i32(keys[child + 1] < keys[child]);
      if (key <= keys[child]) break;
      this.place(position, this.items[child], keys[child]);
      position = child;
    }
    this.place(position, this.items[size], key);
    this.positions[top] = -1;
    return top;
  }

  clear(): void {
    while (this.size > 0) this.positions[this.items[--this.size]] = -1;
  }

  @inline
  place(position: i32, item: i32, key: f64): void {
    this.items[position] = item;
    this.keys[position] = key;
    this.positions[item] = position;
  }
}

export function createHeap(capacity: i32): Heap {
  const heap = create<Heap>();
  heap.items = array<i32>(capacity);
  heap.keys = array<f64>(capacity);
  heap.positions = array<i32>(capacity);
  for (let item = 0; item < capacity; item++) heap.positions[item] = -1;
  return heap;
}
