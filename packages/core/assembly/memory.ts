// Typed views of raw memory: a view is only an address, and checks no bounds.

/** The host's allocator. The block is aligned for SIMD and is not cleared. */
export declare function allocate(bytes: f64): usize;

export function create<T>(): T {
  const address = allocate(offsetof<T>());
  memory.fill(address, 0, offsetof<T>());
  return changetype<T>(address);
}

export function array<T>(length: i32): View<T> {
  return changetype<View<T>>(allocate(f64(length) * sizeof<T>()));
}

@unmanaged
export class View<T> {
  @inline
  at(index: i32): usize {
    return changetype<usize>(this) + (usize(index) << alignof<T>());
  }

  @inline
  @operator("[]")
  get(index: i32): T {
    return load<T>(this.at(index));
  }

  @inline
  @operator("[]=")
  set(index: i32, value: T): void {
    store<T>(this.at(index), value);
  }

  /** The 16 bytes that start at an index. */
  @inline
  lanes(index: i32): v128 {
    return v128.load(this.at(index));
  }

  /** The next 16 bytes after `lanes(index)`. The load's fixed offset saves computing a second address. */
  @inline
  nextLanes(index: i32): v128 {
    return v128.load(this.at(index), 16);
  }

  @inline
  setLanes(index: i32, value: v128): void {
    v128.store(this.at(index), value);
  }

  /** The view that starts at an index. */
  @inline
  from(index: i32): View<T> {
    return changetype<View<T>>(this.at(index));
  }

  @inline
  clear(length: i32): void {
    memory.fill(this.at(0), 0, usize(length) << alignof<T>());
  }
}

export type Doubles = View<f64>;
export type Singles = View<f32>;
export type Integers = View<i32>;
