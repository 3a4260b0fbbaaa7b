import type { Module } from "h5wasm";
// scripts/prepare-hdf5.ts writes this module, and says why.
import createLibrary from "../../node_modules/.hdf5/library.mjs";
import { decompressLzf } from "../archive/lzf.ts";
import { LIMITS } from "../limits.ts";

/** The HDF5 library in WebAssembly, by its low-level calls: they give raw bytes, and allocate nothing unasked. */
export type Library = typeof Module & {
  /** Makes a function pointer. The signature has a letter for the result and for each argument. */
  addFunction(callback: (...integers: number[]) => number, signature: string): number;
  /** The exports of shared libraries, by path. Loading one of these paths reads no file. */
  readonly preloadedWasm: Record<string, object>;
};

export const LZF = 32000;

export async function startLibrary(): Promise<Library> {
  const ignore = (): void => {};
  const library = (await createLibrary({ noInitialRun: true, print: ignore, printErr: ignore })) as Library;
  // By default the library goes on after an error, and leaves the values unread.
  library.activate_throwing_error_handler();
  installLzf(library);
  return library;
}

/** HDF5 looks for a filter among the shared libraries in a folder, so h5py's LZF poses as one. */
function installLzf(library: Library): void {
  const words = (pointer: number, length: number): Uint32Array =>
    new Uint32Array(library.HEAPU8.buffer, pointer, length);
  // A filter replaces the buffer at `bufferAt`, and returns the new size, or 0 if it fails.
  const filter = (
    _flags: number,
    _count: number,
    _settings: number,
    packedSize: number,
    sizeAt: number,
    bufferAt: number,
  ): number => {
    const [from] = words(bufferAt, 1);
    const packed = (): Uint8Array => library.HEAPU8.subarray(from, from + packedSize);
    const size = decompressLzf(packed());
    const to = size > 0 && size <= LIMITS.fileBytes ? library._malloc(size) : 0;
    if (to === 0) return 0;
    decompressLzf(packed(), library.HEAPU8.subarray(to, to + size));
    library._free(from);
    words(bufferAt, 1)[0] = to;
    words(sizeAt, 1)[0] = size;
    return size;
  };
  // H5Z_class2_t: its version, the filter's number, no encoder, a decoder, no name, two unused hooks, the filter.
  const fields = [1, LZF, 0, 1, 0, 0, 0, library.addFunction(filter, "iiiiiii")];
  const description = library._malloc(4 * fields.length);
  words(description, fields.length).set(fields);
  const returning = (value: number): object => Object.assign(() => value, { sig: "i" });
  library.preloadedWasm["/plugins/liblzf.so"] = {
    H5PLget_plugin_type: returning(0),
    H5PLget_plugin_info: returning(description),
  };
  library.FS.mkdir("/plugins");
  library.FS.writeFile("/plugins/liblzf.so", "");
  library.insert_plugin_search_path("/plugins", 0);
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
