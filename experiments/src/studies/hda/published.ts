import { readFileSync } from "node:fs";
import { fromCSV } from "arquero";
import { type Estimate, fromMoments } from "../../report/statistics.ts";

export interface HdaSetting {
  readonly direction: string;
  readonly nt: number;
}

interface Printed extends HdaSetting {
  readonly pair: string;
  readonly method: string;
  readonly mean: number;
  readonly std: number;
}

export const PAPER_REPEATS = 10;

const PRINTED = fromCSV(
  readFileSync(new URL("published.csv", import.meta.url), "utf8"),
).objects() as Printed[];

/** The accuracy that the paper prints, if any. It has one value for CCA and one for KCCA, however the rows are paired. */
export function paperAccuracy(
  { direction, nt }: HdaSetting,
  pair: string,
  method: string,
): Estimate | undefined {
  const column = method.replace(/-index$/, "");
  const printed = PRINTED.find(
    (row) => row.direction === direction && row.nt === nt && row.pair === pair && row.method === column,
  );
  return printed && fromMoments(printed.mean, printed.std, PAPER_REPEATS);
}

const TABLE_NUMBERS: Readonly<Record<string, Readonly<Record<number, number>>>> = {
  "decaf-googlenet": { 3: 1, 0: 2, 1: 5, 5: 5 },
  "googlenet-decaf": { 1: 6, 3: 6, 5: 6, 0: 7 },
};

/** The number of the paper's table that holds a setting, if any does. */
export function paperTable({ direction, nt }: HdaSetting): number | undefined {
  return TABLE_NUMBERS[direction]?.[nt];
}
