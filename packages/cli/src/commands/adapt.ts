import { InputError } from "@coot/core";
import { type AdaptMethod, type AdaptOptions, adapt } from "@coot/hda";
import { type Axis, type NamedTable, nameOf } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import { ADAPT_FILES, type AdaptFile, presentAdaptation } from "@coot/report/outcomes/adaptation";
import { formatNumber } from "@coot/report/text";
import type { Command } from "commander";
import { addStopFlags, type CommonFlags, choice, nonNegative, type StopFlags } from "../flags.ts";
import { loadLabels, ownColumn, withoutOwnColumns } from "../input/labels-and-weights.ts";
import { addReadingFlags, type Reading, type ReadingFlags } from "../input/reading.ts";
import { rescale, type Scale, scaleFlag } from "../input/scale.ts";
import { loadPair } from "../input/tables.ts";
import type { Session } from "../session.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, StopFlags, ReadingFlags {
  readonly sourceLabels?: string;
  readonly targetLabels?: string;
  readonly method?: AdaptMethod;
  readonly proportions?: AdaptOptions["proportions"];
  readonly epsilonSamples?: number;
  readonly epsilonFeatures?: number;
  readonly penalty?: number;
  readonly scale: Scale;
}

/** Below this margin, two or more classes may well be swapped. */
const LOW_MARGIN = 0.5;

const MOST_LISTED = 20;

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
        "the class of each source row; or name its column with --label-column",
      )
      .option("--target-labels <file>", "the classes known in the target; ? marks an unlabelled row")
      .addOption(
        choice("--method <method>", "default: chosen from the labels at hand", ["coot", "coot-search"]),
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
    const [source, target] = loadLabelled(session, paths, flags).map((table) => rescale(table, flags.scale));
    const sourceLabels = completeLabels(source, flags.sourceLabels);
    checkTargetLabels(target, flags.targetLabels, sourceLabels);
    // Scales far apart need no warning: the plans depend on the product of the two scales, never on their ratio.
    return (): Outcome<AdaptFile> => {
      const { method, proportions, penalty, seed, maxIterations, tolerance } = flags;
      const epsilon = { samples: flags.epsilonSamples, features: flags.epsilonFeatures };
      const options = { method, proportions, epsilon, penalty, seed, maxIterations, tolerance };
      const vocabulary = {
        source: source.name,
        target: target.name,
        sourceLabels: flags.sourceLabels ?? source.name,
        targetLabels: flags.targetLabels ?? target.name,
      };
      const result = session.solve({ vocabulary }, (onIteration) =>
        adapt(source.matrix, target.matrix, {
          ...options,
          sourceLabels,
          targetLabels: target.labels,
          onIteration,
        }),
      );
      if (result.margin !== undefined && result.margin < LOW_MARGIN) {
        session.warn(
          `another matching of the classes also fits (margin ${formatNumber(result.margin, 2)}), so whole ` +
            "classes may be swapped; label a row or two of each class with --target-labels",
        );
      }
      return presentAdaptation(source, target, sourceLabels, result);
    };
  },
};

/** Both tables, each with its labels from a file or from a column of its own. */
function loadLabelled(session: Session, paths: readonly string[], flags: Flags): NamedTable[] {
  const files = [flags.sourceLabels, flags.targetLabels];
  const columns = files.map((file, side) => ownColumn(session, paths[side], file));
  const [first, second] = [flags.first, flags.second].map(
    (reading, side): Reading =>
      columns[side] === undefined ? { ...reading } : { ...reading, labelColumn: columns[side] },
  );
  const reading = withoutOwnColumns(session, paths, files, { ...flags, first, second });
  return loadPair(session, paths, reading).map((table, side) => {
    const file = files[side];
    return file === undefined || columns[side] !== undefined
      ? table
      : { ...table, ...loadLabels(session, file, table.rows, flags) };
  });
}

function completeLabels({ name, rows, labels }: NamedTable, file: string | undefined): string[] {
  if (!labels)
    throw new InputError(
      `adapt needs the classes of ${name}: give --source-labels FILE, or --label-column NAME`,
    );
  return labels.map((label, row) => {
    if (label !== null) return label;
    throw new InputError(
      `${file ?? name} has no class for ${describeRow(rows, row)}; every source row needs one, so label it or remove it`,
    );
  });
}

function checkTargetLabels(
  { name, rows, labels = [], labelPlaces }: NamedTable,
  file: string | undefined,
  sourceLabels: readonly string[],
): void {
  const classes = new Set(sourceLabels);
  const row = labels.findIndex((label) => label !== null && !classes.has(label));
  if (row < 0) return;
  const listed = [...classes].slice(0, MOST_LISTED).map((label) => `"${label}"`);
  const rest = classes.size > MOST_LISTED ? ` and ${classes.size - MOST_LISTED} more` : "";
  throw new InputError(
    `${file ?? name}: ${labelPlaces?.[row] ?? describeRow(rows, row)}: "${labels[row]}" is no class of the source, ` +
      `which has ${listed.join(", ")}${rest}; write one of these, or ? to leave the row unlabelled`,
  );
}

function describeRow(rows: Axis, row: number): string {
  return rows.names ? `row "${nameOf(rows, row)}"` : `row ${row + 1} of ${rows.length}`;
}
