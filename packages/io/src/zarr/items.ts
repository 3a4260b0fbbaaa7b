import { InputError } from "@coot/core";
import { fromCodePoints, isNumberType, readNumbers } from "../arrays/numbers.ts";
import { readUnsigned, take } from "../bytes.ts";
import type { Values } from "../columnar/columns.ts";
import { checkCellLength } from "../limits.ts";
import { damaged, quote } from "../messages.ts";
import { product } from "../tree/node.ts";

/** What one entry of a Zarr array is, and how to read a run of them. */
export interface Item {
  /** As `TreeNode.type` names it. */
  readonly type: string;
  /** In bytes. Text of any length has none. */
  readonly size?: number;
  /** How many values each entry gives: more than one for an array in a field of records. */
  readonly width: number;
  readonly fields?: ReadonlyMap<string, Item>;
  decode(bytes: Uint8Array): Values;
}

/** NumPy's description of a type: a code such as "<f4", or a list of fields, each with a name, a type and a shape. */
export type NumpyType = string | readonly (readonly [name: string, type: NumpyType, shape?: number[]])[];

export function itemOf(described: NumpyType): Item {
  if (typeof described !== "string") return recordOf(described);
  const [, order, kind, digits] = /^([<>|]?)(.?)(\d*)/.exec(described) ?? [];
  const [little, size] = [order !== ">", Number(digits) * (kind === "U" ? 4 : 1)];
  if (kind === "O") return { type: "text", width: 1, decode: decodeVariableText };
  if (kind === "U" || kind === "S") {
    const decodeOne = (bytes: Uint8Array): string =>
      kind === "U" ? fromCodePoints(readNumbers(bytes, "u4", little)) : decodeUtf8(bytes);
    return { type: "text", size, width: 1, decode: (bytes) => splitEvery(bytes, size).map(decodeOne) };
  }
  const type = kind + digits;
  if (isNumberType(type))
    return { type, size, width: 1, decode: (bytes) => readNumbers(bytes, type, little) };
  return { type: "other", size, width: 1, decode: () => refuse(described) };
}

function refuse(type: string): never {
  throw new InputError(`it holds the type ${quote(type)}, which is neither real numbers nor text`);
}

function recordOf(members: Exclude<NumpyType, string>): Item {
  const parts = members.map(([name, type, shape = []]) => {
    const [item, width] = [itemOf(type), product(shape)];
    return { name, item, width, length: (item.size ?? 0) * width };
  });
  const size = parts.reduce((total, { length }) => total + length, 0);
  const fields = new Map<string, Item>();
  let end = 0;
  for (const { name, item, width, length } of parts) {
    const start = end;
    end += length;
    const decode = (bytes: Uint8Array): Values => {
      const records = splitEvery(bytes, size);
      const gathered = new Uint8Array(records.length * length);
      for (const [i, record] of records.entries()) gathered.set(take(record, start, length), i * length);
      return item.decode(gathered);
    };
    fields.set(name, { type: item.type, size, width, decode });
  }
  return { type: "records", size, width: 1, fields, decode: () => refuse("records") };
}

function splitEvery(bytes: Uint8Array, size: number): Uint8Array[] {
  if (!(size > 0)) throw damaged("its entries have no size");
  return Array.from({ length: bytes.length / size }, (_, k) => take(bytes, k * size, size));
}

/** The number of strings, then each one's length and bytes. */
function decodeVariableText(bytes: Uint8Array): string[] {
  const texts: string[] = [];
  for (let at = 4, left = readUnsigned(bytes, 0, 4); left > 0; left--) {
    const text = take(bytes, at + 4, readUnsigned(bytes, at, 4));
    texts.push(decodeUtf8(text));
    at += 4 + text.length;
  }
  return texts;
}

const UTF8 = new TextDecoder();

function decodeUtf8(bytes: Uint8Array): string {
  checkCellLength(bytes.length);
  return UTF8.decode(bytes).replaceAll("\0", "").trim();
}
