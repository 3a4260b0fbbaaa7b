import { gromovWasserstein } from "@coot/core";
import type { Outcome } from "@coot/report/outcome";
import { presentTransport, TRANSPORT_FILES, type TransportFile } from "@coot/report/outcomes/transport";
import { formatNumber, shortNames } from "@coot/report/text";
import type { Command } from "commander";
import { type CommonFlags, nonNegative } from "../flags.ts";
import { addEdgeFlags } from "../input/edges.ts";
import { withoutOwnColumns } from "../input/labels-and-weights.ts";
import { loadPrior } from "../input/prior.ts";
import { addReadingFlags, type ReadingFlags } from "../input/reading.ts";
import { warnOfScales } from "../input/scale.ts";
import { loadTables } from "../input/tables.ts";
import type { Session } from "../session.ts";
import { addDescentFlags, type DescentFlags, warnOfFloor } from "./descent.ts";
import { forecastGromov } from "./durations.ts";
import { addMarginalFlags, loadMarginalOptions, type MarginalFlags } from "./marginals.ts";
import { checkRelationFlags, distanceFlag, type RelationFlags, relationsOf } from "./relations.ts";
import {
  addRelaxationFlags,
  RELAXATION_VOCABULARY,
  type RelaxationFlags,
  relaxationOf,
} from "./relaxation.ts";
import type { Subcommand } from "./types.ts";

interface Flags
  extends CommonFlags,
    DescentFlags,
    RelationFlags,
    ReadingFlags,
    MarginalFlags,
    RelaxationFlags {
  readonly epsilon: number;
  readonly prior?: string;
}

export const gwCommand: Subcommand<Flags, TransportFile> = {
  name: "gw",
  files: TRANSPORT_FILES,
  examples: [
    "coot gw examples/roads.csv examples/flights.csv --restarts 10",
    "coot gw examples/greenhouse.csv examples/field.csv --points --scale max",
    "coot gw examples/roads.csv examples/flights.csv --mass 0.75",
  ],

  define(command: Command): void {
    command
      .summary("match two sets by the distances within each (Gromov-Wasserstein)")
      .description(
        "Match the members of two sets so that the distances within each are kept (Gromov-Wasserstein).",
      )
      .argument("<a>", "a square table of distances or similarities")
      .argument("<b>", "another, of any size")
      .option("--points", "the tables hold one point per row: compare the distances between rows")
      .addOption(distanceFlag("with --points"))
      .option("--epsilon <e>", "soften the plan; in the loss's units, and 0 is exact", nonNegative, 0);
    addEdgeFlags(command);
    addRelaxationFlags(command, "loss", "a and b");
    addDescentFlags(command);
    addMarginalFlags(command, "row of a", "row of b");
    command.option("--prior <file>", "a cost for each pair of rows; Inf forbids the pair");
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<TransportFile> {
    checkRelationFlags(flags);
    const reading = withoutOwnColumns(session, paths, [flags.rowWeights, flags.columnWeights], flags);
    const [a, b] = loadTables(session, paths, reading).map((table) => relationsOf(session, table, flags));
    const weights = loadMarginalOptions(session, a.rows, b.rows, flags);
    const prior = loadPrior(session, flags.prior, [a.rows, b.rows], flags);
    warnOfScales(session, a, b, "--scale max");
    return (): Outcome<TransportFile> => {
      const { loss, restarts, seed, maxIterations, tolerance } = flags;
      // Without an epsilon the library is exact or, for an unbalanced problem, takes a small one.
      const epsilon = flags.epsilon || undefined;
      const options = {
        ...weights,
        ...relaxationOf(flags),
        prior,
        epsilon,
        loss,
        restarts,
        seed,
        maxIterations,
        tolerance,
      };
      const vocabulary = { ...RELAXATION_VOCABULARY, a: a.name, b: b.name, prior: flags.prior };
      const forecast = forecastGromov(a.rows.length, b.rows.length, flags);
      const result = session.solve({ vocabulary, runs: restarts + 1, forecast }, (onIteration) =>
        gromovWasserstein(a.matrix, b.matrix, { ...options, onIteration }),
      );
      if (epsilon === undefined && result.epsilon > 0) {
        session.note(
          `--rho needs a soft plan, so --epsilon is ${formatNumber(result.epsilon, 3)}, from the data's scale`,
        );
      }
      const relaxed = (flags.rho ?? flags.mass) !== undefined;
      warnOfFloor(session, result, b);
      const coupling = {
        plan: result.plan,
        rows: a.rows,
        columns: b.rows,
        sides: shortNames(paths[0], paths[1]),
      };
      return presentTransport(
        coupling.sides.join(" matched with "),
        coupling,
        { ...result, relaxed },
        "iteration",
      );
    };
  },
};
