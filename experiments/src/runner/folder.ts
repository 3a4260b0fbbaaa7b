import { existsSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { from, fromCSV, toCSV } from "arquero";
import type { Arrays, Cell, Row, Run } from "./types.ts";

const VERSION = 1;

/** Writes `runs.csv`, `run.json` (what was run) and, if any job gave arrays, `arrays.json` (one entry a row). */
export function writeRun(folder: string, { experiment, settings, notes, rows, arrays }: Run): void {
  const columns = [...new Set(rows.flatMap((row) => Object.keys(row)))];
  replaceFile(join(folder, "runs.csv"), rows.length === 0 ? "" : toCSV(from([...rows], columns)));
  const description = { version: VERSION, experiment, settings, notes };
  replaceFile(join(folder, "run.json"), `${JSON.stringify(description, null, 2)}\n`);
  const path = join(folder, "arrays.json");
  if (arrays.every((entry) => Object.keys(entry).length === 0)) rmSync(path, { force: true });
  else replaceFile(path, `[\n${arrays.map((entry) => JSON.stringify(entry)).join(",\n")}\n]\n`);
}

/** Reads what `writeRun` wrote. */
export function readRun(folder: string): Run {
  const { version, experiment, settings, notes } = JSON.parse(read(folder, "run.json"));
  if (version !== VERSION) {
    throw new InputError(`${folder} has format version ${version}; this release reads version ${VERSION}`);
  }
  const rows = readRows(folder);
  const arrays: Arrays[] = existsSync(join(folder, "arrays.json"))
    ? JSON.parse(read(folder, "arrays.json"))
    : rows.map(() => ({}));
  if (arrays.length !== rows.length) {
    throw new InputError(`${folder}: runs.csv has ${rows.length} rows, but arrays.json has ${arrays.length}`);
  }
  return { experiment, settings, notes, rows, arrays };
}

function read(folder: string, name: string): string {
  if (existsSync(join(folder, name))) return readFileSync(join(folder, name), "utf8");
  throw new InputError(`${folder} holds no finished run: ${name} is missing`);
}

/** Reads a folder's `runs.csv` alone, also one saved again by a spreadsheet, with a byte order mark and TRUE for true. */
export function readRows(folder: string): Row[] {
  const text = read(folder, "runs.csv").replace(/^\uFEFF/, "");
  if (text === "") return [];
  const records = fromCSV(text, { autoType: false }).objects() as Record<string, string | null>[];
  return records.map((record) =>
    Object.fromEntries(Object.entries(record).map(([column, field]) => [column, parseCell(field)])),
  );
}

function parseCell(field: string | null): Cell {
  if (field === null || field === "") return null;
  if (/^(true|false)$/i.test(field)) return field.toLowerCase() === "true";
  return Number.isFinite(Number(field)) ? Number(field) : field;
}

/** Writes a file atomically, so that a reader finds the old one or the new one, never a part. */
function replaceFile(path: string, text: string): void {
  writeFileSync(`${path}.partial`, text);
  renameSync(`${path}.partial`, path);
}
