import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split, testAgainstCoot } from "../../report/frame.ts";
import { methodName, pValue, seconds, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import type { Run } from "../../runner/types.ts";

export const CORPORA: Readonly<Record<string, string>> = { cstr: "CSTR", classic3: "Classic3" };

export function analyse({ rows }: Run): Findings {
  const line = (runs: Frame, all: Frame): Line => [
    CORPORA[String(first(runs).dataset)],
    methodName(first(runs)),
    String(runs.numRows()),
    spread(estimateOf(runs, "accuracy"), 1),
    spread(estimateOf(runs, "nmi"), 3),
    pValue(testAgainstCoot(runs, all, ["repeat"], "nmi")),
    seconds(estimateOf(runs, "seconds")),
  ];
  const table = {
    title: "Co-clustering documents and words",
    header: ["Corpus", "Method", "Runs", "Accuracy", "NMI", "p vs COOT", "Seconds"],
    groups: split(frameOf(rows), "dataset").map((all) =>
      split(all, "variant").map((runs) => line(runs, all)),
    ),
    note:
      "Accuracy (in %) and normalised mutual information of the document clusters. The p-values are for NMI. " +
      "coot-free has one setting for both corpora. It was chosen by comparing NMI on these same two, with other seeds, so expect less on new text.",
  };
  return { beyond: [table] };
}

export const section: Section = {
  title: "Co-clustering of text",
};
