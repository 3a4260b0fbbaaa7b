// Bundles the root package before it is packed or installed from git. It is both `prepare` and `prepack`, because
// npm runs only the first for a git install, and pnpm runs the first at each of its own installs, which need nothing.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import manifest from "../package.json" with { type: "json" };
import { requireNode } from "../packages/cli/src/node-version.ts";

requireNode();
const byPnpm = basename(process.env.npm_execpath ?? "").includes("pnpm");
const step = process.env.npm_lifecycle_event;

if (byPnpm && step === "prepack") await import("./bundle.ts");
if (!byPnpm && step === "prepare") {
  // npm cannot link a pnpm workspace, so pnpm is fetched.
  const { status } = spawnSync(`npx -y ${manifest.packageManager} -s bundle`, {
    shell: true,
    stdio: "inherit",
    // npm prepares with --force, which would have pnpm download the binaries of every platform.
    env: { ...process.env, npm_config_force: undefined },
  });
  process.exitCode = status ?? 1;
}
