import type { CoclusterResult } from "@coot/coclustering";
import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { toRows } from "@coot/core/internal/matrix";
import {
  type Axis,
  headingOf,
  linedUp,
  linedUpTable,
  type NamedTable,
  nameOf,
  withCounting,
} from "../axis.ts";
import { blockFinder } from "../figures/blocks.ts";
import { lossCurve } from "../figures/curve.ts";
import { scoreChart } from "../figures/evidence.ts";
import { heatmap } from "../figures/heatmap.ts";
import { type Html, section, wideSection } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import type { Cell } from "../text.ts";
import { basename, describeRun, formatNumber } from "../text.ts";
import { crossListing, excerpt } from "./classes.ts";
import { matrixTable, valueFacts } from "./coupling.ts";

export const COCLUSTER_FILES = ["row-labels.csv", "column-labels.csv", "summary.csv"] as const;
export type CoclusterFile = (typeof COCLUSTER_FILES)[number];

/** More column clusters than this would not fit a terminal. */
const LISTED_COLUMNS = 12;

type Evidence = NonNullable<NonNullable<CoclusterResult["evidence"]>["rows"]>;
type ChosenSide = Evidence & { readonly side: "row" | "column"; readonly chosen: number };

const CRITERIA: Readonly<Record<Evidence["criterion"], { name: string; guide: string }>> = {
  modularity: {
    name: "Modularity",
    guide:
      "Modularity says how far each row cluster has columns of its own, less a small charge for more clusters. It must " +
      "pass the dashed line, a tenth above what shuffled tables reach. On a flat top, several numbers are about as good.",
  },
  icl: {
    name: "ICL",
    guide:
      "ICL is the log-likelihood of the blocks less the cost of describing them, shown as the gap to the best on a " +
      "logarithmic scale. A number within about 10 of the best is nearly as good.",
  },
};

export function presentCoclustering(
  x: NamedTable<DenseMatrix | SparseMatrix>,
  result: Timed<CoclusterResult>,
  absent?: "zero" | "missing",
): Outcome<CoclusterFile> {
  const table = { source: x.matrix, gaps: absent === "missing" };
  const { rowLabels, columnLabels, summary, rowSizes, columnSizes, method, loss, weighting } = result;
  const { value, objective, status, iterations, seconds, history, search, evidence } = result;
  const [rowClusters, columnClusters] = [
    clusterAxis("row", summary.rows),
    clusterAxis("column", summary.columns),
  ];
  return {
    title: `${basename(x.name)} in ${summary.rows} x ${summary.columns} co-clusters`,
    status,
    result: {
      rowLabels: linedUp(x.rows, rowLabels),
      columnLabels: linedUp(x.columns, columnLabels),
      summary: toRows(summary),
      rowSizes,
      columnSizes,
      value,
      objective,
      status,
      iterations,
      seconds,
      history,
      evidence,
    },
    chosen: { method, loss, weighting, search, epsilon: result.epsilon },
    facts: [
      ...valueFacts(result),
      ["method", describeMethod(result)],
      ...chosenSides(result).map(({ side, chosen, candidates }): [string, string] => [
        `${side} clusters`,
        `${chosen}, chosen from ${candidates.map(({ clusters }) => clusters).join(", ")}`,
      ]),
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
      wideSection(
        "The table, reordered by co-cluster",
        "Rows and columns are sorted by cluster. A block is where a cluster of rows meets a cluster of columns. The more " +
          "even each block's colour, the better the summary stands for the table.",
        blockFinder(
          x,
          result,
          heatmap({
            caption: "Reordered",
            ...table,
            rows: { ...x.rows, groups: rowLabels.map((label) => `cluster ${label}`) },
            columns: { ...x.columns, groups: columnLabels.map((label) => `cluster ${label}`) },
          }),
        ),
      ),
      section(
        "The table and its summary",
        "The summary replaces each block by its mean.",
        heatmap({ caption: "As given", ...table, rows: x.rows, columns: x.columns }),
        heatmap({ caption: "Block means", source: summary, rows: rowClusters, columns: columnClusters }),
      ),
      ...(evidence ? [evidenceSection(result)] : []),
      lossCurve(history, "round"),
    ],
    tables: (): Tables<CoclusterFile> => ({
      "row-labels.csv": labelTable("row", x.rows, rowLabels),
      "column-labels.csv": labelTable("column", x.columns, columnLabels),
      "summary.csv": matrixTable(summary, rowClusters, columnClusters),
    }),
  };
}

function describeMethod({ method, loss, weighting, search }: CoclusterResult): string {
  const weighted = weighting === "none" ? "" : `, ${weighting}`;
  return `${method}, ${loss} loss${weighted}${search === "spectral" ? ", spectral search" : ""}`;
}

/** Each side whose number of clusters was chosen, with the evidence. */
export function chosenSides({ evidence, summary }: CoclusterResult): ChosenSide[] {
  return [
    ...(evidence?.rows ? [{ ...evidence.rows, side: "row" as const, chosen: summary.rows }] : []),
    ...(evidence?.columns ? [{ ...evidence.columns, side: "column" as const, chosen: summary.columns }] : []),
  ];
}

function evidenceSection(result: CoclusterResult): Html {
  const sides = chosenSides(result);
  const guides = new Set(sides.map(({ criterion }) => CRITERIA[criterion].guide));
  return section(
    "How many clusters",
    ["Each dot is a number of clusters that was tried, and the ring marks the one chosen.", ...guides].join(
      " ",
    ),
    ...sides.map((side) =>
      scoreChart({
        ...side,
        caption: `${CRITERIA[side.criterion].name} by number of ${side.side} clusters`,
        logarithmic: side.criterion === "icl",
      }),
    ),
  );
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
  return { title, header: ["cluster", "size", headingOf(axis, "members")], rows, inFigure: true };
}

function meanListing(summary: DenseMatrix): Listing {
  const shown = Math.min(summary.columns, LISTED_COLUMNS);
  const which = shown < summary.columns ? `the first ${shown} column clusters` : "column clusters";
  return {
    title: `Block means (row clusters by ${which})`,
    header: ["cluster", ...Array.from({ length: shown }, (_, cluster) => `${cluster}`)],
    rows: toRows(summary).map((means, cluster) => [
      cluster,
      ...means.slice(0, shown).map((mean) => (Number.isNaN(mean) ? null : formatNumber(mean, 3))),
    ]),
  };
}

function labelTable(side: string, axis: Axis, labels: readonly number[]): Iterable<Cell[]> {
  return withCounting(
    [axis],
    linedUpTable(axis, [side, "cluster"], (index) => [labels[index]]),
  );
}
