import { seedOf } from "../runner/job.ts";
import type { Row, Run } from "../runner/types.ts";

interface Slice {
  /** One row is recomputed for each method and each combination of these columns. */
  readonly across: readonly string[];
  readonly among?: (row: Row) => boolean;
}

/** The first repeat is the one that holds the figures' arrays. */
const isFirst = ({ repeat }: Row): boolean => repeat === 0;

const SLICES: Readonly<Record<string, Slice>> = {
  hda: { across: ["nt"] },
  cocluster: { across: ["dataset"] },
  init: { across: ["dataset"] },
  // At the paper's size, only the method that it gives a figure for is worth the time.
  digits: {
    across: ["perClass"],
    among: (row) => isFirst(row) && (row.perClass !== 300 || row.method === "coot"),
  },
  faces: { across: [], among: isFirst },
  movielens: { across: [], among: isFirst },
  transfer: { across: ["task"] },
  text: { across: ["dataset"] },
};

/** The positions of the rows to recompute. The choice is fixed, spreads over the other columns, and ignores what was measured. */
export function sliceOf({ experiment, rows }: Run): number[] {
  const { across, among = (): boolean => true } = SLICES[experiment];
  const groups = new Map<string, number[]>();
  rows.forEach((row, index) => {
    const key = ["method", ...across].map((column) => row[column]).join();
    if (among(row)) groups.set(key, [...(groups.get(key) ?? []), index]);
  });
  return [...groups].map(([key, indices]) => indices[seedOf(key) % indices.length]);
}
