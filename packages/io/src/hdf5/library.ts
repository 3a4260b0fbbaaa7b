import type { Module } from "h5wasm";
// h5wasm exports one shared instance, which prints to the console and which a damaged file can break for good.
// Its factory has neither fault, but is not exported, so it is reached by path and bundled into this package.
// @ts-expect-error: the file has no types beside it
import createLibrary from "../../node_modules/h5wasm/dist/esm/hdf5_util.js";
import { LZF_PLUGIN } from "./lzf.generated.ts";

/** The HDF5 library in WebAssembly, by its low-level calls: they give raw bytes, and allocate nothing unasked. */
export type Library = typeof Module;

const PLUGINS = "/plugins";

export async function startLibrary(): Promise<Library> {
  const ignore = (): void => {};
  const library: Library = await createLibrary({ noInitialRun: true, print: ignore, printErr: ignore });
  // By default the library goes on after an error, and leaves the values unread.
  library.activate_throwing_error_handler();
  const plugin = Uint8Array.from(atob(LZF_PLUGIN), (character) => character.charCodeAt(0));
  library.FS.mkdir(PLUGINS);
  library.FS.writeFile(`${PLUGINS}/libH5Zlzf.so`, plugin);
  library.insert_plugin_search_path(PLUGINS, 0);
  return library;
}

/** A file's bytes, which the library sees, uncopied, for the length of each `use`. */
export class Hdf5File {
  readonly library: Library;
  readonly bytes: Uint8Array;
  /** The library's handle, while the file is in use. */
  id: bigint = -1n;

  constructor(library: Library, bytes: Uint8Array) {
    this.library = library;
    this.bytes = bytes;
  }

  use<T>(read: () => T): T {
    const { library } = this;
    library.FS.writeFile("/file.h5", this.bytes, { canOwn: true } as object);
    try {
      this.id = library.open("/file.h5", library.H5F_ACC_RDONLY, false, -1, -1);
      return read();
    } finally {
      if (this.id >= 0) library.close_file(this.id);
      this.id = -1n;
      library.FS.unlink("/file.h5");
    }
  }
}
