import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, first, frameOf, split, testAgainstCoot, where } from "../../report/frame.ts";
import { methodName, pValue, seconds, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import { summaryTable } from "../../report/summary.ts";
import type { Run } from "../../runner/types.ts";

export const CORPORA: Readonly<Record<string, string>> = {
  cstr: "CSTR",
  classic3: "Classic3",
  webace: "WebACE",
  tdt2: "TDT2",
  reuters: "Reuters, view 1",
  "reuters-2": "Reuters, view 2 (held out)",
  "classic3-small": "Classic3, 90 documents (held out)",
  "webace-small": "WebACE, 6 topics (held out)",
  "tdt2-short": "TDT2, 8 topics, 12 words (held out)",
};

const NAMES = { "lsa-kmeans": "tf-idf, SVD, k-means", itcc: "ITCC on tf-idf" };

const DESIGN =
  "coot-free is the default cocluster. It was designed by comparing NMI on the five corpora that are not held out, and on parts of them. " +
  "The held-out tasks were first scored afterwards, but share documents with those five, so expect less on new text.";

export function analyse({ rows }: Run): Findings {
  const line = (runs: Frame, all: Frame): Line => [
    CORPORA[String(first(runs).dataset)],
    methodName(first(runs), NAMES),
    String(runs.numRows()),
    spread(estimateOf(runs, "accuracy"), 1),
    spread(estimateOf(runs, "nmi"), 3),
    pValue(testAgainstCoot(runs, all, ["repeat"], "nmi")),
    seconds(estimateOf(runs, "seconds")),
  ];
  const table = {
    title: "Co-clustering documents and words",
    header: ["Corpus", "Method", "Runs", "Accuracy", "NMI", "p vs COOT", "Seconds"],
    groups: Object.keys(CORPORA)
      .map((dataset) => where(frameOf(rows), { dataset }))
      .filter((all) => all.numRows() > 0)
      .map((all) => split(all, "variant").map((runs) => line(runs, all))),
    note: `Accuracy (in %) and normalised mutual information of the document clusters. The p-values are for NMI. ${DESIGN}`,
  };
  const summary = summaryTable(frameOf(rows), {
    title: table.title,
    lines: { dataset: { header: "Corpus", name: ({ dataset }) => CORPORA[String(dataset)] } },
    column: "nmi",
    measure: { better: "higher", leastTolerance: 0.01, decimals: 3 },
    names: NAMES,
    note: `Normalised mutual information of the document clusters. ${DESIGN}`,
  });
  return { beyond: [table], summary: { beyond: summary } };
}

export const section: Section = {
  title: "Co-clustering of text",
};
