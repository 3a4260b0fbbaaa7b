import { randomUUID } from "node:crypto";
import { mkdir, rename, rm, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { openClient } from "./client.ts";
import { addressOf, type Entry, matchesHashes } from "./manifest.ts";

export interface DownloadOptions {
  /** Stands in for https://raw.githubusercontent.com. */
  readonly origin?: string;
  /** Default 3. */
  readonly attempts?: number;
  /** The wait before the second attempt; it doubles after each. Default 500. */
  readonly retryMilliseconds?: number;
  /** The longest `Retry-After` that is waited out. Default 60,000. */
  readonly patienceMilliseconds?: number;
  /** How long the server may stay silent. Default 10,000. */
  readonly stallMilliseconds?: number;
  readonly onProgress?: (received: number, total: number | undefined) => void;
  /** Called before a wait that the server asked for. */
  readonly onWait?: (error: DownloadError) => void;
}

/** For the files whose size the manifest lacks. */
const MOST_BYTES = 2 ** 28;

export class DownloadError extends Error {
  /** The status of the server's answer. Absent when none came, so that other files would fare no better. */
  readonly status: number | undefined;
  /** How long the server asked to be left alone, if it did. */
  readonly waitMilliseconds: number | undefined;

  constructor(message: string, status: number | undefined, waitMilliseconds: number | undefined) {
    super(message);
    this.status = status;
    this.waitMilliseconds = waitMilliseconds;
  }
}

/** Fetches one file. Nothing is written until all its bytes have come and match the manifest. */
export async function download(
  entry: Entry,
  destination: string,
  options: DownloadOptions = {},
): Promise<void> {
  const { attempts = 3, retryMilliseconds = 500, patienceMilliseconds = 60_000 } = options;
  for (let attempt = 1; ; attempt++) {
    try {
      return await writeAtomically(destination, await receive(entry, options));
    } catch (error) {
      if (attempt >= attempts || !isTransient(error)) throw error;
      const { waitMilliseconds = 0 } = error;
      if (waitMilliseconds > patienceMilliseconds) throw error;
      if (waitMilliseconds > 0) options.onWait?.(error);
      await sleep(Math.max(waitMilliseconds, retryMilliseconds * 2 ** (attempt - 1)));
    }
  }
}

/** Whether another attempt might succeed. */
function isTransient(error: unknown): error is DownloadError {
  if (!(error instanceof DownloadError)) return false;
  const { status = 0 } = error;
  return status < 400 || status >= 500 || status === 408 || status === 429;
}

async function receive(entry: Entry, options: DownloadOptions): Promise<Uint8Array> {
  const { origin, stallMilliseconds = 10_000, onProgress } = options;
  const { get, close } = await openClient();
  const controller = new AbortController();
  const silence = new Error(`the server was silent for ${stallMilliseconds / 1000} s`);
  const watchdog = setTimeout(() => controller.abort(silence), stallMilliseconds);
  let status: number | undefined;
  let wait: number | undefined;
  try {
    const response = await get(addressOf(entry, origin), controller.signal);
    status = response.status;
    if (!response.ok || response.body === null) {
      wait = retryAfter(response.headers.get("retry-after"), response.headers.get("date"));
      const request = wait === undefined ? "" : `, and asks for a wait of ${Math.ceil(wait / 1000)} s`;
      throw new Error(`the server answered ${status}${request}`);
    }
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
    throw new DownloadError(rootMessage(error as Error), status, wait);
  } finally {
    clearTimeout(watchdog);
    controller.abort();
    await close();
  }
}

/** `fetch` says only "fetch failed"; the reason is in the error's chain of causes. */
function rootMessage({ message, cause }: Error): string {
  return (cause instanceof Error && rootMessage(cause)) || message;
}

/** The milliseconds of a `Retry-After` header, which holds seconds or a date. A date counts from the server's own. */
function retryAfter(header: string | null, date: string | null): number | undefined {
  if (header === null) return undefined;
  if (/^\d+(\.\d+)?$/.test(header)) return 1000 * Number(header);
  const wait = Date.parse(header) - (Date.parse(date ?? "") || Date.now());
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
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
