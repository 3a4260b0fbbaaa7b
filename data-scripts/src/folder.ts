import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { InputError } from "@coot/core";
import { type DataSetName, type Entry, filesOf, matchesHashes } from "./manifest.ts";

/** COOT_DATA_DIR, or data/ in the checkout. pnpm runs scripts at the root, and keeps the user's folder in INIT_CWD. */
export function dataFolder(): string {
  const { COOT_DATA_DIR: named, INIT_CWD: userFolder = "." } = process.env;
  return named ? resolve(userFolder, named) : fileURLToPath(new URL("../../data", import.meta.url));
}

export function pathOf(file: string): string {
  return join(dataFolder(), file);
}

/** The files of these data sets that the data folder lacks. */
export function missingFiles(names: readonly DataSetName[]): string[] {
  return filesOf(names).filter((file) => !existsSync(pathOf(file)));
}

export async function stateOf(entry: Entry): Promise<"present" | "missing" | "damaged"> {
  if (!existsSync(pathOf(entry.file))) return "missing";
  return matchesHashes(entry, await read(entry)) ? "present" : "damaged";
}

export async function readVerified(entry: Entry): Promise<Uint8Array> {
  const bytes = await read(entry);
  if (matchesHashes(entry, bytes)) return bytes;
  throw new InputError(
    `${pathOf(entry.file)} does not match the manifest's hash; run \`pnpm data:fetch\` to replace it`,
  );
}

async function read({ file }: Entry): Promise<Uint8Array> {
  try {
    return await readFile(pathOf(file));
  } catch (error) {
    throw new InputError(`cannot read ${pathOf(file)}: ${(error as Error).message}`);
  }
}
