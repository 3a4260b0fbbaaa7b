import { InputError } from "@coot/core";
import { writeTar } from "./archive/tar.ts";
import { tenxFiles } from "./arrays/tenx.ts";
import { checkBytes } from "./limits.ts";
import { isZarr } from "./zarr/node.ts";

/**
 * Packs a Zarr store, or a folder of 10x Genomics counts, into bytes that {@link readTable} reads. `names` are the
 * paths of the folder's files, at any depth and with forward slashes. `read` is called only for those that are needed.
 */
export function packFolder(names: readonly string[], read: (name: string) => Uint8Array): Uint8Array {
  const needed = isZarr(names) ? names : tenxFiles(names);
  if (needed.length === 0) {
    throw new InputError(
      "it is a folder; name a file in it, or a 10x folder that holds matrix.mtx, or a Zarr store",
    );
  }
  let total = 0;
  const members = needed.map((name) => {
    const content = read(name);
    total += content.length;
    checkBytes("its files are", total);
    return [name, content] as const;
  });
  return writeTar(members);
}
