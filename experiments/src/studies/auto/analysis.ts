import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split, where } from "../../report/frame.ts";
import { seconds, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import type { Run } from "../../runner/types.ts";

export function analyse({ rows }: Run): Findings {
  const line = (runs: Frame): Line => [
    String(first(runs).dataset),
    String(first(runs).noise),
    `${where(runs, { found: true }).numRows()} of ${runs.numRows()}`,
    spread(estimateOf(runs, "rows"), 1),
    spread(estimateOf(runs, "columns"), 1),
    seconds(estimateOf(runs, "seconds")),
  ];
  const table = {
    title: "Choosing the numbers of clusters",
    header: ["Data set", "Noise", "Both right", "Row clusters", "Column clusters", "Seconds"],
    groups: split(frameOf(rows), "noise").map((all) => split(all, "dataset").map(line)),
    note: "The numbers of clusters are the mean and the standard deviation over the draws.",
  };
  return { beyond: [table] };
}

export const section: Section = {
  title: "The numbers of clusters",
  introduction: [
    "The paper tells every method how many clusters there are. This study asks whether `cocluster` can [find the two numbers itself](../../docs/coclustering.md#choosing-the-numbers-of-clusters), with both set to `auto`.",
    "Each repeat draws a new table from one of the paper's simulated sets, D1 to D4. The noise is either the `documented` level of the source that the paper takes these sets from, or the `paper` level, a tenth of it, that its authors' script uses. " +
      "The set `shuffled` is D3 with its entries in random order. It has no blocks, so the right answer is one cluster on each side.",
    "In `runs.csv`, `rows` and `columns` are the numbers that were chosen, and `found` says whether both are right.",
  ],
};
