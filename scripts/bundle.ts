// The command and all it imports, in the one file that the root manifest's `bin` names.
import { build } from "tsdown";
import { ensureKernels, ROOT } from "./workspace.ts";

ensureKernels();
await build({
  cwd: ROOT,
  entry: { coot: "packages/cli/src/main.ts" },
  deps: { onlyBundle: false },
  dts: false,
  logLevel: "error",
});
