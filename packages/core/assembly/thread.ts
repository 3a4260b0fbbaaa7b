// Each thread has an instance of the kernels, and all share one memory. A kernel whose parameters begin with `first` and
// `last` does the part of a job between the two. Parts write to different places, and may run at the same time.
import { Doubles, Singles } from "./memory";

/** This thread's number, from 0, and how many there are. */
export declare const thread: i32;
export declare const threads: i32;

// Each thread has a page for small arrays, and four for a packed block.
const PAGE: usize = 65536;
const ROOM: usize = 5 * PAGE;
const base: usize = (__heap_base + 63) & ~63;
const own: usize = base + usize(thread) * ROOM;

/** Four rows' products with a vector, and their weights. */
export const products = changetype<Doubles>(own);
export const weights = changetype<Doubles>(own + 32);
/** For simplex/shortlist.ts: the least bound in each stratum of the row last scanned. */
export const minima = changetype<Singles>(own + 64);
/** For product.ts: a block of the right factor. */
export const packed = changetype<Doubles>(own + PAGE);

/** The first address that the kernels' tables and the threads' own arrays leave free. */
export function heapStart(): usize {
  return base + usize(threads) * ROOM;
}
