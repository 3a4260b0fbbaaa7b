import { InputError } from "@coot/core";
import type { Metadata } from "h5wasm";
import { latin1, take } from "../bytes.ts";
import type { Column, Values } from "../columnar/columns.ts";
import { checkBytes, checkSize } from "../limits.ts";
import { damaged, quote } from "../messages.ts";
import { product, TreeNode } from "../tree/node.ts";
import { type Hdf5File, LZF } from "./library.ts";
import { CLASS, decodeColumns, decodeValues, hasPointers, namedValues, typeName } from "./values.ts";

/** Deflate, shuffle, Fletcher-32, SZIP, N-bit, scale-offset and LZF. */
const FILTERS = [1, 2, 3, 4, 5, 6, LZF];
/** A large dataset is read in slabs of about this many bytes, since the library's memory never shrinks. */
const SLAB_BYTES = 2 ** 24;
const SLAB_CHUNKS = 1024;

/** A group or a dataset of an HDF5 file. */
export class Hdf5Node extends TreeNode {
  /** A group has none. */
  readonly metadata: Metadata | undefined;
  private readonly file: Hdf5File;
  private listedAttributes: string[] | undefined;

  constructor(file: Hdf5File, path = "", metadata?: Metadata, parent?: Hdf5Node) {
    super(path, parent);
    this.file = file;
    this.metadata = metadata;
  }

  get type(): string {
    return this.metadata === undefined ? "group" : typeName(this.metadata);
  }

  get shape(): number[] {
    return this.metadata?.shape ?? [0];
  }

  names(): string[] {
    return this.isGroup ? this.file.library.get_names(this.file.id, `/${this.path}`, false) : [];
  }

  attributeNames(): string[] {
    this.listedAttributes ??= this.file.library.get_attribute_names(this.file.id, `/${this.path}`);
    return this.listedAttributes;
  }

  attribute(name: string): Values | undefined {
    const { library, id } = this.file;
    const path = `/${this.path}`;
    if (!this.attributeNames().includes(name)) return undefined;
    const metadata = library.get_attribute_metadata(id, path, name);
    if (!metadata.shape || metadata.total_size === 0) return [];
    const fill = (pointer: bigint): number => library.get_attribute_data(id, path, name, pointer);
    return this.withBytes(metadata, metadata.total_size, name, fill, (bytes) =>
      decodeValues(bytes, metadata, library),
    );
  }

  numbers(): Float64Array {
    const metadata = this.readable();
    const { library, id } = this.file;
    const numbersIn = (bytes: Uint8Array): Float64Array => {
      const values = decodeValues(bytes, metadata, library);
      if (!(values instanceof Float64Array))
        throw new InputError(`${quote(this.path)} holds text where numbers are needed`);
      return values;
    };
    const [length = 1, ...rest] = this.shape;
    const width = metadata.total_size / length;
    const step = slabLength(metadata);
    if (step >= length || metadata.total_size === 0 || hasPointers(metadata)) return this.read(numbersIn);
    const numbers = new Float64Array(metadata.total_size);
    for (let start = 0; start < length; start += step) {
      const lines = Math.min(step, length - start);
      const [sides, offsets, strides] = [
        [lines, ...rest],
        [start, ...rest.map(() => 0)],
        this.shape.map(() => 1),
      ].map((list) => list.map(BigInt));
      const fill = (pointer: bigint): number =>
        library.get_dataset_data(id, `/${this.path}`, sides, offsets, strides, pointer);
      numbers.set(this.withBytes(metadata, lines * width, "", fill, numbersIn), start * width);
    }
    return numbers;
  }

  /** The members of an enumeration, such as booleans, go by their names. */
  values(): Values {
    const metadata = this.readable();
    return this.read((bytes) => namedValues(decodeValues(bytes, metadata, this.file.library), metadata));
  }

  fieldNames(): string[] {
    return this.metadata?.compound_type?.members.map(({ name }) => name) ?? [];
  }

  fields(): Column[] {
    const metadata = this.readable();
    return this.read((bytes) => decodeColumns(bytes, metadata, this.file.library));
  }

  /** The addresses that a dataset of references holds. */
  references(): string[] {
    const { size, total_size: length, type } = this.readable();
    if (type !== CLASS.reference) throw damaged(`${quote(this.path)} holds no references`);
    return this.read((bytes) => Array.from({ length }, (_, k) => latin1(take(bytes, k * size, 8))));
  }

  /** The address of a member, as `references` gives it. */
  addressOf(name: string): string {
    return latin1(this.file.library.create_object_reference(this.file.id, `/${this.pathOf(name)}`));
  }

  protected child(name: string): this | undefined {
    if (!this.isGroup) return undefined;
    const { library, id } = this.file;
    const path = this.pathOf(name);
    const type = library.get_type(id, `/${path}`);
    if (type !== library.H5G_GROUP && type !== library.H5G_DATASET) return undefined;
    const metadata = type === library.H5G_DATASET ? library.get_dataset_metadata(id, `/${path}`) : undefined;
    return new Hdf5Node(this.file, path, metadata, this) as this;
  }

  /** The dataset's description, once it is known to be within the limits. */
  private readable(): Metadata {
    const { metadata, shape, file } = this;
    if (metadata === undefined) throw damaged(`${quote(this.path)} is a group, not a dataset`);
    // The library would give zeros for the parts that it cannot find.
    if (metadata.virtual_sources)
      throw new InputError(`${quote(this.path)} is a virtual dataset; save a copy of its values`);
    const { total_size: length, size, chunks } = metadata;
    if (length !== product(shape)) throw damaged("its shape is impossible");
    if (shape.length === 2) checkSize(shape[0], shape[1]);
    checkSize(1, 1, length);
    checkBytes("it claims to inflate to", size * Math.max(length, product(chunks ?? [])));
    // Every chunk that was written takes some bytes of the file, and every other still takes time.
    if (
      chunks &&
      product(shape.map((side, d) => Math.ceil(side / chunks[d]))) > 2 ** 16 + file.bytes.length / 8
    )
      throw damaged(`${quote(this.path)} claims more chunks than the file can hold`);
    const filter = file.library
      .get_dataset_filters(file.id, `/${this.path}`)
      .find(({ id }) => !FILTERS.includes(id));
    if (filter) {
      throw new InputError(
        `${quote(this.path)} is compressed with ${quote(filter.name || filter.id)}; save it with gzip, LZF or no compression`,
      );
    }
    return metadata;
  }

  private read<T>(decode: (bytes: Uint8Array) => T): T {
    const { library, id } = this.file;
    const metadata = this.metadata as Metadata;
    if (metadata.total_size === 0) return decode(new Uint8Array());
    const fill = (pointer: bigint): number =>
      library.get_dataset_data(id, `/${this.path}`, null, null, null, pointer);
    return this.withBytes(metadata, metadata.total_size, "", fill, decode);
  }

  /** Has `fill` write `length` values into the library's memory, and decodes them before that is freed. */
  private withBytes<T>(
    metadata: Metadata,
    length: number,
    attribute: string,
    fill: (pointer: bigint) => number,
    decode: (bytes: Uint8Array) => T,
  ): T {
    const { library, id } = this.file;
    const size = length * metadata.size;
    checkBytes("it claims to inflate to", size);
    const pointer = library._malloc(size) >>> 0;
    if (pointer === 0)
      throw new InputError(`${quote(this.path)} does not fit in memory; save a smaller part of the data`);
    try {
      if (fill(BigInt(pointer)) < 0) throw damaged(`${quote(this.path)} is unreadable`);
      const result = decode(library.HEAPU8.subarray(pointer, pointer + size));
      if (hasPointers(metadata)) library.reclaim_vlen_memory(id, `/${this.path}`, attribute, BigInt(pointer));
      return result;
    } finally {
      library._free(pointer);
    }
  }
}

/** How many steps along the first dimension to read at once: whole chunks, so that none is inflated twice. */
function slabLength({ shape, chunks, size }: Metadata): number {
  const rest = shape?.slice(1) ?? [];
  const fitting = SLAB_BYTES / (size * product(rest));
  if (!chunks) return Math.ceil(fitting);
  const across = product(rest.map((side, d) => Math.ceil(side / chunks[d + 1])));
  return chunks[0] * Math.ceil(Math.min(fitting / chunks[0], SLAB_CHUNKS / across));
}
