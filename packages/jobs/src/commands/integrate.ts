import { InputError } from "@coot/core";
import { type IntegrateOptions, type IntegrateResult, integrate } from "@coot/integration";
import { nameOf } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import { INTEGRATE_FILES, type IntegrateFile, presentIntegration } from "@coot/report/outcomes/integration";
import type { Command } from "commander";
import { type CommonFlags, choice } from "../flags.ts";
import { type LabelledTable, loadLabelled } from "../input/labelled.ts";
import { loadPairings } from "../input/pairs.ts";
import { addReadingFlags, readingOf } from "../input/reading.ts";
import type { AnyTable } from "../input/tables.ts";
import { bookAnnData } from "../output/anndata.ts";
import type { Session } from "../session.ts";
import { addKnowledgeFlags, batchesOf, type KnowledgeFlags, tellLinks, tellScreening } from "./knowledge.ts";
import { bookModel, columnsOf } from "./model.ts";
import type { Subcommand } from "./types.ts";

const KINDS = {
  counts: "counts",
  measurements: "measurements",
  mixed: "mixed units",
  components: "principal components",
} as const;

interface Flags extends CommonFlags, KnowledgeFlags {
  readonly xLabels?: string;
  readonly yLabels?: string;
  readonly xKind?: keyof typeof KINDS;
  readonly yKind?: keyof typeof KINDS;
}

/** On one core, as an order of magnitude. */
const SECONDS_PER_ROW = 3e-4;
/** Anchors with a held-out error above this may have been written wrongly. */
const NEAR_CHANCE = 0.4;

export const integrateCommand: Subcommand<Flags, IntegrateFile> = {
  name: "integrate",
  files: INTEGRATE_FILES,
  examples: [
    "coot integrate examples/cells-rna.csv examples/cells-protein.csv --x-labels examples/cells-types.csv --anchors examples/cells-anchors.csv --out out/integrate",
  ],

  define(command: Command): void {
    command
      .summary("put the rows of two tables in one space")
      .description(
        "Put the rows of two tables in one space, carry classes across, and find the columns that go together.",
      )
      .argument("<x>", "the first table")
      .argument("<y>", "the second table")
      .option(
        "--x-labels <file>",
        "the classes of x, to carry across; or name their column with --label-column",
      )
      .option("--y-labels <file>", "the classes known in y; ? marks an unlabelled row")
      .addOption(choice("--x-kind <kind>", "what x holds (default: detected)", Object.keys(KINDS)))
      .addOption(choice("--y-kind <kind>", "what y holds (default: detected)", Object.keys(KINDS)));
    addKnowledgeFlags(command);
    addReadingFlags(command, 2);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<IntegrateFile> {
    const [x, y] = loadLabelled(session, paths, [flags.xLabels, flags.yLabels], flags);
    const options = optionsOf(session, x, y, flags);
    const vocabulary = {
      x: x.name,
      y: y.name,
      xLabels: flags.xLabels ?? x.name,
      yLabels: flags.yLabels ?? y.name,
    };
    if (flags.saveModel !== undefined && !x.labels)
      throw new InputError("--save-model saves the classes that are carried across, so it needs --x-labels");
    const saveModel = bookModel(session, flags.saveModel, flags.seed);
    const annotate = [
      bookAnnData(session, x, readingOf(flags, "first").transpose),
      bookAnnData(session, y, readingOf(flags, "second").transpose),
    ];
    return (): Outcome<IntegrateFile> => {
      const forecast = {
        seconds: SECONDS_PER_ROW * (x.rows.length + y.rows.length),
        quicker: "use a sample of the rows",
      };
      const result = session.solve({ vocabulary, forecast }, (_, bar) =>
        integrate(x.matrix, y.matrix, {
          ...options,
          onProgress: ({ stage, done }): void => bar?.show(done, stage),
        }),
      );
      explain(session, x, y, options, result);
      const carried = result.labels && labellingOf(result.labels, result.confidence);
      if (carried)
        saveModel(y, {
          ...carried,
          trusted: result.trusted,
          doubt: result.trusted ? undefined : result.reason,
        });
      annotate[0]({ obs: x.labels && columnsOf(labellingOf(x.labels)), obsm: { X_coot: result.xEmbedding } });
      annotate[1]({ obs: carried && columnsOf(carried), obsm: { X_coot: result.yEmbedding } });
      return presentIntegration({ x, y }, options.anchors ?? [], result, flags.seed);
    };
  },
};

/** A row without a label counts as unmatched. By default the labels are certain. */
function labellingOf(
  labels: readonly (string | null)[],
  confidence?: number[],
): Parameters<typeof columnsOf>[0] {
  const standIn = labels.find((label) => label !== null) ?? "";
  return {
    labels: labels.map((label) => label ?? standIn),
    confidence: confidence ?? labels.map((label) => Number(label !== null)),
    unmatched: labels.flatMap((label, row) => (label === null ? [row] : [])),
  };
}

function optionsOf(
  session: Session,
  x: LabelledTable,
  y: LabelledTable,
  flags: Flags,
): IntegrateOptions<string> {
  return {
    ...loadPairings(session, x, y, flags),
    xLabels: x.labels,
    yLabels: y.labels,
    batches: { x: batchesOf(x), y: batchesOf(y) },
    kinds: { x: flags.xKind && KINDS[flags.xKind], y: flags.yKind && KINDS[flags.yKind] },
    seed: flags.seed,
  };
}

/** Says what was made of the user's knowledge, and warns of an ambiguous result. */
function explain(
  session: Session,
  x: AnyTable,
  y: AnyTable,
  { anchors, featurePairs }: IntegrateOptions,
  result: IntegrateResult,
): void {
  tellLinks(session, x, y, result, featurePairs !== undefined);
  tellScreening(session, x, result.wildRows.x, result.constantColumns.x);
  tellScreening(session, y, result.wildRows.y, result.constantColumns.y);
  const classes = new Set(x.labels);
  if (
    x.labels &&
    y.labels?.some((label) => label !== null) &&
    !y.labels.some((label) => label !== null && classes.has(label))
  )
    session.warn(`no class of ${y.name} is a class of ${x.name}, so the labels did not guide the alignment`);
  if (result.trusted) return;
  if (anchors && (result.evidence.heldOutError ?? 0) > NEAR_CHANCE)
    session.warn(
      "the anchors fit little better than random pairs; check their order, and that numbers count from 1",
    );
  const rows = result.suggestedAnchors.map(
    (row) => x.rows.names?.[row] ?? `row ${Number(nameOf(x.rows, row)) + 1}`,
  );
  session.warn(
    `the alignment is ambiguous: ${result.reason}. Whole populations may be swapped. Give ${anchors ? "more " : ""}--anchors, or classes on ` +
      `both sides; the rows of ${x.name} most worth anchoring are ${rows.join(", ")}`,
  );
}
