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
import { counted, percent } from "@coot/report/text";
import { type Command, InvalidArgumentError } from "commander";
import { type CommonFlags, choice, integer, nonNegative } from "../flags.ts";
import { addEdgeFlags } from "../input/edges.ts";
import { addReadingFlags } from "../input/reading.ts";
import { checkScale, scaleFlag } from "../input/scale.ts";
import type { Forecast } from "../output/forecast.ts";
import type { Session } from "../session.ts";
import { loadBlocks, type TableFlags } from "./cocluster-table.ts";
import { forecastCoclustering } from "./durations.ts";
import type { Subcommand } from "./types.ts";

interface Flags
  extends CommonFlags,
    TableFlags,
    Pick<CoclusterOptions, "rows" | "columns" | "restarts" | "maxIterations"> {
  readonly epsilon?: number;
}

/** For a forecast: what `auto` costs, in clusters, and how many runs it usually takes for several to agree. */
const [AUTO_CLUSTERS, USUAL_RUNS] = [10, 8];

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
      .addOption(
        choice(
          "--absent <meaning>",
          "a pair that a list leaves out: zero for counts, missing for ratings (default: from the list)",
          ["zero", "missing"],
        ),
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
    addEdgeFlags(command);
    addReadingFlags(command, 1);
  },

  prepare([path]: readonly string[], flags: Flags, session: Session): () => Outcome<CoclusterFile> {
    checkScale(flags);
    const { x, absent } = loadBlocks(session, path, flags);
    return (): Outcome<CoclusterFile> => {
      const { rows, columns, method, loss, weighting, search, epsilon, restarts, seed, maxIterations } =
        flags;
      const options = {
        rows,
        columns,
        absent,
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
      const result = session.solve(
        { vocabulary, runs: (restarts ?? 0) + 1, forecast: forecastOf(x.matrix, options) },
        (onIteration) => cocluster(x.matrix, { ...options, onIteration }),
      );
      if (absent) warnOfUnrated(session, result);
      else if (loss === undefined && search === undefined) adviseOnLoss(session, x.name, x.matrix, result);
      warnOfEmptyClusters(session, result);
      warnOfDoubtfulNumbers(session, result);
      const outcome = presentCoclustering(x, result, absent);
      return { ...outcome, chosen: { ...outcome.chosen, absent } };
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

function forecastOf(
  x: DenseMatrix | SparseMatrix,
  { rows, columns, method = "coot-free", restarts }: CoclusterOptions,
): Forecast {
  const entries = isSparse(x) && method !== "coot" ? x.values.length : x.rows * x.columns;
  const [g, m] = [rows, columns].map((clusters) => (clusters === "auto" ? AUTO_CLUSTERS : clusters));
  return forecastCoclustering(
    entries,
    g + m,
    restarts === undefined && method !== "coot" ? USUAL_RUNS : (restarts ?? 0) + 1,
    method,
  );
}

function warnOfUnrated(session: Session, { summary }: CoclusterResult): void {
  const empty = summary.data.filter(Number.isNaN).length;
  if (empty > 0)
    session.warn(`no pair is rated in ${counted(empty, "block")}, whose mean is therefore unknown`);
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
