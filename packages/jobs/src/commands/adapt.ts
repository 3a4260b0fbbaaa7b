import { InputError } from "@coot/core";
import { matchNames } from "@coot/core/internal/names";
import { type AdaptMethod, type AdaptOptions, type AdaptResult, adapt } from "@coot/hda";
import { nameOf } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import {
  ADAPT_FILES,
  type Domain,
  omitsSamplePlan,
  presentAdaptation,
} from "@coot/report/outcomes/adaptation";
import type { Command } from "commander";
import { addStopFlags, type CommonFlags, choice, nonNegative, type StopFlags } from "../flags.ts";
import { loadLabelled } from "../input/labelled.ts";
import { loadPairings } from "../input/pairs.ts";
import { addReadingFlags, readingOf } from "../input/reading.ts";
import { rescaleAny, type Scale, scaleFlag } from "../input/scale.ts";
import type { AnyTable } from "../input/tables.ts";
import { bookAnnData } from "../output/anndata.ts";
import type { Forecast } from "../output/forecast.ts";
import type { Session } from "../session.ts";
import { checkClasses, classesOf, isNumeric, MOST_LISTED, quoted, readValue } from "./adapt-labels.ts";
import { forecastAlignment } from "./durations.ts";
import { addKnowledgeFlags, batchesOf, type KnowledgeFlags, tellLinks, tellScreening } from "./knowledge.ts";
import { bookModel, columnsOf, prepareModel, tellUnmatched } from "./model.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, StopFlags, KnowledgeFlags {
  readonly model?: string;
  readonly sourceLabels?: string;
  readonly targetLabels?: string;
  readonly regress?: boolean;
  readonly method?: AdaptMethod;
  readonly proportions?: AdaptOptions["proportions"];
  readonly epsilonSamples?: number;
  readonly epsilonFeatures?: number;
  readonly penalty?: number;
  readonly scale: Scale;
}

/** The flags that shape the solve without links, and all those that a saved model has no use for. */
const PLAN_FLAGS = ["epsilonSamples", "epsilonFeatures", "penalty", "maxIterations", "tolerance"] as const;
const SOLVING_FLAGS = [
  ...PLAN_FLAGS,
  "sourceLabels",
  "targetLabels",
  "regress",
  "method",
  "proportions",
  "featurePairs",
  "ignoreNames",
  "anchors",
  "saveModel",
  "batchColumn",
] as const;

const SECONDS_PER_ENTRY = 1e-6;

/** More numeric classes than this are likelier to be measurements. */
const MOST_NUMERIC_CLASSES = 20;

export const adaptCommand: Subcommand<Flags> = {
  name: "adapt",
  files: ADAPT_FILES,
  examples: [
    "coot adapt examples/greenhouse.csv examples/field.csv --source-labels examples/greenhouse-species.csv",
    "coot adapt examples/greenhouse.csv examples/field.csv --source-labels examples/greenhouse-species.csv --target-labels examples/field-species.csv --out out/adapt",
  ],

  define(command: Command): void {
    command
      .summary("carry the labels of one table over to another with different columns")
      .description(
        "Label the rows of a table from a labelled table whose columns differ, in part or in whole.",
      )
      .argument("<source>", "the labelled table; with --model, the table to label")
      .argument("[target]", "the table to label")
      .option(
        "--source-labels <file>",
        "the class of each source row, or ?; or name its column with --label-column",
      )
      .option("--target-labels <file>", "the classes known in the target; ? marks an unlabelled row")
      .option("--regress", "the labels are measurements: predict a value for each row")
      .option("--no-regress", "the labels are classes, even if they look like measurements")
      .addOption(
        choice("--method <method>", "coot is the paper's method", ["default", "coot", "coot-search"]),
      )
      .addOption(choice("--proportions <which>", "the target's class proportions", ["source", "estimated"]))
      .option(
        "--epsilon-samples <e>",
        "soften the plan between rows (default: from the data's scale)",
        nonNegative,
      )
      .option("--epsilon-features <e>", "soften the plan between columns (default: exact)", nonNegative)
      .option(
        "--penalty <p>",
        "the cost of contradicting a known label (default: from the data's scale)",
        nonNegative,
      )
      .addOption(scaleFlag());
    addKnowledgeFlags(command);
    command.option(
      "--model <file>",
      "label one table by a model that --save-model wrote, without solving again",
    );
    addStopFlags(command);
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome {
    if (flags.model === undefined) {
      if (paths.length < 2)
        throw new InputError(
          "missing required argument 'target': give a source and a target, or one table and --model",
        );
      return prepareSolve(paths, flags, session);
    }
    const idle =
      SOLVING_FLAGS.find((flag) => flags[flag] !== undefined) ??
      (flags.scale === "none" ? undefined : "scale");
    if (paths.length > 1) throw new InputError("with --model, give only the table to label");
    if (idle !== undefined)
      throw new InputError(`${spell(idle)} has no effect with --model, which solves nothing`);
    return prepareModel(session, paths[0], flags.model, flags);
  },
};

function prepareSolve(paths: readonly string[], flags: Flags, session: Session): () => Outcome {
  const files = [flags.sourceLabels, flags.targetLabels];
  const read = loadLabelled(session, paths, files, flags);
  const tables = read.map((table) => rescaleAny(table, flags.scale));
  if (!tables[0].labels) {
    throw new InputError(
      `adapt needs the classes of ${tables[0].name}: give --source-labels FILE, or --label-column NAME`,
    );
  }
  const [source, target] = tables.map((table, side): Domain => {
    const labels = table.labels ?? new Array<null>(table.rows.length).fill(null);
    return {
      ...table,
      labels: flags.regress ? labels.map((_, row) => readValue(table, files[side], row)) : labels,
    };
  });
  if (!flags.regress) checkClasses(tables, flags.targetLabels);
  const { anchors, featurePairs, columnNames } = loadPairings(session, tables[0], tables[1], flags);
  const saveModel = bookModel(session, flags.saveModel, flags.seed);
  const annotate = (["first", "second"] as const).map((which, side) =>
    bookAnnData(session, tables[side], readingOf(flags, which).transpose),
  );
  // Scales far apart need no warning: the plans depend on the product of the two scales, never on their ratio.
  return (): Outcome => {
    const { regress, method, proportions, penalty, seed, maxIterations, tolerance } = flags;
    const epsilon = { samples: flags.epsilonSamples, features: flags.epsilonFeatures };
    const options = { regress, method, proportions, epsilon, penalty, seed, maxIterations, tolerance };
    const knowledge = {
      sourceLabels: source.labels,
      targetLabels: target.labels,
      anchors,
      featurePairs,
      columnNames: columnNames && { source: columnNames.x, target: columnNames.y },
      batches: { source: batchesOf(read[0]), target: batchesOf(read[1]) },
    };
    const vocabulary = {
      source: source.name,
      target: target.name,
      sourceLabels: flags.sourceLabels ?? source.name,
      targetLabels: flags.targetLabels ?? target.name,
      featurePairs: "--feature-pairs",
      regress: "--regress",
      "regress: false": "--no-regress",
    };
    const result = session.solve({ vocabulary, forecast: forecastOf(tables, method) }, (onIteration) =>
      adapt(source.matrix, target.matrix, { ...options, ...knowledge, onIteration }),
    );
    tellLinks(session, tables[0], tables[1], result, featurePairs !== undefined);
    for (const [side, key] of (["source", "target"] as const).entries())
      tellScreening(session, tables[side], result.wildRows[key], result.constantColumns[key]);
    if (result.unmatched.some((row) => !result.wildRows.target.includes(row)))
      tellUnmatched(session, tables[1], result);
    for (const warning of warningsOf(result, tables, flags)) session.warn(warning);

    saveModel(read[1], result);
    const { embedding } = result;
    annotate[0]({ obs: givenColumns(source, regress), obsm: embedding && { X_coot: embedding.source } });
    annotate[1]({ obs: columnsOf(result), obsm: embedding && { X_coot: embedding.target } });
    return presentAdaptation(source, target, result, seed);
  };
}

/** The source's own labels, under the names that the target's get, so that the two copies can be joined. */
function givenColumns({ labels }: Domain, regress: boolean | undefined): ReturnType<typeof columnsOf> {
  const given = labels.map((label) => label ?? Number.NaN);
  return columnsOf({
    labels: given,
    values: regress ? (given as number[]) : undefined,
    confidence: labels.map((label) => Number(label !== null)),
    unmatched: labels.flatMap((label, row) => (label === null ? [row] : [])),
  });
}

/** The default method samples large tables, and so grows with their entries alone. The others solve for every pair. */
function forecastOf([x, y]: readonly AnyTable[], method: AdaptMethod | undefined): Forecast {
  if (method === "coot" || method === "coot-search") {
    const { seconds } = forecastAlignment(x.matrix, y.matrix, {
      loss: "squared",
      restarts: 0,
      epsilonSamples: 1,
    });
    return { seconds, quicker: "leave out --method" };
  }
  const entries = [x, y].map(({ matrix }) => ("values" in matrix ? matrix.values : matrix.data).length);
  return {
    seconds: SECONDS_PER_ENTRY * (entries[0] + entries[1]),
    quicker: "use a sample of the source's rows, or fewer columns",
  };
}

function spell(flag: string): string {
  return `--${flag.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
}

function* warningsOf(
  result: AdaptResult,
  [source, target]: readonly AnyTable[],
  flags: Flags,
): Iterable<string> {
  const { doubt, rowsToLabel, absentClasses } = result;
  if (doubt !== undefined) {
    const rows = rowsToLabel.map((row) => nameOf(target.rows, row)).join(", ");
    const counting = target.rows.names ? "" : " (counted from 0)";
    yield `not to be trusted: ${doubt}${rows && `; it would help most to give --target-labels for rows ${rows}${counting}`}`;
  }
  if (absentClasses.length > 0)
    yield `${target.name} seems to have no row of ${quoted(absentClasses)}; if it has, they were given other classes, so label one of them`;
  if (result.tiedClasses.length > 0)
    yield `another naming fits about as well, in which ${quoted(result.tiedClasses)} change places; a labelled row of each would settle it`;
  const classes = classesOf(source);
  const lone = result.singleRowClasses.map(String);
  const spellings = matchNames(
    lone,
    classes.filter((name) => !lone.includes(name)),
  );
  for (const name of lone.slice(0, MOST_LISTED)) {
    const hint = spellings.has(name) ? `; it may be a misspelling of "${spellings.get(name)}"` : "";
    yield `the class "${name}" has only one row in ${source.name}, which was taken as unlabelled${hint}`;
  }
  const idle = PLAN_FLAGS.filter((flag) => flags[flag] !== undefined);
  if (result.links.length > 0 && idle.length > 0)
    yield `with linked columns there is no use for ${idle.map(spell).join(" or ")}; --ignore-names solves without links`;
  if (
    flags.regress === undefined &&
    classes.length > MOST_NUMERIC_CLASSES &&
    !result.trusted &&
    classes.every(isNumeric)
  )
    yield `the labels were taken for ${classes.length} classes; if they are measurements, use --regress`;
  if (flags.out !== undefined && omitsSamplePlan(result))
    yield "sample-plan.csv is left empty, as the plan is too large; --method coot-search solves and writes all of it";
}
