import type { Findings, Section } from "../../report/findings.ts";
import { estimateOf, frameOf } from "../../report/frame.ts";
import { ABSENT, ranked } from "../../report/output/cells.ts";
import type { Line } from "../../report/output/table.ts";
import type { Row, Run } from "../../runner/types.ts";
import { distinct, percentage, select } from "../views/summary.ts";

export function analyse({ rows }: Run): Findings {
  const methods = distinct(rows, "method");
  const lineOf = (name: string, runs: readonly Row[]): Line => {
    // A deviation over several tasks would only measure how they differ.
    const estimates = methods.map((method) => ({
      ...estimateOf(frameOf(select(runs, { method })), "explained"),
      ...(name === "Mean" && { count: 1 }),
    }));
    const trusted = percentage(select(runs, { method: "default" }), (run) => run.trusted === true);
    return [
      name,
      String(runs[0].labels),
      ...ranked(estimates, { better: "higher", decimals: 1, leastTolerance: 0 }),
      trusted?.toFixed(0) ?? ABSENT,
    ];
  };
  const groups = distinct(rows, "labels").map((labels) => {
    const runs = select(rows, { labels });
    return [
      ...distinct(runs, "task").map((task) => lineOf(String(task), select(runs, { task }))),
      lineOf("Mean", runs),
    ];
  });
  const header = ["Task", "Labelled rows", ...methods.map(String), "Trusted (%)"];
  const note =
    "The variance explained on the unlabelled rows, in %, with its deviation over the draws. The last column counts the default's runs.";
  return { beyond: [{ title: "Adaptation of a measurement", header, groups, note }] };
}

export const section: Section = {
  title: "Adaptation of a measurement",
  introduction: [
    "With `--regress`, `adapt` predicts a number for each row of a target table. It is given that number for every row of a source table with other columns, and for a few target rows. Its rival is ridge regression on those few rows, with the penalty chosen by leave-one-out error. The score is the share of the variance that the predictions explain on the other rows: 100 is perfect, 0 is as good as their true mean, and less than 0 is worse.",
    "A draw gives each table at most 300 different items. In `digit-kar` and `digit-fou`, the tables are two descriptions of handwritten digits, and the number is the first column of a third. In `stage`, they are the methylation and the expression of cells, and the number is each cell's stage. In `antibody`, they are the genes and the antibodies of cells, and the number is the level of one antibody that is left out of the target.",
    "COOT has no part in these values. The tables share no column, so `adapt` fits Gaussian processes to the labelled rows, and takes from the source only the distribution of the number.",
  ],
  beyond: ["The method was not tuned on these tasks."],
};
