import { mean } from "simple-statistics";
import type { Findings, Highlight, Section } from "../../report/findings.ts";
import {
  estimateOf,
  type Frame,
  first,
  frameOf,
  meanWhere,
  split,
  testAgainstCoot,
  where,
} from "../../report/frame.ts";
import { methodName, pValue, seconds, spread } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import { summaryTable } from "../../report/summary.ts";
import type { Run } from "../../runner/types.ts";
import { HELD_OUT, SEEN } from "./corpora.ts";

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
    note: `Accuracy (in %) and normalised mutual information of the document clusters. The p-values are for NMI.`,
  };
  const summary = summaryTable(frameOf(rows), {
    title: table.title,
    lines: { dataset: { header: "Corpus", name: ({ dataset }) => CORPORA[String(dataset)] } },
    column: "nmi",
    measure: { better: "higher", leastTolerance: 0.01, decimals: 3 },
    names: NAMES,
    note: "Each cell is the mean NMI of the document clusters, with its standard deviation over the repeats.",
  });
  const highlights = [
    ...highlight(frameOf(rows), HELD_OUT, "held out"),
    ...highlight(frameOf(rows), SEEN, "that it was designed on"),
  ];
  return { highlights, beyond: [table], summary: { beyond: summary } };
}

/** The mean NMI over some tasks, beside that of the better of the two rivals. Nothing if a task has not been run. */
function highlight(frame: Frame, datasets: readonly string[], kind: string): Highlight[] {
  const scoreOf = (variant: string): number =>
    mean(datasets.map((dataset) => meanWhere(frame, { dataset, variant }, "nmi") ?? Number.NaN));
  const ours = scoreOf("coot-free");
  const rivals = Object.entries(NAMES).map(([variant, name]) => ({ name, score: scoreOf(variant) }));
  if ([ours, ...rivals.map(({ score }) => score)].some(Number.isNaN)) return [];
  const [{ name, score }] = rivals.sort((a, b) => b.score - a.score);
  return [
    {
      job: "`cocluster`: find the topics of documents",
      measure: "NMI",
      tasks: `${datasets.length} ${kind}`,
      ours: ours.toFixed(3),
      rival: { name, score: score.toFixed(3) },
    },
  ];
}

export const section: Section = {
  title: "Co-clustering of text",
  introduction: [
    "A corpus is a table with a row for each document and a column for each word, and each document is known to belong to one topic. " +
      "Every method is told the number of topics, k, and sorts the documents into k clusters. Those that also cluster the words make k + 1 clusters of them: " +
      "one for each topic, and one for the words that the topics share.",
    "The score is the normalised mutual information (NMI) between the clusters and the topics. It is 1 if they are the same, and near 0 if they are unrelated. " +
      "In `runs.csv` it is the column `nmi`, and `accuracy` is the percentage of documents that are right when clusters and topics are paired one to one.",
    "COOT is the paper's method, with exact plans. coot-free is the default of [`cocluster`](../../docs/coclustering.md#text), which on text solves no transport problem. " +
      "The first rival weights the words by sublinear tf-idf, keeps 2k singular vectors, and takes the best of 10 runs of k-means. " +
      "The second is information-theoretic co-clustering (ITCC) of the table weighted by tf-idf.",
  ],
  beyond: [
    "**coot-free has one setting for all corpora, and it was chosen by comparing NMI on the five that are not marked as held out**, on parts of them, and on Debian's package descriptions. " +
      "The held-out tasks played no part in that choice. They do share documents with those five, so expect a smaller lead on other text.",
    "The lead is largest on short documents. On CSTR, and on the held-out tasks from Reuters, Classic3 and WebACE, it is smaller than the spread over the repeats.",
  ],
};
