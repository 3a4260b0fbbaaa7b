import { describe, inputError, named, position, readLabelList } from "@coot/core/internal/checks";
import type { Pair } from "@coot/linked/internal";
import type { AdaptOptions, Label } from "./types.ts";

/** The class of each row, as a position in a list of names, or `null` where it is unknown. */
export type Known = readonly (number | null)[];

/** The labels of both sides. */
export interface Classes<L extends Label = Label> {
  /** In order of first appearance in the source. */
  readonly names: readonly L[];
  readonly source: Known;
  readonly target: Known;
}

type Labels<L extends Label> = Pick<AdaptOptions<L>, "sourceLabels" | "targetLabels">;

/** Checks the labels against the two row counts, and numbers the classes. */
export function readClasses<L extends Label>(
  labels: Labels<L>,
  sourceRows: number,
  targetRows: number,
): Classes<L> {
  const [source, target] = readLists(labels, sourceRows, targetRows);
  const names = [...new Set(source.filter((label) => label !== null))];
  const places = new Map<L | null, number | null>([
    [null, null],
    ...names.map((name, c) => [name, c] as const),
  ]);
  const isLabel = (label: unknown): boolean => typeof label === "string" || Number.isFinite(label);
  checkEach("sourceLabels", source, isLabel, "a string or a finite number");
  checkEach("targetLabels", target, (label) => places.has(label), "one of the source's labels");
  const [first, second] = [source, target].map((list) => list.map((label) => places.get(label) ?? null));
  return { names, source: first, target: second };
}

/** The labels of both sides as measurements. */
export function readMeasurements(
  labels: Labels<Label>,
  sourceRows: number,
  targetRows: number,
): (number | null)[][] {
  return readLists(labels, sourceRows, targetRows).map((list, side) => {
    checkEach(side === 0 ? "sourceLabels" : "targetLabels", list, Number.isFinite, "a finite number");
    return list as (number | null)[];
  });
}

/** Refuses as classes five or more numbers, not all whole, that are shared by fewer than three rows on average. */
export function refuseMeasurements(labels: ArrayLike<Label | null>, rows: number): void {
  const given = readLabelList("sourceLabels", labels, rows).filter((label) => label !== null);
  const values = [...new Set(given)].map((label) => (label === "" ? Number.NaN : Number(label)));
  if (values.length < 5 || given.length >= 3 * values.length) return;
  if (!values.every(Number.isFinite) || values.every(Number.isInteger)) return;
  throw inputError`${named("sourceLabels")} has ${values.length} different numbers in ${given.length} rows, which look like measurements; use ${named("regress")} to carry them across, or ${named("regress: false")} if they are classes`;
}

/** How many rows each class has, up to the last that has any. */
export function classSizes(classes: Known): Float64Array {
  const sizes = new Float64Array(1 + classes.reduce((most: number, c) => Math.max(most, c ?? 0), 0));
  for (const c of classes) if (c !== null) sizes[c]++;
  return sizes;
}

function readLists<L extends Label>(
  { sourceLabels, targetLabels }: Labels<L>,
  sourceRows: number,
  targetRows: number,
): (L | null)[][] {
  const source = readLabelList("sourceLabels", sourceLabels, sourceRows);
  if (source.every((label) => label === null)) throw inputError`${named("sourceLabels")} labels no row`;
  return [
    source,
    targetLabels === undefined
      ? new Array<null>(targetRows).fill(null)
      : readLabelList("targetLabels", targetLabels, targetRows),
  ];
}

function checkEach<L>(
  name: string,
  labels: readonly (L | null)[],
  isValid: (label: L) => boolean,
  rule: string,
): void {
  const index = labels.findIndex((label) => label !== null && !isValid(label));
  if (index >= 0)
    throw inputError`${named(name)} has ${describe(labels[index])} at ${position({ index })}; each must be ${rule}, or null if unknown`;
}

/** An anchor pairs a source row with the same individual in the target, which so has its label, unless it has its own. */
export function withAnchors(source: Known, target: Known, anchors: readonly Pair[]): Known {
  const labels = [...target];
  for (const [from, to] of anchors) labels[to] ??= source[from];
  return labels;
}
