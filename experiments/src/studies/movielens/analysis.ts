import { type Claim, verdictOn } from "../../report/claims.ts";
import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, frameOf, unconvergedNote } from "../../report/frame.ts";
import { ABSENT, spread, verdictCell } from "../../report/output/cells.ts";
import type { TextTable } from "../../report/output/table.ts";
import { compare } from "../../report/tolerance.ts";
import type { Row, Run } from "../../runner/types.ts";
import { drawSummary } from "./figures.ts";
import { TITLE_SEPARATOR } from "./films.ts";
import { PAPER_FILMS, RATINGS } from "./published.ts";

const QUANTITIES = [
  { column: "firstCluster", name: "All of M1", better: "higher" },
  { column: "bestFive", name: "The five best of M1", better: "higher" },
  { column: "lastCluster", name: "All of M20", better: "lower" },
  { column: "worstFive", name: "The five worst of M20", better: "lower" },
] as const;

export function analyse({ rows, arrays }: Run): Findings {
  if (rows.length === 0) return {};
  const frame = frameOf(rows);
  const comparisons = QUANTITIES.map(({ column, better }) =>
    compare(
      `movielens/${column}`,
      { better, leastTolerance: 0, decimals: 2 },
      RATINGS[column],
      estimateOf(frame, column),
    ),
  );
  const ratings: TextTable = {
    title: "Mean ratings in the first and last clusters of films",
    number: 4,
    header: ["Films", "Ours", "Paper", "Verdict"],
    groups: [
      comparisons.map((each, k) => [
        QUANTITIES[k].name,
        spread(each.ours, 2),
        spread(each.paper, 2),
        verdictCell(each),
      ]),
    ],
    note: `Over ${rows.length} ${rows.length === 1 ? "run" : "runs"}. Better means further apart: higher in M1, lower in M20. Several clusters are almost unrated, so which comes last varies from run to run.${unconvergedNote(frame)}`,
  };
  const tables = [ratings, films(rows[0])];
  const shown = arrays.find((entry) => "summary" in entry);
  const figure = {
    file: "summary.svg",
    caption: "The summary matrix",
    draw: shown && ((): string => drawSummary(shown)),
  };
  const [best, , worst] = comparisons;
  const claim: Claim = {
    claim: "On MovieLens, the first cluster of films is rated high and the last one low",
    brief: "its groups of good and bad films",
    paper: `Mean ratings of ${spread(best.paper, 2)} and ${spread(worst.paper, 2)}, out of 5`,
    ours: `${spread(best.ours, 2)} and ${spread(worst.ours, 2)}`,
    verdict: verdictOn(comparisons.map(({ verdict }) => verdict !== "worse")),
  };
  return { claims: [claim], overview: tables, tables, comparisons, figures: [figure] };
}

function films({ bestFilms, worstFilms }: Row): TextTable {
  const lines = (cluster: string, ours: string, paper: readonly string[]): string[][] =>
    paper.map((title, k) => [cluster, ours.split(TITLE_SEPARATOR)[k] ?? ABSENT, title]);
  return {
    title: "The best films of M1 and the worst of M20",
    number: 4,
    header: ["Cluster", "Ours", "Paper"],
    groups: [
      lines("M1", String(bestFilms), PAPER_FILMS.best),
      lines("M20", String(worstFilms), PAPER_FILMS.worst),
    ],
    note: "From the first run. Many films of M20 tie at a rating of 1, so any five of them would do.",
  };
}

export const section: Section = {
  title: "MovieLens",
  covers: "Table 4",
  introduction: [
    "MovieLens-100K holds the ratings, from 1 to 5, that 943 users gave to 1,682 films. COOT's co-clustering sorts the users into 10 groups and the films into 20, with an unrated film counted as 0. The groups of films are named M1 to M20, from the highest sum of ratings to the lowest.",
  ],
};
