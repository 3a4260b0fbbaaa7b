import { InputError } from "@coot/core";
import { solvePairs } from "@coot/core/internal/pairwise";
import {
  DISTANCE_FILES,
  type DistanceFile,
  presentDistances,
} from "@coot/report/internal/outcomes/distances";
import type { Outcome } from "@coot/report/outcome";
import type { Command } from "commander";
import { addStopFlags, type CommonFlags, integer, type StopFlags } from "../flags.ts";
import { addReadingFlags } from "../input/reading.ts";
import type { Session } from "../session.ts";
import { forecastDistances } from "./durations.ts";
import { addManyFlags, loadMany, type ManyFlags, METHODS } from "./many.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags, ManyFlags, StopFlags {
  readonly restarts: number;
}

export const distancesCommand: Subcommand<Flags, DistanceFile> = {
  name: "distances",
  files: DISTANCE_FILES,
  examples: [
    "coot distances examples/greenhouse.csv examples/field.csv examples/ratings.csv --scale standard --restarts 5",
    "coot distances examples/roads.csv examples/flights.csv --method gw --json",
  ],

  define(command: Command): void {
    command
      .summary("measure how far each of several tables is from each other")
      .description("Solve every pair of tables, and cluster the tables by their values.")
      .argument("<tables...>", "two tables or more");
    addManyFlags(command, "with --points or --method wasserstein");
    command.option("--restarts <n>", "further runs for each pair; the best one wins", integer(0), 0);
    addStopFlags(command);
    addReadingFlags(command, 1);
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<DistanceFile> {
    const { method, distance, restarts, seed, maxIterations, tolerance } = flags;
    if (paths.length < 2) throw new InputError("distances needs two tables or more");
    if (method === "wasserstein" && (restarts > 0 || (maxIterations ?? tolerance) !== undefined))
      throw new InputError(
        "--method wasserstein always finds the optimum, so it takes no --restarts, --max-iterations or --tolerance",
      );
    const tables = loadMany(session, paths, flags);
    const matrices = tables.map(({ matrix }) => matrix);
    const input = {
      names: paths,
      matrices,
      method,
      distance,
      options: { restarts, seed, maxIterations, tolerance },
    };
    return (): Outcome<DistanceFile> => {
      const result = session.solve(
        { vocabulary: {}, forecast: forecastDistances(matrices, flags) },
        (_, bar) => solvePairs(input, (done, count) => bar?.show(done / count, `${done} of ${count} pairs`)),
      );
      return presentDistances(`${METHODS[method]} values between ${paths.length} tables`, paths, result);
    };
  },
};
