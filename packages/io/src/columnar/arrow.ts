import { InputError } from "@coot/core";
import {
  type Batch,
  CompressionType,
  type DataType,
  Endianness,
  getCompressionCodec,
  setCompressionCodec,
  type Table,
  Type,
  tableFromIPC,
} from "@uwdata/flechette";
import { decompressLz4Frame } from "../archive/lz4.ts";
import { decompressZstdTo } from "../archive/zstd.ts";
import { checkBytes, checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";
import type { Request, Source } from "../source.ts";
import { withDictionariesFirst } from "./arrow-dictionaries.ts";
import { checkArrowMetadata } from "./arrow-metadata.ts";
import { type Column, ColumnBuilder, noteUnreadable, spreadLists } from "./columns.ts";
import { gridWithIndex } from "./pandas.ts";
import { withTimes } from "./time.ts";

const NUMBERS: readonly number[] = [Type.Int, Type.Float, Type.Decimal];
const SCALARS: readonly number[] = [
  ...NUMBERS,
  Type.Null,
  Type.Bool,
  Type.Utf8,
  Type.LargeUtf8,
  Type.Utf8View,
  Type.Date,
  Type.Timestamp,
  Type.Duration,
];
const LISTS: readonly number[] = [Type.List, Type.LargeList, Type.FixedSizeList];

/** Reads an Arrow file (Feather version 2) or stream. */
export function readArrow(file: Uint8Array, { long }: Request, notes: string[]): Source {
  const bytes = withDictionariesFirst(file);
  checkArrowMetadata(bytes);
  // The decoder lays typed arrays over the bytes, which must be aligned.
  const table = decode(bytes.byteOffset % 8 === 0 ? bytes : new Uint8Array(bytes));
  if (table.schema.endianness === Endianness.Big)
    throw new InputError("it is big-endian; save it as Parquet");
  checkSize(table.numRows, table.numCols);
  notes.push("Arrow");
  const unreadable: string[] = [];
  let entries = 0;
  const columns = table.schema.fields.flatMap((field, j) => {
    const { name, type } = field;
    const { data } = table.getChildAt(j);
    const length = data.reduce((total, batch) => total + batch.length, 0);
    if (length !== table.numRows) throw damaged("its columns differ in length");
    for (const batch of data) entries += Math.max(batch.length, batch.children?.[0]?.length ?? 0);
    checkSize(length, table.numCols, entries);
    const found = readColumn(name, type, data, length);
    if (found.length === 0) unreadable.push(name);
    return found.map((column) => withTimes(column, field));
  });
  noteUnreadable(unreadable, notes);
  return { grid: gridWithIndex(columns, table.schema.metadata?.get("pandas"), long) };
}

/** flechette's codecs are global, so any that the caller has set are put back. */
function decode(bytes: Uint8Array): Table {
  const decoders = new Map([
    [CompressionType.LZ4_FRAME, decompressLz4Frame],
    [CompressionType.ZSTD, decompressZstdTo],
  ]);
  const before = [...decoders.keys()].map((type) => [type, getCompressionCodec(type)] as const);
  let spent = 0;
  for (const [type, decompress] of decoders) {
    const limited = (packed: Uint8Array, size = 0): Uint8Array => {
      spent += Math.abs(size);
      checkBytes("it claims to inflate to", spent);
      return decompress(packed, size);
    };
    setCompressionCodec(type, { decode: limited, encode: (plain) => plain });
  }
  try {
    return tableFromIPC(bytes, { useBigInt: true, useDate: true });
  } finally {
    for (const [type, codec] of before) setCompressionCodec(type, codec as NonNullable<typeof codec>);
  }
}

/** One column, several for a list of numbers, or none for what a table cannot hold. */
function readColumn(
  name: string,
  type: DataType,
  batches: readonly Batch<unknown>[],
  length: number,
): Column[] {
  if (LISTS.includes(type.typeId) && "children" in type && NUMBERS.includes(type.children[0].type.typeId)) {
    return spreadLists(
      name,
      batches.flatMap((batch) => [...checked(batch)]) as (ArrayLike<unknown> | null)[],
    );
  }
  if (!SCALARS.includes((type.typeId === Type.Dictionary ? type.dictionary : type).typeId)) return [];
  const builder = new ColumnBuilder(length);
  for (const batch of batches) for (const value of checked(batch)) builder.add(value);
  return [builder.finish(name)];
}

/** The batch, once its buffers are known to be as long as it claims. */
function checked(batch: Batch<unknown>): Batch<unknown> {
  const { length, nullCount, validity, offsets, values, children, type } = batch;
  const items = children?.[0] ? checked(children[0]).length : (values?.length ?? 0);
  let fits = length >= 0 && (type.typeId === Type.Null || nullCount === 0 || 8 * validity.length >= length);
  if (offsets && length > 0) {
    fits &&= offsets[0] >= 0 && offsets[length] <= items;
    for (let i = 0; fits && i < length; i++) fits = offsets[i] <= offsets[i + 1];
  } else if (type.typeId === Type.FixedSizeList) fits &&= type.stride >= 0 && length * type.stride <= items;
  else if (type.typeId !== Type.Null) fits &&= length <= items * (type.typeId === Type.Bool ? 8 : 1);
  if (!fits) throw damaged("a column is shorter than it claims");
  return batch;
}
