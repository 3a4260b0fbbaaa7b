import type { DenseMatrix, Status } from "@coot/core";
import { rowOf, tabulate, toRows } from "@coot/core/internal/matrix";
import { heatmap } from "../figures/heatmap.ts";
import { clusteredOrder } from "../figures/linkage.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { basename, counted, formatNumber } from "../text.ts";
import { matrixTable } from "./coupling.ts";

export const DISTANCE_FILES = ["distances.csv"] as const;
export type DistanceFile = (typeof DISTANCE_FILES)[number];

export function presentDistances(
  title: string,
  names: readonly string[],
  { distances, status, seconds }: Timed<{ readonly distances: DenseMatrix; readonly status: Status }>,
): Outcome<DistanceFile> {
  const { length } = names;
  const labels = new Set(names.map(basename)).size === new Set(names).size ? names.map(basename) : names;
  const order = clusteredOrder(distances);
  const ending = status === "converged" ? "converged" : "some stopped early";

  function listing(): Listing {
    const rows = order.map((s) => {
      const values = rowOf(distances, s).with(s, Infinity);
      const nearest = values.indexOf(values.reduce((a, b) => Math.min(a, b)));
      return [labels[s], labels[nearest], values[nearest]];
    });
    return { title: "Each table's nearest", header: ["table", "nearest", "value"], rows };
  }
  function figure(): Html {
    const edge = { length, names: order.map((s) => labels[s]) };
    const source = tabulate(length, length, (k, l) => distances.data[order[k] * length + order[l]]);
    return section(
      "Distances",
      "The tables are clustered by average linkage, so a group of similar tables shows as a pale square on the diagonal.",
      heatmap({
        caption: "The value of each pair",
        source,
        rows: edge,
        columns: edge,
        range: [0, source.data.reduce((a, b) => Math.max(a, b)) || 1],
      }),
    );
  }
  return {
    title,
    status,
    result: { distances: toRows(distances), names, order, status, seconds },
    facts: [
      [
        "status",
        `${counted((length * (length - 1)) / 2, "pair")}, ${ending}, in ${formatNumber(seconds, 2)} s`,
      ],
    ],
    listings: (): Listing[] => [listing()],
    figures: (): Html[] => [figure()],
    tables: (): Tables<DistanceFile> => ({
      "distances.csv": matrixTable(distances, { length, names }, { length, names }),
    }),
  };
}
