// A stand-in for src/matrix/limits.ts, under which every problem counts as large.
let large = true;

export const isLarge = () => large;
export const isLargeForPoints = isLarge;
export const isLargeForTiles = isLarge;
export const checkRoom = () => {};

/** Solves with every matrix stored, as a small problem is. */
export function stored(solve) {
  large = false;
  try {
    return solve();
  } finally {
    large = true;
  }
}
