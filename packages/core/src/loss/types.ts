/**
 * How an entry a of the first matrix is compared with an entry b of the second.
 *
 * - `"squared"`: (a − b)².
 * - `"kl"`: a log(a/b) − a + b, for entries ≥ 0, with 0 log 0 = 0 and b raised to a floor (see `klFloor`).
 * - `"absolute"`: |a − b|.
 * - `{ power: p }`: |a − b|^p, for p ≥ 1.
 * - A function that returns a finite number.
 *
 * The first two factorise into matrix products. The others cost one evaluation per pair of plan entry and cost entry.
 */
export type Loss =
  "squared" | "absolute" | "kl" | { readonly power: number } | ((a: number, b: number) => number);

export interface LossOptions {
  /** Default `"squared"`. */
  readonly loss?: Loss;
  /** The `"kl"` loss is infinite at b = 0, so b is raised to this fraction of the second matrix's mean. Default 1e-9. */
  readonly klFloor?: number;
}

/** How many entries of the second matrix the `"kl"` loss raised, and to what. */
export interface Floored {
  readonly entries: number;
  readonly floor: number;
}
