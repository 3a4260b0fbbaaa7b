import { type SimulatedName, simulateBlocks } from "@coot/coclustering";
import {
  estimateOf,
  type Frame,
  first,
  keep,
  levels,
  split,
  testAgainstCoot,
  where,
} from "../../report/frame.ts";
import { methodName, pValue, seconds, spread } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { summaryTable } from "../../report/summary.ts";
import { CCE } from "../../report/tolerance.ts";
import { PAPER_DESCRIPTIONS } from "./published.ts";

export const METHOD_NAMES: Readonly<Record<string, string>> = {
  kmeans: "K-means",
  nmf: "NMF",
  dkm: "DKM",
  trinmf: "Tri-NMF",
  glbm: "GLBM",
  itcc: "ITCC",
  rbc: "RBC",
  ccot: "CCOT",
  "ccot-gw": "CCOT-GW",
};

/** The runs that did not find the requested number of clusters. */
export function failures(runs: Frame): number {
  return keep(runs, ({ found }) => !found).numRows();
}

/** Table 8, read off one draw of the generator, so that it describes the data that the experiment really uses. */
export function characteristics(datasets: readonly string[]): TextTable {
  const line = (name: string): Line => {
    const { x, clusters, rowLabels, columnLabels } = simulateBlocks(name as SimulatedName, { seed: 0 });
    const { overlap, proportions } = PAPER_DESCRIPTIONS[name];
    return [
      name,
      `${x.rows} × ${x.columns}`,
      `${clusters.rows} × ${clusters.columns}`,
      sizes(rowLabels, clusters.rows),
      sizes(columnLabels, clusters.columns),
      overlap,
      proportions,
    ];
  };
  return {
    title: "The simulated data sets",
    number: 8,
    header: [
      "Data set",
      "n × d",
      "g × m",
      "Row clusters",
      "Column clusters",
      "Overlap (paper)",
      "Proportions (paper)",
    ],
    groups: [datasets.map(line)],
    note: "Cluster sizes are those of the draw with seed 0. [+] is well separated and [++] ill separated.",
  };
}

function sizes(labels: readonly number[], clusters: number): string {
  return Array.from({ length: clusters }, (_, k) => labels.filter((label) => label === k).length).join(", ");
}

const LEARNED = "Co-clustering with learned proportions";

function withRivals(frame: Frame): Frame {
  return keep(frame, ({ method }) => ["kmeans", "coot", "coot-free"].includes(String(method)));
}

export function learnedSummary(frame: Frame): TextTable {
  return summaryTable(withRivals(frame), {
    title: LEARNED,
    lines: { noise: { header: "Noise" }, dataset: { header: "Data" } },
    column: "cce",
    measure: CCE,
    names: METHOD_NAMES,
    note: `Mean CCE. ${kmeansSuffices(frame) ?? ""}`.trim(),
  });
}

export function learnedProportions(frame: Frame): TextTable {
  const line = (runs: Frame, all: Frame): Line => {
    const row = first(runs);
    return [
      String(row.noise),
      String(row.dataset),
      methodName(row, METHOD_NAMES),
      spread(estimateOf(runs, "cce"), 3),
      `${failures(runs)} of ${runs.numRows()}`,
      pValue(testAgainstCoot(runs, all, ["repeat"], "cce")),
      seconds(estimateOf(runs, "seconds")),
    ];
  };
  return {
    title: LEARNED,
    header: ["Noise", "Data", "Method", "CCE", "Failed", "p vs COOT", "Seconds"],
    groups: split(withRivals(frame), "noise", "dataset").map((all) =>
      split(all, "variant").map((runs) => line(runs, all)),
    ),
    note: kmeansSuffices(frame),
  };
}

function kmeansSuffices(frame: Frame): string | undefined {
  const kmeans = where(frame, { variant: "kmeans" });
  if (kmeans.numRows() === 0 || estimateOf(kmeans, "cce").mean >= 0.0005) return undefined;
  return `K-means on each side also has no error on ${levels(kmeans, "dataset").join(", ")}, so these data show no gain over it.`;
}
