import { readUnsigned, startsWith } from "../bytes.ts";
import { readFooter } from "./arrow-metadata.ts";

const MAGIC_BYTES = 8;

/**
 * The same table, with every dictionary ahead of the records. A file may hold them in any order, and Polars writes
 * them last, but flechette needs them first. So the end of the file is copied to its front, and the footer's offsets move.
 */
export function withDictionariesFirst(bytes: Uint8Array): Uint8Array {
  if (!startsWith(bytes, "ARROW1")) return bytes;
  const { start, dictionaries, records } = readFooter(bytes);
  const offsetAt = (at: number): number => readUnsigned(bytes, at, 8);
  const earliest = (list: Iterable<number>): number =>
    [...list].reduce((least, at) => Math.min(least, offsetAt(at)), start);
  const firstRecord = earliest(records);
  const late = new Set(dictionaries.filter((at) => offsetAt(at) > firstRecord));
  if (late.size === 0) return bytes;

  const from = earliest(late);
  const shift = 8 * Math.ceil((start - from) / 8);
  const moved = new Uint8Array(bytes.length + shift);
  moved.set(bytes.subarray(0, MAGIC_BYTES));
  moved.set(bytes.subarray(from, start), MAGIC_BYTES);
  moved.set(bytes.subarray(MAGIC_BYTES), MAGIC_BYTES + shift);
  const view = new DataView(moved.buffer);
  for (const at of [...dictionaries, ...records]) {
    const offset = offsetAt(at) + (late.has(at) ? MAGIC_BYTES - from : shift);
    view.setBigUint64(at + shift, BigInt(offset), true);
  }
  return moved;
}
