import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { expect } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { succeed } from "./project.ts";

export const BUNDLERS = ["esbuild@0.28", "webpack@5"];

/** Threads are Node's own, so that entry is left out. */
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => /^\.(\/\w+)?$/.test(path) && path !== "./threads")
  .map((path) => `coot${path.slice(1)}`);

/** Bundles every library of the installed package for a browser, with no configuration, and runs it without Node's globals. */
export function expectBrowserBundles(project) {
  writeFileSync(
    join(project, "page.js"),
    `${ENTRIES.map((entry, k) => `import * as library${k} from "${entry}";`).join("\n")}
    const all = Object.assign({}, ${ENTRIES.map((_, k) => `library${k}`)});
    const { matrix } = all.readTable(new TextEncoder().encode("1,2\\n3,9"));
    report(JSON.stringify(all.coot(matrix, [[9, 3], [2, 1]]).samples.matches()));`,
  );
  // Minifying would take most of the time, and show nothing more.
  writeFileSync(
    join(project, "webpack.cjs"),
    `const settings = { mode: "production", entry: "./page.js", optimization: { minimize: false }, performance: false };
    require("webpack")({ ...settings, output: { path: __dirname + "/webpack", publicPath: "" } }, (error, stats) => {
      if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString("errors-warnings"));
    });`,
  );
  succeed(project, "node", "webpack.cjs");
  succeed(project, "npx", "--no", "--", "esbuild", "page.js", "--bundle", "--outfile=esbuild/main.js");
  for (const bundler of ["webpack", "esbuild"]) {
    const reported = [];
    const globals = {
      TextDecoder,
      TextEncoder,
      Uint8Array,
      atob,
      performance,
      report: (text) => reported.push(text),
    };
    runInNewContext(`self = globalThis; ${readFileSync(join(project, bundler, "main.js"), "utf8")}`, globals);
    expect(reported, bundler).toEqual(["[1,0]"]);
  }
}

/** The bundler marks each module with its path, so the notices can be checked against the code itself. */
export function expectNotices(dist) {
  const code = readdirSync(dist)
    .filter((name) => name.endsWith(".mjs"))
    .map((name) => readFileSync(join(dist, name), "utf8"))
    .join("\n");
  const marks = code.matchAll(/^\/\/#region .*node_modules\/((?:@[^/]+\/)?[^./][^/]*)\//gm);
  const bundled = new Set([...marks].map(([, name]) => name));
  expect(bundled).toContain("commander");
  const notices = readFileSync(join(dist, "THIRD-PARTY-LICENSES.txt"), "utf8").split(/^={80}\n/m);
  for (const name of [...bundled, "h5wasm", "d3-zoom"])
    expect(notices.find((notice) => notice.startsWith(`${name} `)) ?? "", name).toMatch(/copyright/i);
}
