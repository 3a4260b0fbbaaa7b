import { InputError } from "@coot/core";
import { type AdaptMethod, type AdaptOptions, type AdaptResult, adapt } from "@coot/hda";
import { type Axis, indexInFile, nameOf, wholeAxis } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import {
  ADAPT_FILES,
  type AdaptFile,
  type Domain,
  omitsSamplePlan,
  presentAdaptation,
} from "@coot/report/outcomes/adaptation";
import { excerpt } from "@coot/report/outcomes/classes";
import type { Command } from "commander";
import { addStopFlags, type CommonFlags, choice, nonNegative, type StopFlags } from "../flags.ts";
import { loadLabelled } from "../input/labelled.ts";
import { addReadingFlags, type ReadingFlags } from "../input/reading.ts";
import { rescaleAny, type Scale, scaleFlag } from "../input/scale.ts";
import type { AnyTable } from "../input/tables.ts";
import type { Session } from "../session.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, StopFlags, ReadingFlags {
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

const MOST_LISTED = 20;

/** More numeric classes than this are likelier to be measurements. */
const MOST_NUMERIC_CLASSES = 20;

export const adaptCommand: Subcommand<Flags, AdaptFile> = {
  name: "adapt",
  files: ADAPT_FILES,
  examples: [
    "coot adapt examples/greenhouse.csv examples/field.csv --source-labels examples/greenhouse-species.csv",
    "coot adapt examples/greenhouse.csv examples/field.csv --source-labels examples/greenhouse-species.csv --target-labels examples/field-species.csv --out out/adapt",
  ],

  define(command: Command): void {
    command
      .summary("carry the labels of one table over to another with different columns")
      .description("Label the rows of a table from a labelled table that has different columns.")
      .argument("<source>", "the labelled table")
      .argument("<target>", "the table to label")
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
    addStopFlags(command);
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<AdaptFile> {
    const files = [flags.sourceLabels, flags.targetLabels];
    const tables = loadLabelled(session, paths, files, flags).map((table) => rescaleAny(table, flags.scale));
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
    if (!flags.regress) checkClasses(tables, flags);
    // Scales far apart need no warning: the plans depend on the product of the two scales, never on their ratio.
    return (): Outcome<AdaptFile> => {
      const { regress, method, proportions, penalty, seed, maxIterations, tolerance } = flags;
      const epsilon = { samples: flags.epsilonSamples, features: flags.epsilonFeatures };
      const options = { regress, method, proportions, epsilon, penalty, seed, maxIterations, tolerance };
      const vocabulary = {
        source: source.name,
        target: target.name,
        sourceLabels: flags.sourceLabels ?? source.name,
        targetLabels: flags.targetLabels ?? target.name,
        regress: "--regress",
        "regress: false": "--no-regress",
      };
      const labels = { sourceLabels: source.labels, targetLabels: target.labels };
      const result = session.solve({ vocabulary }, (onIteration) =>
        adapt(source.matrix, target.matrix, { ...options, ...labels, onIteration }),
      );
      for (const warning of warningsOf(result, tables, flags)) session.warn(warning);
      return presentAdaptation(source, target, result, seed);
    };
  },
};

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
    yield `${target.name} seems to have no row of ${excerpt(
      absentClasses.map((name) => `"${name}"`),
      MOST_LISTED,
    )}; if it has, they were given other classes, so label one of them`;
  const classes = classesOf(source);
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

/** A row's label as a measurement, with a decimal point or a decimal comma. */
function readValue(table: AnyTable, file: string | undefined, row: number): number | null {
  const label = table.labels?.[row] ?? null;
  if (label === null || isNumeric(label)) return label === null ? null : Number(label.replace(",", "."));
  throw new InputError(
    `${placeOf(table, file, row)}: "${label}" is no number, and --regress needs one, or ? to leave the row unlabelled`,
  );
}

function isNumeric(label: string): boolean {
  // "1,250" may be a thousand times "1.250", so it is not guessed at.
  return !/^\s*$|^[-+]?[1-9]\d{0,2},\d{3}$/.test(label) && Number.isFinite(Number(label.replace(",", ".")));
}

function checkClasses([source, target]: readonly AnyTable[], flags: Flags): void {
  const [classes, labels = []] = [classesOf(source), target.labels];
  const names = new Set(classes);
  const row = labels.findIndex((label) => label !== null && !names.has(label));
  if (row < 0 || classes.length === 0) return;
  const offer = classes.every(isNumeric) ? "; if the labels are measurements, use --regress" : "";
  throw new InputError(
    `${placeOf(target, flags.targetLabels, row)}: "${labels[row]}" is no class of the source, which has ` +
      `${excerpt(
        classes.map((name) => `"${name}"`),
        MOST_LISTED,
      )}; write one of these, or ? to leave the row unlabelled${offer}`,
  );
}

function classesOf({ labels }: AnyTable): string[] {
  return [...new Set(labels)].filter((label) => label !== null);
}

function placeOf({ name, rows, labelPlaces }: AnyTable, file: string | undefined, row: number): string {
  return `${file ?? name}: ${labelPlaces?.[row] ?? describeRow(rows, row)}`;
}

function describeRow(rows: Axis, row: number): string {
  return rows.names
    ? `row "${nameOf(rows, row)}"`
    : `row ${indexInFile(rows, row) + 1} of ${wholeAxis(rows).length}`;
}
