import { randomUUID } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { addressOf, type Entry, matchesHashes } from "./manifest.ts";

export interface DownloadOptions {
  /** Stands in for https://raw.githubusercontent.com. */
  readonly origin?: string;
  /** Default 3. */
  readonly attempts?: number;
  /** The wait before the second attempt; it doubles after each. Default 500. */
  readonly retryMilliseconds?: number;
  /** How long the server may stay silent. Default 10,000. */
  readonly stallMilliseconds?: number;
  readonly onProgress?: (received: number, total: number | undefined) => void;
}

/** For the files whose size the manifest lacks. */
const MOST_BYTES = 2 ** 28;

export class DownloadError extends Error {
  /** The status of the server's answer. Absent when none came, so that other files would fare no better. */
  readonly status: number | undefined;

  constructor(message: string, status: number | undefined) {
    super(message);
    this.status = status;
  }
}

/** Fetches one file. Nothing is written until all its bytes have come and match the manifest. */
export async function download(
  entry: Entry,
  destination: string,
  options: DownloadOptions = {},
): Promise<void> {
  const { attempts = 3, retryMilliseconds = 500 } = options;
  for (let attempt = 1; ; attempt++) {
    try {
      return await writeAtomically(destination, await receive(entry, options));
    } catch (error) {
      if (attempt >= attempts || !isPassing(error)) throw error;
      await sleep(retryMilliseconds * 2 ** (attempt - 1));
    }
  }
}

/** Whether another attempt might succeed. */
function isPassing(error: unknown): boolean {
  if (!(error instanceof DownloadError)) return false;
  const { status = 0 } = error;
  return status < 400 || status >= 500 || status === 408 || status === 429;
}

async function receive(entry: Entry, options: DownloadOptions): Promise<Uint8Array> {
  const { origin, stallMilliseconds = 10_000, onProgress } = options;
  const controller = new AbortController();
  const silence = new Error(`the server was silent for ${stallMilliseconds / 1000} s`);
  const watchdog = setTimeout(() => controller.abort(silence), stallMilliseconds);
  let status: number | undefined;
  try {
    const response = await fetch(addressOf(entry, origin), { signal: controller.signal });
    status = response.status;
    if (!response.ok || response.body === null) throw new Error(`the server answered ${status}`);
    const total = entry.bytes ?? (Number(response.headers.get("content-length")) || undefined);
    const chunks: Uint8Array[] = [];
    let received = 0;
    for await (const chunk of response.body) {
      watchdog.refresh();
      chunks.push(chunk);
      received += chunk.length;
      if (received > (entry.bytes ?? MOST_BYTES)) throw new Error("the server sent more than the file holds");
      onProgress?.(received, total);
    }
    const bytes = Buffer.concat(chunks);
    if (!matchesHashes(entry, bytes)) throw new Error("what came does not match the manifest's hash");
    return bytes;
  } catch (error) {
    const { message, cause } = error as Error;
    throw new DownloadError((cause instanceof Error && cause.message) || message, status);
  } finally {
    clearTimeout(watchdog);
    controller.abort();
  }
}

async function writeAtomically(destination: string, bytes: Uint8Array): Promise<void> {
  await mkdir(dirname(destination), { recursive: true });
  const partial = `${destination}.${randomUUID()}.partial`;
  try {
    await writeFile(partial, bytes, { flush: true });
    await rename(partial, destination);
  } finally {
    await rm(partial, { force: true });
  }
}
