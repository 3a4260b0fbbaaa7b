// tsx, also under a limit on virtual memory, where Node cannot otherwise reserve the addresses for tsx's own WebAssembly.
// This file is JavaScript because it runs before tsx does.
import { existsSync, readFileSync } from "node:fs";

const LIMITS = "/proc/self/limits";
if (existsSync(LIMITS) && /^Max address space\s+\d/m.test(readFileSync(LIMITS, "utf8"))) {
  // biome-ignore lint/suspicious/noUndeclaredEnvVars: this is no task of turbo, and nothing that it does is cached
  process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --disable-wasm-trap-handler`;
  // 256 MiB for each of tsx's parsers, which would otherwise reserve 4 GiB each. The command then sets its own cap.
  process.argv.splice(2, 0, "--wasm-max-mem-pages=4096");
}
await import("tsx/cli");
