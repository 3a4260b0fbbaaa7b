import { createHash } from "node:crypto";
import { InputError } from "@coot/core";
import manifest from "../manifest.json" with { type: "json" };

/** A file, pinned to one commit of a GitHub repository. */
export interface Entry {
  /** Its path in the data folder. */
  readonly file: string;
  readonly repository: string;
  readonly commit: string;
  readonly path: string;
  /** SHA-1 of "blob <size>\0<bytes>". */
  readonly gitBlob: string;
  readonly sha256?: string;
  readonly bytes?: number;
}

export type OfficeFeatures = "caffenet4096" | "googlenet1024" | "decaf6";
export type OfficeDomain = "amazon" | "caltech10" | "dslr" | "webcam";
export type DataSetName =
  | `office/${OfficeFeatures}/${OfficeDomain}`
  | "mnist"
  | "usps"
  | "olivetti"
  | "movielens"
  | "cstr"
  | "classic3"
  | "webace"
  | "tdt2"
  | "snareseq"
  | "scgem"
  | "citeseq"
  | "pbmc68k"
  | "rnamix"
  | "mfeat"
  | `views/${"reuters" | "prokaryotic" | "wikipedia"}`;

const ENTRIES: readonly Entry[] = manifest;

/** In three folders each file is a data set: "text/WebACE.mat" is webace. Elsewhere the folder is: "usps/…" is usps. */
function dataSetOf({ file }: Entry): string {
  if (/^(office|text|views)\//.test(file)) return file.replace(/^text\/|(-1200)?\.mat$/g, "").toLowerCase();
  return file.split(/[-/]/)[0];
}

export const DATA_SETS = [...new Set(ENTRIES.map(dataSetOf))].sort() as readonly DataSetName[];

/** The files of data sets. A name may also be a group, such as "office" or "office/decaf6". */
export function entriesOf(names: readonly string[]): Entry[] {
  const entries = names.flatMap((name) => {
    const found = ENTRIES.filter((entry) => `${dataSetOf(entry)}/`.startsWith(`${name}/`));
    if (found.length > 0) return found;
    throw new InputError(`there is no data set "${name}"; the data sets are ${DATA_SETS.join(", ")}`);
  });
  return [...new Set(entries)];
}

/** The paths, within the data folder, of the files that these data sets are loaded from. */
export function filesOf(names: readonly DataSetName[]): string[] {
  return entriesOf(names).map(({ file }) => file);
}

/** A digest of the pinned hashes. Loaders refuse any other bytes, so it identifies the data of a run. */
export function dataFingerprint(names: readonly DataSetName[]): string {
  const lines = entriesOf(names).map(({ file, gitBlob }) => `${file} ${gitBlob}`);
  return createHash("sha256").update(lines.sort().join("\n")).digest("hex");
}

export function addressOf(
  { repository, commit, path }: Entry,
  origin: string = "https://raw.githubusercontent.com",
): string {
  return `${origin}/${repository}/${commit}/${path}`;
}

export function matchesHashes({ gitBlob, sha256 }: Entry, bytes: Uint8Array): boolean {
  if (createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex") !== gitBlob)
    return false;
  return sha256 === undefined || createHash("sha256").update(bytes).digest("hex") === sha256;
}
