import { InputError } from "@coot/core";
import type { Metadata } from "h5wasm";
import { isNumberType, readNumbers } from "../arrays/numbers.ts";
import { take } from "../bytes.ts";
import type { Column, Values } from "../columnar/columns.ts";
import { checkBytes, checkCellLength, checkSize, LIMITS } from "../limits.ts";
import type { Library } from "./library.ts";

/** HDF5's classes of types. */
export const CLASS = {
  integer: 0,
  float: 1,
  string: 3,
  bitfield: 4,
  compound: 6,
  reference: 7,
  enum: 8,
  sequence: 9,
  array: 10,
} as const;

/** Whether values of this type point into the library's memory, as strings of any length do. */
export function hasPointers({ vlen, type, compound_type: compound, array_type: item }: Metadata): boolean {
  return (
    vlen ||
    type === CLASS.sequence ||
    (compound?.members.some(hasPointers) ?? false) ||
    (item !== undefined && hasPointers(item))
  );
}

/** NumPy's code for a type of number. The library has made it little-endian. */
function numberType({ type, size, signed }: Metadata): string | undefined {
  const whole = type === CLASS.integer || type === CLASS.enum || type === CLASS.bitfield;
  const code = `${type === CLASS.float ? "f" : whole ? (signed ? "i" : "u") : ""}${size}`;
  return isNumberType(code) ? code : undefined;
}

/** What a dataset of this type holds, as `TreeNode.type` names it. */
export function typeName(metadata: Metadata): string {
  if (metadata.array_type) return typeName(metadata.array_type);
  if (metadata.type === CLASS.string) return "text";
  if (metadata.type === CLASS.compound) return "records";
  if (Object.keys(metadata.enum_type?.members ?? {}).join() === "FALSE,TRUE") return "b1";
  return numberType(metadata) ?? "other";
}

export function decodeValues(bytes: Uint8Array, metadata: Metadata, library: Library): Values {
  if (metadata.array_type) return decodeValues(bytes, metadata.array_type, library);
  if (metadata.type === CLASS.string) return decodeStrings(bytes, metadata, library);
  const type = numberType(metadata);
  if (type === undefined)
    throw new InputError("it holds neither real numbers nor text; save it as an array of floats");
  return readNumbers(bytes, type, true);
}

/** The names of an enumeration's members in place of their numbers. h5py stores booleans as FALSE and TRUE. */
export function namedValues(values: Values, { enum_type: enumeration }: Metadata): Values {
  if (enumeration === undefined) return values;
  const spelt: Readonly<Record<string, string>> = { FALSE: "False", TRUE: "True" };
  const names = new Map<unknown, string>(
    Object.entries(enumeration.members).map(([name, code]) => [code, spelt[name] ?? name]),
  );
  return Array.from<unknown, string>(values, (code) => names.get(code) ?? "");
}

/** The fields of records, but for those that hold neither numbers nor text. */
export function decodeColumns(bytes: Uint8Array, metadata: Metadata, library: Library): Column[] {
  const length = bytes.length / metadata.size;
  return (metadata.compound_type?.members ?? []).flatMap((member) => {
    const item = member.array_type ?? member;
    if (item.type !== CLASS.string && numberType(item) === undefined) return [];
    const gathered = new Uint8Array(length * Math.min(member.size, metadata.size));
    for (let i = 0; i < length; i++)
      gathered.set(take(bytes, i * metadata.size + member.offset, member.size), i * member.size);
    return [{ name: member.name, values: namedValues(decodeValues(gathered, member, library), member) }];
  });
}

/** Writers often call UTF-8 text ASCII, so all is read as UTF-8. */
function decodeStrings(bytes: Uint8Array, { size, vlen }: Metadata, library: Library): string[] {
  const length = bytes.length / size;
  checkSize(length, 1);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder();
  let total = 0;
  return Array.from({ length }, (_, k) => {
    const pointer = vlen ? view.getUint32(k * size, true) : undefined;
    if (pointer === 0) return "";
    const padded =
      pointer === undefined ? bytes.subarray(k * size, (k + 1) * size) : library.HEAPU8.subarray(pointer);
    const end = padded.indexOf(0);
    const text = end < 0 ? padded : padded.subarray(0, end);
    checkCellLength(text.length);
    total += text.length;
    checkBytes("its text is", total, LIMITS.textBytes);
    return decoder.decode(text).trim();
  });
}
