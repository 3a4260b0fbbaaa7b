import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { SCRIPT_HASH } from "@coot/report/internal/script.generated";
import { THEME } from "@coot/report/style";
import { type BuildOptions, build } from "esbuild";
import { writeNotices } from "../../scripts/licences.ts";
import { ROOT } from "../../scripts/workspace.ts";
import { describeFlags } from "./flags.ts";

const PLAYGROUND = join(ROOT, "playground");
export const SITE: string = join(PLAYGROUND, "dist");

const STUBBED = ["child_process", "fs", "path", "process"];

export async function buildSite(outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  mkdirSync(outdir, { recursive: true });
  const shared: BuildOptions = {
    absWorkingDir: PLAYGROUND,
    outdir,
    bundle: true,
    target: "es2023",
    minify: true,
    metafile: true,
    logLevel: "warning",
  };
  const builds = await Promise.all([
    build({
      ...shared,
      entryPoints: { page: "src/main.ts", style: "src/style.css" },
      format: "esm",
      loader: { ".csv": "text" },
      define: { COMMAND_FLAGS: JSON.stringify(describeFlags()) },
      banner: { css: THEME },
    }),
    // The whole worker, with every reader, is the body of one function. The page loads it once, and starts each worker
    // from its text, so that no job needs the network.
    build({
      ...shared,
      entryPoints: { worker: "src/worker/main.ts" },
      format: "iife",
      alias: {
        "node:events": "events",
        ...Object.fromEntries(STUBBED.map((name) => [`node:${name}`, "./src/worker/no-node.ts"])),
      },
      define: { "import.meta.url": "location.href" },
      banner: { js: "export default function () {" },
      footer: { js: "}" },
    }),
  ]);
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  writeNotices(
    outdir,
    inputs.map((path) => resolve(PLAYGROUND, path)),
  );
  const page = readFileSync(join(PLAYGROUND, "src/index.html"), "utf8");
  writeFileSync(join(outdir, "index.html"), page.replace("REPORT_SCRIPT_HASH", SCRIPT_HASH));
}
