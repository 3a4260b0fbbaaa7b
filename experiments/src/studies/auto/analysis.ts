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
    note: "cocluster with both numbers on auto. The shuffled set is D3 with its entries in random order, where 1 x 1 is right.",
  };
  return { beyond: [table] };
}

export const section: Section = { title: "The numbers of clusters" };
