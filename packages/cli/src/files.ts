import {
  closeSync,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError } from "@coot/core";
import { LIMITS, loadReader, packFolder } from "@coot/io";

export interface InputFile {
  readonly path: string;
  /** The variable, array, sheet or column named after the colon. */
  readonly variable?: string;
  readonly bytes: Uint8Array;
}

/** Splits `FILE:NAME`. Either part may hold colons of its own, so the file is the longest start that exists. */
export function splitPath(argument: string): Omit<InputFile, "bytes"> {
  if (existsSync(argument)) return { path: argument };
  for (let colon = argument.lastIndexOf(":"); colon > 0; colon = argument.lastIndexOf(":", colon - 1)) {
    const path = argument.slice(0, colon);
    if (existsSync(path)) return { path, variable: argument.slice(colon + 1) };
  }
  return { path: argument };
}

/** Whether two paths lead to one file, however they are spelt. */
export function isSameFile(first: string, second: string): boolean {
  try {
    return first === second || realpathSync(first) === realpathSync(second);
  } catch {
    // A pipe has no real path, and a missing file is reported when it is read.
    return false;
  }
}

/** Enough of a file to tell its format, even when it is gzipped. */
const HEAD_BYTES = 2 ** 16;
/** A pipe can be read only once, so what `loadReaders` took from it waits here for `readBytes`. */
const piped = new Map<string, Uint8Array>();

/** Loads the readers that these `FILE:NAME` arguments need, so that the files can then be read synchronously. */
export async function loadReaders(files: readonly string[]): Promise<void> {
  piped.clear();
  for (const path of new Set(files.map((argument) => splitPath(argument).path)))
    await loadReader(readHead(path));
}

function readHead(path: string): Uint8Array {
  const head = new Uint8Array(HEAD_BYTES);
  let descriptor: number | undefined;
  try {
    const stats = statSync(path);
    if (stats.isFile() || stats.isDirectory()) {
      descriptor = openSync(path, "r");
      return head.subarray(0, readSync(descriptor, head, { position: 0 }));
    }
  } catch {
    // A folder needs no reader, and whatever else is wrong is reported when the file is read.
    return new Uint8Array();
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
  const bytes = readFile(path);
  piped.set(path, bytes);
  return bytes;
}

/** The content of a file or a pipe, or a 10x folder packed as one file. */
export function readBytes(path: string): Uint8Array {
  return piped.get(path) ?? readFile(path, readFolder);
}

function readFolder(path: string): Uint8Array {
  const names = readdirSync(path).sort();
  if (!names.some((name) => /matrix\.mtx(\.gz)?$/.test(name))) refuseFolder(path);
  return packFolder(names, (name) => readFile(join(path, name)));
}

function refuseFolder(path: string): never {
  throw new InputError(`${path} is a folder; name a file in it, or a 10x folder that holds matrix.mtx`);
}

function readFile(path: string, ifFolder: (path: string) => Uint8Array = refuseFolder): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) return ifFolder(path);
    checkSize(path, stats.size);
    return stats.isFile() ? readFileSync(descriptor) : readPipe(path, descriptor);
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(`cannot read ${path}: ${causeOf(error)}`);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** "no such file or directory", without the code, the system call and the path that Node adds. */
export function causeOf(error: unknown): string {
  const { errno = 0, message } = error as NodeJS.ErrnoException;
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}

/** A pipe has no size to check beforehand. */
function readPipe(path: string, descriptor: number): Uint8Array {
  const buffer = new Uint8Array(2 ** 16);
  const chunks: Uint8Array[] = [];
  for (let total = 0; ; ) {
    const length = readSync(descriptor, buffer);
    if (length === 0) return Buffer.concat(chunks);
    total += length;
    checkSize(path, total);
    chunks.push(buffer.slice(0, length));
  }
}

function checkSize(path: string, bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new InputError(`${path} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB for a file`);
  }
}
