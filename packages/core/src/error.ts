/** A place in an argument, counted from 0: a row and a column in a matrix, or an index in a list. */
export interface Position {
  readonly row?: number;
  readonly column?: number;
  readonly index?: number;
}

/** Thrown for any argument that cannot be used. The message names the argument, the position and the cause. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  /** The argument or option at fault, such as `"x"` or `"prior.samples"`. Absent if no single one is. */
  readonly argument?: string;
  /** The row at fault in a matrix, from 0. */
  readonly row?: number;
  /** The column at fault in a matrix, from 0. */
  readonly column?: number;
  /** The entry at fault in a list, from 0. */
  readonly index?: number;
  /**
   * If the allowed pairs of `assign`, or of a sparse cost, leave no solution: rows that need more than all the columns
   * open to them can take, and those columns. The two swap roles if it is columns that cannot be placed.
   */
  declare readonly infeasible?: { readonly rows: readonly number[]; readonly columns: readonly number[] };

  constructor(message?: string, options?: ErrorOptions & Position & { readonly argument?: string }) {
    super(message, options);
    this.argument = options?.argument;
    this.row = options?.row;
    this.column = options?.column;
    this.index = options?.index;
  }
}

/** A short rendering of an offending value, for messages. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 40));
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (Array.isArray(value)) return "an array";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** A part of a message: plain text, an argument's name, or a position in the argument at fault. */
type Part = string | number | { readonly argument: string } | { readonly position: Position };

/** How a message words arguments and positions. The command has its own terms: file names, flags and row names. */
export interface Terms {
  argument(name: string): string;
  position(position: Position, argument: string | undefined): string;
}

const LIBRARY_TERMS: Terms = { argument: (name: string): string => name, position: describePosition };

const partsOf = new WeakMap<InputError, readonly Part[]>();

/** Marks an argument's name in an `inputError` message. The first one named is the one at fault. */
export function named(argument: string): Part {
  return { argument };
}

/** Marks a position in an `inputError` message. It reads "row 1, column 2" or "index 3". */
export function position(place: Position): Part {
  return { position: place };
}

/** A template tag that makes an `InputError`, with its fields taken from the `named` and `position` parts. */
export function inputError(text: TemplateStringsArray, ...values: readonly Part[]): InputError {
  const parts = text.flatMap((piece, k) => (k === 0 ? [piece] : [values[k - 1], piece]));
  const marks = values.filter((value) => typeof value === "object");
  const argument = marks.find((mark) => "argument" in mark)?.argument;
  const place = marks.find((mark) => "position" in mark)?.position;
  const error = new InputError(word(parts, argument, LIBRARY_TERMS), { argument, ...place });
  partsOf.set(error, parts);
  return error;
}

/** An error's message in other terms. */
export function restate(error: InputError, terms: Terms): string {
  return word(partsOf.get(error) ?? [error.message], error.argument, terms);
}

export function describePosition({ row, column, index }: Position): string {
  return Object.entries({ row, column, index })
    .filter(([, value]) => value !== undefined)
    .map(([axis, value]) => `${axis} ${value}`)
    .join(", ");
}

function word(parts: readonly Part[], argument: string | undefined, terms: Terms): string {
  return parts
    .map((part) => {
      if (typeof part !== "object") return part;
      return "argument" in part ? terms.argument(part.argument) : terms.position(part.position, argument);
    })
    .join("");
}
