// The root package: the command and the libraries with all that they import, in the files that its manifest names.
// They are built together so that they share one copy of the core, and so one InputError.
import { isBuiltin } from "node:module";
import { join } from "node:path";
import { build, type Rolldown } from "tsdown";
import manifest from "../package.json" with { type: "json" };
import { writeNotices } from "./licences.ts";
import { ensureKernels, ROOT } from "./workspace.ts";

const libraries = Object.keys(manifest.exports).flatMap((path) =>
  path === "." ? "core" : (/^\.\/(\w+)$/.exec(path)?.[1] ?? []),
);
const entryOf = (name: string): string =>
  name === "threads" ? "packages/core/src/threads/index.ts" : `packages/${name}/src/index.ts`;

/** The command's CommonJS dependencies call `require` for Node's own modules, which an ES module cannot do. */
const withoutRequire: Rolldown.Plugin = {
  name: "without-require",
  transform: {
    filter: { id: /node_modules.*\.c?js$/, code: "require(" },
    handler: (code) =>
      code.replace(/(?<![.\w])require\((["'])([\w:/]+)\1\)/g, (call, mark, name) =>
        isBuiltin(name) ? `globalThis.process.getBuiltinModule(${mark}${name}${mark})` : call,
      ),
  },
};

const modules = new Set<string>();
const listModules: Rolldown.Plugin = {
  name: "list-modules",
  moduleParsed: ({ id }) => void modules.add(id),
};

ensureKernels();
await build({
  cwd: ROOT,
  entry: {
    coot: "packages/cli/src/main.ts",
    ...Object.fromEntries(libraries.map((name) => [name, entryOf(name)])),
  },
  plugins: [withoutRequire, listModules],
  // For the platform "node", the bundler imports node:module in a file that every library shares.
  platform: "neutral",
  fixedExtension: true,
  inputOptions: { resolve: { mainFields: ["module", "main"] } },
  deps: { onlyBundle: false, neverBundle: (id: string) => isBuiltin(id) },
  // Unless it is eager, TypeScript takes a package that is reached only by name for a library, and declares nothing for it.
  dts: { eager: true },
  logLevel: "error",
});
writeNotices(join(ROOT, "dist"), modules);
