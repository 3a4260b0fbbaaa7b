import { InputError } from "@coot/core";

/** A file that is, claims to be, or inflates to more than these is refused. */
export const LIMITS: Readonly<Record<"fileBytes" | "textBytes" | "side" | "entries", number>> = Object.freeze(
  {
    /** Bytes of a file, and of what it inflates to. */
    fileBytes: 2 ** 30,
    /** Bytes of a text file: about the longest string that JavaScript engines hold. */
    textBytes: 500 * 2 ** 20,
    /** Rows, and columns. */
    side: 10_000_000,
    /** Cells of a dense matrix, or stored entries of a sparse one. */
    entries: 2 ** 27,
  },
);

export function checkBytes(what: string, bytes: number, limit: number = LIMITS.fileBytes): void {
  if (bytes > limit) {
    throw new InputError(
      `${what} more than the limit of ${limit / 2 ** 20} MiB; save a smaller part of the data`,
    );
  }
}

/** To be called before allocating. `entries` is given for a sparse matrix. */
export function checkSize(rows: number, columns: number, entries: number = rows * columns): void {
  if (rows <= LIMITS.side && columns <= LIMITS.side && entries <= LIMITS.entries) return;
  const [side, most] = [LIMITS.side, LIMITS.entries].map((limit) => limit.toLocaleString("en-US"));
  throw new InputError(
    `${rows} x ${columns} with ${entries} entries is past the limit of ${side} rows or columns ` +
      `and ${most} entries; save a smaller part of the data`,
  );
}

/** For one name, label or other cell of text. */
export function checkCellLength(length: number): void {
  if (length > 1_000_000)
    throw new InputError("a cell is past the limit of a million characters; shorten it, or close its quote");
}
