// Keeps from the search what would spoil it: wild rows, constant columns and classes of one row.
import type { Matrix } from "@coot/core/internal/matrix";
import { constantColumns, keepPart, wildRows } from "@coot/geometry/internal";
import { median } from "simple-statistics";
import { type LabelledTable, type PartlyLabelledTable, partitionBy } from "./blocks.ts";
import { type Classes, classSizes } from "./classes.ts";
import { range } from "./numbers.ts";
import { LEAST_ROWS } from "./search/populations.ts";
import type { Label } from "./types.ts";

/** A table without its wild rows and constant columns. */
export interface Screened extends PartlyLabelledTable {
  /** The row of the whole table that each row is. */
  readonly rows: readonly number[];
  readonly wild: number[];
  readonly constant: number[];
}

/** Far rows that make up most of a class are that class. The target may then hold it too, so it keeps its far rows. */
export function screen(source: PartlyLabelledTable, target: PartlyLabelledTable): [Screened, Screened] {
  const far = wildRows(source.table);
  const [sizes, farSizes] = [source.known, far.map((row) => source.known[row])].map(classSizes);
  const wild = far.filter((row) => {
    const c = source.known[row];
    return c === null || 2 * farSizes[c] <= sizes[c];
  });
  return [without(source, wild), without(target, wild.length < far.length ? [] : wildRows(target.table))];
}

function without({ table, known, batches }: PartlyLabelledTable, wild: number[]): Screened {
  const rows = others(table.rows, wild);
  const tame = keepPart(table, rows);
  const constant = constantColumns(tame);
  return {
    table:
      constant.length < table.columns
        ? keepPart(tame, range(tame.rows), others(table.columns, constant))
        : tame,
    known: rows.map((row) => known[row]),
    batches: batches && partitionBy(rows.map((row) => batches.groups[row])),
    rows,
    wild,
    constant,
  };
}

function others(count: number, left: readonly number[]): number[] {
  const gone = new Set(left);
  return range(count).filter((index) => !gone.has(index));
}

/** A value for each row of the whole table, from those of the screened rows and a rule for the wild ones. */
export function restore<T>({ rows, wild }: Screened, values: readonly T[], ofWild: (row: number) => T): T[] {
  const all = new Array<T>(rows.length + wild.length);
  for (const [i, row] of rows.entries()) all[row] = values[i];
  for (const row of wild) all[row] = ofWild(row);
  return all;
}

/** The whole table with each wild row replaced by another of its class, so that plans have a place for every row. */
export function withStandIns(table: Matrix, screened: Screened, classes: readonly number[]): LabelledTable {
  const { rows } = screened;
  const standIn = (wild: number): number => rows.find((row) => classes[row] === classes[wild]) ?? rows[0];
  return { table: keepPart(table, restore(screened, rows, standIn)), classes };
}

/**
 * Among larger classes, one that has a single row on both sides together is usually a slip of the pen, and has no shape
 * to match in any case. Its row counts as unlabelled.
 */
export function withoutSingleRows<L extends Label>({ names, source, target }: Classes<L>): Classes<L> {
  const sizes = classSizes(source);
  const kept = range(names.length).filter((c) => sizes[c] > 1 || target.includes(c));
  if (
    kept.length === names.length ||
    median(source.flatMap((c) => (c === null ? [] : [sizes[c]]))) <= LEAST_ROWS
  )
    return { names, source, target };
  const places = new Map(kept.map((c, place) => [c, place]));
  const renumber = (c: number | null): number | null => (c === null ? null : (places.get(c) ?? null));
  return { names: kept.map((c) => names[c]), source: source.map(renumber), target: target.map(renumber) };
}
