import type { CoclusterResult } from "@coot/coclustering";
import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { toRows } from "@coot/core/internal/matrix";
import { type Axis, type NamedTable, nameOf } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { heatmap } from "../figures/heatmap.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import type { Cell } from "../text.ts";
import { basename, describeRun, formatNumber } from "../text.ts";
import { crossListing, excerpt } from "./classes.ts";
import { matrixTable, valueFacts } from "./coupling.ts";

export const COCLUSTER_FILES = ["row-labels.csv", "column-labels.csv", "summary.csv"] as const;
export type CoclusterFile = (typeof COCLUSTER_FILES)[number];

/** More column clusters than this would not fit a terminal. */
const LISTED_COLUMNS = 12;

export function presentCoclustering(
  x: NamedTable<DenseMatrix | SparseMatrix>,
  result: Timed<CoclusterResult>,
): Outcome<CoclusterFile> {
  const { rowLabels, columnLabels, summary, rowSizes, columnSizes, method, loss, weighting } = result;
  const { value, objective, status, iterations, seconds, history } = result;
  const [rowClusters, columnClusters] = [
    clusterAxis("row", summary.rows),
    clusterAxis("column", summary.columns),
  ];
  return {
    title: `${basename(x.name)} in ${summary.rows} x ${summary.columns} co-clusters`,
    status,
    result: {
      rowLabels,
      columnLabels,
      summary: toRows(summary),
      rowSizes,
      columnSizes,
      value,
      objective,
      status,
      iterations,
      seconds,
      history,
    },
    chosen: { method, loss, weighting, epsilon: result.epsilon },
    facts: [
      ...valueFacts(result),
      ["method", `${method}, ${loss} loss${weighting === "none" ? "" : `, ${weighting}`}`],
      ["status", describeRun(result, "round")],
    ],
    listings: (): Listing[] => [
      memberListing("Row clusters", x.rows, rowLabels, rowSizes),
      memberListing("Column clusters", x.columns, columnLabels, columnSizes),
      meanListing(summary),
      ...(x.labels
        ? [crossListing("Classes in each row cluster", ["cluster", "classes"], rowLabels, x.labels)]
        : []),
    ],
    figures: (): Html[] => [
      section(
        "The table, reordered by co-cluster",
        "Rows and columns are sorted by cluster. The more even each block's colour, the better the summary stands for the table.",
        heatmap({ caption: "As given", source: x.matrix, rows: x.rows, columns: x.columns }),
        heatmap({
          caption: "Reordered",
          source: x.matrix,
          rows: { ...x.rows, groups: rowLabels.map((label) => `cluster ${label}`) },
          columns: { ...x.columns, groups: columnLabels.map((label) => `cluster ${label}`) },
        }),
        heatmap({ caption: "Block means", source: summary, rows: rowClusters, columns: columnClusters }),
      ),
      lossCurve(history, "round"),
    ],
    tables: (): Tables<CoclusterFile> => ({
      "row-labels.csv": labelTable("row", x.rows, rowLabels),
      "column-labels.csv": labelTable("column", x.columns, columnLabels),
      "summary.csv": matrixTable(summary, rowClusters, columnClusters),
    }),
  };
}

function clusterAxis(side: string, length: number): Axis {
  return { length, names: Array.from({ length }, (_, cluster) => `${side} cluster ${cluster}`) };
}

function memberListing(
  title: string,
  axis: Axis,
  labels: readonly number[],
  sizes: readonly number[],
): Listing {
  const members = sizes.map((): string[] => []);
  for (const [index, label] of labels.entries()) members[label].push(nameOf(axis, index));
  const rows = members.map((names, cluster) => [cluster, names.length, excerpt(names, 3)]);
  return { title, header: ["cluster", "size", "members"], rows };
}

function meanListing(summary: DenseMatrix): Listing {
  const shown = Math.min(summary.columns, LISTED_COLUMNS);
  const which = shown < summary.columns ? `the first ${shown} column clusters` : "column clusters";
  return {
    title: `Block means (row clusters by ${which})`,
    header: ["", ...Array.from({ length: shown }, (_, cluster) => `${cluster}`)],
    rows: toRows(summary).map((means, cluster) => [
      cluster,
      ...means.slice(0, shown).map((mean) => formatNumber(mean, 3)),
    ]),
  };
}

function labelTable(side: string, axis: Axis, labels: readonly number[]): Cell[][] {
  return [[side, "cluster"], ...labels.map((label, index) => [nameOf(axis, index), label])];
}
