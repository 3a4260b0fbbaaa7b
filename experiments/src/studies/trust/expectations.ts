import type { Expectations } from "../../report/expectations.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";
import { select } from "../views/summary.ts";
import { costOfWildRow, meanOf, misleading } from "./summary.ts";

export const expectations: Expectations = {
  cell: ({ kind }) => String(kind),
  baselines: [],
  // The targets judge these.
  unjudged: ["trusted", "found", "falselyUnmatched"],
  floors: {
    accuracy: {
      atLeast: {
        "plain,outlier,new-class,rare,batches/default": 90,
        // Neither can be solved, so these only stay near chance.
        "noise,typo/default": 30,
        "new-class-unlabelled/default": 50,
      },
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const runs = (kind: string): Row[] => select(rows, { kind });
  const target = (
    name: string,
    bound: Target["bound"],
    required: number,
    measured: number | undefined,
  ): Target => ({ name, bound, required, decimals: 1, measured });
  return [
    ...["noise", "typo", "outlier"].map((kind) =>
      target(`${kind}: % of runs that are trusted and score under 60`, "at most", 5, misleading(runs(kind))),
    ),
    target("outlier: the most points that the wild row costs", "at most", 2, costOfWildRow(rows)),
    target("new-class: % of its rows that are unmatched", "at least", 80, meanOf(runs("new-class"), "found")),
    target(
      "new-class: % of the other rows that are unmatched",
      "at most",
      5,
      meanOf(runs("new-class"), "falselyUnmatched"),
    ),
    target("rare: % of its rows that are labelled rightly", "at least", 80, meanOf(runs("rare"), "found")),
  ];
}
