import { mean } from "simple-statistics";
import type { Expectations } from "../../report/expectations.ts";
import { frameOf, meanWhere } from "../../report/frame.ts";
import type { Target } from "../../report/targets.ts";
import type { Row } from "../../runner/types.ts";
import { MAIN_TASKS } from "./tasks.ts";

const COMMANDS = ["adapt", "integrate"] as const;

export const expectations: Expectations = {
  cell: ({ task }) => String(task),
  baselines: ["no-feature-step", "logistic", "logistic-source-scale", "1nn"],
  // The targets judge `trusted` and the unmatched rows.
  unjudged: ["trusted", "unmatchedLacking", "unmatchedShared"],
  floors: {
    accuracy: {
      atLeast: {
        "celseq-sortseq,sortseq-celseq,pure,classic3,fac-one,fac-new,fac-batches/adapt,integrate": 90,
        "fac,usps-new/adapt,integrate": 86,
        "pbmc-all/adapt,integrate": 80,
        "office,kar-shares,usps-missing/adapt,integrate": 77,
        "pbmc-100/adapt,integrate": 73,
        "pbmc-20/adapt,integrate": 67,
        "cite/adapt,integrate": 56,
        // The links are refused, and the search without them is not trusted.
        "kar-scrambled/adapt,integrate": 30,
      },
    },
  },
  targets,
};

function targets(rows: readonly Row[]): Target[] {
  const frame = frameOf(rows);
  const accuracyOf = (task: string, method: string): number =>
    meanWhere(frame, { task, method }, "accuracy") ?? Number.NaN;
  const target = (
    name: string,
    bound: Target["bound"],
    required: number,
    measured: number,
    aim?: number,
  ): Target => ({
    name: `linked: ${name}`,
    bound,
    required,
    aim,
    decimals: 1,
    measured: Number.isFinite(measured) ? measured : undefined,
  });
  const ours = rows.filter(({ method }) => COMMANDS.some((command) => command === method));
  const meanOf = (some: readonly Row[], value: (row: Row) => number): number =>
    some.length > 0 ? mean(some.map(value)) : Number.NaN;
  const withNewClass = ours.filter(({ unmatchedLacking }) => typeof unmatchedLacking === "number");
  const behind = COMMANDS.flatMap((method) =>
    MAIN_TASKS.map((task) => accuracyOf(task, "logistic") - accuracyOf(task, method)),
  );
  return [
    ...COMMANDS.map((method) =>
      target(
        `mean accuracy of ${method} on the six tasks`,
        "at least",
        78,
        mean(MAIN_TASKS.map((task) => accuracyOf(task, method))),
        85,
      ),
    ),
    target(
      "the most that one of the six tasks is behind logistic regression",
      "at most",
      3,
      Math.max(...behind),
    ),
    target(
      "% of a new class marked as unmatched",
      "at least",
      75,
      meanOf(withNewClass, (row) => Number(row.unmatchedLacking)),
      80,
    ),
    target(
      "% of other rows marked as unmatched",
      "at most",
      5,
      meanOf(ours, (row) => Number(row.unmatchedShared)),
    ),
    target(
      "% of runs that are trusted and below 60 %",
      "at most",
      5,
      meanOf(ours, ({ trusted, accuracy }) => 100 * Number(trusted === true && Number(accuracy) < 60)),
    ),
  ];
}
