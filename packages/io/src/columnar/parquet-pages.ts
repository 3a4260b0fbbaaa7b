import { InputError } from "@coot/core";
import crc32 from "crc-32";
import { type ColumnMetaData, type DecodedArray, type SchemaTree, snappyUncompress } from "hyparquet";
import { decompressBrotli, decompressLz4 } from "hyparquet-compressors";
import { inflate } from "../archive/inflate.ts";
import { decompressLz4Block } from "../archive/lz4.ts";
import { decompressZstdTo } from "../archive/zstd.ts";
import { readUnsigned, take } from "../bytes.ts";
import { broken, damaged } from "../messages.ts";
import { convert, DEFAULT_PARSERS, parquetHeader, readPage } from "./hyparquet-private.ts";

type Header = ReturnType<typeof parquetHeader>;
type Cursor = { view: DataView; offset: number };

/** Each stops at the size that the page claims. */
const COMPRESSORS: Readonly<Record<string, (packed: Uint8Array, size: number) => Uint8Array>> = {
  SNAPPY: (packed, size) => {
    const page = new Uint8Array(size);
    snappyUncompress(packed, page);
    return page;
  },
  GZIP: (packed, size) =>
    inflate(packed, false, (inflated) => {
      if (inflated > size) throw damaged(`a page inflates past the ${size} bytes that it claims`);
    }),
  BROTLI: decompressBrotli,
  ZSTD: decompressZstdTo,
  LZ4: decompressLz4,
  LZ4_RAW: (packed, size) => {
    const page = new Uint8Array(size);
    return page.subarray(0, decompressLz4Block(packed, page, 0));
  },
};

/**
 * The values of a column chunk, page by page. hyparquet's own loop is asynchronous and allocates whatever a page
 * claims, so the pages are walked here, and each is checked before it is decoded.
 * `spend` hears the size of each page before it is inflated.
 * A list may run on over a page's end, so the pages of a repeated column all extend, and yield, one array.
 */
export function* readPages(
  bytes: Uint8Array,
  chunk: ColumnMetaData,
  schemaPath: SchemaTree[],
  spend: (bytes: number) => void,
): Generator<DecodedArray> {
  if (chunk.codec === "LZO") throw new InputError("it is compressed with LZO; save it with snappy or zstd");
  const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
  const stored = bytes.subarray(Math.min(start, Number(chunk.data_page_offset)));
  const cursor = cursorOver(stored);
  const element = withConvertedType(schemaPath[schemaPath.length - 1].element);
  const decoder = {
    pathInSchema: chunk.path_in_schema,
    type: chunk.type,
    element,
    schemaPath,
    codec: "UNCOMPRESSED" as const,
    parsers: DEFAULT_PARSERS,
  };
  if (chunk.type !== element.type) throw damaged("its columns do not match its schema");
  const lists = highestLevels(schemaPath)[0] > 0 ? [] : undefined;
  let dictionary: DecodedArray | undefined;
  for (let valuesLeft = Number(chunk.num_values); valuesLeft > 0; ) {
    const header = parquetHeader(cursor);
    const { uncompressed_page_size: size, compressed_page_size: packedSize } = header;
    const dataPage = header.data_page_header ?? header.data_page_header_v2;
    const length = dataPage?.num_values ?? header.dictionary_page_header?.num_values ?? -1;
    const fits = length >= 0 && length <= (dataPage ? valuesLeft : 8 * size);
    if (!(fits && packedSize >= 0 && size >= 0)) throw damaged("a page claims more than its column holds");
    spend(size);
    const page = unpack(take(stored, cursor.offset, packedSize), header, chunk);
    cursor.offset += packedSize;
    if (dataPage) checkEncoding(page, header, schemaPath, dictionary !== undefined);
    const { data = [] } = readPage(
      cursorOver(page),
      { ...header, compressed_page_size: page.length },
      decoder,
      dictionary,
      lists,
      0,
    );
    if (header.type === "DICTIONARY_PAGE") {
      // A plain array gives `undefined` for a wrong index, where a typed one would give 0.
      dictionary = Array.from<unknown>(convert(data, decoder));
      continue;
    }
    valuesLeft -= length;
    if (length > 0) yield data;
  }
}

/** How many of the fields on the way to a column are repeated, and how many may be absent. */
export function highestLevels(schemaPath: readonly SchemaTree[]): [repetition: number, definition: number] {
  const kinds = schemaPath.slice(1).map(({ element }) => element.repetition_type);
  return [
    kinds.filter((kind) => kind === "REPEATED").length,
    kinds.filter((kind) => kind !== "REQUIRED").length,
  ];
}

/** hyparquet knows decimals and dates only by their older marks. Without those, it gives the stored integers. */
function withConvertedType(element: SchemaTree["element"]): SchemaTree["element"] {
  const { logical_type: logical } = element;
  if (logical?.type === "DECIMAL") return { ...element, converted_type: "DECIMAL", scale: logical.scale };
  return logical?.type === "DATE" ? { ...element, converted_type: "DATE" } : element;
}

function cursorOver(bytes: Uint8Array): Cursor {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

/** The page, decompressed into a buffer of its own, beyond which no decoder can read. */
function unpack(packed: Uint8Array, header: Header, { codec }: ColumnMetaData): Uint8Array {
  if (header.crc !== undefined && crc32.buf(packed) !== header.crc) throw damaged("a checksum is wrong");
  const { uncompressed_page_size: size, data_page_header_v2: v2 } = header;
  if (codec === "UNCOMPRESSED" || v2?.is_compressed === false) return new Uint8Array(packed);
  // Version 2 leaves the levels uncompressed.
  const levels = v2 ? v2.repetition_levels_byte_length + v2.definition_levels_byte_length : 0;
  const page = new Uint8Array(size);
  page.set(take(packed, 0, levels));
  if (levels === size) return page;
  const values = COMPRESSORS[codec](packed.subarray(levels), size - levels);
  if (values.length !== size - levels) throw broken();
  page.set(values, levels);
  return page;
}

/** A data page holds repetition levels, definition levels, then values. Any of the three may be run-length encoded. */
function checkEncoding(
  page: Uint8Array,
  header: Header,
  schemaPath: SchemaTree[],
  hasDictionary: boolean,
): void {
  const { data_page_header: v1, data_page_header_v2: v2 } = header;
  const { num_values: length = 0, encoding = "PLAIN" } = v1 ?? v2 ?? {};
  if (header.type !== (v1 ? "DATA_PAGE" : "DATA_PAGE_V2") || (v2 && !(v2.num_nulls >= 0)))
    throw damaged("a page's header is unreadable");
  const sizes = [v2?.repetition_levels_byte_length, v2?.definition_levels_byte_length];
  let at = 0;
  for (const [k, highest] of highestLevels(schemaPath).entries()) {
    // Version 1 puts the size before the levels.
    const size = sizes[k] ?? (highest > 0 ? readUnsigned(page, at, 4) : 0);
    if (v1 && highest > 0) at += 4;
    if (highest > 0 && checkRuns(take(page, at, size), 32 - Math.clz32(highest), length) < length)
      throw damaged("a page ends early");
    at += size;
  }
  if (encoding === "RLE") checkRuns(page.subarray(at + 4), 1, length);
  else if (encoding.endsWith("_DICTIONARY") && at < page.length) {
    if (!hasDictionary && length > 0 && page.length > at + 1) throw damaged("a dictionary is missing");
    checkRuns(page.subarray(at + 1), page[at], length);
  }
}

/** Counts the values in a series of runs, up to `most`. The decoder would expand a run of any length. */
function checkRuns(runs: Uint8Array, width: number, most: number): number {
  const cursor = cursorOver(runs);
  let seen = 0;
  while (seen < most && cursor.offset < runs.length) {
    const head = readVarInt(cursor) >>> 0;
    // An odd head counts groups of eight packed values; an even one, repeats of one value.
    const packed = head % 2 === 1;
    seen += (head >>> 1) * (packed ? 8 : 1);
    cursor.offset += packed ? (head >>> 1) * width : Math.ceil(width / 8);
    // Writers may pad the last run.
    if (seen > most + 1024) throw damaged("a run is longer than its page");
  }
  return seen;
}

/** Seven bits in each byte, lowest first. The top bit says that another byte follows. */
function readVarInt(cursor: Cursor): number {
  let value = 0;
  for (let shift = 0, byte = 128; byte >= 128; shift += 7) {
    byte = cursor.view.getUint8(cursor.offset++);
    value |= (byte & 127) << shift;
  }
  return value;
}
