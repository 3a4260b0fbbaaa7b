import { readUnsigned, startsWith, take } from "../bytes.ts";
import { broken } from "../messages.ts";

const [BLOCK_CHECKSUMS, CONTENT_SIZE, DICTIONARY] = [16, 8, 1];
const UNCOMPRESSED = 2 ** 31;

/** Decompresses an LZ4 frame, as in a Feather file, to exactly `size` bytes. A block may refer to earlier ones. */
export function decompressLz4Frame(frame: Uint8Array, size: number): Uint8Array {
  if (!startsWith(frame, "\x04\x22\x4d\x18")) throw broken();
  const flags = frame[4];
  const output = new Uint8Array(size);
  let filled = 0;
  let at = 7 + (flags & CONTENT_SIZE ? 8 : 0) + (flags & DICTIONARY ? 4 : 0);
  while (filled < size) {
    const head = readUnsigned(frame, at, 4);
    const block = take(frame, at + 4, head % UNCOMPRESSED);
    if (head === 0 || (head >= UNCOMPRESSED && filled + block.length > size)) throw broken();
    if (head >= UNCOMPRESSED) output.set(block, filled);
    filled = head >= UNCOMPRESSED ? filled + block.length : decompressLz4Block(block, output, filled);
    at += 4 + block.length + (flags & BLOCK_CHECKSUMS ? 4 : 0);
  }
  return output;
}

/** Writes a block into `output` from `start`, and returns where it ends. A block alternates literals and copies. */
export function decompressLz4Block(block: Uint8Array, output: Uint8Array, start: number): number {
  let at = 0;
  let filled = start;
  // A length of 15 goes on in the next bytes, up to the first that is not 255.
  const extend = (length: number): number => {
    let total = length;
    for (let more = length === 15; more; more = block[at++] === 255) total += block[at];
    return total;
  };
  while (at < block.length) {
    const token = block[at++];
    const literals = extend(token >> 4);
    if (!(at + literals <= block.length && filled + literals <= output.length)) throw broken();
    for (const end = at + literals; at < end; ) output[filled++] = block[at++];
    if (at === block.length) break;
    const distance = block[at++] + 256 * block[at++];
    const end = filled + extend(token & 15) + 4;
    if (!(distance > 0 && distance <= filled && end <= output.length)) throw broken();
    for (; filled < end; filled++) output[filled] = output[filled - distance];
  }
  return filled;
}
