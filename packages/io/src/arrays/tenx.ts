import { InputError, type SparseMatrix } from "@coot/core";
import { denseToSparse, isSparse, transposeSparse } from "@coot/core/internal/matrix";
import { unwrap } from "../archive/inflate.ts";
import type { Archive } from "../archive/zip.ts";
import { positionsWithout, selectSparse } from "../draft/select.ts";
import { about, count, listSome, quote } from "../messages.ts";
import { readPart } from "../parts.ts";
import { decodeText } from "../text/decode.ts";
import type { NamedContent } from "./content.ts";
import { readMatrixMarket } from "./matrix-market.ts";

/** A count matrix of 10x Genomics' Cell Ranger, with a row for each cell. */
export interface Counts {
  readonly matrix: SparseMatrix;
  readonly barcodes: string[];
  readonly features: string[];
  /** "Gene Expression", "Antibody Capture" and so on, for each feature. Version 2 has none. */
  readonly types?: string[];
}

const MATRIX = /matrix\.mtx(\.gz)?$/;
const MEMBER = /(matrix\.mtx|(barcodes|features|genes)\.tsv|peaks\.bed)(\.gz)?$/;

/** Those of a folder's files that make up 10x counts: none, unless a matrix is among them. */
export function tenxFiles(names: readonly string[]): string[] {
  return names.some((name) => MATRIX.test(name)) ? names.filter((name) => MEMBER.test(name)) : [];
}

export function isTenx(archive: Archive): boolean {
  return matricesIn(archive).length > 0;
}

/**
 * Reads matrix.mtx with the barcodes and features beside it. Where there are several, as in downloads from GEO,
 * `variable` is the start that one sample's paths share; what follows it may name a type of feature.
 */
export function readTenx(archive: Archive, variable: string | undefined, notes: string[]): NamedContent {
  const prefixes = [...new Set(matricesIn(archive).map((path) => path.replace(MATRIX, "")))];
  if (prefixes.length === 1) return namedCounts(readCounts(archive, prefixes[0], notes), variable, notes);
  const parts = prefixes.map((prefix) => {
    const name = prefix.replace(/[-_./]$/, "");
    const type = variable?.startsWith(`${name}/`) ? variable.slice(name.length + 1) : undefined;
    const read = (): NamedContent => namedCounts(readCounts(archive, prefix, notes), type, notes);
    return { name: type === undefined ? name : `${name}/${type}`, read };
  });
  return readPart("sample", parts, variable, notes);
}

/** macOS adds a hidden twin, ._NAME, to each member of an archive. */
function matricesIn(archive: Archive): string[] {
  return [...archive.keys()].filter((path) => MATRIX.test(path) && !/(^|\/)\._/.test(path));
}

function readCounts(archive: Archive, prefix: string, notes: string[]): Counts {
  const readMember = <T>(names: string[], interpret: (text: string, name: string) => T): T => {
    const path = names
      .flatMap((name) => [prefix + name, `${prefix + name}.gz`])
      .find((path) => archive.has(path));
    const read = archive.get(path ?? "");
    if (!path || !read)
      throw new InputError(`it lacks ${quote(prefix + names[0])}; put it beside the matrix`);
    return about(quote(path), () => interpret(decodeText(unwrap(read(), []), undefined, []), path));
  };
  const linesOf = (text: string): string[][] =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => line.split("\t", 3));
  const barcodes = readMember(["barcodes.tsv"], linesOf).map(([barcode]) => barcode);
  const lines = readMember(["features.tsv", "genes.tsv", "peaks.bed"], linesOf);
  const stored = readMember(["matrix.mtx"], (text) => readMatrixMarket(text, notes));
  const matrix = transposeSparse(isSparse(stored) ? stored : denseToSparse(stored));
  // A peak is a chromosome, a start and an end; any other feature is an id, a name and a type.
  if (lines.every(([, start, end]) => /^\d+ \d+$/.test(`${start} ${end}`)))
    return {
      matrix,
      barcodes,
      features: lines.map(([chromosome, start, end]) => `${chromosome}:${start}-${end}`),
    };
  const types = lines[0].length > 2 ? lines.map(([, , type = ""]) => type) : undefined;
  return { matrix, barcodes, features: lines.map(([id, name = id]) => name), types };
}

/** All the counts, or those of one type of feature. */
export function namedCounts(counts: Counts, type: string | undefined, notes: string[]): NamedContent {
  const { matrix, barcodes, features, types = [] } = counts;
  if (matrix.rows !== barcodes.length || matrix.columns !== features.length) {
    throw new InputError(
      `its matrix has ${count(matrix.columns, "feature")} and ${count(matrix.rows, "cell")}, but it lists ` +
        `${count(features.length, "feature")} and ${count(barcodes.length, "barcode")}; take all three from one run`,
    );
  }
  notes.push("10x counts, a row for each cell");
  const kinds = [...new Set(types)];
  const rows = { names: barcodes };
  if (type === undefined) {
    if (kinds.length > 1)
      notes.push(`features of all types, ${listSome(kinds.map(quote))} (FILE:TYPE keeps one)`);
    return { content: matrix, axes: { rows, columns: { names: features } } };
  }
  if (kinds.length === 0)
    throw new InputError(`it holds one matrix, and no ${quote(type)}; leave that name out`);
  const read = (): NamedContent => {
    const kept = features.flatMap((_, j) => (types[j] === type ? [j] : []));
    return {
      content: selectSparse(matrix, positionsWithout(matrix.rows, new Set()), kept),
      axes: { rows, columns: { names: kept.map((j) => features[j]) } },
    };
  };
  return readPart(
    "feature type",
    kinds.map((name) => ({ name, read })),
    type,
    notes,
  );
}
