import { type IntegrateOptions, type IntegrateResult, integrate } from "@coot/integration";
import { nameOf } from "@coot/report/axis";
import type { Outcome } from "@coot/report/outcome";
import { excerpt } from "@coot/report/outcomes/classes";
import { INTEGRATE_FILES, type IntegrateFile, presentIntegration } from "@coot/report/outcomes/integration";
import { counted } from "@coot/report/text";
import type { Command } from "commander";
import { type CommonFlags, choice } from "../flags.ts";
import { loadLabelled } from "../input/labelled.ts";
import { loadPairings, type PairFlags } from "../input/pairs.ts";
import { addReadingFlags, type ReadingFlags } from "../input/reading.ts";
import type { AnyTable } from "../input/tables.ts";
import type { Session } from "../session.ts";
import type { Subcommand } from "./types.ts";

const KINDS = {
  counts: "counts",
  measurements: "measurements",
  mixed: "mixed units",
  components: "principal components",
} as const;

interface Flags extends CommonFlags, PairFlags, ReadingFlags {
  readonly xLabels?: string;
  readonly yLabels?: string;
  readonly xKind?: keyof typeof KINDS;
  readonly yKind?: keyof typeof KINDS;
}

/** From this many rows, a run that has no progress bar notes each stage. */
const MANY_ROWS = 20_000;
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
      .summary("put the rows of two tables that share no columns in one space")
      .description(
        "Put the rows of two tables in one space, carry classes across, and find the columns that go together.",
      )
      .argument("<x>", "the first table")
      .argument("<y>", "the second table")
      .option(
        "--anchors <file>",
        "rows known to be the same: on each line a row of x and of y, by name or from 1",
      )
      .option(
        "--x-labels <file>",
        "the classes of x, to carry across; or name their column with --label-column",
      )
      .option("--y-labels <file>", "the classes known in y; ? marks an unlabelled row")
      .option("--feature-pairs <file>", "columns known to rise together, written as for --anchors")
      .option("--ignore-names", "do not pair the columns that have the same name")
      .addOption(choice("--x-kind <kind>", "what x holds (default: detected)", Object.keys(KINDS)))
      .addOption(choice("--y-kind <kind>", "what y holds (default: detected)", Object.keys(KINDS)));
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
    return (): Outcome<IntegrateFile> => {
      const result = session.solve({ vocabulary }, (_, bar) => {
        let last = "";
        return integrate(x.matrix, y.matrix, {
          ...options,
          onProgress({ stage, done }): void {
            if (bar) bar.show(done, stage);
            else if (stage !== last && x.rows.length + y.rows.length >= MANY_ROWS) session.note(`${stage}…`);
            last = stage;
          },
        });
      });
      explain(session, x, y, options, result);
      return presentIntegration({ x, y }, options.anchors ?? [], result, flags.seed);
    };
  },
};

function optionsOf(session: Session, x: AnyTable, y: AnyTable, flags: Flags): IntegrateOptions<string> {
  return {
    ...loadPairings(session, x, y, flags),
    xLabels: x.labels,
    yLabels: y.labels,
    kinds: { x: flags.xKind && KINDS[flags.xKind], y: flags.yKind && KINDS[flags.yKind] },
    seed: flags.seed,
  };
}

/** Says what was made of the user's knowledge, and warns of an ambiguous result. */
function explain(
  session: Session,
  x: AnyTable,
  y: AnyTable,
  { anchors, columnNames, featurePairs }: IntegrateOptions,
  result: IntegrateResult,
): void {
  if (columnNames && !featurePairs) {
    const names = result.featurePairs.map(([column]) => nameOf(x.columns, column));
    const others = new Set(columnNames.y);
    if (names.length > 0)
      session.note(
        `paired ${counted(names.length, "column")} by name (${excerpt(names)}); --ignore-names turns this off`,
      );
    else if (columnNames.x.some((name) => others.has(name)))
      session.note(
        "columns of the same name do not behave alike, so they were not paired; --feature-pairs insists",
      );
  }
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
