import { createHash } from "node:crypto";
import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, sep } from "node:path";
import { getSystemErrorMap } from "node:util";
import { InputError } from "@coot/core";
import { type ByteSource, LIMITS, loadReader, packFolder } from "@coot/io";
import { tenxFiles, tenxSample } from "@coot/io/internal";
import type { InputFile } from "@coot/jobs/internal/host";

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
/** A pipe can be read only once, so what `loadReaders` took from it waits here for `openContent`. */
const piped = new Map<string, Uint8Array>();

/** Loads the readers that these files need, so that they can then be read synchronously. */
export async function loadReaders(paths: readonly string[]): Promise<void> {
  piped.clear();
  for (const path of new Set(paths)) await loadReader(readHead(path));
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

/** A file larger than this is not held in memory, and is hashed in blocks of this size. */
const LARGE_BYTES = 2 ** 22;

/** The content of a file or a pipe, or a folder packed as one file. A 10x matrix is packed with its partner files. */
export function openContent(path: string): InputFile["content"] {
  const sample = tenxSample(basename(path), path.includes(".mtx") ? namesBeside(path) : []);
  if (sample) return packFolder(sample, (name) => readFile(join(dirname(path), name)));
  const size = sizeOf(path);
  checkSize(path, size);
  return size > LARGE_BYTES ? onDemand(path, size) : (piped.get(path) ?? readFile(path, readFolder));
}

export function sha256Of({ content }: InputFile): string {
  const hash = createHash("sha256");
  if (content instanceof Uint8Array) return hash.update(content).digest("hex");
  for (let start = 0; start < content.length; start += LARGE_BYTES)
    hash.update(content.read(start, Math.min(content.length, start + LARGE_BYTES)));
  return hash.digest("hex");
}

function namesBeside(path: string): string[] {
  try {
    return statSync(path).isFile() ? readdirSync(dirname(path)) : [];
  } catch {
    // A file may be readable in a folder that cannot be listed.
    return [];
  }
}

/** 0 for a folder, a pipe, or a path whose fault is reported when it is read. */
function sizeOf(path: string): number {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : 0;
  } catch {
    return 0;
  }
}

function onDemand(path: string, length: number): ByteSource {
  let block = Buffer.alloc(0);
  return {
    length,
    read(start: number, end: number): Uint8Array {
      const size = end - start;
      // The whole file is read afresh, since the matrix of an array file may be a view of it.
      if (size < length && block.length < size) block = Buffer.alloc(size);
      const bytes = size < length ? block.subarray(0, size) : Buffer.alloc(size);
      const read = withFile(path, (descriptor) => readSync(descriptor, bytes, 0, size, start));
      if (read < size) throw new InputError(`${path} changed while it was read; try again when it is whole`);
      return bytes;
    },
  };
}

const ZARR_METADATA = ["zarr.json", ".zgroup", ".zarray"];

/** Only a Zarr store is searched in depth. */
function readFolder(path: string): Uint8Array {
  const names = readdirSync(path).sort();
  const isStore = names.some((name) => ZARR_METADATA.includes(name));
  if (!isStore && tenxFiles(names).length === 0) refuseFolder(path);
  return packFolder(isStore ? filesBelow(path) : names, (name) => readFile(join(path, name)));
}

function filesBelow(path: string): string[] {
  return readdirSync(path, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(join(path, name)).isFile())
    .map((name) => name.replaceAll(sep, "/"))
    .sort();
}

function refuseFolder(path: string): never {
  throw new InputError(
    `${path} is a folder; name a file in it, or a 10x folder that holds matrix.mtx, or a Zarr store`,
  );
}

function readFile(path: string, ifFolder: (path: string) => Uint8Array = refuseFolder): Uint8Array {
  return withFile(path, (descriptor) => {
    const stats = fstatSync(descriptor);
    if (stats.isDirectory()) return ifFolder(path);
    checkSize(path, stats.size);
    return stats.isFile() ? readFileSync(descriptor) : readPipe(path, descriptor);
  });
}

function withFile<T>(path: string, use: (descriptor: number) => T): T {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, "r");
    return use(descriptor);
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
