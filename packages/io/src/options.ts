import { InputError } from "@coot/core";
import { checkOptions, describe, readChoice, readInteger } from "@coot/core/internal/checks";
import { DELIMITERS } from "./text/delimiter.ts";
import type { ByteSource, FileOptions, ListOptions, TableOptions, TextOptions } from "./types.ts";

type Check = (name: string, value: unknown) => unknown;
type Checks<T> = Record<keyof T, Check>;

function expecting(expected: string, accepts: (value: unknown) => boolean): Check {
  return (name, value) => {
    if (!accepts(value)) throw new InputError(`${name} must be ${expected}; got ${describe(value)}`);
  };
}

const isString = (value: unknown): value is string => typeof value === "string";
const string = expecting("a string", isString);
const strings = expecting("an array of strings", (value) => Array.isArray(value) && value.every(isString));
const boolean = expecting("true or false", (value) => typeof value === "boolean");
const missing: Check = (name, value) =>
  readChoice(name, value, ["error", "drop-rows", "drop-columns", "mean", "zero"]);

export const TEXT_CHECKS: Checks<TextOptions> = { name: string, encoding: string };

export const FILE_CHECKS: Checks<FileOptions> = {
  ...TEXT_CHECKS,
  variable: string,
  delimiter: expecting(
    `${Object.keys(DELIMITERS).join(", ")}, ::, or one character that cannot be part of a number`,
    (value) => isString(value) && (Object.hasOwn(DELIMITERS, value) || /^([^\d.+\-eE"\r\n]|::)$/.test(value)),
  ),
  decimal: (name, value) => readChoice(name, value, ["point", "comma"]),
  header: boolean,
  rowNames: boolean,
  skip: (name, value) => readInteger(name, value, 0),
  spellFlag: expecting("a function", (value) => typeof value === "function"),
};

export const TABLE_CHECKS: Checks<TableOptions> = {
  ...FILE_CHECKS,
  transpose: boolean,
  labelColumn: string,
  dropColumns: strings,
  keepColumns: strings,
  optionalColumns: strings,
  labelCopy: string,
  long: boolean,
  repeats: (name, value) => readChoice(name, value, ["sum", "mean"]),
  missing,
  allowInfinity: boolean,
};

export const LIST_CHECKS: Checks<ListOptions> = {
  ...FILE_CHECKS,
  length: (name, value) => readInteger(name, value, 1),
  names: strings,
  column: string,
  classes: strings,
  positions: expecting(
    "an array of whole numbers",
    (value) => Array.isArray(value) && value.every(Number.isInteger),
  ),
  missing,
};

export function isByteSource(value: unknown): value is ByteSource {
  const { length, read } = Object(value);
  return Number.isInteger(length) && length >= 0 && typeof read === "function";
}

export function checkArguments<T extends object>(bytes: unknown, options: T, checks: Checks<T>): void {
  if (!(bytes instanceof Uint8Array)) {
    throw new InputError(`bytes must be a Uint8Array with the file's content; got ${describe(bytes)}`);
  }
  checkOptions("options", options, Object.keys(checks) as (keyof T)[]);
  for (const [key, value] of Object.entries(options))
    if (value !== undefined) checks[key as keyof T](key, value);
}
