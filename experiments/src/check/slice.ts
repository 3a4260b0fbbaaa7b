import type { Study } from "../report/study.ts";
import { seedOf } from "../runner/job.ts";
import type { Row } from "../runner/types.ts";

/** The positions of the rows to recompute. The choice is fixed, spreads over the other columns, and ignores what was measured. */
export function sliceOf({ recompute }: Study, rows: readonly Row[]): number[] {
  const { across, among = (): boolean => true } = recompute;
  const groups = new Map<string, number[]>();
  rows.forEach((row, index) => {
    const key = ["method", ...across].map((column) => row[column]).join();
    if (among(row)) groups.set(key, [...(groups.get(key) ?? []), index]);
  });
  return [...groups].map(([key, indices]) => indices[seedOf(key) % indices.length]);
}
