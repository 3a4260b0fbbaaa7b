import { type CootOptions, type CootResult, coot, type DenseMatrix, type Mapping } from "@coot/core";
import { mapEntries } from "@coot/core/internal/matrix";
import type { Outcome } from "@coot/report/outcome";
import { ALIGN_FILES, type AlignFile, presentAlignment } from "@coot/report/outcomes/alignment";
import { type Command, Option } from "commander";
import { type CommonFlags, integer, nonNegative, positive } from "../flags.ts";
import { loadMarginals, type WeightFlags, withoutOwnColumns } from "../input/labels-and-weights.ts";
import { loadPrior } from "../input/prior.ts";
import { addReadingFlags, type ReadingFlags } from "../input/reading.ts";
import { checkScale, rescaleAny, rescaleLike, restoreUnits, warnOfScales } from "../input/scale.ts";
import { type AnyTable, loadTables } from "../input/tables.ts";
import type { Session, Vocabulary } from "../session.ts";
import { LEAST_SHUFFLES, measureFit } from "./align-fit.ts";
import { addDescentFlags, type DescentFlags, warnOfFloor } from "./descent.ts";
import { forecastAlignment } from "./durations.ts";
import { addMapFlag, type MapFlags, prepareMapping } from "./mapping.ts";
import { addRelaxationFlags, type RelaxationFlags, relaxationOf } from "./relaxation.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, DescentFlags, MapFlags, ReadingFlags, RelaxationFlags, WeightFlags {
  readonly epsilonSamples?: number;
  readonly epsilonFeatures?: number;
  readonly massFeatures?: number;
  readonly shuffles?: number;
  readonly xSampleWeights?: string;
  readonly ySampleWeights?: string;
  readonly xFeatureWeights?: string;
  readonly yFeatureWeights?: string;
  readonly samplePrior?: string;
  readonly featurePrior?: string;
}

export const alignCommand: Subcommand<Flags, AlignFile> = {
  name: "align",
  files: ALIGN_FILES,
  examples: [
    "coot align examples/greenhouse.csv examples/field.csv --out out/align",
    "coot align examples/greenhouse.csv examples/field.csv --loss absolute --restarts 10 --json",
    "coot align examples/greenhouse.csv examples/field.csv --rho 100",
    "coot align examples/greenhouse.csv examples/field.csv --mass 0.8",
  ],

  define(command: Command): void {
    command
      .summary("match the rows and the columns of two tables")
      .description("Match the rows (samples) and the columns (features) of two tables of any two shapes.")
      .argument("<x>", "the first table")
      .argument("<y>", "the second table")
      .option(
        "--epsilon-samples <e>",
        "soften the plan between rows; in the loss's units (default: exact)",
        nonNegative,
      )
      .option("--epsilon-features <e>", "the same for the plan between columns", nonNegative);
    addRelaxationFlags(command, "loss", "x and y");
    command.addOption(
      new Option("--mass-features <m>", "the same for the plan between columns; --mass is for the rows")
        .argParser(positive)
        .conflicts("rho"),
    );
    addDescentFlags(command);
    command.option(
      "--shuffles <n>",
      "judge the fit against this many shuffles of the whole tables (default: 9, or 5 of parts if they are large)",
      integer(LEAST_SHUFFLES),
    );
    addMapFlag(command);
    command
      .optionsGroup("Weights (uniform by default) and priors:")
      .option("--x-sample-weights <file>", "a weight for each row of x")
      .option("--y-sample-weights <file>", "a weight for each row of y")
      .option("--x-feature-weights <file>", "a weight for each column of x")
      .option("--y-feature-weights <file>", "a weight for each column of y")
      .option("--normalize-weights", "divide each list of weights by its total")
      .option("--sample-prior <file>", "a cost for each pair of rows; Inf forbids the pair")
      .option("--feature-prior <file>", "the same for each pair of columns");
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<AlignFile> {
    checkScale(flags);
    const lists = [flags.xSampleWeights, flags.ySampleWeights, flags.xFeatureWeights, flags.yFeatureWeights];
    const reading = withoutOwnColumns(session, paths, lists, flags);
    const given = loadTables(session, paths, reading);
    const [x, y] = given.map((table) => rescaleAny(table, flags.scale));
    const options = loadOptions(session, x, y, flags);
    warnOfScales(session, x, y, "--scale standard or --scale unit-rows");
    const addMapped = prepareMapping(session, flags.map, reading, x, y);
    return (): Outcome<AlignFile> => {
      const { result, seconds } = session.solve(
        {
          vocabulary: vocabularyOf(x, y, flags),
          runs: flags.restarts + 1,
          forecast: forecastAlignment(x.matrix, y.matrix, flags),
        },
        (onIteration) => ({ result: coot(x.matrix, y.matrix, { ...options, onIteration }) }),
      );
      // The warning reads only the name, so a sparse table will do.
      warnOfFloor(session, result, y);
      const fit = measureFit(x.matrix, y.matrix, options, result, flags.shuffles);
      if (fit.sample && !fit.betterThanShuffled)
        session.note(
          `the fit was judged on parts of the tables; --shuffles ${LEAST_SHUFFLES} judges all of them`,
        );
      const outcome = presentAlignment(
        x,
        y,
        { ...result, seconds },
        (flags.rho ?? flags.mass) !== undefined,
        fit,
      );
      return addMapped(outcome, ({ matrix }) =>
        restoreUnits(carry(result, rescaleLike(matrix, given[0], flags.scale)), given[1], flags.scale),
      );
    };
  },
};

/** Nothing can be said of a column of y that gets no mass. */
function carry({ map, features }: CootResult & Mapping, rows: DenseMatrix): DenseMatrix {
  const masses = features.columnSums();
  return mapEntries(map(rows), (entry, k) => (masses[k % masses.length] > 0 ? entry : Number.NaN));
}

function loadOptions(session: Session, x: AnyTable, y: AnyTable, flags: Flags): CootOptions {
  const [xSamples, ySamples] = loadMarginals(
    session,
    [
      [flags.xSampleWeights, x.rows],
      [flags.ySampleWeights, y.rows],
    ],
    flags,
  );
  const [xFeatures, yFeatures] = loadMarginals(
    session,
    [
      [flags.xFeatureWeights, x.columns],
      [flags.yFeatureWeights, y.columns],
    ],
    { ...flags, mass: flags.massFeatures },
  );
  const prior = {
    samples: loadPrior(session, flags.samplePrior, [x.rows, y.rows], flags),
    features: loadPrior(session, flags.featurePrior, [x.columns, y.columns], flags),
  };
  const { loss, restarts, seed, maxIterations, tolerance } = flags;
  const { rho: penalties } = relaxationOf(flags);
  const rho = typeof penalties === "object" ? { x: penalties.rows, y: penalties.columns } : penalties;
  const mass = rho === undefined ? { samples: flags.mass, features: flags.massFeatures } : undefined;
  const epsilon = { samples: flags.epsilonSamples, features: flags.epsilonFeatures };
  const weights = { xSamples, ySamples, xFeatures, yFeatures };
  return { epsilon, weights, prior, loss, rho, mass, restarts, seed, maxIterations, tolerance };
}

function vocabularyOf(x: AnyTable, y: AnyTable, flags: Flags): Vocabulary {
  return {
    x: x.name,
    y: y.name,
    rho: "--rho",
    "mass.samples": "--mass",
    "mass.features": "--mass-features",
    "epsilon.samples": "--epsilon-samples",
    "epsilon.features": "--epsilon-features",
    "prior.samples": flags.samplePrior,
    "prior.features": flags.featurePrior,
  };
}
