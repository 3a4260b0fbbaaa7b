import { InputError } from "@coot/core";
import { type Field, tableFromIPC } from "@uwdata/flechette";
import {
  type ColumnMetaData,
  type DecodedArray,
  type FileMetaData,
  parquetMetadata,
  parquetSchema,
  type SchemaTree,
} from "hyparquet";
import { latin1, readUnsigned, take } from "../bytes.ts";
import { checkBytes, checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";
import type { Request, Source } from "../source.ts";
import { checkArrowMetadata } from "./arrow-metadata.ts";
import { type Column, ColumnBuilder, noteUnreadable, spreadLists } from "./columns.ts";
import { gridWithIndex } from "./pandas.ts";
import { highestLevels, readPages } from "./parquet-pages.ts";
import { extensionOf, withTimes } from "./time.ts";

/** A column as it is stored: the path from the schema's root to one of its leaves, and a chunk for each row group. */
interface Leaf {
  readonly path: SchemaTree[];
  readonly chunks: ColumnMetaData[];
}

export function readParquet(bytes: Uint8Array, { long }: Request, notes: string[]): Source {
  const metadata = readFooter(bytes);
  const rows = Number(metadata.num_rows);
  const leaves = leavesOf(metadata);
  const total = (key: "num_values" | "total_uncompressed_size"): number =>
    leaves.flatMap(({ chunks }) => chunks).reduce((sum, chunk) => sum + Math.abs(Number(chunk[key])), 0);
  checkSize(rows, leaves.length, Math.max(rows * leaves.length, total("num_values")));
  checkBytes("it claims to inflate to", total("total_uncompressed_size"));
  notes.push("Parquet");
  // Some writers understate the totals above, so the pages are counted too.
  let spent = 0;
  const spend = (size: number): void => {
    spent += size;
    checkBytes("it claims to inflate to", spent);
  };
  const unreadable = new Set<string>();
  const stated = (key: string): string | undefined =>
    metadata.key_value_metadata?.find((pair) => pair.key === key)?.value;
  const fields = arrowFields(stated("ARROW:schema"));
  const columns = leaves.flatMap((leaf) => {
    const { name } = leaf.path[1].element;
    const field = fields.get(name);
    // The two ends of an interval are no measurements.
    const found =
      extensionOf(field) === "pandas.interval"
        ? []
        : readLeaf(leaf, rows, (chunk) => readPages(bytes, chunk, leaf.path, spend));
    if (found.length === 0) unreadable.add(name);
    return found.map((column) => withTimes(column, field));
  });
  noteUnreadable([...unreadable], notes);
  return { grid: gridWithIndex(columns, stated("pandas"), long) };
}

/** Parquet has no types for durations, periods or time zones, so Arrow's writers add their own schema, in Base64. */
function arrowFields(schema: string | undefined): Map<string, Field> {
  if (schema === undefined) return new Map();
  const bytes = Uint8Array.from(atob(schema), (character) => character.charCodeAt(0));
  checkArrowMetadata(bytes);
  return new Map(tableFromIPC(bytes).schema.fields.map((field) => [field.name, field]));
}

/** The file ends with its metadata, their length, and the signature again. */
function readFooter(bytes: Uint8Array): FileMetaData {
  const signature = latin1(bytes.subarray(-4));
  if (signature === "PARE") throw new InputError("it is encrypted; save it again without encryption");
  if (signature !== "PAR1") throw damaged("its Parquet footer is missing");
  const length = readUnsigned(bytes, bytes.length - 8, 4) + 8;
  return parquetMetadata(new Uint8Array(take(bytes, bytes.length - length, length)).buffer, {
    geoparquet: false,
  });
}

function leavesOf(metadata: FileMetaData): Leaf[] {
  const pathsBelow = (path: SchemaTree[]): SchemaTree[][] => {
    const { children } = path[path.length - 1];
    return children.length === 0 ? [path] : children.flatMap((child) => pathsBelow([...path, child]));
  };
  const groups = metadata.row_groups.filter((group) => group.num_rows !== 0n);
  return pathsBelow([parquetSchema(metadata)]).map((path, j) => ({
    path,
    chunks: groups.map(({ columns }) => {
      const chunk = columns[j]?.meta_data;
      if (chunk?.path_in_schema.join() !== path[path.length - 1].path.join())
        throw damaged("its columns do not match its schema");
      return chunk;
    }),
  }));
}

/** One column, several for a list of numbers, or none for what a table cannot hold. */
function readLeaf(
  { path, chunks }: Leaf,
  rows: number,
  pagesOf: (chunk: ColumnMetaData) => Iterable<DecodedArray>,
): Column[] {
  const [repeats] = highestLevels(path);
  const { element, path: names } = path[path.length - 1];
  if (
    repeats > 1 ||
    (repeats === 1 && path.slice(1).some(({ children }) => children.length > 1)) ||
    isOpaque(element)
  )
    return [];
  if (repeats === 0 && chunks.reduce((sum, chunk) => sum + Number(chunk.num_values), 0) !== rows)
    throw damaged("a column is not as long as its table");
  // Within a list or a struct, the decoder wraps each value in one array for each optional level.
  const flatten = (value: unknown): unknown[] => (Array.isArray(value) ? value.flat(path.length) : [value]);
  if (repeats === 1) {
    const lists = chunks.flatMap((chunk) =>
      [...new Set(pagesOf(chunk))].flatMap((page) => Array.from(page, flatten)),
    );
    return spreadLists(
      names[0],
      lists.map((list) => (list.length === 0 ? null : list)),
    );
  }
  const builder = new ColumnBuilder(rows);
  for (const chunk of chunks) {
    for (const page of pagesOf(chunk)) {
      for (let k = 0; k < page.length; k++)
        builder.add(path.length === 2 ? page[k] : (flatten(page[k])[0] ?? null));
    }
  }
  return [builder.finish(names.join("."))];
}

/** Raw bytes, documents, shapes and times of day. */
function isOpaque({
  type,
  converted_type: converted,
  logical_type: logical,
}: SchemaTree["element"]): boolean {
  const meaning = logical?.type ?? converted;
  if (meaning === undefined) return type === "FIXED_LEN_BYTE_ARRAY";
  return /^(JSON|BSON|INTERVAL|GEOMETRY|GEOGRAPHY|TIME|TIME_M.*)$/.test(meaning);
}
