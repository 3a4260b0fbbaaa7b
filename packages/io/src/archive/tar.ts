import { latin1, take } from "../bytes.ts";
import { damaged } from "../messages.ts";
import type { Archive } from "./zip.ts";

/** A tar file is made of blocks of this size: for each member a header, then its content, padded. */
const BLOCK = 512;
const [SIZE, CHECKSUM, TYPE, MAGIC, PREFIX] = [124, 148, 156, 257, 345];

export function isTar(bytes: Uint8Array): boolean {
  return /^ustar( {2})?\0/.test(latin1(bytes.subarray(MAGIC, MAGIC + 8)));
}

export function openTar(bytes: Uint8Array): Archive {
  const members = new Map<string, () => Uint8Array>();
  let longPath: string | undefined;
  for (let at = 0; at < bytes.length && bytes[at] !== 0; ) {
    const header = take(bytes, at, BLOCK);
    const [size, checksum] = [textOf(header, SIZE, 12), textOf(header, CHECKSUM, 8)].map((digits) =>
      Number.parseInt(digits, 8),
    );
    if (!(size >= 0) || checksum !== checksumOf(header)) throw damaged("a tar header is unreadable");
    const content = take(bytes, at + BLOCK, size);
    const type = textOf(header, TYPE, 1);
    const prefix = header[MAGIC + 5] === 0 ? textOf(header, PREFIX, 155) : "";
    if (type === "0" || type === "")
      members.set(longPath ?? (prefix && `${prefix}/`) + textOf(header, 0, 100), () => content);
    // A path of over 100 bytes is the content of the member before: GNU's type L, or POSIX's type x.
    if (type === "x") longPath = /^\d+ path=(.*)$/m.exec(textOf(content, 0, 4096))?.[1];
    else longPath = type === "L" ? textOf(content, 0, 4096) : undefined;
    at += BLOCK + padded(size);
  }
  return members;
}

/** A tar file of these members, each preceded by its path in GNU's form for any length. */
export function writeTar(members: readonly (readonly [path: string, content: Uint8Array])[]): Uint8Array {
  const encoder = new TextEncoder();
  const records = members.flatMap(([path, content]) => [
    { type: "L", content: encoder.encode(path) },
    { type: "0", content },
  ]);
  const bytes = new Uint8Array(
    records.reduce((total, { content }) => total + BLOCK + padded(content.length), 2 * BLOCK),
  );
  let at = 0;
  for (const { type, content } of records) {
    const header = bytes.subarray(at, at + BLOCK);
    const write = (start: number, text: string): void => header.set(encoder.encode(text), start);
    write(0, "member");
    write(SIZE, content.length.toString(8));
    write(TYPE, type);
    write(MAGIC, "ustar  ");
    write(CHECKSUM, checksumOf(header).toString(8));
    bytes.set(content, at + BLOCK);
    at += BLOCK + padded(content.length);
  }
  return bytes;
}

function padded(size: number): number {
  return Math.ceil(size / BLOCK) * BLOCK;
}

function textOf(bytes: Uint8Array, start: number, length: number): string {
  return new TextDecoder().decode(bytes.subarray(start, start + length)).split("\0")[0];
}

/** The sum of a header's bytes, with spaces in place of the checksum itself. */
function checksumOf(header: Uint8Array): number {
  return header.reduce((sum, byte, k) => sum + (k >= CHECKSUM && k < TYPE ? 32 : byte), 0);
}
