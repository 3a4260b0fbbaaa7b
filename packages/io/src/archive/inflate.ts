import { Inflate } from "pako";
import { concatenate, readUnsigned, startsWith } from "../bytes.ts";
import { checkBytes } from "../limits.ts";
import { broken } from "../messages.ts";

/**
 * Inflates a gzip or zlib stream, verifying its checksum, or a `raw` deflate stream.
 * `onSize` hears the size so far and the first bytes, and stops the work by throwing.
 */
export function inflate(
  bytes: Uint8Array,
  raw: boolean,
  onSize: (size: number, head: Uint8Array) => void,
): Uint8Array {
  const chunks: Uint8Array[] = [];
  let size = 0;
  let outcome: number | undefined;
  const stream = new Inflate({ raw });
  stream.onData = (chunk: Uint8Array): void => {
    chunks.push(chunk);
    size += chunk.length;
    onSize(size, chunks[0]);
  };
  stream.onEnd = (status: number): void => {
    outcome = status;
  };
  stream.push(bytes, true);
  if (outcome !== 0) throw broken();
  return concatenate(chunks);
}

/** The first bytes that a gzip stream inflates to, or as many as it yields before any damage. */
export function gunzipHead(bytes: Uint8Array): Uint8Array {
  let head: Uint8Array | undefined;
  const stream = new Inflate({ chunkSize: 4096 });
  stream.onData = (chunk: Uint8Array): void => {
    head ??= chunk;
  };
  const step = 1024;
  for (let at = 0; at < bytes.length && head === undefined && stream.push(bytes.subarray(at, at + step)); )
    at += step;
  return head ?? new Uint8Array();
}

export function isGzip(bytes: Uint8Array): boolean {
  return startsWith(bytes, "\x1f\x8b");
}

/** The file, inflated if it is gzipped. */
export function unwrap(file: Uint8Array, notes: string[]): Uint8Array {
  checkBytes("it is", file.length);
  let bytes = file;
  // A server may gzip a file that is gzipped already.
  for (let layers = 0; layers < 2 && isGzip(bytes); layers++) {
    bytes = gunzip(bytes);
    notes.push("gzipped");
  }
  return bytes;
}

function gunzip(bytes: Uint8Array): Uint8Array {
  // The last four bytes claim the size. A claim beyond deflate's best ratio means that they are something else.
  const claimed = readUnsigned(bytes, bytes.length - 4, 4);
  if (claimed <= 1032 * bytes.length) checkBytes("it is cut short, or inflates to", claimed);
  return inflate(bytes, false, (size) => checkBytes("it inflates to", size));
}
