import { type SpawnSyncReturns, spawnSync } from "node:child_process";
import { readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { requireNode } from "../packages/cli/src/node-version.ts";

// Every root script starts here.
requireNode();

export const ROOT: string = fileURLToPath(new URL("..", import.meta.url));

const TOOLS = { turbo: "turbo/bin/turbo", vitest: "vitest/vitest.mjs" } as const;

export function runTool(
  tool: keyof typeof TOOLS,
  args: readonly string[],
  stdio: "pipe" | "inherit",
): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [join(ROOT, "node_modules", TOOLS[tool]), ...args], {
    cwd: ROOT,
    stdio,
    encoding: "utf8",
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: "1" },
  });
}

/** Runs turbo's tasks. Their output is shown only if one fails, and then on standard error. */
export function runQuietly(...tasks: string[]): void {
  const { status, error, stdout, stderr } = runTool(
    "turbo",
    ["run", ...tasks, "--concurrency=100%", "--output-logs=errors-only"],
    "pipe",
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
  runQuietly("kernels");
  utimesSync(output, new Date(), new Date());
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
}
