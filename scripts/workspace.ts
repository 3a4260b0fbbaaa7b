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

/** The files that turbo's `kernels` tasks make, with the folders that each is made from. */
const GENERATED = [
  { root: "packages/core", output: "src/kernels/binary.generated.ts", sources: ["assembly", "scripts"] },
  {
    root: "packages/report",
    output: "src/script.generated.ts",
    sources: ["src/browser", "src/embedded", "scripts"],
  },
];

/**
 * Compiles the WebAssembly kernels and the report's script, unless they are newer than their sources. Asking turbo each
 * time would be slower, and would rewrite a module from its cache while another command might be importing it.
 */
export function ensureKernels(): void {
  const stale = GENERATED.filter(({ root, output, sources }) => {
    const inputs = sources
      .map((folder) => join(ROOT, root, folder))
      .flatMap((folder) => [
        folder,
        ...readdirSync(folder, { recursive: true, encoding: "utf8" }).map((name) => join(folder, name)),
      ]);
    const made = modified(join(ROOT, root, output));
    return [...inputs, join(ROOT, root, "package.json")].some((input) => modified(input) >= made);
  });
  if (stale.length === 0) return;
  process.stderr.write("Compiling the kernels, which is needed only once.\n");
  runQuietly("kernels", ...stale.map(({ root }) => `--filter=./${root}`));
  for (const { root, output } of stale) utimesSync(join(ROOT, root, output), new Date(), new Date());
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -Infinity;
}
