import { mean, standardDeviation } from "simple-statistics";
import type { Row } from "../runner/types.ts";
import { variantOf } from "./frame.ts";
import { fits } from "./patterns.ts";

/** Limits by pattern (see `fits`), for paths that are a cell followed by a method. Every limit that fits must hold. */
type Limits = Readonly<Record<string, number>>;

/** The worst that `coot` and our own methods may score, whatever the paper says. */
export interface Floors {
  /** The path of the table cell that a row counts in, less its method: `paper/D3`. Empty if there is only one. */
  cell(row: Row): string;
  /** The methods that need no floor. */
  readonly baselines: readonly string[];
  /** By column, the limits on a cell's mean. `true` counts as 1 and `false` as 0. */
  readonly floors: Readonly<Record<string, { readonly atLeast?: Limits; readonly atMost?: Limits }>>;
  /** By how many standard errors the mean of this row's cell may pass a limit. For cells that were never measured. */
  leeway?(row: Row): number;
  /** The measured columns, besides `seconds` and `converged`, that say nothing of a result's quality. */
  readonly unjudged?: readonly string[];
}

/** One method's mean of one column in one cell, with the tightest limits that fit it: infinite if none does. */
export interface BoundedValue {
  readonly name: string;
  /** NaN if a row lacks a number. */
  readonly mean: number;
  readonly leeway: number;
  readonly least: number;
  readonly most: number;
}

/** Every value that needs a floor. `parameters` are the columns that hold a job, as opposed to its measures. */
export function boundedValues(
  rows: readonly Row[],
  parameters: readonly string[],
  { cell, baselines, floors, leeway, unjudged = [] }: Floors,
): BoundedValue[] {
  const exempt = [...parameters, ...unjudged, "seconds", "converged"];
  const measured = Object.keys(rows[0] ?? {}).filter((column) => !exempt.includes(column));
  const columns = [...new Set([...Object.keys(floors), ...measured])];
  const cells = new Map<string, Row[]>();
  for (const row of rows.filter(({ method }) => !baselines.includes(String(method)))) {
    const path = [cell(row), variantOf(row)].filter(Boolean).join("/");
    if (!cells.has(path)) cells.set(path, []);
    cells.get(path)?.push(row);
  }
  return [...cells].flatMap(([path, runs]) =>
    columns.map((column) => {
      const values = runs.map((row) => Number(row[column] ?? Number.NaN));
      return {
        name: `${path}/${column}`,
        mean: mean(values),
        leeway: ((leeway?.(runs[0]) ?? 0) * standardDeviation(values)) / Math.sqrt(values.length),
        least: Math.max(...limitsOn(path, floors[column]?.atLeast)),
        most: Math.min(...limitsOn(path, floors[column]?.atMost)),
      };
    }),
  );
}

function limitsOn(path: string, limits: Limits = {}): number[] {
  return Object.entries(limits).flatMap(([pattern, limit]) => (fits(pattern, path) ? [limit] : []));
}

/** What is wrong with a value, if anything. */
export function breachOf({ mean, leeway, least, most }: BoundedValue): string | undefined {
  if (!Number.isFinite(least) && !Number.isFinite(most)) return "has no floor in the study's expectations.ts";
  if (!Number.isFinite(mean)) return "is not a number in every row";
  const shown = Number(mean.toPrecision(4));
  if (mean + leeway < least) return `is ${shown}, and must be at least ${least}`;
  return mean - leeway > most ? `is ${shown}, and must be at most ${most}` : undefined;
}
