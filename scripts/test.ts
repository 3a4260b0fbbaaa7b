// `pnpm test`: each package's tests as a cached task. With arguments, such as a path, vitest runs those tests afresh.
import { createHash } from "node:crypto";
import { existsSync, readdirSync } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join, resolve } from "node:path";
import { ensureKernels, ROOT, runTool } from "./workspace.ts";

/** Tests skip what needs one of these programs where it is absent. */
const PROGRAMS = /^(chromium|google-chrome|firefox|geckodriver|redis-server)/;

/** An input of the tests that is no file of the checkout: which Node, programs and data sets this machine has. */
function describeMachine(): string {
  const list = (folder: string, recursive: boolean): string[] =>
    existsSync(folder) ? readdirSync(folder, { recursive, encoding: "utf8" }).sort() : [];
  const programs = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => list(folder, false).filter((name) => PROGRAMS.test(name)));
  const data = list(
    resolve(process.env.INIT_CWD ?? ".", process.env.COOT_DATA_DIR ?? join(ROOT, "data")),
    true,
  );
  const facts = [process.version, process.platform, process.arch, [...new Set(programs)].sort(), data];
  return createHash("sha256").update(JSON.stringify(facts)).digest("hex");
}

const filters = process.argv.slice(2);
if (filters.length > 0) {
  ensureKernels();
  process.exitCode = runTool("vitest", ["run", ...filters], "inherit").status ?? 1;
} else {
  process.env.COOT_MACHINE = describeMachine();
  // Two packages at a time, each on half of the cores.
  process.env.VITEST_MAX_WORKERS ??= String(Math.ceil(availableParallelism() / 2));
  const tasks = ["run", "test", "test:root", "--concurrency=2", "--continue", "--log-order=grouped"];
  process.exitCode = runTool("turbo", tasks, "inherit").status ?? 1;
}
