import type { DenseMatrix } from "@coot/core";
import { argmax, rowOf, selectRows, squaredDistances, sum } from "@coot/core/internal/matrix";
import type { IntegrateResult } from "@coot/integration";
import { range } from "../../runner/job.ts";
import type { Draw } from "./tasks.ts";

/** The rows of both tables in one space. */
export interface Embeddings {
  readonly x: DenseMatrix;
  readonly y: DenseMatrix;
}

export type Unmatched = IntegrateResult["unmatched"];

const VOTERS = 5;

/**
 * The fraction of samples closer than the true match: for each row, the share of the other table's scored rows that lie
 * nearer than its partner, averaged over both directions. 0 is perfect and 0.5 is chance. A tie counts as half.
 */
export function foscttm({ x, y }: Embeddings, partners: Draw["partners"]): number {
  const size = partners.length;
  const { data } = squaredDistances(
    selectRows(
      x,
      partners.map(([i]) => i),
    ),
    selectRows(
      y,
      partners.map(([, j]) => j),
    ),
  );
  let closer = 0;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) {
      const distance = data[i * size + j];
      if (i !== j)
        closer +=
          1 + (Math.sign(data[i * size + i] - distance) + Math.sign(data[j * size + j] - distance)) / 2;
    }
  }
  return closer / (2 * size * (size - 1));
}

/** The share of Y's rows whose class wins the vote of the five nearest rows of X. Anchors and classes that X lacks are left out. */
export function transferAccuracy({ x, y }: Embeddings, { xLabels, yLabels, anchors }: Draw): number {
  const distances = squaredDistances(y, x);
  const scored = range(y.rows).filter(
    (j) => xLabels.includes(yLabels[j]) && !anchors.some((pair) => pair[1] === j),
  );
  const right = scored.filter((j) => {
    const row = rowOf(distances, j);
    const votes = range(x.rows)
      .sort((a, b) => row[a] - row[b])
      .slice(0, VOTERS)
      .map((i) => xLabels[i]);
    return (
      votes[argmax(votes.map((vote) => sum(votes.map((other) => Number(other === vote)))))] === yLabels[j]
    );
  });
  return right.length / Math.max(1, scored.length);
}

/** The share of the rows that were marked as unmatched: of the classes that X lacks, if any, and of all others. */
export function unmatchedShares(
  marked: Unmatched,
  { xLabels, yLabels }: Draw,
): { lacking: number | null; shared: number } {
  const classes = new Set(xLabels);
  const lacking = yLabels.filter((label) => !classes.has(label)).length;
  const found = marked.y.filter((j) => !classes.has(yLabels[j])).length;
  return {
    lacking: lacking === 0 ? null : found / lacking,
    shared: (marked.x.length + marked.y.length - found) / (xLabels.length + yLabels.length - lacking),
  };
}
