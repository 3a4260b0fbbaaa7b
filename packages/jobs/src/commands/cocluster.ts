import { type CoclusterOptions, type CoclusterResult, cocluster } from "@coot/coclustering";
import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { isSparse } from "@coot/core/internal/matrix";
import type { Outcome } from "@coot/report/outcome";
import {
  COCLUSTER_FILES,
  type CoclusterFile,
  chosenSides,
  presentCoclustering,
} from "@coot/report/outcomes/coclustering";
import { percent } from "@coot/report/text";
import { type Command, InvalidArgumentError } from "commander";
import { type CommonFlags, choice, integer, nonNegative } from "../flags.ts";
import { addReadingFlags, type ReadingFlags, readingOf } from "../input/reading.ts";
import { checkScale, rescale, type Scale, scaleFlag } from "../input/scale.ts";
import { loadDense, loadTable } from "../input/tables.ts";
import type { Session } from "../session.ts";
import type { Subcommand } from "./types.ts";

interface Flags
  extends CommonFlags,
    ReadingFlags,
    Pick<
      CoclusterOptions,
      "rows" | "columns" | "method" | "loss" | "weighting" | "search" | "restarts" | "maxIterations"
    > {
  readonly epsilon?: number;
  readonly scale: Scale;
}

export const coclusterCommand: Subcommand<Flags, CoclusterFile> = {
  name: "cocluster",
  files: COCLUSTER_FILES,
  examples: [
    "coot cocluster examples/ratings.csv --rows 3 --columns 3 --out out/cocluster",
    "coot cocluster examples/ratings.csv --rows auto --columns auto",
  ],

  define(command: Command): void {
    command
      .summary("group the rows and the columns of a table at once")
      .description("Group the rows and the columns of a table at once, and summarise each block by its mean.")
      .argument("<x>", "the table")
      .option("--rows <g>", "the number of row clusters, or auto", clusterCount, "auto")
      .option("--columns <m>", "the number of column clusters, or auto", clusterCount, "auto")
      .addOption(
        choice(
          "--method <method>",
          "coot-free (the default) learns the clusters' sizes; coot holds them equal",
          ["coot-free", "coot"],
        ),
      )
      .addOption(
        choice("--loss <loss>", "squared for measurements, kl for counts (default: from the data)", [
          "squared",
          "kl",
        ]),
      )
      .addOption(
        choice("--weighting <how>", "for coot-free (default: tf-idf with the kl loss)", [
          "none",
          "unit-rows",
          "tf-idf",
        ]),
      )
      .addOption(
        choice("--search <how>", "for coot-free (default: spectral on sparse counts, such as text)", [
          "descent",
          "spectral",
        ]),
      )
      .option(
        "--epsilon <e>",
        "for coot: soften both plans; in the loss's units, and 0 is exact",
        nonNegative,
      )
      .option(
        "--restarts <n>",
        "further runs from other starts (default: until several agree; 0 for coot and spectral)",
        integer(0),
      )
      .addOption(scaleFlag())
      .option("--max-iterations <n>", "stop after this many rounds, with exit status 3", integer(1));
    addReadingFlags(command, 1);
  },

  prepare([path]: readonly string[], flags: Flags, session: Session): () => Outcome<CoclusterFile> {
    checkScale(flags);
    const reading = readingOf(flags, "first");
    const x =
      flags.scale === "none"
        ? loadTable(session, path, reading)
        : rescale(loadDense(session, path, reading), flags.scale);
    return (): Outcome<CoclusterFile> => {
      const { rows, columns, method, loss, weighting, search, epsilon, restarts, seed, maxIterations } =
        flags;
      const options = {
        rows,
        columns,
        method,
        loss,
        weighting,
        search,
        epsilon,
        restarts,
        seed,
        maxIterations,
      };
      const vocabulary = {
        x: x.name,
        rows: "--rows",
        columns: "--columns",
        loss: "--loss",
        weighting: "--weighting",
        search: "--search",
        epsilon: "--epsilon",
      };
      const result = session.solve({ vocabulary, runs: (restarts ?? 0) + 1 }, (onIteration) =>
        cocluster(x.matrix, { ...options, onIteration }),
      );
      if (loss === undefined && search === undefined) adviseOnLoss(session, x.name, x.matrix, result);
      warnOfEmptyClusters(session, result);
      warnOfDoubtfulNumbers(session, result);
      return presentCoclustering(x, result);
    };
  },
};

function clusterCount(text: string): number | "auto" {
  try {
    return text === "auto" ? text : integer(1)(text);
  } catch {
    throw new InvalidArgumentError("Expected a whole number of at least 1, or auto.");
  }
}

function adviseOnLoss(
  session: Session,
  name: string,
  matrix: DenseMatrix | SparseMatrix,
  { loss, weighting }: CoclusterResult,
): void {
  const values = isSparse(matrix) ? matrix.values : matrix.data;
  const zeros =
    1 - values.reduce((count, value) => count + Number(value !== 0), 0) / (matrix.rows * matrix.columns);
  if (loss === "kl") {
    const reason =
      zeros > 0.9
        ? `has no negative entry and ${percent(zeros)} zeros, as counts do`
        : "looks like counts with uneven totals";
    session.note(
      `${name} ${reason}: using the kl loss, with weighting ` +
        `${weighting} (--loss squared and --weighting override this)`,
    );
  } else if (zeros > 0.5 && values.every((value) => Number.isInteger(value) && value >= 0)) {
    session.warn(
      `${name} looks like counts (whole numbers, ${percent(zeros)} zeros), which the squared loss tends to group by their ` +
        "totals; --loss kl, with the default method, groups them by their profiles",
    );
  }
}

function warnOfEmptyClusters(session: Session, { rowSizes, columnSizes }: CoclusterResult): void {
  for (const [side, sizes] of Object.entries({ row: rowSizes, column: columnSizes })) {
    const found = sizes.filter((size) => size > 0).length;
    if (found === sizes.length) continue;
    session.warn(
      `only ${found} of the ${sizes.length} ${side} clusters have members; ask for fewer, or use --method coot-free`,
    );
  }
}

function warnOfDoubtfulNumbers(session: Session, result: CoclusterResult): void {
  for (const { side, chosen, atLimit } of chosenSides(result)) {
    if (chosen === 1) {
      session.warn(
        `found no evidence of ${side} clusters, so there is one; --${side}s N splits the ${side}s all the same`,
      );
    } else if (atLimit) {
      session.warn(
        `${chosen} ${side} clusters are the most that auto tries, and more might fit better: the ${side}s may vary ` +
          `gradually rather than in groups; --${side}s N sets the number`,
      );
    }
  }
}
