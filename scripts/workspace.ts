import { spawnSync } from "node:child_process";
import { readdirSync, statSync, utimesSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { requireNode } from "../packages/cli/src/node-version.ts";

// Every root script starts here.
requireNode();

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

/** Runs a turbo task. Its output is shown only if it fails, and then on standard error. */
export function runTask(task: string): void {
  const turbo = createRequire(import.meta.url).resolve("turbo/bin/turbo");
  const { status, error, stdout, stderr } = spawnSync(
    process.execPath,
    [turbo, "run", task, "--output-logs=errors-only"],
    { cwd: ROOT, encoding: "utf8", env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" } },
  );
  if (status === 0) return;
  process.stderr.write(error ? `${error.message}\n` : stdout + stderr);
  process.exit(1);
}

/**
 * Compiles the WebAssembly kernels unless they are newer than their sources. Asking turbo each time would be slower, and
 * would rewrite the module from its cache while another command might be importing it.
 */
export function ensureKernels(): void {
  const core = join(ROOT, "packages/core");
  const output = join(core, "src/kernels/binary.generated.ts");
  const sources = [join(core, "assembly"), join(core, "scripts")].flatMap((folder) => [
    folder,
    ...readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
  ]);
  if ([...sources, join(core, "package.json")].every((source) => modified(source) < modified(output))) return;
  runTask("kernels");
  utimesSync(output, new Date(), new Date());
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
}
