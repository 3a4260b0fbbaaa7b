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
