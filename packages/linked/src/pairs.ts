/** A row or column of X, and one of Y, each counted from 0. */
export type Pair = readonly [x: number, y: number];

/** One thing for each of the two tables. */
export interface Both<T> {
  readonly x: T;
  readonly y: T;
}

export type TableKey = keyof Both<unknown>;

export const OTHER = { x: "y", y: "x" } as const;

/** The same computation for X and then for Y. */
export function both<T>(compute: (side: TableKey) => T): Both<T> {
  return { x: compute("x"), y: compute("y") };
}

export function endOf([x, y]: Pair, side: TableKey): number {
  return side === "x" ? x : y;
}
