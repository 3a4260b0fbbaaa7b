import { assign, emd, InputError, sinkhorn } from "@coot/core";
import { restate } from "@coot/core/internal/checks";
import { type Axis, type Coupling, indexInFile } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import {
  presentAssignment,
  presentTransport,
  TRANSPORT_FILES,
  type TransportFile,
} from "@coot/report/outcomes/transport";
import { type Command, Option } from "commander";
import { addStopFlags, type CommonFlags, choice, nonNegative, type StopFlags } from "../flags.ts";
import { addReadingFlags } from "../input/reading.ts";
import type { Session } from "../session.ts";
import { forecastTransport } from "./durations.ts";
import { addMarginalFlags, loadMarginalOptions } from "./marginals.ts";
import { type CostFlags, type CostInput, loadCost } from "./ot-cost.ts";
import {
  addRelaxationFlags,
  RELAXATION_VOCABULARY,
  type RelaxationFlags,
  relaxationOf,
} from "./relaxation.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, StopFlags, CostFlags, RelaxationFlags {
  readonly epsilon: number;
  readonly assign?: boolean;
  readonly maximize?: boolean;
}

export const otCommand: Subcommand<Flags, TransportFile> = {
  name: "ot",
  files: TRANSPORT_FILES,
  examples: [
    "coot ot examples/delivery.csv --row-weights examples/supply.csv --column-weights examples/demand.csv",
    "coot ot examples/delivery.csv --epsilon 2 --json",
    "coot ot examples/delivery.csv --assign",
  ],

  define(command: Command): void {
    command
      .summary("find the cheapest transport plan, or assignment, for a table of costs")
      .description("Find the cheapest way to move the rows' weights onto the columns' weights.")
      .argument("<cost>", "the cost of moving one unit from each row to each column; Inf forbids the pair")
      .argument("[points]", "with --points: the second table of points, the first being <cost>")
      .option("--points", "the tables hold one point per row, and the costs are their squared distances")
      .addOption(
        choice("--absent <meaning>", "what a pair missing from a sparse file is (default: zero)", [
          "zero",
          "forbidden",
        ]).conflicts("points"),
      )
      .addOption(
        new Option(
          "--assign",
          "give each row, or each column if they are fewer, a partner of its own",
        ).conflicts(["rho", "mass", "rowWeights", "columnWeights", "normalizeWeights"]),
      )
      .option("--maximize", "with --assign: find the largest sum; Inf still forbids a pair")
      .option("--epsilon <e>", "soften the plan; in the cost's units, and 0 is exact", nonNegative, 0);
    addRelaxationFlags(command, "cost", "rows and columns");
    addMarginalFlags(command, "row", "column");
    addStopFlags(command);
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<TransportFile> {
    checkFlags(flags);
    const input = loadCost(session, paths, flags);
    const { cost, rows, columns, sides, subject } = input;
    const { absent, epsilon, maximize, maxIterations, tolerance } = flags;
    const vocabulary = { ...input.vocabulary, ...RELAXATION_VOCABULARY, epsilon: "--epsilon" };
    const couplingOf = ({ plan }: Pick<Coupling, "plan">): Coupling => ({ plan, rows, columns, sides });
    const soft = epsilon > 0;
    // Entropy puts mass on every absent pair that is not forbidden.
    const entries = soft && absent !== "forbidden" ? undefined : input.entries;
    const forecast = forecastTransport(
      { rows: rows.length, columns: columns.length, width: input.width, entries },
      soft,
    );
    if (flags.assign) {
      return (): Outcome<TransportFile> => {
        const result = session.solve({ vocabulary, forecast }, () =>
          namingRows(input, () => assign(cost, { absent, maximize })),
        );
        return presentAssignment(`Assignment ${subject}`, couplingOf(result), result);
      };
    }
    const options = { ...loadMarginalOptions(session, rows, columns, flags), ...relaxationOf(flags), absent };
    return (): Outcome<TransportFile> => {
      const result = session.solve({ vocabulary, forecast }, (onIteration) =>
        namingRows(input, () =>
          epsilon === 0
            ? emd(cost, { ...options, onIteration })
            : sinkhorn(cost, { ...options, epsilon, maxIterations, tolerance, onIteration }),
        ),
      );
      const relaxed = (flags.rho ?? flags.mass) !== undefined;
      const step = epsilon === 0 && flags.rho === undefined ? "pivot" : "iteration";
      return presentTransport(
        `Optimal transport ${subject}`,
        couplingOf(result),
        { ...result, relaxed },
        step,
      );
    };
  },
};

function checkFlags({ assign, maximize, epsilon, maxIterations, tolerance }: Flags): void {
  if (maximize && !assign) throw new InputError("--maximize needs --assign");
  if (assign && epsilon > 0) throw new InputError("--assign is exact, so it takes no --epsilon");
  if (epsilon === 0 && (maxIterations ?? tolerance) !== undefined) {
    throw new InputError(
      "--max-iterations and --tolerance need --epsilon: the exact solver always runs to the optimum",
    );
  }
}

/** Runs a solver. If some rows cannot all be placed, the error calls them what the file does. */
function namingRows<Result>({ rows, columns, vocabulary }: CostInput, solve: () => Result): Result {
  try {
    return solve();
  } catch (error) {
    if (!(error instanceof InputError && error.infeasible)) throw error;
    const label = (axis: Axis, index: number): string => axis.names?.[index] ?? `${indexInFile(axis, index)}`;
    const message = restate(error, {
      argument: (name) => vocabulary[name] ?? name,
      position: ({ row, column = 0 }) =>
        row === undefined ? `column ${label(columns, column)}` : `row ${label(rows, row)}`,
    });
    throw new InputError(rows.names && columns.names ? message : `${message} (counted from 0)`);
  }
}
