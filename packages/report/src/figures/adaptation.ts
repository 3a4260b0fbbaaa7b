import type { AdaptResult } from "@coot/hda";
import type { Table } from "@coot/io";
import type { NamedTable } from "../axis.ts";
import type { Mark } from "../embedded/data.ts";
import { type Html, wideSection } from "../html.ts";
import { type Cell, percent, shortNames } from "../text.ts";
import { layOutTable } from "./layout.ts";
import { type RowMap, rowMap } from "./row-map.ts";

type Labelled = Omit<NamedTable<Table["matrix"]>, "labels"> & { readonly labels: readonly Cell[] };

/** A row with a lower confidence is drawn as doubtful. */
const DOUBTFUL = 0.6;

const GIVEN: Mark = { shape: "star", meaning: "labelled by you" };
const NEXT: Mark = { shape: "diamond", meaning: "label this next" };
const UNSURE: Mark = { shape: "ring", meaning: `confidence under ${percent(DOUBTFUL)}` };

/** Each table in a plane of its own. The positions owe nothing to the labels, so a bad result shows. */
export function adaptationMap(source: Labelled, target: Labelled, result: AdaptResult, seed: number): RowMap {
  const { labels, values, confidence, rowsToLabel, samples } = result;
  const names = shortNames(source.name, target.name);
  const noun = values ? "value" : "class";
  const markOf = (row: number): Mark | undefined => {
    if (target.labels[row] !== null) return GIVEN;
    if (rowsToLabel.includes(row)) return NEXT;
    return confidence[row] < DOUBTFUL ? UNSURE : undefined;
  };
  return {
    joint: false,
    measured: values !== undefined,
    panels: [
      { title: `Target, by predicted ${noun}`, tables: [1], colourBy: "class" },
      { title: `Source, by given ${noun}`, tables: [0], colourBy: "class" },
    ],
    tables: [
      {
        name: names[0],
        rows: source.rows,
        layout: layOutTable(source.matrix, seed),
        labels: source.labels,
        partners: samples.matches(),
      },
      {
        name: names[1],
        rows: target.rows,
        layout: layOutTable(target.matrix, seed),
        labels,
        confidence: confidence.map((share, row) => (target.labels[row] === null ? share : null)),
        partners: samples.transpose().matches(),
        markOf,
      },
    ],
  };
}

export function rowSection(map: RowMap): Html {
  return wideSection(
    "The rows",
    "Each dot is a row, and similar rows lie together. Each table is laid out by itself, without its labels. In a good result the colours follow the " +
      "target's shape as they follow the source's. Distrust mixed colours, a cluster cut in two, and a star amid another " +
      "colour. Swapped classes look tidy: only labelled rows rule them out. A row's partner is the row of the " +
      "other table that gets most of its mass; in large tables, it stands for a pool of similar rows.",
    rowMap(map),
  );
}
