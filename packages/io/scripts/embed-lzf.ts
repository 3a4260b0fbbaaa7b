// Copies HDF5's LZF filter out of h5wasm-plugins into a module, so that it needs neither a file nor a fetch at run time.
// pnpm runs this at each install.
import { readFileSync, writeFileSync } from "node:fs";

const plugin = readFileSync(new URL("plugins/libH5Zlzf.so", import.meta.resolve("h5wasm-plugins")));
writeFileSync(
  new URL("../src/hdf5/lzf.generated.ts", import.meta.url),
  `/*! The LZF filter of h5py and liblzf (BSD licences), as built by h5wasm-plugins. */
export const LZF_PLUGIN: string = "${plugin.toString("base64")}";\n`,
);
