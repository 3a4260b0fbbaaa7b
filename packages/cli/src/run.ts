// The command's host in Node: a terminal and the disk.
import { existsSync } from "node:fs";
import { setThreads } from "@coot/core/threads";
import type { Disk } from "@coot/jobs/internal/host";
import { printable } from "@coot/jobs/internal/output/summary";
import { runProgram } from "@coot/jobs/internal/program";
import { threadsThatFit } from "./address-space.ts";
import { isSameFile, loadReaders, openContent, sha256Of } from "./files.ts";
import { prepareFile, prepareFolder, writeFile, writeFolder } from "./folder.ts";
import { startGauge } from "./gauge.ts";

export interface Terminal {
  readonly stdout: NodeJS.WritableStream;
  readonly stderr: NodeJS.WritableStream & { readonly isTTY?: boolean };
}

export const disk: Disk = {
  exists: existsSync,
  isSameFile,
  load: loadReaders,
  open: openContent,
  sha256: sha256Of,
  prepareFolder,
  writeFolder,
  prepareFile,
  writeFile,
};

/** Runs one command line, and returns its exit status. */
export function run(argv: readonly string[], { stdout, stderr }: Terminal): Promise<number> {
  return runProgram(argv, {
    disk,
    print: (text) => stdout.write(text),
    printUsage: (text) => stderr.write(text),
    tell: (kind, text) => stderr.write(`${kind === "note" ? "" : `${kind}: `}${printable(text)}\n`),
    startGauge: stderr.isTTY ? () => startGauge(stderr) : undefined,
    useThreads: (count) => setThreads(threadsThatFit(count)),
    onCrash: process.env.COOT_DEBUG ? ({ stack }) => stderr.write(`${stack}\n`) : undefined,
  });
}
