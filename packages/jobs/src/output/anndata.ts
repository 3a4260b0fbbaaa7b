// The copy of an AnnData input, with the results in it, that `--out` writes.
import { type Additions, annotateAnnData, mayHoldAnnData } from "@coot/io/internal";
import type { NamedTable } from "@coot/report/axis";
import type { InputFile } from "../host.ts";
import type { Save } from "./extras.ts";

/** The parts of a session that this needs. */
interface Bookkeeper {
  readonly inputs: readonly InputFile[];
  output(name: string): Save;
  warn(text: string): void;
}

/** Enough of a file to tell its format, even when it is gzipped. */
const HEAD_BYTES = 2 ** 16;

/**
 * Books STEM-annotated.h5ad for a table, before the solve. The function that it returns takes the results, with an
 * entry for each of the table's rows. Nothing is written unless the table turns out to be part of an AnnData object.
 */
export function bookAnnData(
  session: Bookkeeper,
  { name, rows }: Pick<NamedTable, "name" | "rows">,
  transpose: boolean = false,
): (additions: Additions) => void {
  const input = session.inputs.find(
    ({ path, variable }) => name === (variable === undefined ? path : `${path}:${variable}`),
  );
  if (input === undefined) return () => {};
  const { path, variable, content } = input;
  const head =
    content instanceof Uint8Array ? content : content.read(0, Math.min(content.length, HEAD_BYTES));
  if (!mayHoldAnnData(head)) return () => {};
  const stem = path
    .replace(/[\\/]+$/, "")
    .replace(/^.*[\\/]/, "")
    .replace(/(\.(h5ad|h5mu|h5|zarr|zip|tar|gz))+$/i, "");
  const file = [stem, variable?.replace(/[\\/:]/g, "-"), "annotated.h5ad"].filter(Boolean).join("-");
  const save = session.output(file);
  return (additions) =>
    save(async () => {
      const annotated = await annotateAnnData(
        input.bytes,
        { variable, transpose, kept: rows.kept },
        additions,
      ).catch(
        // The other files hold the same results, so the run has not failed.
        (error: Error) =>
          session.warn(`${file} was not written, since ${path} cannot be copied: ${error.message}`),
      );
      for (const note of annotated?.notes ?? []) session.warn(`${file}: ${note}`);
      return annotated?.bytes;
    });
}
