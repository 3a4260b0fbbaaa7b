// Does one task: previews some files, or runs a command line with the page for its terminal.
import type { Gauge } from "@coot/jobs/internal/host";
import { type Message, previewFiles } from "@coot/jobs/internal/preview";
import { runProgram } from "@coot/jobs/internal/program";
import { zipSync } from "fflate";
import type { Answer, Reply, Task } from "../messages.ts";
import { MemoryDisk } from "./disk.ts";

/** Milliseconds between two reports of progress. */
const INTERVAL = 100;

self.onmessage = ({ data: task }: MessageEvent<Task>): void => {
  const disk = new MemoryDisk(task.uploads);
  const work = task.kind === "run" ? run(task.request, disk) : previewFiles(disk, task.request);
  work.then((answer) => reply({ answer }), reportError);
};

async function run(argv: readonly string[], disk: MemoryDisk): Promise<Answer> {
  const messages: Message[] = [];
  let usage = "";
  const status = await runProgram(argv, {
    disk,
    // The report says all that the summary would.
    print(): void {},
    printUsage(text: string): void {
      usage += text;
    },
    tell: (kind, text) => messages.push({ kind, text }),
    startGauge,
  });
  // The first line names the fault, and the rest is about --help.
  if (usage) messages.push({ kind: "error", text: usage.split("\n")[0].replace(/^error: /, "") });
  return {
    status,
    messages,
    files: disk.written.length === 0 ? [] : [await zip(disk.written), ...disk.written],
  };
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
