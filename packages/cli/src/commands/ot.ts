import { emd, InputError, sinkhorn } from "@coot/core";
import type { Outcome } from "@coot/report/outcome";
import { presentTransport, TRANSPORT_FILES, type TransportFile } from "@coot/report/outcomes/transport";
import { basename } from "@coot/report/text";
import type { Command } from "commander";
import { addStopFlags, type CommonFlags, nonNegative, type StopFlags } from "../flags.ts";
import { withoutOwnColumns } from "../input/labels-and-weights.ts";
import { addReadingFlags, type ReadingFlags, readingOf } from "../input/reading.ts";
import { loadDense } from "../input/tables.ts";
import type { Session } from "../session.ts";
import { addMarginalFlags, loadMarginalOptions, type MarginalFlags } from "./marginals.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, StopFlags, ReadingFlags, MarginalFlags {
  readonly epsilon: number;
}

export const otCommand: Subcommand<Flags, TransportFile> = {
  name: "ot",
  files: TRANSPORT_FILES,
  examples: [
    "coot ot examples/delivery.csv --row-weights examples/supply.csv --column-weights examples/demand.csv",
    "coot ot examples/delivery.csv --epsilon 2 --json",
  ],

  define(command: Command): void {
    command
      .summary("find the cheapest transport plan for a table of costs")
      .description("Find the cheapest way to move the rows' weights onto the columns' weights.")
      .argument("<cost>", "the cost of moving one unit from each row to each column; Inf forbids the pair")
      .option("--epsilon <e>", "soften the plan; in the cost's units, and 0 is exact", nonNegative, 0);
    addMarginalFlags(command, "row", "column");
    addStopFlags(command);
    addReadingFlags(command, 1);
  },

  prepare([path]: readonly string[], flags: Flags, session: Session): () => Outcome<TransportFile> {
    const { epsilon, maxIterations, tolerance } = flags;
    if (epsilon === 0 && (maxIterations ?? tolerance) !== undefined) {
      throw new InputError(
        "--max-iterations and --tolerance need --epsilon: the exact solver always runs to the optimum",
      );
    }
    const reading = withoutOwnColumns(session, [path], [flags.rowWeights, flags.columnWeights], flags);
    const { name, matrix, rows, columns } = loadDense(session, path, {
      ...readingOf(reading, "first"),
      allowInfinity: true,
    });
    const weights = loadMarginalOptions(session, rows, columns, flags);
    return (): Outcome<TransportFile> => {
      const result = session.solve({ vocabulary: { cost: name, epsilon: "--epsilon" } }, (onIteration) =>
        epsilon === 0
          ? emd(matrix, { ...weights, onIteration })
          : sinkhorn(matrix, { ...weights, epsilon, maxIterations, tolerance, onIteration }),
      );
      const coupling = { plan: result.plan, rows, columns, sides: ["row", "column"] as const };
      return presentTransport(
        `Optimal transport for ${basename(name)}`,
        coupling,
        result,
        epsilon === 0 ? "pivot" : "iteration",
      );
    };
  },
};
