// The weights of a single plan, as `ot` and `gw` take them.
import type { EmdOptions } from "@coot/core";
import type { Axis } from "@coot/report/axis";
import type { Command } from "commander";
import { loadMarginals, type WeightFlags } from "../input/labels-and-weights.ts";
import type { Session } from "../session.ts";

export interface MarginalFlags extends WeightFlags {
  readonly rowWeights?: string;
  readonly columnWeights?: string;
}

export type Weights = Pick<EmdOptions, "rowWeights" | "columnWeights">;

export function addMarginalFlags(command: Command, row: string, column: string): void {
  command
    .option("--row-weights <file>", `a weight for each ${row} (default: uniform)`)
    .option("--column-weights <file>", `a weight for each ${column} (default: uniform)`)
    .option("--normalize-weights", "divide each list of weights by its total");
}

export function loadMarginalOptions(
  session: Session,
  rows: Axis,
  columns: Axis,
  flags: MarginalFlags,
): Weights {
  const [rowWeights, columnWeights] = loadMarginals(
    session,
    [
      [flags.rowWeights, rows],
      [flags.columnWeights, columns],
    ],
    flags,
  );
  return { rowWeights, columnWeights };
}
