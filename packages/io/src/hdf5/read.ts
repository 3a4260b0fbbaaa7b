import { InputError } from "@coot/core";
import type { Axis } from "../arrays/content.ts";
import { startsWith } from "../bytes.ts";
import type { Guard, Reader, Request, Source } from "../source.ts";
import { readTree } from "../tree/read.ts";
import { checkHeaps } from "./heaps.ts";
import { Hdf5File, startLibrary } from "./library.ts";
import { readMatV73 } from "./matlab.ts";
import { Hdf5Node } from "./node.ts";

export async function startHdf5(guard: Guard): Promise<Reader> {
  const library = await startLibrary();
  return (bytes, request, notes) => {
    checkHeaps(bytes);
    const file = new Hdf5File(library, bytes);
    const source = file.use(() => readRoot(new Hdf5Node(file), bytes, request, notes));
    if (!("axes" in source && source.axes)) return source;
    // An annotation is read later, if at all, so it opens the file again.
    const reopening = ({ names, annotations }: Axis): Axis => ({
      names,
      annotations:
        annotations &&
        new Map([...annotations].map(([name, read]) => [name, () => guard(() => file.use(read))])),
    });
    return {
      ...source,
      axes: { rows: reopening(source.axes.rows), columns: reopening(source.axes.columns) },
    };
  };
}

function readRoot(root: Hdf5Node, bytes: Uint8Array, request: Request, notes: string[]): Source {
  if (startsWith(bytes, "MATLAB ")) return { content: readMatV73(root, request.variable, notes) };
  if (startsWith(bytes, "\x89HDF") && root.find(root.names()[0] ?? "")?.label("OCTAVE_NEW_FORMAT")) {
    throw new InputError("it is in Octave's own HDF5 format; save it again with -v7");
  }
  return readTree(root, request, notes);
}
