import { gunzipSync } from "node:zlib";
import { readMatrix } from "@coot/core/internal/checks";
import { readTable } from "@coot/io";
import { readFiles } from "../fetch.ts";
import type { Labelled } from "./variables.ts";

/** Cells by genes, with the genes' names. */
export interface Cells extends Labelled {
  readonly names: string[];
}

/** In the manifest's order. */
const PLATFORMS = ["celseq2", "sortseq"] as const;

export type RnaMixPlatform = (typeof PLATFORMS)[number];

/** 700 blood cells by 765 standardised genes. The ten cell types are numbered in the order of their names. */
export async function loadPbmc(): Promise<Cells> {
  const [bytes] = await readFiles(["pbmc68k"]);
  const { matrix, columnNames = [], labels = [] } = readTable(bytes, { labelColumn: "bulk_labels" });
  return {
    x: readMatrix("pbmc68k", matrix),
    names: columnNames,
    labels: numbered(labels.map(String)).labels,
  };
}

/** Counts of genes in mixtures of three cell lines' RNA. `proportions` gives each class's share of the three. */
export async function loadRnaMix(platform: RnaMixPlatform): Promise<Cells & { proportions: number[][] }> {
  const first = 2 * PLATFORMS.indexOf(platform);
  const [counts, metadata] = (await readFiles(["rnamix"]))
    .slice(first, first + 2)
    .map((bytes) => gunzipSync(bytes));
  const { matrix, columnNames = [] } = readTable(counts, { transpose: true });
  // R writes no heading for the row names, so the columns are found from the end of the line.
  const [header, ...lines] = metadata
    .toString()
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const places = header.flatMap((name, k) => (name.endsWith('_prop"') ? [k - header.length] : []));
  const { classes, labels } = numbered(lines.map((cells) => places.map((place) => cells.at(place)).join()));
  return {
    x: readMatrix(platform, matrix),
    names: columnNames,
    labels,
    proportions: classes.map((name) => name.split(",").map(Number)),
  };
}

function numbered(names: readonly string[]): { classes: string[]; labels: number[] } {
  const classes = [...new Set(names)].sort();
  return { classes, labels: names.map((name) => classes.indexOf(name)) };
}
