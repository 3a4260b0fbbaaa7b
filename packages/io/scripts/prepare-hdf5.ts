// Writes node_modules/.hdf5/library.mjs, which src/hdf5/library.ts imports and the builds bundle. pnpm runs this at
// each install. It is h5wasm's factory, with one line added, since h5wasm cannot be used as it comes:
// - It exports only one shared instance, which prints to the console and which a damaged file can break for good.
// - It has no LZF filter, and that of h5wasm-plugins 0.2 fails on compressed strings, such as AnnData's names.
//   The added line reveals the two parts of Emscripten that a filter in JavaScript needs.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";

const modules = new URL("../node_modules/", import.meta.url);
const read = (path: string): string => readFileSync(new URL(path, modules), "utf8");

const ANCHOR = "function getWasmImports(){";
const [before, after, ...others] = read("h5wasm/dist/esm/hdf5_util.js").split(ANCHOR);
if (after === undefined || others.length > 0) throw new Error(`h5wasm no longer has one "${ANCHOR}"`);
const licence = read("h5wasm/LICENSE.txt").replaceAll("*/", "* /");

mkdirSync(new URL(".hdf5/", modules), { recursive: true });
writeFileSync(
  new URL(".hdf5/library.mjs", modules),
  `/*! h5wasm, changed by coot in 2026 to reveal addFunction and preloadedWasm.\n\n${licence}*/
${before}${ANCHOR}Object.assign(Module,{addFunction,preloadedWasm});${after}`,
);
writeFileSync(
  new URL(".hdf5/library.d.mts", modules),
  "export default function createLibrary(settings: object): Promise<unknown>;\n",
);
