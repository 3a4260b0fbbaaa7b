import { InputError } from "@coot/core";
import crc32 from "crc-32";
import { readUnsigned, startsWith, take } from "../bytes.ts";
import { checkBytes } from "../limits.ts";
import { damaged } from "../messages.ts";
import { inflate } from "./inflate.ts";

/** A zip file's members by path. Each is inflated, and its checksum verified, when asked for. */
export type Archive = ReadonlyMap<string, () => Uint8Array>;

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_ENTRY = 0x02014b50;
/** Stands for a number that is kept in the zip64 extra field. */
const ELSEWHERE = 0xffffffff;

export function isZip(bytes: Uint8Array): boolean {
  return startsWith(bytes, "PK\x03\x04") || startsWith(bytes, "PK\x05\x06");
}

export function openZip(bytes: Uint8Array): Archive {
  let [at, left] = findDirectory(bytes);
  const members = new Map<string, () => Uint8Array>();
  let total = 0;
  for (; left > 0; left--) {
    if (readUnsigned(bytes, at, 4) !== DIRECTORY_ENTRY) throw damaged("its zip directory is broken");
    const entry = take(bytes, at, 46);
    const [nameLength, extraLength, commentLength] = [28, 30, 32].map((k) => readUnsigned(entry, k, 2));
    const [size, packedSize, start] = readExtent(entry, take(bytes, at + 46 + nameLength, extraLength));
    total += size;
    checkBytes("it claims to inflate to", total);
    members.set(new TextDecoder().decode(take(bytes, at + 46, nameLength)), () => {
      const skipped = 30 + readUnsigned(bytes, start + 26, 2) + readUnsigned(bytes, start + 28, 2);
      return unpack(entry, take(bytes, start + skipped, packedSize), size);
    });
    at += 46 + nameLength + extraLength + commentLength;
  }
  return members;
}

/** Where the directory starts, and how many members it lists. A zip64 record outranks the closing record. */
function findDirectory(bytes: Uint8Array): [start: number, members: number] {
  const end = findEnd(bytes);
  if (end < 20 || readUnsigned(bytes, end - 20, 4) !== ZIP64_LOCATOR)
    return [readUnsigned(bytes, end + 16, 4), readUnsigned(bytes, end + 10, 2)];
  const record = readUnsigned(bytes, end - 12, 8);
  return [readUnsigned(bytes, record + 48, 8), readUnsigned(bytes, record + 32, 8)];
}

/** The closing record is 22 bytes long, and a comment of up to 65,535 may follow it. */
function findEnd(bytes: Uint8Array): number {
  for (let at = bytes.length - 22; at >= Math.max(0, bytes.length - 22 - 65_535); at--) {
    if (readUnsigned(bytes, at, 4) === END_OF_DIRECTORY) return at;
  }
  throw damaged("its zip directory is missing");
}

/** A member's size, packed size and position. */
function readExtent(entry: Uint8Array, extra: Uint8Array): number[] {
  const extent = [24, 20, 42].map((k) => readUnsigned(entry, k, 4));
  if (!extent.includes(ELSEWHERE)) return extent;
  let at = 0;
  while (readUnsigned(extra, at, 2) !== 1) at += 4 + readUnsigned(extra, at + 2, 2);
  let used = 0;
  return extent.map((value) => (value === ELSEWHERE ? readUnsigned(extra, at + 4 + 8 * used++, 8) : value));
}

function unpack(entry: Uint8Array, packed: Uint8Array, size: number): Uint8Array {
  const method = readUnsigned(entry, 10, 2);
  if (entry[8] & 1 || (method !== 0 && method !== 8)) {
    throw new InputError("it is encrypted, or packed by an unusual method; save it again without either");
  }
  const checkClaim = (inflated: number): void => {
    if (inflated > size) throw damaged(`a part inflates past the ${size} bytes that it claims`);
  };
  const content = method === 0 ? packed : inflate(packed, true, checkClaim);
  if (crc32.buf(content) >>> 0 !== readUnsigned(entry, 16, 4)) throw damaged("a checksum is wrong");
  return content;
}
