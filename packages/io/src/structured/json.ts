// Matrices in JSON: lists of rows, as NumPy's `tolist` gives them, and the layouts of pandas' `to_json`.
import { InputError } from "@coot/core";
import { readShape } from "../arrays/content.ts";
import {
  type Column,
  ColumnBuilder,
  gridOfColumns,
  noteUnreadable,
  spreadLists,
} from "../columnar/columns.ts";
import { checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";
import { oneTable, readPart } from "../parts.ts";
import type { Request, Source } from "../source.ts";

/** An object is a Map, since JavaScript would put a plain object's numeric keys in order. */
type Json = null | boolean | number | string | Json[] | Map<string, Json>;
type Named = readonly (readonly [name: string, values: readonly Json[]])[];

/** A heading such as [Na] or ["a"] starts no JSON, and nor does R's printed [1,] or [1]. */
const START =
  /^\s*(\{\s*"(?:[^"\\]|\\.)*"\s*:|\[\s*([[{]|(-?[\d.e+-]+|"(?:[^"\\]|\\.)*"|null|true|false|NaN)\s*,\s*[^\s\]]))/;

/** JSON has no comments, but people put them above it. */
const COMMENTS = /^(\s*((\/\/|#).*\n|\/\*[^*]*\*\/))+/;

export function isJson(head: string): boolean {
  return START.test(head.replace(COMMENTS, ""));
}

export function readJson(text: string, request: Request, notes: string[]): Source {
  const value = parse(text.replace(COMMENTS, ""));
  notes.push("JSON");
  return readValue(value, request, notes);
}

function readValue(value: Json, request: Request, notes: string[]): Source {
  const { variable, list, long } = request;
  const frame = frameOf(value);
  if (frame) {
    if (variable !== undefined && !list) throw oneTable(variable);
    const [columns, index] = frame.map((named) => columnsOf(named, notes));
    return { grid: gridOfColumns(columns, index, long), column: variable };
  }
  if (value instanceof Map) {
    const parts = [...value]
      .filter(([, member]) => !isScalar(member))
      .map(([name, member]) => ({
        name,
        read: () => readValue(member, { ...request, variable: undefined }, notes),
      }));
    return readPart("variable", parts, variable, notes);
  }
  if (variable !== undefined) throw oneTable(variable);
  return readLists(value as Json[]);
}

/** One value, or one on each line, as in JSON Lines. */
function parse(text: string): Json {
  // Python writes NaN and Infinity bare. A mark before each key keeps the keys in their order.
  const mended = text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"(\s*:)?|NaN|Infinity/g, (token, colon) => {
    if (token.startsWith('"')) return colon ? `"#${token.slice(1)}` : token;
    return token === "NaN" ? "null" : "1e999";
  });
  const toMap = (_: string, value: unknown): unknown =>
    typeof value === "object" && value !== null && !Array.isArray(value)
      ? new Map(Object.entries(value).map(([key, member]) => [key.slice(1), member]))
      : value;
  const inLines = /^\s*[[{].*[\]}] *\n\s*[[{]/.test(mended);
  try {
    const whole = inLines ? `[${mended.trim().replace(/\s*\n\s*/g, ",")}]` : mended;
    return JSON.parse(whole, whole.includes("{") ? toMap : undefined);
  } catch {
    throw damaged("it starts as JSON, but is not valid JSON");
  }
}

/** The columns and the index of a data frame, if the value is laid out as one. */
function frameOf(value: Json): [columns: Named, index: Named] | undefined {
  if (Array.isArray(value)) {
    if (value.every(isObject)) return [byKey(value), []];
    const [first, ...rows] = value;
    const headed =
      Array.isArray(first) && first.length > 0 && first.every((cell) => typeof cell === "string");
    return headed && rows.flat().some((cell) => typeof cell !== "string")
      ? [byPosition(first, rows), []]
      : undefined;
  }
  if (!isObject(value)) return undefined;
  const [data, names, index, schema] = ["data", "columns", "index", "schema"].map((key) => value.get(key));
  if (value.has("matrix_type"))
    throw new InputError("it is a BIOM table; convert it with: biom convert -i FILE -o table.tsv --to-tsv");
  // orient="split"
  if (Array.isArray(data) && (Array.isArray(names) || Array.isArray(index))) {
    const columns: Named = Array.isArray(names)
      ? byPosition(names, data)
      : [[nameOf(value.get("name")), data]];
    return [columns, Array.isArray(index) ? [["", index.map(nameOf)]] : []];
  }
  // orient="table"
  if (Array.isArray(data) && data.every(isObject) && isObject(schema)) {
    const [columns, keys] = [byKey(data), [schema.get("primaryKey")].flat()];
    return [
      columns.filter(([name]) => !keys.includes(name)),
      columns.filter(([name]) => keys.includes(name)),
    ];
  }
  const members = [...value.values()];
  // A series: one value for each name.
  if (members.every(isScalar)) return [[["", members]], [["", [...value.keys()]]]];
  // orient="columns", the default: for each column, one value for each name.
  if (members.every(isObject) && members.every((member) => [...member.values()].every(isScalar))) {
    const rows = byKey(members);
    return [
      byPosition(
        [...value.keys()],
        rows.map(([, cells]) => [...cells]),
      ),
      [["", rows.map(([name]) => name)]],
    ];
  }
  const length = Array.isArray(members[0]) ? members[0].length : 0;
  const isColumn = (member: Json): boolean =>
    Array.isArray(member) && member.length === length && member.every(isScalar);
  return members.every(isColumn) ? [[...value] as [string, Json[]][], []] : undefined;
}

function byKey(records: readonly Map<string, Json>[]): Named {
  const names = new Set(records.flatMap((record) => [...record.keys()]));
  checkSize(records.length, names.size);
  return [...names].map((name) => [name, records.map((record) => record.get(name) ?? null)]);
}

function byPosition(names: readonly Json[], rows: readonly Json[]): Named {
  const even = evenRows(rows, names.length);
  return names.map((name, j) => [nameOf(name), even.map((row) => row[j])]);
}

function evenRows(rows: readonly Json[], width: number): Json[][] {
  const ragged = rows.findIndex((row) => !Array.isArray(row) || row.length !== width);
  if (ragged < 0) return rows as Json[][];
  throw new InputError(`row ${ragged + 1} is not a list of ${width} values; give all rows the same columns`);
}

/** The levels of a MultiIndex come as a list. */
function nameOf(name: Json | undefined): string {
  return [name ?? ""].flat().join(" ");
}

function columnsOf(named: Named, notes: string[]): Column[] {
  const unreadable: string[] = [];
  const columns = named.flatMap(([name, values]) => {
    if (values.every(isScalar)) {
      const builder = new ColumnBuilder(values.length);
      for (const value of values) builder.add(value);
      return [builder.finish(name)];
    }
    const lists = values.every((value) => value === null || Array.isArray(value));
    const spread = lists ? spreadLists(name, values as (Json[] | null)[]) : [];
    if (spread.length === 0) unreadable.push(name);
    return spread;
  });
  noteUnreadable(unreadable, notes);
  return columns;
}

/** A list of rows of numbers, or one list of numbers or labels. */
function readLists(lists: Json[]): Source {
  if (lists.every(isScalar) && lists.some((value) => typeof value === "string"))
    return { content: lists.map((value) => String(value ?? "?").trim()) };
  const even = Array.isArray(lists[0]) ? evenRows(lists, lists[0].length) : lists.map((value) => [value]);
  if (even.some((row) => row.some((value) => typeof value === "string"))) {
    const numbered = byPosition(
      even[0].map((_, j) => j + 1),
      even,
    );
    return { grid: gridOfColumns(columnsOf(numbered, []), [], false) };
  }
  if (!even.every((row) => row.every(isScalar)))
    throw new InputError("its lists are nested more than two deep; reshape it to one row for each sample");
  const [rows, columns] = readShape([even.length, even[0]?.length ?? 0]);
  const data = new Float64Array(rows * columns);
  for (const [i, row] of even.entries())
    data.set(
      row.map((value) => Number(value ?? Number.NaN)),
      i * columns,
    );
  return { content: { rows, columns, data } };
}

function isObject(value: Json | undefined): value is Map<string, Json> {
  return value instanceof Map;
}

function isScalar(value: Json): boolean {
  return value === null || typeof value !== "object";
}
