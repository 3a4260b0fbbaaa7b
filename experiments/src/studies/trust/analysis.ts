import type { Findings, Section } from "../../report/findings.ts";
import { ABSENT } from "../../report/output/cells.ts";
import type { Run } from "../../runner/types.ts";
import { percentage, select } from "../views/summary.ts";
import { meanOf, misleading } from "./summary.ts";

export function analyse({ rows }: Run): Findings {
  const lines = [...new Set(rows.map(({ kind }) => kind))].map((kind) => {
    const runs = select(rows, { kind });
    const figures = [
      meanOf(runs, "accuracy"),
      percentage(runs, ({ trusted }) => trusted === true),
      misleading(runs),
      meanOf(runs, "found"),
      meanOf(runs, "falselyUnmatched"),
    ];
    return [String(kind), String(runs.length), ...figures.map((figure) => figure?.toFixed(1) ?? ABSENT)];
  });
  const header = [
    "Kind",
    "Runs",
    "Accuracy",
    "Trusted",
    "Trusted and under 60",
    "Special rows found",
    "Others unmatched",
  ];
  const note =
    "All figures but the runs are in %. The special rows are the wild row and the new class, which are found if they are unmatched, and the rare class, which is found if it is labelled rightly. Accuracy counts the unlabelled rows of the source's classes, and an unmatched one counts as wrong.";
  return { beyond: [{ title: "Problems made to mislead", header, groups: [lines], note }] };
}

export const section: Section = {
  title: "When adapt should not be trusted",
  introduction: [
    "`adapt` labels the rows of a target table from a labelled source table, and says whether the result is `trusted`. This study generates problems on which a confident answer would be wrong, and counts how often one is given. The tables share no column, so the labels come from the search for classes, and not from COOT's plan.",
    "Each problem has two to five round classes in a hidden space, which each table sees through its own random linear map. In `plain`, one target row of each class is labelled and nothing is amiss. In `noise`, the target's two clusters have nothing to do with its classes, as 20 known labels show. In `typo`, two classes of one size have no known label, and one source label is misspelt. `outlier` is `plain` with one more row, which holds −9999 throughout.",
    "In `new-class`, the target holds a class that the source lacks, and two rows of each other class are labelled; in `new-class-unlabelled`, none are. In `rare`, one class has 6 target rows and the others have 80 each. In `batches`, the target was measured in two batches that differ by an offset, and `adapt` is told each row's batch.",
  ],
  beyond: [
    "These kinds of problem were known while the method was designed, and it was tried on them with other seeds. No constant is fitted to them. Their classes are well apart, which real ones often are not.",
  ],
};
