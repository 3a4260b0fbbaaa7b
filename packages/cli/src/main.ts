#!/usr/bin/env node
import { requireNode } from "./node-version.ts";

requireNode();
const { run } = await import("./run.ts");

// A reader that has seen enough (`coot ... | head`) is no failure.
process.stdout.on("error", (error: NodeJS.ErrnoException): void => {
  if (error.code === "EPIPE") return;
  process.stderr.write(`error: cannot write to standard output: ${error.message}\n`);
  process.exitCode = 1;
});
// If standard error is gone, there is nowhere left to say so.
process.stderr.on("error", (): void => {});

const status = await run(process.argv.slice(2), process);
// A failure to write may have set the status already.
process.exitCode ??= status;
