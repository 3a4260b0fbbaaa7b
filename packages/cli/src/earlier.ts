// Which of a folder's files an earlier run wrote, by the result.json that it left.
import { createHash } from "node:crypto";
import { closeSync, lstatSync, openSync, readFileSync, readSync } from "node:fs";
import { basename, join } from "node:path";
import { RECORD } from "@coot/report/files";

/** The files that the folder's record claims, each with its SHA-256 if the record gives one. Older records give none. */
export function claimedFiles(folder: string): Map<string, string | undefined> {
  let record: Record<string, unknown>;
  try {
    record = Object(JSON.parse(readFileSync(join(folder, RECORD), "utf8")));
  } catch {
    // With no record to be read, nothing here is known to be an earlier run's.
    return new Map();
  }
  const { formatVersion, cootVersion, files, checksums } = record;
  if (typeof formatVersion !== "number" || typeof cootVersion !== "string" || !Array.isArray(files))
    return new Map();
  const claims = new Map<string, string | undefined>(
    [RECORD, ...files].map((name) => [String(name), undefined]),
  );
  for (const [name, checksum] of Object.entries(Object(checksums))) claims.set(name, String(checksum));
  return new Map([...claims].filter(([name]) => name === basename(name)));
}

/** The SHA-256 of a plain file, or undefined if there is none at this path. */
export function checksumOf(path: string): string | undefined {
  if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
  const hash = createHash("sha256");
  for (const block of blocksOf(path, 2 ** 20)) hash.update(block);
  return hash.digest("hex");
}

/** The first 4 KB of a file. */
export function headOf(path: string): string {
  const [head = ""] = blocksOf(path, 4096);
  return String(head);
}

function* blocksOf(path: string, size: number): Iterable<Buffer> {
  const descriptor = openSync(path, "r");
  try {
    const block = Buffer.alloc(size);
    for (let length = readSync(descriptor, block); length > 0; length = readSync(descriptor, block))
      yield block.subarray(0, length);
  } finally {
    closeSync(descriptor);
  }
}
