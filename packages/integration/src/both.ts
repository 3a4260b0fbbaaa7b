import type { Both, Pair } from "./types.ts";

export type XOrY = keyof Both<unknown>;

export const OTHER = { x: "y", y: "x" } as const;

/** The same computation for X and then for Y. */
export function both<T>(compute: (side: XOrY) => T): Both<T> {
  return { x: compute("x"), y: compute("y") };
}

export function endOf([x, y]: Pair, side: XOrY): number {
  return side === "x" ? x : y;
}
