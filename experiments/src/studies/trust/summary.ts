// The quantities that both the table and the targets take from the rows.
import { mean } from "simple-statistics";
import type { Row } from "../../runner/types.ts";
import { percentage, select } from "../views/summary.ts";

export function meanOf(runs: readonly Row[], column: string): number | undefined {
  const values = runs.flatMap((run) => (run[column] === null ? [] : [Number(run[column])]));
  return values.length > 0 ? mean(values) : undefined;
}

/** The percentage of the runs that are trusted and score under 60. */
export function misleading(runs: readonly Row[]): number | undefined {
  return percentage(runs, ({ trusted, accuracy }) => trusted === true && Number(accuracy) < 60);
}

/** The most points of accuracy that a wild row cost any run, beside the same problem without it. */
export function costOfWildRow(rows: readonly Row[]): number | undefined {
  const costs = select(rows, { kind: "outlier" }).flatMap(({ repeat, accuracy }) =>
    select(rows, { kind: "plain", repeat }).map((plain) => Number(plain.accuracy) - Number(accuracy)),
  );
  return costs.length > 0 ? Math.max(...costs) : undefined;
}
