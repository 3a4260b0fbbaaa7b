// The Blosc library for JavaScript decodes only asynchronously, so the container is opened here.
import { InputError } from "@coot/core";
import { readUnsigned, take } from "../bytes.ts";
import { broken } from "../messages.ts";
import { inflate } from "./inflate.ts";
import { decompressLz4Block } from "./lz4.ts";
import { decompressZstd } from "./zstd.ts";

const HEADER_BYTES = 16;
const [BYTE_SHUFFLE, STORED, BIT_SHUFFLE, UNSPLIT] = [1, 2, 4, 16];

/** Fills `output`, and returns how many bytes it wrote. */
type Decoder = (packed: Uint8Array, output: Uint8Array) => number;

/** By the top three bits of the flags. */
const DECODERS: Readonly<Record<number, Decoder>> = {
  0: decompressBloscLz,
  1: (packed, output) => decompressLz4Block(packed, output, 0),
  3: into((packed, onSize) => inflate(packed, false, onSize)),
  4: into(decompressZstd),
};

/**
 * Decompresses a Blosc frame: a header, the position of each block, and the blocks. A block was shuffled, and may
 * have been split into one stream for each byte of an item. `onSize` hears the size before room is made for it.
 */
export function decompressBlosc(frame: Uint8Array, onSize: (size: number) => void): Uint8Array {
  const [version, , flags, itemSize] = take(frame, 0, HEADER_BYTES);
  const [size, blockSize] = [4, 8].map((at) => readUnsigned(frame, at, 4));
  onSize(size);
  if (flags & STORED) return take(frame, HEADER_BYTES, size);
  const decode = DECODERS[flags >> 5];
  if (version > 2 || decode === undefined)
    throw new InputError("it is compressed with Blosc2, or Blosc's Snappy; save it with Blosc's zstd or LZ4");
  if (blockSize === 0 || itemSize === 0) throw broken();
  const output = new Uint8Array(size);
  for (let b = 0; b * blockSize < size; b++) {
    const block = output.subarray(b * blockSize, (b + 1) * blockSize);
    const split =
      !(flags & UNSPLIT) && block.length === blockSize && itemSize <= 16 && blockSize >= 128 * itemSize;
    const streamSize = split ? Math.floor(blockSize / itemSize) : block.length;
    let at = readUnsigned(frame, HEADER_BYTES + 4 * b, 4);
    for (let filled = 0; filled < block.length; filled += streamSize) {
      const packed = take(frame, at + 4, readUnsigned(frame, at, 4));
      const stream = take(block, filled, streamSize);
      if (packed.length === streamSize) stream.set(packed);
      else if (decode(packed, stream) !== streamSize) throw broken();
      at += 4 + packed.length;
    }
    if (flags & BYTE_SHUFFLE) block.set(unshuffleBytes(block, itemSize));
    else if (flags & BIT_SHUFFLE) block.set(unshuffleBits(block, itemSize));
  }
  return output;
}

function into(decompress: typeof decompressZstd): Decoder {
  return (packed, output) => {
    const checkFit = (size: number): void => {
      if (size > output.length) throw broken();
    };
    const bytes = decompress(packed, checkFit);
    checkFit(bytes.length);
    output.set(bytes);
    return bytes.length;
  };
}

/** Shuffled items have all their first bytes together, then all their second bytes, and so on. */
export function unshuffleBytes(shuffled: Uint8Array, itemSize: number): Uint8Array {
  const items = Math.floor(shuffled.length / itemSize);
  const bytes = new Uint8Array(shuffled);
  for (let j = 0; j < itemSize && items > 0; j++) {
    for (let i = 0; i < items; i++) bytes[i * itemSize + j] = shuffled[j * items + i];
  }
  return bytes;
}

/** The same with bits. Blosc leaves a block alone unless its items come in eights. */
function unshuffleBits(shuffled: Uint8Array, itemSize: number): Uint8Array {
  const items = Math.floor(shuffled.length / itemSize);
  if (items % 8 !== 0) return shuffled;
  const bytes = new Uint8Array(shuffled).fill(0, 0, items * itemSize);
  for (let bit = 0; bit < 8 * itemSize; bit++) {
    const plane = (bit * items) / 8;
    for (let i = 0; i < items; i++)
      bytes[i * itemSize + (bit >> 3)] |= ((shuffled[plane + (i >> 3)] >> (i & 7)) & 1) << (bit & 7);
  }
  return bytes;
}

/** Blosc's own codec. A control byte below 32 counts literals; any other starts the length and distance of a copy. */
function decompressBloscLz(packed: Uint8Array, output: Uint8Array): number {
  const FARTHEST = 8191;
  let filled = 0;
  for (let at = 0; at < packed.length; ) {
    const control = at === 0 ? packed[at++] & 31 : packed[at++];
    if (control < 32) {
      take(output, filled, control + 1).set(take(packed, at, control + 1));
      at += control + 1;
      filled += control + 1;
      continue;
    }
    let end = filled + (control >> 5) + 2;
    for (let more = control >> 5 === 7; more; more = packed[at++] === 255) end += packed[at];
    let distance = 256 * (control & 31) + packed[at++];
    if (distance === FARTHEST) distance += 256 * packed[at++] + packed[at++];
    if (!(distance < filled && end <= output.length)) throw broken();
    for (; filled < end; filled++) output[filled] = output[filled - distance - 1];
  }
  return filled;
}
