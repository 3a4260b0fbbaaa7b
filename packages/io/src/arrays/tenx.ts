import { InputError, type SparseMatrix } from "@coot/core";
import { denseToSparse, isSparse, selectSparse, transposeSparse } from "@coot/core/internal/matrix";
import { unwrap } from "../archive/inflate.ts";
import type { Archive } from "../archive/zip.ts";
import { positionsWithout } from "../draft/select.ts";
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

/** GEO puts a sample's name before each file's, and now and then after it. */
const MATRIX = /^(.*)matrix([^/]*)\.mtx(?:\.gz)?$/;
const BARCODES = ["barcodes.tsv"];
const FEATURES = ["features.tsv", "genes.tsv", "peaks.bed"];

/** Those of a folder's files that make up 10x counts: each matrix, and the files that go with it. */
export function tenxFiles(names: readonly string[]): string[] {
  const present = new Set(names);
  return matricesIn(names).flatMap((matrix) => [
    matrix,
    ...partnersOf(matrix, [...BARCODES, ...FEATURES]).filter((name) => present.has(name)),
  ]);
}

/** A matrix file with its barcodes and features, if both are among the files beside it. */
export function tenxSample(matrix: string, names: readonly string[]): string[] | undefined {
  if (!MATRIX.test(matrix)) return undefined;
  const partners = [BARCODES, FEATURES].flatMap(
    (kinds) => partnersOf(matrix, kinds).find((name) => names.includes(name)) ?? [],
  );
  return partners.length === 2 ? [matrix, ...partners] : undefined;
}

/** The names that a matrix's partner may have: for GSM1_matrix.mtx, GSM1_barcodes.tsv and so on. */
function partnersOf(matrix: string, kinds: readonly string[]): string[] {
  const [, prefix, suffix] = MATRIX.exec(matrix) ?? [];
  return kinds
    .map((kind) => prefix + kind.replace(".", () => `${suffix}.`))
    .flatMap((name) => [name, `${name}.gz`]);
}

export function isTenx(archive: Archive): boolean {
  return matricesIn([...archive.keys()]).length > 0;
}

/**
 * Reads matrix.mtx with the barcodes and features beside it. Where there are several, as in downloads from GEO,
 * `variable` is the start that one sample's paths share; what follows it may name a type of feature.
 */
export function readTenx(archive: Archive, variable: string | undefined, notes: string[]): NamedContent {
  const samples = new Map(matricesIn([...archive.keys()]).map((path) => [sampleOf(path), path]));
  const parts = [...samples].map(([sample, path]) => {
    // The folders above a sample may be left out of its name.
    const names = [sample, sample.slice(sample.lastIndexOf("/") + 1)];
    const unique = [...samples.keys()].filter((other) => `/${other}`.endsWith(`/${names[1]}`)).length === 1;
    const asked = names.slice(0, unique ? 2 : 1).find((name) => `${variable}/`.startsWith(`${name}/`));
    const type = asked === undefined ? undefined : variable?.slice(asked.length + 1) || undefined;
    const read = (): NamedContent => namedCounts(readCounts(archive, path, notes), type, notes);
    return { name: (asked !== undefined && variable) || sample, read };
  });
  if (parts.length > 1 || parts[0].name === variable) return readPart("sample", parts, variable, notes);
  return namedCounts(readCounts(archive, [...samples.values()][0], notes), variable, notes);
}

/** What stands before and after "matrix" in a path: GSM1_a for GSM1_a_matrix.mtx, and for GSM1_matrix_a.mtx. */
function sampleOf(matrix: string): string {
  const [, prefix, suffix] = MATRIX.exec(matrix) ?? [];
  return (prefix + suffix.replace(/^[-_.]/, "")).replace(/[-_./]$/, "");
}

/** macOS adds a hidden twin, ._NAME, to each member of an archive. */
function matricesIn(paths: readonly string[]): string[] {
  return paths.filter((path) => MATRIX.test(path) && !/(^|\/)\._/.test(path));
}

function readCounts(archive: Archive, matrixPath: string, notes: string[]): Counts {
  const readMember = <T>(paths: string[], interpret: (text: string, name: string) => T): T => {
    const path = paths.find((name) => archive.has(name));
    const read = archive.get(path ?? "");
    if (!path || !read) throw new InputError(`it lacks ${quote(paths[0])}; put it beside the matrix`);
    return about(quote(path), () => interpret(decodeText(unwrap(read(), []), undefined, []), path));
  };
  const linesOf = (text: string): string[][] =>
    text
      .trimEnd()
      .split("\n")
      .map((line) => line.split("\t", 3));
  const barcodes = readMember(partnersOf(matrixPath, BARCODES), linesOf).map(([barcode]) => barcode);
  const lines = readMember(partnersOf(matrixPath, FEATURES), linesOf);
  const stored = readMember([matrixPath], (text) => readMatrixMarket(text, notes));
  const sparse = isSparse(stored) ? stored : denseToSparse(stored);
  // Cell Ranger writes a row for each feature. A matrix that was saved from scanpy may have one for each cell.
  const byCells =
    sparse.rows !== lines.length && sparse.rows === barcodes.length && sparse.columns === lines.length;
  const matrix = byCells ? sparse : transposeSparse(sparse);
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
