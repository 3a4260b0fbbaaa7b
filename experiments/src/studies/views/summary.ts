// The quantities that both the tables and the targets take from the rows.
import { mean } from "simple-statistics";
import type { Row } from "../../runner/types.ts";
import { MAIN_TASKS } from "./tasks.ts";

export function isMain({ task }: Row): boolean {
  return String(task) in MAIN_TASKS;
}

export function distinct(rows: readonly Row[], column: string): Row[string][] {
  return [...new Set(rows.map((row) => row[column]))];
}

export function select(rows: readonly Row[], cells: Row): Row[] {
  return rows.filter((row) => Object.entries(cells).every(([column, cell]) => row[column] === cell));
}

/** The mean accuracy of the rows that have the given cells, if any do. */
export function accuracyOf(rows: readonly Row[], cells: Row): number | undefined {
  const runs = select(rows, cells);
  return runs.length > 0 ? mean(runs.map(({ accuracy }) => Number(accuracy))) : undefined;
}

/** The percentage of the runs that pass a test, if there are any. */
export function percentage(runs: readonly Row[], passes: (run: Row) => boolean): number | undefined {
  return runs.length > 0 ? (100 * runs.filter(passes).length) / runs.length : undefined;
}

/** The percentages of the trusted runs that score 60 or more, and of those that score 80 or more that are trusted. */
export function trustOf(runs: readonly Row[]): { precision: number | undefined; recall: number | undefined } {
  return {
    precision: percentage(select(runs, { trusted: true }), ({ accuracy }) => Number(accuracy) >= 60),
    recall: percentage(
      runs.filter(({ accuracy }) => Number(accuracy) >= 80),
      ({ trusted }) => trusted === true,
    ),
  };
}
