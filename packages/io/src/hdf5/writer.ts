import { InputError } from "@coot/core";
import type { Values } from "../columnar/columns.ts";
import { product } from "../tree/node.ts";
import type { Library } from "./library.ts";
import { CLASS } from "./values.ts";

type Description = Parameters<Library["create_dataset"]>[3];

/** Values with their shape, and their type as `TreeNode.type` names it. A shape of [] is a single value. */
export interface Stored {
  readonly type: string;
  readonly shape: readonly number[];
  readonly values: Values;
}

/** Lays out one value, or the fields of one record. */
interface Packing {
  readonly description: { readonly size: number } & Record<string, unknown>;
  put(view: DataView, at: number, index: number): void;
}

const PATH = "/written.h5";
/** UTF-8 of any length. */
const TEXT = { type: CLASS.string, size: 4, vlen: true, cset: 1 };
const SETTERS: Readonly<Record<string, (view: DataView, at: number, value: number) => void>> = {
  i1: (view, at, value) => view.setInt8(at, value),
  i2: (view, at, value) => view.setInt16(at, value, true),
  i4: (view, at, value) => view.setInt32(at, value, true),
  i8: (view, at, value) => view.setBigInt64(at, BigInt(value), true),
  f4: (view, at, value) => view.setFloat32(at, value, true),
  f8: (view, at, value) => view.setFloat64(at, value, true),
};

/**
 * h5py stores booleans as an enumeration, which h5wasm cannot write. So they are written as records of one byte with
 * this field, and `finish` writes the description of the enumeration over that of the records.
 */
const STAND_IN = "a stand-in for the type of booleans";
/** Class 8 in version 1, with two members and one byte; its base, a signed byte; the members' names; their values. */
const ENUMERATION = "\x18\x02\0\0\x01\0\0\0\x10\x08\0\0\x01\0\0\0\0\0\x08\0FALSE\0\0\0TRUE\0\0\0\0\0\x01";

/** An HDF5 file in the library's memory: a new one, or a copy of `bytes` to add to. Only a new one can hold booleans. */
export class Hdf5Writer {
  private readonly library: Library;
  private readonly id: bigint;
  private booleans = 0;

  constructor(library: Library, bytes?: Uint8Array) {
    this.library = library;
    // The library would write into a Buffer that it was given, so it gets a copy.
    if (bytes) library.FS.writeFile(PATH, new Uint8Array(bytes), { canOwn: true } as object);
    // The oldest layout has no checksums, and so lets a description be overwritten.
    const mode = bytes ? library.H5F_ACC_RDWR : library.H5F_ACC_TRUNC;
    this.id = library.open(PATH, mode, false, library.H5F_LIBVER_EARLIEST, library.H5F_LIBVER_LATEST);
  }

  addGroup(path: string): void {
    this.library.create_group(this.id, `/${path}`, false);
  }

  addDataset(path: string, stored: Stored): void {
    const { library, id } = this;
    if (stored.type === "text")
      library.create_vlen_str_dataset(id, `/${path}`, stored.values, withShape(TEXT, stored.shape));
    else
      this.withPacked(this.packingOf(stored), stored.shape, (...data) =>
        library.create_dataset(id, `/${path}`, ...data),
      );
  }

  /** A list of records, from the values of each field. */
  addRecords(path: string, fields: ReadonlyMap<string, Stored>, length: number): void {
    let size = 0;
    const members = [...fields].map(([name, stored]) => {
      const { description, put } = this.packingOf(stored);
      size += description.size;
      return { ...description, name, offset: size - description.size, put };
    });
    const packing: Packing = {
      description: describeRecords(members, size),
      put(view: DataView, at: number, index: number): void {
        for (const { put, offset } of members) put(view, at + offset, index);
      },
    };
    this.withPacked(packing, [length], (...data) =>
      this.library.create_dataset(this.id, `/${path}`, ...data),
    );
  }

  /** Replaces any attribute of that name. */
  setAttribute(path: string, name: string, stored: Stored): void {
    const { library, id } = this;
    const at = `/${path}`;
    if (library.get_attribute_names(id, at).includes(name)) library.delete_attribute(id, at, name);
    if (stored.type === "text")
      library.create_vlen_str_attribute(id, at, name, stored.values, withShape(TEXT, stored.shape));
    else
      this.withPacked(this.packingOf(stored), stored.shape, (...data) =>
        library.create_attribute(id, at, name, ...data),
      );
  }

  /** Closes the file, and returns its bytes. */
  finish(): Uint8Array {
    this.library.close_file(this.id);
    const bytes = this.library.FS.readFile(PATH) as Uint8Array;
    this.library.FS.unlink(PATH);
    if (this.booleans > 0 && replaceStandIns(bytes) < this.booleans)
      throw new Error("the HDF5 library did not write booleans as expected");
    return bytes;
  }

  private packingOf({ type, values }: Stored): Packing {
    if (type === "text") {
      // Within a record, text is a pointer. These are not freed, since the library is let go after one file.
      const pointers = Array.from<string | number, number>(values, (text) => this.placeText(String(text)));
      return { description: TEXT, put: (view, at, index) => view.setUint32(at, pointers[index], true) };
    }
    if (type === "b1") {
      this.booleans++;
      const { description, put } = this.packingOf({ type: "i1", shape: [], values });
      return { description: describeRecords([{ ...description, name: STAND_IN, offset: 0 }], 1), put };
    }
    // The library has no half precision. An unsigned integer has the bytes of a signed one.
    const [kind, size] = type === "f2" ? ["f", 4] : [type[0], Number(type[1])];
    const set = SETTERS[`${kind === "f" ? "f" : "i"}${size}`];
    return {
      description: { type: kind === "f" ? CLASS.float : CLASS.integer, size, signed: kind === "i" },
      put: (view, at, index) => set(view, at, values[index] as number),
    };
  }

  private placeText(text: string): number {
    const bytes = new TextEncoder().encode(`${text}\0`);
    const pointer = this.allocate(bytes.length);
    this.library.HEAPU8.set(bytes, pointer);
    return pointer;
  }

  private allocate(size: number): number {
    const pointer = this.library._malloc(Math.max(1, size)) >>> 0;
    if (pointer === 0) throw new InputError("it does not fit in memory; save a smaller part of the data");
    return pointer;
  }

  private withPacked(
    { description, put }: Packing,
    shape: readonly number[],
    write: (pointer: bigint, description: Description) => void,
  ): void {
    const { library } = this;
    const length = product(shape);
    const pointer = this.allocate(length * description.size);
    try {
      const view = new DataView(library.HEAPU8.buffer, pointer);
      for (let k = 0; k < length; k++) put(view, k * description.size, k);
      write(BigInt(pointer), withShape(description, shape));
    } finally {
      library._free(pointer);
    }
  }
}

function withShape(description: object, shape: readonly number[]): Description {
  return { ...description, shape: shape.map(BigInt), maxshape: null } as Description;
}

function describeRecords(members: readonly object[], size: number): Packing["description"] {
  return { type: CLASS.compound, size, compound_type: { members, nmembers: members.length } };
}

/** Returns how many there were. The description of records has eight bytes before the name of their first field. */
function replaceStandIns(bytes: Uint8Array): number {
  const [name, enumeration] = [STAND_IN, ENUMERATION].map((text) => new TextEncoder().encode(text));
  let count = 0;
  for (let at = bytes.indexOf(name[0]); at >= 0; at = bytes.indexOf(name[0], at + 1)) {
    if (bytes[at - 8] !== 0x16 || !name.every((byte, k) => bytes[at + k] === byte)) continue;
    bytes.fill(0, at, at + name.length).set(enumeration, at - 8);
    count++;
  }
  return count;
}
