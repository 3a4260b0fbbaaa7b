// An .h5ad file that holds what an AnnData input holds, and results beside it.
import type { DenseMatrix } from "@coot/core";
import { gunzipHead, isGzip, unwrap } from "../archive/inflate.ts";
import { isTar, openTar } from "../archive/tar.ts";
import { isZip, openZip } from "../archive/zip.ts";
import { isHdf5 } from "../heavy.ts";
import type { Kept, TableOptions } from "../types.ts";
import { isZarr, openZarr } from "../zarr/node.ts";

/** How the table was taken from its file. With `transpose`, the results go to `var` and `varm`. */
export interface Origin extends Pick<TableOptions, "variable" | "transpose"> {
  /** Given if the table has only some of the file's rows. The others get missing values. */
  readonly kept?: Kept;
}

/** Results by name, each with an entry for every row of the table. */
export interface Additions {
  /** Numbers, or labels with null for none. */
  readonly obs?: Readonly<Record<string, Float64Array | readonly (string | null)[]>>;
  readonly obsm?: Readonly<Record<string, DenseMatrix>>;
}

export interface Annotated {
  readonly bytes: Uint8Array;
  /** What the user should know of the file. */
  readonly notes: string[];
}

/** Whether a file that starts with these bytes is of a kind that can hold AnnData. */
export function mayHoldAnnData(start: Uint8Array): boolean {
  const head = isGzip(start) ? gunzipHead(start) : start;
  return isHdf5(head) || isZip(head) || isTar(head);
}

/**
 * The .h5ad file of an input with these additions, or nothing if the table is not part of an AnnData object.
 * Of MuData it holds the table's modality. No name is overwritten, and `file` is not changed.
 */
export async function annotateAnnData(
  file: Uint8Array,
  origin: Origin,
  additions: Additions,
): Promise<Annotated | undefined> {
  const bytes = unwrap(file, []);
  const archive = isTar(bytes) ? openTar(bytes) : isZip(bytes) ? openZip(bytes) : undefined;
  if (archive ? !isZarr(archive.keys()) : !isHdf5(bytes)) return undefined;
  const { writeAnnotated } = await import("./write.ts");
  return writeAnnotated(archive ? openZarr(archive) : bytes, origin, additions);
}
