import { InputError } from "@coot/core";
import { damaged, quote } from "../messages.ts";
import { type Item, itemOf, type NumpyType } from "./items.ts";

/** A step that was applied to each chunk, in the terms of Zarr 3. */
export interface Codec {
  readonly name: string;
  readonly configuration?: {
    /** Of "transpose". */
    readonly order?: number[];
    /** Of "bytes". */
    readonly endian?: string;
    /** Of "shuffle". */
    readonly elementsize?: number;
    /** These four are of "sharding_indexed". */
    readonly chunk_shape?: number[];
    readonly codecs?: Codec[];
    readonly index_codecs?: Codec[];
    readonly index_location?: string;
  };
}

/** How an array is stored, in either version of Zarr. */
export interface Layout {
  readonly shape: number[];
  readonly chunkShape: number[];
  readonly item: Item;
  /** The value of every entry in a chunk that was not written. */
  readonly fill: unknown;
  readonly codecs: readonly Codec[];
  /** The path of a chunk below its array. */
  keyOf(position: readonly number[]): string;
}

/** The content of `.zarray`. */
export interface ArrayV2 {
  readonly shape: number[];
  readonly chunks: number[];
  readonly dtype: NumpyType;
  readonly fill_value: unknown;
  readonly order: string;
  readonly filters?: { readonly id: string }[] | null;
  readonly compressor?: { readonly id: string } | null;
  readonly dimension_separator?: string;
}

type TypeV3 =
  | string
  | {
      readonly name: string;
      readonly configuration?: {
        readonly length_bytes?: number;
        readonly fields?: ([string, TypeV3] | { readonly name: string; readonly data_type: TypeV3 })[];
      };
    };

/** The content of `zarr.json`. A group has only the first two. */
export interface NodeV3 {
  readonly node_type: string;
  readonly attributes?: Record<string, unknown>;
  readonly shape: number[];
  readonly data_type: TypeV3;
  readonly fill_value: unknown;
  readonly chunk_grid: Codec;
  readonly chunk_key_encoding: { readonly name: string; readonly configuration?: { separator?: string } };
  readonly codecs: Codec[];
  readonly storage_transformers?: Codec[];
}

export function layoutOfV2(array: ArrayV2): Layout {
  const { shape, chunks, dtype, order, filters, compressor, dimension_separator: separator } = array;
  const reversed = { name: "transpose", configuration: { order: shape.map((_, d) => d).reverse() } };
  const steps = [...(filters ?? []), ...(compressor ? [compressor] : [])];
  return {
    shape: checkShape(shape, shape.length, 0),
    chunkShape: checkShape(chunks, shape.length, 1),
    item: itemOf(dtype),
    fill: array.fill_value,
    codecs: [
      ...(order === "F" ? [reversed] : []),
      ...steps.map(({ id, ...configuration }) => ({ name: id, configuration })),
    ],
    keyOf: (position) => position.join(separator ?? ".") || "0",
  };
}

export function layoutOfV3(array: NodeV3): Layout {
  const { shape, chunk_grid: grid, chunk_key_encoding: keys, codecs } = array;
  const unknown = grid.name === "regular" ? array.storage_transformers?.[0] : grid;
  if (unknown)
    throw new InputError(`it uses the Zarr extension ${quote(unknown.name)}; save it with regular chunks`);
  const separator = keys.configuration?.separator ?? (keys.name === "v2" ? "." : "/");
  return {
    shape: checkShape(shape, shape.length, 0),
    chunkShape: checkShape(grid.configuration?.chunk_shape, shape.length, 1),
    item: itemOf(numpyType(array.data_type, isBigEndian(codecs) ? ">" : "<")),
    fill: array.fill_value,
    codecs,
    keyOf: (position) => (keys.name === "v2" ? position : ["c", ...position]).join(separator) || "0",
  };
}

export function checkShape(shape: number[] | undefined, dimensions: number, least: number): number[] {
  if (shape?.length !== dimensions || !shape.every((side) => Number.isInteger(side) && side >= least))
    throw damaged("its shape is impossible");
  return shape;
}

function isBigEndian(codecs: readonly Codec[] = []): boolean {
  return codecs.some(({ configuration: given }) => given?.endian === "big" || isBigEndian(given?.codecs));
}

function numpyType(type: TypeV3, order: string): NumpyType {
  const { name, configuration: { length_bytes: size = 0, fields } = {} } =
    typeof type === "string" ? { name: type } : type;
  if (fields) {
    return fields
      .map((field) => (Array.isArray(field) ? field : ([field.name, field.data_type] as const)))
      .map(([field, member]) => [field, numpyType(member, order)]);
  }
  const number = /^(int|uint|float|complex)(\d+)$/.exec(name);
  if (number) return `${order}${name[0]}${Number(number[2]) / 8}`;
  const codes: Readonly<Record<string, string>> = {
    bool: "b1",
    string: "O",
    variable_length_bytes: "O",
    fixed_length_utf32: `${order}U${size / 4}`,
    null_terminated_bytes: `S${size}`,
    "numpy.datetime64": "M8",
    "numpy.timedelta64": "m8",
  };
  return codes[name] ?? name;
}
