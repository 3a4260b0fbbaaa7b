import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import { writeCsv } from "@coot/io";
import { causeOf, type InputFile } from "../input/files.ts";
import type { Cell, Outcome } from "../outcomes/types.ts";
import { renderReport } from "../report/page.ts";
import { type Provenance, recordOf } from "./record.ts";

const REPORT = "report.html";
const RECORD = "result.json";
const CELLS_PER_CHUNK = 100_000;

/** Makes the folder, and checks that the files can be written there without replacing an input. */
export function prepareFolder(folder: string, tables: readonly string[], inputs: readonly InputFile[]): void {
  try {
    mkdirSync(folder, { recursive: true });
    const probe = temporaryPath(folder);
    writeFileSync(probe, "", { flag: "wx" });
    rmSync(probe);
    for (const name of [...tables, REPORT, RECORD]) checkReplaceable(join(folder, name), inputs);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code === "EEXIST" ? "it is a file" : causeOf(error);
    throw new InputError(`cannot write to "${folder}": ${cause}; choose another folder for --out`);
  }
}

/** Writes every file under a temporary name, then renames them: a failure leaves an earlier result whole. */
export function writeFolder(folder: string, outcome: Outcome, provenance: Provenance): string[] {
  const contents = new Map<string, Iterable<string>>();
  for (const [name, rows] of Object.entries(outcome.tables())) contents.set(name, csvChunks(rows));
  contents.set(REPORT, [renderReport(outcome, provenance)]);
  contents.set(RECORD, [`${JSON.stringify(recordOf(outcome, provenance, [...contents.keys()]), null, 2)}\n`]);

  const files = [...contents].map(([name, chunks]) => ({ name, chunks, temporary: temporaryPath(folder) }));
  try {
    for (const { chunks, temporary } of files) for (const chunk of chunks) appendFileSync(temporary, chunk);
    for (const { name, temporary } of files) renameSync(temporary, join(folder, name));
  } catch (error) {
    for (const { temporary } of files) rmSync(temporary, { force: true });
    throw new Error(`cannot write to "${folder}": ${causeOf(error)}`);
  }
  return [...contents.keys()];
}

/** Compares files rather than paths, which links and case-blind disks would defeat. */
function checkReplaceable(path: string, inputs: readonly InputFile[]): void {
  const existing = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!existing) return;
  if (existing.isDirectory()) throw new Error(`${path} is a folder`);
  for (const input of inputs) {
    const stats = statSync(input.path, { bigint: true, throwIfNoEntry: false });
    if (stats?.dev === existing.dev && stats.ino === existing.ino) {
      throw new Error(`the result would overwrite the input ${input.path}`);
    }
  }
}

function temporaryPath(folder: string): string {
  return join(folder, `.${randomUUID()}.partial`);
}

/** A dense plan can be longer than the longest string. */
function* csvChunks(rows: Iterable<Cell[]>): Iterable<string> {
  let chunk: Cell[][] = [];
  for (const row of rows) {
    if (chunk.length * row.length >= CELLS_PER_CHUNK) {
      yield writeCsv(chunk);
      chunk = [];
    }
    chunk.push(row);
  }
  yield writeCsv(chunk);
}
