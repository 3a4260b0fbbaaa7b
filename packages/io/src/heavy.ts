import { InputError } from "@coot/core";
import { gunzipHead, isGzip } from "./archive/inflate.ts";
import { latin1, readUnsigned, startsWith } from "./bytes.ts";
import { damaged } from "./messages.ts";
import { checkArguments } from "./options.ts";
import type { Guard, Reader, Request, Source } from "./source.ts";

/** A format whose reader is large, and so is loaded only when a file needs it. */
interface HeavyFormat {
  readonly name: string;
  /** Whether `FILE:NAME` names a column. */
  readonly columnar: boolean;
  matches(head: Uint8Array): boolean;
  load(guard: Guard): Promise<Reader>;
}

const FORMATS: readonly HeavyFormat[] = [
  {
    name: "HDF5",
    columnar: false,
    matches: isHdf5,
    load: async (guard) => (await import("./hdf5/read.ts")).startHdf5(guard),
  },
  {
    name: "Parquet",
    columnar: true,
    // A Thrift field's first byte follows the signature, which tells it from a heading such as the gene PAR1.
    matches: (head) => startsWith(head, "PAR1\x15"),
    load: async () => (await import("./columnar/parquet.ts")).readParquet,
  },
  {
    name: "Arrow",
    columnar: true,
    // A stream starts with four bytes of ones, then the length of its schema.
    matches: (head) =>
      startsWith(head, "ARROW1\0\0") ||
      (latin1(head.subarray(0, 4)) === "\xff\xff\xff\xff" &&
        head.length >= 8 &&
        readUnsigned(head, 4, 4) % 8 === 0),
    load: async () => (await import("./columnar/arrow.ts")).readArrow,
  },
];

const loading = new Map<HeavyFormat, Promise<Reader>>();
const readers = new Map<HeavyFormat, Reader>();

/**
 * Loads the reader that these bytes need, if they are HDF5 (.h5ad, .h5, .loom, MAT v7.3), Parquet or Arrow.
 * Await it before {@link readTable} and its kin read each such file. For any other bytes it does nothing.
 */
export async function loadReader(bytes: Uint8Array): Promise<void> {
  checkArguments(bytes, {}, {});
  let head = bytes;
  for (let layers = 0; layers < 2 && isGzip(head); layers++) head = gunzipHead(head);
  const format = findHeavyFormat(head);
  if (format === undefined) return;
  const reader = loading.get(format) ?? format.load(guardOf(format));
  loading.set(format, reader);
  try {
    readers.set(format, await reader);
  } catch (error) {
    // In a browser the download may fail, and the next call should try again.
    loading.delete(format);
    throw error;
  }
}

/** The signature may follow a block of the writer's own, as it does in MAT v7.3 and MuData. */
export function isHdf5(head: Uint8Array): boolean {
  return (
    startsWith(head, "MATLAB 7.3") ||
    [0, 512, 1024, 2048].some((at) => startsWith(head.subarray(at), "\x89HDF\r\n"))
  );
}

export function findHeavyFormat(head: Uint8Array): HeavyFormat | undefined {
  return FORMATS.find(({ matches }) => matches(head));
}

export function readHeavy(format: HeavyFormat, bytes: Uint8Array, request: Request, notes: string[]): Source {
  const read = readers.get(format);
  if (read === undefined)
    throw new InputError(
      `it is in the ${format.name} format; call "await loadReader(bytes)" before reading it`,
    );
  return guardOf(format)(() => read(bytes, request, notes));
}

/** The libraries behind these readers meet damage with errors of every kind. */
function guardOf(format: HeavyFormat): Guard {
  return (step) => {
    try {
      return step();
    } catch (error) {
      if (error instanceof InputError) throw error;
      // Any error may leak the library's memory, so the next `loadReader` starts it afresh. After a trap it is unusable.
      loading.delete(format);
      if (error instanceof WebAssembly.RuntimeError) readers.delete(format);
      throw Object.assign(damaged(`it is not readable as ${format.name}`), { cause: error });
    }
  };
}
