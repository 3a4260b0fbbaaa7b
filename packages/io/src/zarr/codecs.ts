import { InputError } from "@coot/core";
import crc32c from "crc-32/crc32c.js";
import { decompressBlosc, unshuffleBytes } from "../archive/blosc.ts";
import { inflate } from "../archive/inflate.ts";
import { decompressLz4Block } from "../archive/lz4.ts";
import { decompressZstd } from "../archive/zstd.ts";
import { readUnsigned, take } from "../bytes.ts";
import { broken, damaged, quote } from "../messages.ts";
import type { Codec } from "./metadata.ts";

/** `onSize` hears the size of the result before room is made for it. */
type Undo = (bytes: Uint8Array, onSize: (size: number) => void, codec: Codec) => Uint8Array;

const unchanged: Undo = (bytes) => bytes;
const inflated: Undo = (bytes, onSize) => inflate(bytes, false, onSize);

const UNDO: ReadonlyMap<string, Undo> = new Map<string, Undo>([
  // These three turn entries into bytes, which the entries' type reads.
  ["bytes", unchanged],
  ["vlen-utf8", unchanged],
  ["vlen-bytes", unchanged],
  // This one only rounds.
  ["bitround", unchanged],
  ["blosc", decompressBlosc],
  ["zstd", decompressZstd],
  ["gzip", inflated],
  ["zlib", inflated],
  ["lz4", decompressSizedLz4],
  ["shuffle", (bytes, _, { configuration }) => unshuffleBytes(bytes, configuration?.elementsize ?? 4)],
  ["crc32c", withoutChecksum],
]);

/** Undoes the codecs that act on bytes, last first. */
export function unpack(
  stored: Uint8Array,
  codecs: readonly Codec[],
  onSize: (size: number) => void,
): Uint8Array {
  return codecs.reduceRight((bytes, codec) => {
    const undo = UNDO.get(codec.name.replace(/^numcodecs\./, ""));
    if (undo === undefined) {
      throw new InputError(
        `it is stored with the codec ${quote(codec.name)}; save it with Blosc, zstd, gzip or no compression`,
      );
    }
    return undo(bytes, onSize, codec);
  }, stored);
}

function decompressSizedLz4(packed: Uint8Array, onSize: (size: number) => void): Uint8Array {
  const size = readUnsigned(packed, 0, 4);
  onSize(size);
  const bytes = new Uint8Array(size);
  if (decompressLz4Block(packed.subarray(4), bytes, 0) !== size) throw broken();
  return bytes;
}

function withoutChecksum(bytes: Uint8Array): Uint8Array {
  const content = take(bytes, 0, Math.max(0, bytes.length - 4));
  if (crc32c.buf(content) >>> 0 !== readUnsigned(bytes, content.length, 4))
    throw damaged("a checksum is wrong");
  return content;
}
