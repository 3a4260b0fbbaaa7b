import { access, constants, mkdir } from "node:fs/promises";
import { InputError } from "@coot/core";
import { SingleBar } from "cli-progress";
import { DownloadError, type DownloadOptions, download } from "./download.ts";
import { dataFolder, missingFiles, pathOf, readVerified } from "./folder.ts";
import { addressOf, type DataSetName, type Entry, entriesOf } from "./manifest.ts";

/** Fetches what these data sets lack, and verifies all their files. Throws an InputError that names the rest. */
export async function ensureData(names: readonly DataSetName[]): Promise<void> {
  await readFiles(names);
}

/** The verified bytes of the data sets' files, in the manifest's order. */
export async function readFiles(names: readonly DataSetName[]): Promise<Uint8Array[]> {
  const entries = entriesOf(names);
  const missing = missingFiles(names);
  await fetchFiles(entries.filter(({ file }) => missing.includes(file)));
  return Promise.all(entries.map(readVerified));
}

/** Downloads into the data folder. One failure does not stop the others, unless the server is out of reach or busy. */
export async function fetchFiles(entries: readonly Entry[], options: DownloadOptions = {}): Promise<void> {
  if (entries.length === 0) return;
  let obstacle = await findObstacle();
  const failures: string[] = [];
  for (const entry of entries) {
    const line = `  ${entry.file}, from ${addressOf(entry, options.origin)}`;
    try {
      if (obstacle === undefined) await downloadWithProgress(entry, options);
      else failures.push(line);
    } catch (error) {
      failures.push(`${line} (${(error as Error).message})`);
      if (!(error instanceof DownloadError)) continue;
      if (error.status === undefined) obstacle = "the server is out of reach";
      else if (error.waitMilliseconds) obstacle = "the server asks to try later";
    }
  }
  if (failures.length === 0) return;
  throw new InputError(
    `${dataFolder()} lacks these files, and ${obstacle ?? "their download failed"}:\n${failures.join("\n")}\n` +
      "Run `pnpm data:fetch` with a network and without COOT_OFFLINE, or set COOT_DATA_DIR to a folder that has them. " +
      "Behind a proxy, set HTTPS_PROXY.",
  );
}

async function findObstacle(): Promise<string | undefined> {
  if (!["", "0", "false"].includes(process.env.COOT_OFFLINE ?? "")) return "COOT_OFFLINE turns downloads off";
  try {
    await mkdir(dataFolder(), { recursive: true });
    await access(dataFolder(), constants.W_OK);
    return undefined;
  } catch {
    return "it cannot be written to";
  }
}

/** A bar on a terminal, and one line for each file anywhere else. */
async function downloadWithProgress(entry: Entry, options: DownloadOptions): Promise<void> {
  const bar = new SingleBar({
    format: `{bar} {percentage}% ${entry.file}`,
    clearOnComplete: true,
    linewrap: true,
  });
  if (!process.stderr.isTTY) process.stderr.write(`Fetching ${entry.file}\n`);
  bar.start(1, 0);
  try {
    const onProgress = (received: number, total: number = Infinity): void =>
      bar.update(Math.min(1, received / total));
    const onWait = ({ message }: DownloadError): void => {
      process.stderr.write(`${process.stderr.isTTY ? "\n" : ""}${entry.file}: ${message}\n`);
    };
    await download(entry, pathOf(entry.file), { onProgress, onWait, ...options });
  } finally {
    bar.stop();
  }
}
