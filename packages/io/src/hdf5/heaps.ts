import { readUnsigned, startsWith, take } from "../bytes.ts";
import { damaged } from "../messages.ts";

const SIGNATURE = "\x89HDF\r\n";
const HEAP = "GCOL\x01\0\0\0";

/**
 * Strings of any length are kept in global heaps, and the library loops for ever on a heap whose objects' sizes
 * are wrong. So every heap is found by its signature, and its objects must fill it exactly.
 */
export function checkHeaps(bytes: Uint8Array): void {
  const start = [0, 512, 1024, 2048].find((at) => startsWith(bytes.subarray(at), SIGNATURE)) ?? 0;
  // The superblock says how many bytes a size takes, at a place that depends on its version.
  const width = bytes[start + (bytes[start + 8] < 2 ? 14 : 10)];
  const first = HEAP.charCodeAt(0);
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
    if (bytes[at + 1] !== HEAP.charCodeAt(1) || !startsWith(bytes.subarray(at), HEAP)) continue;
    const heap = take(bytes, at, readUnsigned(bytes, at + 8, width));
    checkHeap(heap, width);
    at += Math.max(0, heap.length - 1);
  }
}

/** The heap's header and each object's are eight bytes and a size. Object 0 is the free space, header included. */
function checkHeap(heap: Uint8Array, width: number): void {
  const aligned = (size: number): number => Math.ceil(size / 8) * 8;
  const header = aligned(8 + width);
  for (let at = header; at + header <= heap.length; ) {
    const size = readUnsigned(heap, at + 8, width);
    const step = readUnsigned(heap, at, 2) === 0 ? size : header + aligned(size);
    at += step;
    if (step === 0 || at > heap.length) throw damaged("its store of text is unreadable");
  }
}
