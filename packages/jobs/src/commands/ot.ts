import { assign, emd, InputError, type Mapping, type SinkhornResult, sinkhorn } from "@coot/core";
import { restate } from "@coot/core/internal/checks";
import { type Axis, type Coupling, indexInFile } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import { presentAssignment, presentTransport, TRANSPORT_FILES } from "@coot/report/outcomes/transport";
import { type Command, InvalidArgumentError, Option } from "commander";
import { addStopFlags, type CommonFlags, choice, integer, nonNegative, type StopFlags } from "../flags.ts";
import { addReadingFlags } from "../input/reading.ts";
import { selectColumns } from "../input/same-columns.ts";
import type { Session } from "../session.ts";
import { forecastTransport } from "./durations.ts";
import { addMapFlag, type MapFlags, prepareMapping } from "./mapping.ts";
import { addMarginalFlags, loadMarginalOptions, type Weights } from "./marginals.ts";
import { type CostFlags, type CostInput, loadCost } from "./ot-cost.ts";
import { answerIfEmpty } from "./ot-empty.ts";
import { prepareDivergence, prepareSliced } from "./ot-value.ts";
import { distanceFlag } from "./relations.ts";
import {
  addRelaxationFlags,
  RELAXATION_VOCABULARY,
  type RelaxationFlags,
  relaxationOf,
} from "./relaxation.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, StopFlags, CostFlags, MapFlags, RelaxationFlags {
  readonly epsilon: number;
  readonly assign?: boolean;
  readonly maximize?: boolean;
  /** An infinite limit is kept as the word "Inf", which JSON can hold. */
  readonly maxCost?: number | "Inf";
  readonly sliced?: number;
  readonly debias?: boolean;
}

const NEED_A_PLAN = ["assign", "rho", "mass", "map"];

export const otCommand: Subcommand<Flags> = {
  name: "ot",
  files: TRANSPORT_FILES,
  examples: [
    "coot ot examples/delivery.csv --row-weights examples/supply.csv --column-weights examples/demand.csv",
    "coot ot examples/delivery.csv --epsilon 2 --json",
    "coot ot examples/delivery.csv --assign",
    "coot ot examples/delivery.csv --assign --max-cost 15",
  ],

  define(command: Command): void {
    command
      .summary("find the cheapest transport plan, or assignment, for a table of costs")
      .description("Find the cheapest way to move the rows' weights onto the columns' weights.")
      .argument("<cost>", "the cost of moving one unit from each row to each column; Inf forbids the pair")
      .argument("[points]", "with --points: the second table of points, the first being <cost>")
      .option("--points", "the tables hold one point per row, and the costs are their distances")
      .addOption(distanceFlag("with --points"))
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
      .addOption(
        new Option("--max-cost <c>", "with --assign: leave a row unmatched rather than pay more than this")
          .argParser(parseLimit)
          .conflicts("maximize"),
      )
      .option("--epsilon <e>", "soften the plan; in the cost's units, and 0 is exact", nonNegative, 0)
      .addOption(
        new Option("--sliced <n>", "with --points: give the mean value along this many random directions")
          .argParser(integer(1))
          .conflicts([...NEED_A_PLAN, "debias"]),
      )
      .addOption(
        new Option("--debias", "with --points and --epsilon: give the Sinkhorn divergence").conflicts(
          NEED_A_PLAN,
        ),
      );
    addMapFlag(command, "with --points and --epsilon: ");
    addRelaxationFlags(command, "cost", "rows and columns");
    addMarginalFlags(command, "row", "column");
    addStopFlags(command);
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome {
    checkFlags(flags);
    let input: CostInput;
    try {
      input = loadCost(session, paths, flags);
    } catch (error) {
      if (!flags.assign) throw error;
      return answerIfEmpty(error, session, paths, flags);
    }
    if (flags.assign) return prepareAssignment(session, input, flags);
    const weights = loadMarginalOptions(session, input.rows, input.columns, flags);
    if (flags.sliced !== undefined) return prepareSliced(session, input, weights, flags);
    if (flags.debias) return prepareDivergence(session, input, weights, flags);
    return prepareTransport(session, input, weights, flags);
  },
};

function prepareAssignment(session: Session, input: CostInput, flags: Flags): () => Outcome {
  const { absent, maximize } = flags;
  const maxCost = flags.maxCost === "Inf" ? Infinity : flags.maxCost;
  return (): Outcome => {
    const result = session.solve(taskOf(input, flags), () =>
      namingRows(input, () => assign(input.cost, { absent, maximize, maxCost })),
    );
    return presentAssignment(`Assignment ${input.subject}`, couplingOf(input, result), result);
  };
}

function prepareTransport(session: Session, input: CostInput, weights: Weights, flags: Flags): () => Outcome {
  const { cost, points, subject } = input;
  const { absent, epsilon, maxIterations, tolerance } = flags;
  const options = { ...weights, ...relaxationOf(flags), absent };
  const addMapped = points && prepareMapping(session, flags.map, points.reading, points.x, points.y);
  return (): Outcome => {
    const { solution, seconds } = session.solve(taskOf(input, flags), (onIteration) => ({
      solution: namingRows(input, () =>
        epsilon === 0
          ? emd(cost, { ...options, onIteration })
          : sinkhorn(cost, { ...options, epsilon, maxIterations, tolerance, onIteration }),
      ),
    }));
    const relaxed = (flags.rho ?? flags.mass) !== undefined;
    const step = epsilon === 0 && flags.rho === undefined ? "pivot" : "iteration";
    const outcome = presentTransport(
      `Optimal transport ${subject}`,
      couplingOf(input, solution),
      { ...solution, seconds, relaxed },
      step,
    );
    if (!addMapped) return outcome;
    // The solver has y's columns in the order of x's, so they are put back.
    const back = [...points.order.keys()].sort((k, l) => points.order[k] - points.order[l]);
    return addMapped(outcome, ({ matrix }) =>
      selectColumns((solution as SinkhornResult & Mapping).map(matrix), back),
    );
  };
}

function taskOf(input: CostInput, flags: Flags): Parameters<Session["solve"]>[0] {
  const { rows, columns, width } = input;
  const soft = flags.epsilon > 0;
  // Entropy puts mass on every absent pair that is not forbidden.
  const entries = soft && flags.absent !== "forbidden" ? undefined : input.entries;
  const whole = flags.assign
    ? rows.length === columns.length && !flags.maximize && flags.maxCost === undefined
    : (flags.rho ?? flags.mass) === undefined;
  const sorted = width === 1 && !soft && whole;
  return {
    vocabulary: {
      ...input.vocabulary,
      ...RELAXATION_VOCABULARY,
      epsilon: "--epsilon",
      maxCost: "--max-cost",
    },
    forecast: sorted
      ? undefined
      : forecastTransport({ rows: rows.length, columns: columns.length, width, entries }, soft),
  };
}

function couplingOf({ rows, columns, sides }: CostInput, { plan }: Pick<Coupling, "plan">): Coupling {
  return { plan, rows, columns, sides };
}

function parseLimit(text: string): Flags["maxCost"] {
  if (/^inf(inity)?$/i.test(text.trim())) return "Inf";
  if (text.trim() !== "" && Number.isFinite(Number(text))) return Number(text);
  throw new InvalidArgumentError("Expected a number, such as 0.5, or Inf.");
}

function checkFlags(flags: Flags): void {
  const { assign, epsilon, maxIterations, tolerance } = flags;
  if (flags.maximize && !assign) throw new InputError("--maximize needs --assign");
  if (flags.maxCost !== undefined && !assign) throw new InputError("--max-cost needs --assign");
  for (const flag of ["distance", "sliced", "debias", "map"] as const) {
    if (flags[flag] === undefined) continue;
    if (!flags.points)
      throw new InputError(`--${flag} needs --points, and two tables with one point per row`);
    if (epsilon === 0 && (flag === "debias" || flag === "map"))
      throw new InputError(`--${flag} needs an --epsilon above 0`);
  }
  if (flags.sliced !== undefined && epsilon > 0)
    throw new InputError("--sliced is exact along each direction, so it takes no --epsilon");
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
