import { rmSync } from "node:fs";
import { join } from "node:path";
import { type BuildOptions, build } from "esbuild";
import { ROOT } from "../../scripts/workspace.ts";

export const SITE: string = join(ROOT, "playground/dist");

const STUBBED = ["child_process", "fs", "path", "process"];

export const OPTIONS: BuildOptions = {
  absWorkingDir: join(ROOT, "playground"),
  entryPoints: {
    index: "src/index.html",
    style: "src/style.css",
    page: "src/page/main.ts",
    worker: "src/worker/main.ts",
  },
  outdir: SITE,
  loader: { ".html": "copy", ".csv": "text" },
  alias: {
    "node:events": "events",
    ...Object.fromEntries(STUBBED.map((name) => [`node:${name}`, "./src/worker/no-node.ts"])),
  },
  bundle: true,
  // The examples and the readers of HDF5, Parquet and Arrow are files of their own, loaded on demand.
  splitting: true,
  format: "esm",
  target: "es2023",
  minify: true,
  logLevel: "warning",
};

export async function buildSite(outdir: string): Promise<void> {
  rmSync(outdir, { recursive: true, force: true });
  await build({ ...OPTIONS, outdir });
}
