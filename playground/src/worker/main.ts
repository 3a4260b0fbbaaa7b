// Runs one command line, with the page for its terminal.

import type { Gauge } from "@coot/jobs/host";
import { runProgram } from "@coot/jobs/program";
import { zipSync } from "fflate";
import type { Message, Preview, Reply, Task } from "../messages.ts";
import { MemoryDisk } from "./disk.ts";
import { previewOf } from "./preview.ts";

/** Milliseconds between two reports of progress. */
const INTERVAL = 100;

export async function perform({ argv, uploads, dryRun }: Task): Promise<void> {
  const disk = new MemoryDisk(uploads);
  const messages: Message[] = [];
  const previews: Preview[] = [];
  let [output, usage] = ["", ""];
  const status = await runProgram(argv, {
    disk,
    dryRun,
    print(text: string): void {
      output += text;
    },
    printUsage(text: string): void {
      usage += text;
    },
    tell: (kind, text) => messages.push({ kind, text }),
    onTable: (table) => previews.push(previewOf(table)),
    startGauge,
  });
  // The first line names the fault, and the rest is about --help.
  if (usage) messages.push({ kind: "error", text: usage.split("\n")[0].replace(/^error: /, "") });
  const files = disk.written.length === 0 ? [] : [await zip(disk.written), ...disk.written];
  reply({ answer: { status, output, messages, previews, files } });
}

function startGauge(): Gauge {
  let last = -Infinity;
  return {
    show(done: number, stage: string): void {
      if (performance.now() - last < INTERVAL) return;
      last = performance.now();
      reply({ progress: { done, stage } });
    },
    stop: (): void => reply({ progress: { done: 1, stage: "drawing the report" } }),
  };
}

async function zip(files: readonly File[]): Promise<File> {
  const members: Record<string, Uint8Array> = {};
  for (const file of files) members[file.name] = new Uint8Array(await file.arrayBuffer());
  return new File([zipSync(members, { level: 1 })], "coot-result.zip");
}

function reply(message: Reply): void {
  postMessage(message);
}
