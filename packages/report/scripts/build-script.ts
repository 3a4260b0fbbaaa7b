// Bundles src/browser into a string, so that every build of the command carries the report's script as plain code.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const source = new URL("../src/", import.meta.url);
const { outputFiles } = await build({
  entryPoints: [fileURLToPath(new URL("browser/main.ts", source))],
  banner: {
    js: "/*! Includes d3-zoom, d3-selection, d3-quadtree and the parts of D3 that they use. Copyright Mike Bostock; ISC licence (d3-ease: BSD-3-Clause, also copyright Robert Penner). */",
  },
  bundle: true,
  minify: true,
  target: "es2022",
  write: false,
});
const script = outputFiles[0].text;
const digest = createHash("sha256").update(script).digest("base64");

writeFileSync(
  new URL("script.generated.ts", source),
  `export const SCRIPT: string = ${JSON.stringify(script)};
/** Lets a content security policy allow this script and no other. */
export const SCRIPT_HASH: string = "'sha256-${digest}'";
`,
);
