// The root package: the command and the libraries with all that they import, in the files that its manifest names.
// They are built together so that they share one copy of the core, and so one InputError.
import { build } from "tsdown";
import manifest from "../package.json" with { type: "json" };
import { ensureKernels, ROOT } from "./workspace.ts";

const libraries = Object.keys(manifest.exports).flatMap((path) =>
  path === "." ? "core" : (/^\.\/(\w+)$/.exec(path)?.[1] ?? []),
);
const entryOf = (name: string): string =>
  name === "threads" ? "packages/core/src/threads/index.ts" : `packages/${name}/src/index.ts`;

ensureKernels();
await build({
  cwd: ROOT,
  entry: {
    coot: "packages/cli/src/main.ts",
    ...Object.fromEntries(libraries.map((name) => [name, entryOf(name)])),
  },
  deps: { onlyBundle: false },
  // Unless it is eager, TypeScript takes a package that is reached only by name for a library, and declares nothing for it.
  dts: { eager: true },
  logLevel: "error",
});
