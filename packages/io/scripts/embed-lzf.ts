// Copies HDF5's LZF filter out of h5wasm-plugins into a module, so that it needs neither a file nor a fetch at run time.
// The module also carries the notices that must go with the bundled library. pnpm runs this at each install.
import { readFileSync, writeFileSync } from "node:fs";

const read = (path: string): Buffer => readFileSync(new URL(`../node_modules/${path}`, import.meta.url));
const notices = ["h5wasm/LICENSE.txt", "h5wasm-plugins/COPYING"].map(read).join("\n");

writeFileSync(
  new URL("../src/hdf5/lzf.generated.ts", import.meta.url),
  `/*! h5wasm, and the LZF filter of h5py and liblzf as built by h5wasm-plugins.\n\n${notices.replaceAll("*/", "* /")}*/
export const LZF_PLUGIN: string = "${read("h5wasm-plugins/plugins/libH5Zlzf.so").toString("base64")}";\n`,
);
