// The members of each cluster. With the report's script, choosing a block lists its rows and columns.
import type { CoclusterResult } from "@coot/coclustering";
import { toRows } from "@coot/core/internal/matrix";
import { type Axis, labelOf } from "../axis.ts";
import type { Blocks, Cluster } from "../embedded/data.ts";
import { type Html, html } from "../html.ts";
import { counted, shorten } from "../text.ts";
import { LONGEST_NAME, pack } from "./pack.ts";

const [MOST_MEMBERS, MOST_BYTES] = [300_000, 6e6];
const MOST_MEANS = 40_000;
/** Without a script, so many clusters of each side are listed, with so many names in all. */
const [PLAIN_CLUSTERS, PLAIN_NAMES] = [100, 1000];

/** `picture` is the table sorted by cluster, in which the reader picks a block. */
export function blockFinder(
  { rows, columns }: { readonly rows: Axis; readonly columns: Axis },
  { rowLabels, columnLabels, summary }: CoclusterResult,
  picture: Html,
): Html {
  const sides = [
    clustersOf("row", rows, rowLabels, summary.rows),
    clustersOf("column", columns, columnLabels, summary.columns),
  ];
  const means =
    summary.data.length > MOST_MEANS
      ? undefined
      : toRows(summary).map((line) => line.map((mean) => Number(mean.toPrecision(3))));
  const largest = sides.flat().reduce((most, { size }) => Math.max(most, size), 0);
  const { markup } = pack(Math.min(largest, MOST_MEMBERS), MOST_BYTES, (count): Blocks => {
    const [rows, columns] = sides.map((side) =>
      side.map(({ size, members }) => ({ size, members: members.slice(0, count) })),
    );
    return { rows, columns, means };
  });
  return html`<div data-explore="blocks" class="figures">${markup}${picture}
<div class="members">${plainList("row", sides[0])}${plainList("column", sides[1])}</div></div>`;
}

function clustersOf(noun: string, axis: Axis, labels: readonly number[], count: number): Cluster[] {
  const clusters = Array.from({ length: count }, (): string[] => []);
  for (const [index, label] of labels.entries())
    clusters[label].push(shorten(labelOf(axis, index, noun), LONGEST_NAME));
  return clusters.map((members) => ({ size: members.length, members }));
}

function plainList(noun: string, clusters: readonly Cluster[]): Html {
  const shown = clusters.slice(0, PLAIN_CLUSTERS);
  const most = Math.floor(PLAIN_NAMES / shown.length);
  const lists = shown.map(({ size, members }, cluster) => {
    const rest = size > most ? `, and ${size - most} more in ${noun}-labels.csv` : "";
    return html`<details><summary>Cluster ${cluster}: ${counted(size, noun)}</summary><p>${members.slice(0, most).join(", ")}${rest}</p></details>`;
  });
  return html`<div><h3>Clusters of ${noun}s</h3>${lists}</div>`;
}
