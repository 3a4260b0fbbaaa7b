import type { InputError } from "@coot/core";
import { describe, inputError, named, position, readLabelList } from "@coot/core/internal/checks";
import type { Label, LabelOptions } from "./types.ts";

/** The labels of both sides, as positions in `names`. */
export interface Classes<L extends Label = Label> {
  /** In order of first appearance in the source. */
  readonly names: readonly L[];
  readonly source: readonly number[];
  /** `null` for an unlabelled row. */
  readonly target: readonly (number | null)[];
}

/** Checks the labels against the two row counts, and numbers the classes. */
export function readClasses<L extends Label>(
  { sourceLabels, targetLabels }: LabelOptions<L>,
  sourceRows: number,
  targetRows: number,
): Classes<L> {
  const positions = new Map<L, number>();
  const source = readLabelList("sourceLabels", sourceLabels, sourceRows).map((label, row) => {
    if (!isLabel(label))
      throw labelError("sourceLabels", label, row, "each must be a string or a finite number");
    if (!positions.has(label)) positions.set(label, positions.size);
    return positions.get(label) as number;
  });
  const given =
    targetLabels === undefined
      ? new Array<null>(targetRows).fill(null)
      : readLabelList("targetLabels", targetLabels, targetRows);
  const target = given.map((label, row) => {
    const position = label === null ? null : positions.get(label);
    if (position !== undefined) return position;
    throw labelError(
      "targetLabels",
      label,
      row,
      "each must be one of the source's labels, or null if unknown",
    );
  });
  return { names: [...positions.keys()], source, target };
}

/** How many rows each of `count` classes has. */
export function classSizes(classes: ArrayLike<number | null>, count: number): Float64Array {
  const sizes = new Float64Array(count);
  for (let row = 0; row < classes.length; row++) {
    const position = classes[row];
    if (position !== null) sizes[position]++;
  }
  return sizes;
}

function isLabel(value: unknown): boolean {
  return typeof value === "string" || Number.isFinite(value);
}

function labelError(name: string, label: unknown, row: number, rule: string): InputError {
  return inputError`${named(name)} has ${describe(label)} at ${position({ index: row })}; ${rule}`;
}
