// `npm install git+...` runs this in its own clone, then packs `files`. npm cannot link a pnpm workspace, so pnpm is
// fetched to bundle the command. pnpm's own installs run this too, and need nothing.
import { spawnSync } from "node:child_process";
import { basename } from "node:path";
import manifest from "../package.json" with { type: "json" };

if (!basename(process.env.npm_execpath ?? "").includes("pnpm")) {
  const { status } = spawnSync(`npx -y ${manifest.packageManager} -s bundle`, {
    shell: true,
    stdio: "inherit",
    // npm prepares with --force, which would have pnpm download the binaries of every platform.
    env: { ...process.env, npm_config_force: undefined },
  });
  process.exitCode = status ?? 1;
}
