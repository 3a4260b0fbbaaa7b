import { Decompress, decompress } from "fzstd";
import { concatenate, readUnsigned, startsWith } from "../bytes.ts";
import { broken } from "../messages.ts";

export function isZstd(bytes: Uint8Array): boolean {
  return startsWith(bytes, "\x28\xb5\x2f\xfd");
}

/** Decompresses Zstandard. `onSize` hears the size before room is made for it, and stops the work by throwing. */
export function decompressZstd(packed: Uint8Array, onSize: (size: number) => void): Uint8Array {
  if (!isZstd(packed)) throw broken();
  const stated = statedSize(packed);
  onSize(stated ?? 0);
  try {
    // Streaming is much slower, so it is kept for frames that do not state their size.
    return stated === undefined ? decompressStream(packed, onSize) : decompress(packed);
  } catch (error) {
    // fzstd numbers its errors.
    throw error instanceof RangeError || "code" in Object(error) ? broken() : error;
  }
}

/** The same, where the size is known beforehand. */
export function decompressZstdTo(packed: Uint8Array, size: number): Uint8Array {
  const bytes = decompressZstd(packed, (reached) => {
    if (reached > size) throw broken();
  });
  if (bytes.length !== size) throw broken();
  return bytes;
}

function decompressStream(packed: Uint8Array, onSize: (size: number) => void): Uint8Array {
  const blocks: Uint8Array[] = [];
  let size = 0;
  new Decompress((block) => {
    size += block.length;
    onSize(size);
    blocks.push(block);
  }).push(packed, true);
  return concatenate(blocks);
}

/** The header's first byte says whether a window and a dictionary come before the size, and how wide each is. */
function statedSize(frame: Uint8Array): number | undefined {
  const flags = readUnsigned(frame, 4, 1);
  const noWindow = (flags >> 5) & 1;
  const width = [noWindow, 2, 4, 8][flags >> 6];
  if (width === 0) return undefined;
  return readUnsigned(frame, 6 - noWindow + [0, 1, 2, 4][flags & 3], width) + (width === 2 ? 256 : 0);
}
