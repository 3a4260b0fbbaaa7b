// The one entry of the root scripts: `run.ts FILE ARGUMENTS...` brings the kernels up to date, then runs FILE.
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ensureKernels, ROOT } from "./workspace.ts";

ensureKernels();
const [file] = process.argv.splice(2, 1);
if (file !== undefined) {
  process.argv[1] = resolve(ROOT, file);
  await import(pathToFileURL(process.argv[1]).href);
}
