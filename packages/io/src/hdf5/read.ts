import { InputError } from "@coot/core";
import { type Module, ready } from "h5wasm";
import { startsWith } from "../bytes.ts";
import type { Reader, Request, Source } from "../source.ts";
import { readContents } from "./contents.ts";
import { checkHeaps } from "./heaps.ts";
import { LZF_PLUGIN } from "./lzf.generated.ts";
import { readMatV73 } from "./matlab.ts";
import { Node } from "./node.ts";

const PLUGINS = "/coot-plugins";
let opened = 0;

export async function startHdf5(): Promise<Reader> {
  const library = await ready;
  // By default the library prints its errors and goes on.
  library.activate_throwing_error_handler();
  library.FS.mkdir(PLUGINS);
  library.FS.writeFile(
    `${PLUGINS}/libH5Zlzf.so`,
    Uint8Array.from(atob(LZF_PLUGIN), (character) => character.charCodeAt(0)),
  );
  library.insert_plugin_search_path(PLUGINS, 0);
  return (bytes, request, notes) => withFile(library, bytes, (root) => readRoot(root, bytes, request, notes));
}

function readRoot(root: Node, bytes: Uint8Array, request: Request, notes: string[]): Source {
  if (startsWith(bytes, "MATLAB ")) return { content: readMatV73(root, request.variable, notes) };
  if (
    startsWith(bytes, "\x89HDF") &&
    root.names().some((name) => root.find(name)?.label("OCTAVE_NEW_FORMAT"))
  ) {
    throw new InputError("it is in Octave's own HDF5 format; save it again with -v7");
  }
  return readContents(root, request, notes);
}

/** Lends the bytes, uncopied, to the library's file system in memory. */
function withFile<T>(library: typeof Module, bytes: Uint8Array, read: (root: Node) => T): T {
  checkHeaps(bytes);
  const path = `/coot-${opened++}.h5`;
  library.FS.writeFile(path, bytes, { canOwn: true } as object);
  let id: bigint | undefined;
  try {
    id = library.open(path, library.H5F_ACC_RDONLY, false, -1, -1);
    return read(new Node({ library, id, size: bytes.length }));
  } finally {
    if (id !== undefined) library.close_file(id);
    library.FS.unlink(path);
  }
}
