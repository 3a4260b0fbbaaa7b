// The sizes from which a matrix is no longer stored densely. Below them that is quicker, and takes little memory.
import { InputError } from "../error.ts";

/** Up to this rank, computing a cost's entry again takes little more than its exponential does. */
const THIN = 64;
/** The doubles that fit in the 4 GiB that WebAssembly can address. */
const ROOM = 2 ** 29;

/** Whether a sparse matrix with this many cells stays sparse. */
export function isLarge(cells: number): boolean {
  return cells > 2 ** 25;
}

/** Whether the squared distances of this many pairs of points, of this width, are computed as they are needed. */
export function isLargeForPoints(pairs: number, width: number): boolean {
  return pairs > (width <= THIN ? 2 ** 22 : 2 ** 25);
}

/** Whether an entropic plan of COOT, for a cost of this rank, is computed as it is needed. */
export function isLargeForTiles(pairs: number, rank: number): boolean {
  return pairs > (rank <= THIN ? 2 ** 25 : 2 ** 27);
}

/** Refuses a problem that needs this many doubles at least, before its sparse input is made dense. */
export function checkRoom(doubles: number, subject: string): void {
  if (doubles <= ROOM) return;
  const needed = (doubles / 2 ** 27).toFixed(1);
  throw new InputError(
    `${subject} must be made dense, which needs at least ${needed} GiB; the limit is 4 GiB`,
  );
}
