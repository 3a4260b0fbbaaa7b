import { InputError } from "@coot/core";
import { type ColumnTable, escape as expression, from } from "arquero";
import type { Cell, Row } from "../runner/types.ts";
import { type Estimate, estimate, signedRankTest } from "./statistics.ts";

/** Rows of `runs.csv`, with a `variant` column: the method, and its grid setting unless that is the default. */
export type Frame = ColumnTable;

export function frameOf(rows: readonly Row[]): Frame {
  return from(rows.map((row) => ({ ...row, variant: variantOf(row) })));
}

export function variantOf({ method, setting }: Row): string {
  return [method, setting].filter(Boolean).join(" ");
}

export function keep(frame: Frame, test: (row: Row) => boolean): Frame {
  return frame.filter(expression(test)).reify();
}

/** The rows that have all the given cells. */
export function where(frame: Frame, cells: Row): Frame {
  const wanted = Object.entries(cells);
  return keep(frame, (row) => wanted.every(([column, cell]) => row[column] === cell));
}

/** One frame for each combination of the columns' values, in order of first appearance. */
export function split(frame: Frame, ...columns: string[]): Frame[] {
  if (frame.numRows() === 0) return [];
  return frame
    .groupby(columns)
    .partitions()
    .map((indices) => frame.reify([...indices]));
}

export function first<R = Row>(frame: Frame): R {
  return frame.object(0) as R;
}

/** A column's distinct values, in order of first appearance. */
export function levels<T extends Cell = string>(frame: Frame, column: string): T[] {
  return frame.numRows() === 0 ? [] : [...new Set<T>(Array.from(frame.array(column)))];
}

export function numbers(frame: Frame, column: string): number[] {
  const values = frame.numRows() === 0 ? [] : Array.from(frame.array(column));
  if (!values.every(Number.isFinite)) throw new InputError(`runs.csv lacks a number in the column ${column}`);
  return values;
}

/** The mean of a column, over at least one row. */
export function estimateOf(frame: Frame, column: string): Estimate {
  return estimate(numbers(frame, column));
}

/** The mean of a column over the rows that have the given cells; `undefined` if there are none. */
export function meanWhere(frame: Frame, cells: Row, column: string): number | undefined {
  const rows = where(frame, cells);
  return rows.numRows() > 0 ? estimateOf(rows, column).mean : undefined;
}

/** By how much the mean of a column over one set of rows exceeds that over another; `undefined` if either is empty. */
export function gapBetween(frame: Frame, these: Row, those: Row, column: string): number | undefined {
  const [ours, theirs] = [these, those].map((cells) => meanWhere(frame, cells, column));
  return ours === undefined || theirs === undefined ? undefined : ours - theirs;
}

/** A sentence that counts, by method, the runs that stopped before converging; empty if none did. */
export function unconvergedNote(frame: Frame): string {
  const counts = split(frame, "variant").flatMap((runs) => {
    const stopped = where(runs, { converged: false }).numRows();
    return stopped > 0 ? [`${stopped} of ${runs.numRows()} runs of ${first(runs).variant}`] : [];
  });
  return counts.length > 0
    ? ` Stopped before convergence, and counted all the same: ${counts.join(", ")}.`
    : "";
}

/**
 * Wilcoxon's p-value for a column of `rows` against the rows of `coot` in `all` that saw the same draw, which the `draw`
 * columns identify. `undefined` for `coot` itself, or where nothing pairs.
 */
export function testAgainstCoot(rows: Frame, all: Frame, draw: string[], column: string): number | undefined {
  const variants = levels(where(all, { method: "coot" }), "variant");
  const variant = variants.includes("coot") ? "coot" : variants[0];
  if (variant === undefined || variant === first(rows).variant) return undefined;
  const reference = where(all, { variant }).select(draw, { [column]: "reference" });
  const pairs = rows.select(draw, column).join(reference, [draw, draw]);
  const theirs = numbers(pairs, "reference");
  if (theirs.length === 0) return undefined;
  return signedRankTest(numbers(pairs, column), theirs);
}
