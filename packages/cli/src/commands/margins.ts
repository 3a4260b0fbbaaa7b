// The weights of a single plan, as `ot` and `gw` take them.
import type { EmdOptions } from "@coot/core";
import type { Command } from "commander";
import { loadMargins, type WeightFlags } from "../input/companions.ts";
import type { Axis } from "../input/tables.ts";
import type { Session } from "../session.ts";

export interface MarginFlags extends WeightFlags {
  readonly rowWeights?: string;
  readonly columnWeights?: string;
}

export function addMarginFlags(command: Command, row: string, column: string): void {
  command
    .option("--row-weights <file>", `a weight for each ${row} (default: uniform)`)
    .option("--column-weights <file>", `a weight for each ${column} (default: uniform)`)
    .option("--normalize-weights", "divide each list of weights by its total");
}

export function loadMarginOptions(
  session: Session,
  rows: Axis,
  columns: Axis,
  flags: MarginFlags,
): Pick<EmdOptions, "rowWeights" | "columnWeights"> {
  const [rowWeights, columnWeights] = loadMargins(
    session,
    [
      [flags.rowWeights, rows],
      [flags.columnWeights, columns],
    ],
    flags,
  );
  return { rowWeights, columnWeights };
}
