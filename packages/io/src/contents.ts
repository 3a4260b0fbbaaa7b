// What a file offers to choose from, for a program that shows menus.
import { InputError } from "@coot/core";
import { nameOf, sampleOf } from "./grid/cells.ts";
import { splitHeader } from "./grid/header.ts";
import { regionOf } from "./grid/region.ts";
import type { Cell, Grid } from "./grid/types.ts";
import { about } from "./messages.ts";
import { open } from "./open.ts";
import { type Offer, PartsError } from "./parts.ts";
import type { Source } from "./source.ts";
import type { ByteSource, FileOptions } from "./types.ts";

export interface Contents {
  /** What `variable` may name: sheets, variables, layers, modalities or types of feature. None if there is one table. */
  readonly tables: Offer[];
  /** What `labelColumn` may name in the chosen table. None if a table has yet to be chosen. */
  readonly columns: Offer[];
}

/** No file has a part of this name, so asking for it brings the list of those that it has. */
const NO_PART = "\u{10ffff}";
/** Parts that describe a matrix, and are none. */
const DESCRIPTION = /(^|\/)(obs|var)$|^(row|col)_(attrs|graphs)\/|^attrs\//;
const MOST_COLUMNS = 1000;

/** The tables in a file and the columns of one of them. No value is checked. Await `loadReader` first. */
export function listContents(bytes: Uint8Array | ByteSource, options: FileOptions = {}): Contents {
  return about(options.name ?? "input", () => {
    const tables = tablesOf(bytes, options);
    try {
      return { tables, columns: columnsOf(open(bytes, options, []), options) };
    } catch (error) {
      if (error instanceof InputError && tables.length > 0) return { tables, columns: [] };
      throw error;
    }
  });
}

function tablesOf(bytes: Uint8Array | ByteSource, options: FileOptions): Offer[] {
  try {
    open(bytes, { ...options, variable: NO_PART }, []);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const parts = error instanceof PartsError ? error.parts : [];
    // SciPy's sparse matrix is one table, though it is stored as several arrays.
    const isScipy = ["format", "shape", "data"].every((name) => parts.some((part) => part.name === name));
    if (!isScipy) return parts.filter(({ name }) => !DESCRIPTION.test(name));
  }
  return [];
}

function columnsOf(source: Source, options: FileOptions): Offer[] {
  if ("grid" in source) return columnsOfGrid(source.grid, options);
  const { content, axes } = source;
  if (axes?.rows.annotations)
    return [...axes.rows.annotations].map(([name, read]) => ({ name, summary: summarise(read) }));
  const width = Array.isArray(content) ? 0 : Math.min(content.columns, MOST_COLUMNS);
  return Array.from({ length: width }, (_, j) => ({ name: axes?.columns.names?.[j] ?? `${j + 1}` }));
}

function columnsOfGrid(grid: Grid, options: FileOptions): Offer[] {
  const region = regionOf(grid, options, []);
  const { header = [], rows = region.rows } =
    attempt(() => splitHeader(region, { options, notes: [], warnings: [], absent: [] })) ?? {};
  const sample = sampleOf(rows);
  const names = header.map(nameOf);
  return Array.from({ length: Math.min(region.end - region.start, MOST_COLUMNS) }, (_, k) => {
    const j = region.start + k;
    const called = names[j] && names.indexOf(names[j]) === names.lastIndexOf(names[j]);
    return {
      name: called ? names[j] : `${j + 1}`,
      summary: summarise(() => sample.map((cells) => cells[j] ?? "")),
    };
  });
}

/** The first few values that differ. */
function summarise(read: () => readonly Cell[]): string | undefined {
  const values = attempt(() => [...new Set(read())].filter((cell) => cell !== ""));
  return values && values.slice(0, 3).join(", ") + (values.length > 3 ? ", …" : "");
}

/** A fault in a header or a column is reported when the table is read, and need not hide the rest here. */
function attempt<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
