import { cootBarycenter, gromovBarycenter, InputError, wassersteinBarycenter } from "@coot/core";
import {
  type AnyBarycenter,
  BARYCENTER_FILES,
  type BarycenterFile,
  presentBarycenter,
} from "@coot/report/internal/outcomes/barycenter";
import type { Outcome } from "@coot/report/outcome";
import { counted } from "@coot/report/text";
import { type Command, InvalidArgumentError } from "commander";
import { addStopFlags, type CommonFlags, integer, nonNegative, type StopFlags } from "../flags.ts";
import { addReadingFlags } from "../input/reading.ts";
import { toDense } from "../input/tables.ts";
import type { Session } from "../session.ts";
import { forecastBarycenter } from "./durations.ts";
import { addManyFlags, loadMany, type ManyFlags, METHODS } from "./many.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, ManyFlags, StopFlags {
  readonly rows?: number;
  readonly columns?: number;
  readonly weights?: readonly number[];
  readonly epsilon: number;
  readonly restarts: number;
}

export const barycenterCommand: Subcommand<Flags, BarycenterFile> = {
  name: "barycenter",
  files: BARYCENTER_FILES,
  examples: [
    "coot barycenter examples/greenhouse.csv examples/field.csv --rows 3 --columns 6",
    "coot barycenter examples/roads.csv examples/flights.csv --method gw --weights 3,1",
  ],

  define(command: Command): void {
    command
      .summary("average several tables whose rows and columns do not line up")
      .description("Find the table that is nearest to several others: their barycenter.")
      .argument("<tables...>", "one table or more");
    addManyFlags(command, "with --method gw --points");
    command
      .option("--rows <n>", "the barycenter's rows (default: as many as the first table has)", integer(1))
      .option("--columns <m>", "with --method coot: the same for its columns", integer(1))
      .option("--weights <a,b>", "how much each table counts (default: the same)", parseWeights)
      .option(
        "--epsilon <e>",
        "soften the plans; in the data's units squared, and 0 is exact",
        nonNegative,
        0,
      )
      .option("--restarts <n>", "further runs from other starts; the best one wins", integer(0), 0);
    addStopFlags(command);
    addReadingFlags(command, 1);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<BarycenterFile> {
    checkFlags(flags, paths.length);
    const tables = loadMany(session, paths, flags).map(toDense);
    const matrices = tables.map(({ matrix }) => matrix);
    const { method, rows, columns, weights, epsilon, restarts, seed, maxIterations, tolerance } = flags;
    const vocabulary = Object.fromEntries(tables.map(({ name }, t) => [`tables[${t}]`, name]));
    const shape = { rows: rows ?? matrices[0].rows, columns: columns ?? matrices[0].columns };
    const task = {
      vocabulary: { ...vocabulary, weights: "--weights" },
      runs: restarts + 1,
      forecast: forecastBarycenter(matrices, shape, flags),
    };
    return (): Outcome<BarycenterFile> => {
      const result = session.solve(task, (onIteration): AnyBarycenter => {
        const options = { rows, weights, epsilon, restarts, seed, maxIterations, tolerance, onIteration };
        if (method === "coot") return cootBarycenter(matrices, { ...options, columns });
        return method === "gw"
          ? gromovBarycenter(matrices, options)
          : wassersteinBarycenter(matrices, options);
      });
      const title = `${METHODS[method]} barycenter of ${counted(tables.length, "table")}`;
      return presentBarycenter(
        title,
        tables,
        result,
        method === "wasserstein" ? tables[0].columns.names : undefined,
      );
    };
  },
};

function checkFlags({ method, columns, weights, distance = "squared" }: Flags, count: number): void {
  if (columns !== undefined && method !== "coot")
    throw new InputError(
      `--columns needs --method coot; ${method === "gw" ? "this barycenter is square" : "this barycenter has the tables' own columns"}`,
    );
  if (method === "wasserstein" && distance !== "squared")
    throw new InputError(
      "a Wasserstein barycenter is a mean under squared distances, so it takes no other --distance",
    );
  if (weights && weights.length !== count)
    throw new InputError(
      `--weights has ${counted(weights.length, "number")} for ${counted(count, "table")}; give one for each`,
    );
}

function parseWeights(text: string): number[] {
  const weights = text.split(",").map((word) => (word.trim() === "" ? Number.NaN : Number(word)));
  if (weights.every((weight) => weight >= 0 && weight < Infinity) && weights.some((weight) => weight > 0))
    return weights;
  throw new InvalidArgumentError("Expected numbers of at least 0 that are not all 0, such as 2,1,1.");
}
