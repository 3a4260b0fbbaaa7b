// What the command writes to the disk. It replaces only what an earlier run wrote.
import { accessSync, constants, lstatSync, mkdirSync, mkdtempSync, readFileSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { InputError } from "@coot/core";
import type { Content, InputFile } from "@coot/jobs/internal/host";
import { filesOf, RECORD, REPORT } from "@coot/report/files";
import type { Outcome } from "@coot/report/outcome";
import { type Provenance, recordOf } from "@coot/report/record";
import { checksumOf, claimedFiles, headOf } from "./earlier.ts";
import { causeOf } from "./files.ts";
import { staged } from "./staging.ts";

/** Makes the folder, and checks that the files can be written there without replacing anything of the user's. */
export function prepareFolder(folder: string, names: readonly string[], inputs: readonly InputFile[]): void {
  try {
    makeFolder(folder);
    const all = [...names, REPORT, RECORD];
    for (const name of all) checkReplaceable(join(folder, name), inputs);
    const clash = findClash(folder, all);
    if (clash) throw new Error(clash);
  } catch (error) {
    throw new InputError(`cannot write to "${folder}": ${causeOf(error)}; choose another folder for --out`);
  }
}

/** Writes all the files or none, so that a failure leaves an earlier result whole. Returns their names. */
export async function writeFolder(
  folder: string,
  outcome: Outcome,
  provenance: Provenance,
  extras: ReadonlyMap<string, Content> = new Map(),
): Promise<string[]> {
  const files = new Map<string, Iterable<Content>>(filesOf(outcome, provenance));
  files.delete(RECORD);
  for (const [name, content] of extras) files.set(name, [content]);
  const names = [...files.keys(), RECORD];
  try {
    // A file may have appeared during the solve. Then neither it nor the result may be lost.
    const clash = findClash(folder, names);
    const target = clash ? mkdtempSync(join(folder, "result-")) : folder;
    const checksums = leftOver(target, names);
    await staged(async (stage) => {
      for (const [name, chunks] of files) {
        const checksum = await stage.write(join(target, name), chunks);
        // The report states the time taken, and equal runs should leave equal checksums.
        if (name !== REPORT) checksums[name] = checksum;
      }
      const record = { ...recordOf(outcome, provenance, [...files.keys()]), checksums };
      await stage.write(join(target, RECORD), [`${JSON.stringify(record, null, 2)}\n`]);
    });
    if (clash) throw new Error(`${clash}, so the result is in ${target} instead`);
  } catch (error) {
    throw new Error(`cannot write to "${folder}": ${causeOf(error)}`);
  }
  return names;
}

/** Checks that a single file can be written. One that exists must be of the same kind, as `isEarlier` judges by its start. */
export function prepareFile(
  path: string,
  isEarlier: (head: string) => boolean,
  inputs: readonly InputFile[],
): void {
  try {
    makeFolder(dirname(path));
    checkReplaceable(path, inputs);
    const existing = lstatSync(path, { throwIfNoEntry: false });
    if (existing && !(existing.isFile() && isEarlier(headOf(path))))
      throw new Error("it exists, and no earlier run wrote it");
  } catch (error) {
    throw new InputError(`cannot write to "${path}": ${causeOf(error)}; choose another name`);
  }
}

export async function writeFile(path: string, content: Content): Promise<void> {
  try {
    await staged(async (stage) => void (await stage.write(path, [content])));
  } catch (error) {
    throw new Error(`cannot write to "${path}": ${causeOf(error)}`);
  }
}

function makeFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === "EEXIST" ? new Error("it is a file") : error;
  }
  accessSync(folder, constants.W_OK);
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

/** Why one of these files may not be replaced, if there is such a file. */
function findClash(folder: string, names: readonly string[]): string | undefined {
  const claims = claimedFiles(folder);
  for (const name of names) {
    const path = join(folder, name);
    if (!lstatSync(path, { throwIfNoEntry: false })) continue;
    if (!claims.has(name)) return `it holds a ${name} that no earlier run wrote`;
    const checksum = claims.get(name);
    const changed =
      name === REPORT
        ? !/coot/i.test(readFileSync(path, "latin1"))
        : checksum !== undefined && checksum !== checksumOf(path);
    if (changed) return `its ${name} has been changed since an earlier run wrote it`;
  }
  return undefined;
}

/** The checksums of the files of earlier runs that this one leaves in place, so that a later run still knows them. */
function leftOver(folder: string, names: readonly string[]): Record<string, string> {
  const left = [...claimedFiles(folder)].flatMap(([name, claimed]) => {
    const path = join(folder, name);
    const checksum =
      names.includes(name) || !lstatSync(path, { throwIfNoEntry: false })
        ? undefined
        : (claimed ?? checksumOf(path));
    return checksum === undefined ? [] : [[name, checksum]];
  });
  return Object.fromEntries(left);
}
