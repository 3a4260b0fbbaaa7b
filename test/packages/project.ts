import { spawnSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { ROOT } from "../../scripts/workspace.ts";

/** A user's shell has none of the settings and tools that pnpm gives to a script. */
const userEnvironment = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(p?npm_|NODE_PATH|INIT_CWD|VITEST)/.test(name) || name === "npm_config_registry",
    ),
  ),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes("node_modules") && !folder.startsWith(ROOT))
    .join(delimiter),
};

export function emptyProject() {
  const folder = mkdtempSync(join(tmpdir(), "coot-user-"));
  writeFileSync(join(folder, "package.json"), '{ "private": true, "type": "module" }\n');
  return folder;
}

export function attempt(cwd, command, ...args) {
  return spawnSync(command, args, { cwd, env: userEnvironment, encoding: "utf8" });
}

/** The standard output of a command that must succeed. */
export function succeed(cwd, command, ...args) {
  const { status, error, stdout, stderr } = attempt(cwd, command, ...args);
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${error ?? stdout + stderr}`);
  return stdout;
}
