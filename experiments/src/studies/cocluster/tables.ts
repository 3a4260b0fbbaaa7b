import { type SimulatedName, simulateBlocks } from "@coot/coclustering";
import { type Frame, keep } from "../../report/frame.ts";
import type { Line, Table } from "../../report/output/table.ts";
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
export function characteristics(datasets: readonly string[]): Table {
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
