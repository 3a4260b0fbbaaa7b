import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, first, frameOf, split } from "../../report/frame.ts";
import { spread } from "../../report/output/cells.ts";
import type { Run } from "../../runner/types.ts";
import { paperError } from "../cocluster/published.ts";

export function analyse({ rows }: Run): Findings {
  const lines = split(frameOf(rows), "method").map((runs) => [
    first(runs).method === "sorted" ? "Sorted by cluster" : "In random order",
    String(runs.numRows()),
    spread(estimateOf(runs, "cce"), 3),
    spread(paperError("D4", "ccot"), 3),
  ]);
  const table = {
    title: "CCOT on D4, at the documented noise",
    header: ["Rows and columns", "Matrices", "CCE", "Paper"],
    groups: [lines],
    note: "CCE is the share of the matrix's entries that end up in the wrong block, so lower is better.",
  };
  return { overview: [table], tables: [table] };
}

export const section: Section = {
  title: "CCOT and the order of the data",
  explains: "why our CCOT makes far more errors on D4 than the paper's.",
  introduction: [
    "CCOT is one of the co-clustering baselines. On the simulated data set D4, our reconstruction of it makes several times the errors that the paper prints.",
    "CCOT measures the distance from each row of a square matrix to each of its columns, entry by entry. That distance changes when the rows or the columns are put in another order, although a clustering should not. Our generator leaves both in random order. This control runs CCOT on the same matrices twice: once as they were drawn, and once with the members of each cluster next to each other.",
    "**Sorting alone closes nearly all of the gap.** It gives CCOT knowledge of the answer that no user has, so [the main study](../cocluster/README.md) keeps the random order. We do not know whether the published value was measured on sorted matrices, because its authors' code was not available.",
  ],
};
