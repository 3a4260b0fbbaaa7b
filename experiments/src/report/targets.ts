import { ABSENT } from "./output/cells.ts";
import type { Line, TextTable } from "./output/table.ts";

/** What one of this project's own methods set out to reach. */
export interface Target {
  readonly name: string;
  readonly bound: "at least" | "at most";
  readonly required: number;
  /** A harder value, hoped for but not required. */
  readonly aim?: number;
  readonly decimals: number;
  /** `undefined` if the rows lack what it takes. */
  readonly measured: number | undefined;
}

export function targetResult({ bound, measured }: Target, limit: number): "met" | "MISSED" | "not run" {
  if (measured === undefined) return "not run";
  return (bound === "at least" ? measured >= limit : measured <= limit) ? "met" : "MISSED";
}

/** A study's targets beside what its rows show. */
export function targetTable(targets: readonly Target[]): TextTable {
  return {
    title: "Targets",
    header: ["Quantity", "Measured", "Target", "Result", "Aim", "Result"],
    groups: [targets.map(line)],
    note: "`pnpm check:results` fails if a target is missed. An aim is a harder value that is hoped for, and not required.",
  };
}

function line(target: Target): Line {
  const { name, bound, required, aim, decimals, measured } = target;
  const against = (limit: number | undefined): string[] =>
    limit === undefined ? [ABSENT, ABSENT] : [`${bound} ${limit}`, targetResult(target, limit)];
  return [name, measured?.toFixed(decimals) ?? ABSENT, ...against(required), ...against(aim)];
}
