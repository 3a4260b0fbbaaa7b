// Writes files so that each is either whole or untouched, and nothing else is left behind.
import { createHash, randomUUID } from "node:crypto";
import { renameSync, rmSync, writeFileSync } from "node:fs";
import { open } from "node:fs/promises";
import { dirname, join } from "node:path";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export interface Stage {
  /** Writes the future content of `path` under a temporary name, and returns its SHA-256. */
  write(path: string, chunks: Iterable<string | Uint8Array>): Promise<string>;
}

/** Runs `fill`, then gives the files that it wrote their names. A failure or a signal before that removes them all. */
export async function staged(fill: (stage: Stage) => Promise<void>): Promise<void> {
  const temporaries = new Map<string, string>();
  const discard = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    for (const temporary of temporaries.values()) rmSync(temporary, { force: true });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await fill({
      write(path: string, chunks: Iterable<string | Uint8Array>): Promise<string> {
        const temporary = join(dirname(path), `.${randomUUID()}.partial`);
        // Made at once, so that a signal cannot come between its creation and its being known.
        writeFileSync(temporary, "", { flag: "wx" });
        temporaries.set(path, temporary);
        return fillFile(temporary, chunks);
      },
    });
    for (const [path, temporary] of temporaries) renameSync(temporary, path);
  } finally {
    discard();
  }
}

/** Waiting for each piece lets a signal be handled between two. */
async function fillFile(path: string, chunks: Iterable<string | Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  const file = await open(path, "r+");
  try {
    for (const chunk of chunks) {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
      hash.update(bytes);
      await file.writeFile(bytes);
    }
  } finally {
    await file.close();
  }
  return hash.digest("hex");
}
