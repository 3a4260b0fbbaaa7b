import { InputError } from "@coot/core";
import { type ElectionOptions, electionDistance } from "@coot/election";
import { readText } from "@coot/io";
import type { Html } from "@coot/report/html";
import type { Listing, Outcome, Tables } from "@coot/report/outcome";
import { counted, shortNames } from "@coot/report/text";
import type { Command } from "commander";
import { type CommonFlags, integer, nonNegative } from "../flags.ts";
import { type Ballots, readSoc } from "../input/preflib.ts";
import type { Session } from "../session.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags {
  readonly restarts?: number;
  readonly timeLimit?: number;
  readonly encoding?: string;
}

const FILE = "candidate-matches.csv";
type File = typeof FILE;
/** Up to this many candidates the distance is exact, so the search has no time limit unless one is asked for. */
const EXACT_UP_TO = 8;
const DEFAULT_SECONDS = 30;

export const electionCommand: Subcommand<Flags, File> = {
  name: "election",
  files: [FILE],
  examples: ["coot election examples/spring.soc examples/autumn.soc"],

  define(command: Command): void {
    command
      .summary("measure how far apart two elections are, whatever the names")
      .description(
        "The Spearman distance between two elections, under the best renaming of voters and candidates. " +
          `It is exact up to ${EXACT_UP_TO} candidates, and an upper bound from COOT beyond.`,
      )
      .argument("<a.soc>", "a PrefLib file of strict, complete orders")
      .argument("<b.soc>", "another, with as many voters and candidates")
      .option("--restarts <n>", "further runs for the upper bound", integer(0))
      .option(
        "--time-limit <seconds>",
        `then give the best distance found; 0 for no limit (default: ${DEFAULT_SECONDS} beyond ${EXACT_UP_TO} candidates)`,
        nonNegative,
      )
      .option("--encoding <name>", "such as utf-8 or windows-1250 (default: detected)");
  },

  prepare(paths: readonly string[], flags: Flags, session: Session): () => Outcome<File> {
    const [a, b] = paths.map((path) => loadBallots(session, path, flags));
    if (sizeOf(a) !== sizeOf(b)) {
      throw new InputError(
        `${paths[0]} has ${sizeOf(a)}, but ${paths[1]} has ${sizeOf(b)}; the distance needs equal sizes`,
      );
    }
    return (): Outcome<File> => {
      const [first, second] = [a, b].map(({ orders, counts }) => ({ orders, counts }));
      const limit = flags.timeLimit ?? (a.candidates.length > EXACT_UP_TO ? DEFAULT_SECONDS : 0);
      const clock = startClock(session, limit);
      const options = {
        exactUpTo: EXACT_UP_TO,
        seed: flags.seed,
        restarts: flags.restarts,
        onProgress: clock.onProgress,
      };
      const { distance, exact, candidateMatches } = session.solve(
        { vocabulary: { a: paths[0], b: paths[1] } },
        () => electionDistance(first, second, options),
      );
      const timedOut = clock.ranOut();
      if (timedOut)
        session.warn(
          `stopped at the limit of ${limit} s, so the distance is an upper bound; --time-limit allows more`,
        );
      const remedy = timedOut ? "a longer --time-limit" : "more --restarts";
      const rows = candidateMatches.map((partner, candidate) => [
        a.candidates[candidate],
        b.candidates[partner],
      ]);
      const names = shortNames(paths[0], paths[1]);
      return {
        title: names.join(" compared with "),
        status: "converged",
        result: { distance, exact, candidateMatches, timedOut },
        facts: [
          ["distance", distance],
          ["exact", exact ? "yes" : `no: an upper bound, which ${remedy} may lower`],
        ],
        listings: (): Listing[] => [{ title: "Matched candidates", header: names, rows }],
        figures: (): Html[] => [],
        tables: (): Tables<File> => ({ [FILE]: [["row", "column"], ...rows] }),
      };
    };
  },
};

/** Tells the best distance after 2 s and then at growing intervals, and stops the search after `limit` seconds, unless that is 0. */
function startClock(
  session: Session,
  limit: number,
): Pick<ElectionOptions, "onProgress"> & { ranOut(): boolean } {
  const start = performance.now();
  let nextNote = 2;
  let ranOut = false;
  return {
    ranOut: (): boolean => ranOut,
    onProgress({ distance, done }): boolean {
      const seconds = (performance.now() - start) / 1000;
      if (seconds >= nextNote) {
        const end = limit > 0 ? `stops after ${limit} s` : "--time-limit would stop it sooner";
        session.note(
          `${Math.round(seconds)} s: best distance ${distance}, ${Math.floor(100 * done)}% of the search done (${end})`,
        );
        nextNote = seconds + Math.max(5, seconds / 4);
      }
      ranOut = limit > 0 && seconds >= limit;
      return !ranOut;
    },
  };
}

function loadBallots(session: Session, name: string, { encoding }: Flags): Ballots {
  const { text, notes } = readText(session.read(name).bytes, { name, encoding });
  const ballots = readSoc(text, name);
  session.note([`${name}: ${sizeOf(ballots)}`, ...notes].join("; "));
  return ballots;
}

function sizeOf({ voters, candidates }: Ballots): string {
  return `${counted(voters, "voter")} and ${counted(candidates.length, "candidate")}`;
}
