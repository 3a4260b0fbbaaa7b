import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "@coot/core";
import type { InputFile } from "@coot/jobs/host";
import { filesOf, RECORD, REPORT } from "@coot/report/files";
import type { Outcome } from "@coot/report/outcome";
import type { Provenance } from "@coot/report/record";
import { causeOf } from "./files.ts";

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
  const contents = filesOf(outcome, provenance);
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
