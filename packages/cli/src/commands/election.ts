import { InputError } from "@coot/core";
import { electionDistance } from "@coot/election";
import { readText } from "@coot/io";
import type { Html } from "@coot/report/html";
import type { Listing, Outcome, Tables } from "@coot/report/outcome";
import { counted, shortNames } from "@coot/report/text";
import type { Command } from "commander";
import { type CommonFlags, integer } from "../flags.ts";
import { type Ballots, readSoc } from "../input/preflib.ts";
import type { Session } from "../session.ts";
import type { Subcommand } from "./types.ts";

interface Flags extends CommonFlags {
  readonly restarts?: number;
  readonly encoding?: string;
}

const FILE = "candidate-matches.csv";
type File = typeof FILE;

export const electionCommand: Subcommand<Flags, File> = {
  name: "election",
  files: [FILE],
  examples: ["coot election examples/spring.soc examples/autumn.soc"],

  define(command: Command): void {
    command
      .summary("measure how far apart two elections are, whatever the names")
      .description(
        "The Spearman distance between two elections, under the best renaming of voters and candidates. " +
          "It is exact up to 8 candidates, and an upper bound from COOT beyond.",
      )
      .argument("<a.soc>", "a PrefLib file of strict, complete orders")
      .argument("<b.soc>", "another, with as many voters and candidates")
      .option("--restarts <n>", "further runs for the upper bound", integer(0))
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
      const { distance, exact, candidateMatches } = session.solve(
        { vocabulary: { a: paths[0], b: paths[1] } },
        () => electionDistance(first, second, { seed: flags.seed, restarts: flags.restarts }),
      );
      const rows = candidateMatches.map((partner, candidate) => [
        a.candidates[candidate],
        b.candidates[partner],
      ]);
      const names = shortNames(paths[0], paths[1]);
      return {
        title: names.join(" compared with "),
        status: "converged",
        result: { distance, exact, candidateMatches },
        facts: [
          ["distance", distance],
          ["exact", exact ? "yes" : "no: an upper bound, which more --restarts may lower"],
        ],
        listings: (): Listing[] => [{ title: "Matched candidates", header: names, rows }],
        figures: (): Html[] => [],
        tables: (): Tables<File> => ({ [FILE]: [["row", "column"], ...rows] }),
      };
    };
  },
};

function loadBallots(session: Session, name: string, { encoding }: Flags): Ballots {
  const { text, notes } = readText(session.read(name).bytes, { name, encoding });
  const ballots = readSoc(text, name);
  session.note([`${name}: ${sizeOf(ballots)}`, ...notes].join("; "));
  return ballots;
}

function sizeOf({ voters, candidates }: Ballots): string {
  return `${counted(voters, "voter")} and ${counted(candidates.length, "candidate")}`;
}
