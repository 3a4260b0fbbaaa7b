#!/usr/bin/env node
import { capMemories, needsRestart, restart } from "./address-space.ts";
import { requireNode } from "./node-version.ts";

requireNode();
if (needsRestart()) {
  await restart();
} else {
  capMemories();
  const [{ run }, { standardStreams }] = await Promise.all([import("./run.ts"), import("./streams.ts")]);
  const status = await run(process.argv.slice(2), standardStreams());
  // A failure to write may have set the status already.
  process.exitCode ??= status;
}
