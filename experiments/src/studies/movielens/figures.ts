import { cell, text } from "@observablehq/plot";
import { chart } from "../../report/figures/charts.ts";
import { label, stacked, titled } from "../../report/figures/layout.ts";
import type { Arrays } from "../../runner/types.ts";
import { CLUSTERS } from "./films.ts";

interface Block {
  readonly users: string;
  readonly films: string;
  readonly mean: number;
}

export function drawSummary({ summary }: Arrays): string {
  const blocks = summary.map(
    (mean, k): Block => ({
      users: `U${1 + Math.floor(k / CLUSTERS.columns)}`,
      films: `M${1 + (k % CLUSTERS.columns)}`,
      mean,
    }),
  );
  const largest = Math.max(...summary);
  const place = { x: "films", y: "users" };
  const panel = chart("Both sides are ordered by their sums", {
    width: 720,
    height: 300,
    padding: 0,
    x: { label: "Cluster of films", domain: blocks.map(({ films }) => films) },
    y: { label: "Cluster of users", domain: blocks.map(({ users }) => users) },
    color: { scheme: "blues", domain: [0, largest] },
    marks: [
      cell(blocks, { ...place, fill: "mean" }),
      text(blocks, {
        ...place,
        text: ({ mean }: Block) => mean.toFixed(2),
        fill: ({ mean }: Block) => (mean > largest / 2 ? "white" : "black"),
      }),
    ],
  });
  const key = label(
    "Each cell is the mean rating of its block, with an unrated film as 0. Darker is higher.",
    11,
  );
  return titled("The summary of MovieLens-100K", stacked([panel, key]));
}
