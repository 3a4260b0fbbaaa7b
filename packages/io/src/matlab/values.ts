import { type DenseMatrix, InputError } from "@coot/core";
import { isSparse, rowOf } from "@coot/core/internal/matrix";
import { type Content, fromColumnMajor, readShape } from "../arrays/content.ts";
import { fromCodePoints } from "../arrays/numbers.ts";
import { count, listSome, quote } from "../messages.ts";
import { type Part, readPart } from "../parts.ts";

/**
 * A MATLAB or Octave value, whichever format stores it. Its insides are read only when asked for.
 * The shape is empty where only reading would tell it.
 */
export type MatValue = { readonly shape: readonly number[] } & (
  | { readonly kind: "numeric" | "sparse" | "char"; read(): Content }
  | { readonly kind: "cell"; elements(): MatValue[] }
  /** Each field has one value for each position of the struct array. */
  | { readonly kind: "struct"; fields(): Map<string, MatValue[]> }
  | { readonly kind: "complex" | "object" }
);

/** One step into a value: `/field` or `.field`, `{2}` or `{1,2}`, and `(2)/field` for an array of structs. */
const STEP = /^(?:\{([\d, ]+)\}|(?:\(([\d, ]+)\))?[/.]([^/.{(]+))/;
export const MOST_VARIABLES = 10_000;
/** Of cells and structs within one another. */
export const MOST_DEPTH = 32;

/** "X{2}/a" is the variable "X" and the steps "{2}/a". */
function splitVariable(path: string): [name: string, steps: string] {
  const [, name, steps] = /^\/?([^/.{(]*)(.*)$/s.exec(path) as string[];
  return [name, steps];
}

/** Reads the value at `path`, or the only variable. */
export function readVariable(
  variables: ReadonlyMap<string, MatValue>,
  path: string | undefined,
  notes: string[],
): Content {
  const [wanted, steps] = path === undefined || variables.has(path) ? [path, ""] : splitVariable(path);
  const parts = [...variables].map(([name, value]): Part<Content> => {
    const whole = name === wanted ? name + steps : name;
    return {
      name: whole,
      summary: summaryOf(value),
      read: () => readValue(follow(value, name, steps), whole, 0),
    };
  });
  return readPart("variable", parts, wanted === undefined ? undefined : wanted + steps, notes);
}

/** A character matrix holds one string in each row. */
export function stringsOf(codes: DenseMatrix): string[] {
  return Array.from({ length: codes.rows }, (_, i) => fromCodePoints(rowOf(codes, i)));
}

function summaryOf({ shape, kind }: MatValue): string {
  return `${shape.join(" x ")} ${kind}`.trim();
}

function follow(start: MatValue, name: string, steps: string): MatValue {
  let [value, path, rest] = [start, name, steps];
  while (rest !== "") {
    const [step, cell, position, field] = STEP.exec(rest) ?? [];
    if (cell !== undefined && value.kind === "cell") value = pick(value.elements(), value.shape, cell, path);
    else if (field !== undefined && value.kind === "struct") {
      const values = value.fields().get(field);
      if (values === undefined || (position === undefined && values.length !== 1)) {
        const cause = values ? "is an array of structs" : `has no field ${quote(field)}`;
        throw new InputError(`${quote(path)} ${cause}; ${choices(membersOf(value, path))}`);
      }
      value = pick(values, value.shape, position ?? "1", path);
    } else {
      const members = membersOf(value, path);
      const remedy = members.length > 0 ? choices(members) : "leave that out";
      throw new InputError(`${quote(path)} (${summaryOf(value)}) has no part ${quote(rest)}; ${remedy}`);
    }
    path += step;
    rest = rest.slice(step?.length);
  }
  return value;
}

/** The element at one index, or at one subscript for each dimension. MATLAB counts from 1, column by column. */
function pick(values: MatValue[], shape: readonly number[], subscripts: string, path: string): MatValue {
  const indices = subscripts.split(",").map((subscript) => Number(subscript) - 1);
  const sides = indices.length === 1 ? [values.length] : shape;
  const inside = indices.every((index, d) => index >= 0 && index < sides[d]);
  const value = inside ? values[indices.reduceRight((at, index, d) => at * sides[d] + index, 0)] : undefined;
  if (value !== undefined) return value;
  throw new InputError(
    `${quote(path)} has ${count(values.length, "element")} (${shape.join(" x ")}), counted from 1; choose one of them`,
  );
}

/** What a cell array or a struct holds, with the path to each. */
function membersOf(value: MatValue, path: string): [string, MatValue][] {
  if (value.kind === "cell") return value.elements().map((element, k) => [`${path}{${k + 1}}`, element]);
  if (value.kind !== "struct") return [];
  return [...value.fields()].flatMap(([field, values]) =>
    values.map((member, k): [string, MatValue] => [
      `${path}${values.length > 1 ? `(${k + 1})` : ""}/${field}`,
      member,
    ]),
  );
}

function choices(members: [string, MatValue][]): string {
  if (members.length === 0) return "it is empty";
  const listed = listSome(members.map(([path, value]) => `${quote(path)} (${summaryOf(value)})`));
  return `choose one of ${listed} by writing 'FILE:NAME' in a command, or { variable: NAME } in code`;
}

function readValue(value: MatValue, path: string, depth: number): Content {
  if ("read" in value) {
    // An empty array is refused here, with its shape.
    if (value.kind !== "char") readShape(value.shape, 0);
    return value.read();
  }
  if (value.kind === "complex") throw new InputError("it holds complex numbers; save real(x) or abs(x)");
  if (value.kind === "object") {
    throw new InputError(
      "it is a MATLAB object, such as a table or a string array; save table2array(x), or cellstr(x) for labels",
    );
  }
  const members = membersOf(value, path);
  if (members.length === 1 && depth < MOST_DEPTH) return readValue(members[0][1], members[0][0], depth + 1);
  const list =
    value.kind === "cell"
      ? readList(
          members.map(([, member]) => member),
          value.shape,
        )
      : undefined;
  if (list !== undefined) return list;
  throw new InputError(`it is a ${value.kind === "cell" ? "cell array" : "struct"}; ${choices(members)}`);
}

/** A cell array that is one row or column of strings, or that holds a single number in each cell. */
function readList(elements: MatValue[], shape: readonly number[]): Content | undefined {
  const [rows, columns] = readShape(shape);
  const isString = ({ kind, shape: [lines] }: MatValue): boolean => kind === "char" && lines <= 1;
  const isScalar = ({ kind, shape }: MatValue): boolean =>
    kind === "numeric" && shape.length > 0 && shape.every((side) => side === 1);
  const first = (element: MatValue): string | number => {
    const content = readValue(element, "", 0);
    if (Array.isArray(content)) return content[0];
    return isSparse(content) ? content.values[0] : content.data[0];
  };
  if (Math.min(rows, columns) === 1 && elements.every(isString)) return elements.map(first) as string[];
  if (!elements.every(isScalar)) return undefined;
  return fromColumnMajor(rows, columns, Float64Array.from(elements.map(first) as number[]));
}
