import { mean } from "simple-statistics";
import type { Findings, Highlight, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, frameOf, where } from "../../report/frame.ts";
import { ABSENT, ranked } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { fromMoments } from "../../report/statistics.ts";
import type { Run } from "../../runner/types.ts";
import { METHODS, type Method } from "./methods.ts";
import { DEFINITIONS, HELD_BACK_TASKS, MAIN_TASKS, TASKS, type Task } from "./tasks.ts";

const NAMES: Readonly<Record<Method, string>> = {
  adapt: "adapt",
  integrate: "integrate",
  "no-feature-step": "Without the feature step",
  logistic: "Logistic regression",
  "logistic-source-scale": "Logistic regression, source's scale",
  "1nn": "Nearest neighbour",
};
const RIVALS = ["logistic", "logistic-source-scale", "1nn"] as const;
const ACCURACY = { better: "higher", leastTolerance: 1, decimals: 1 } as const;

const has = (frame: Frame, task: Task, method: Method): boolean =>
  where(frame, { task, method }).numRows() > 0;

/** The mean of the tasks' mean accuracies. */
function meanOver(frame: Frame, tasks: readonly Task[], method: Method): number | undefined {
  if (!tasks.every((task) => has(frame, task, method))) return undefined;
  return mean(tasks.map((task) => estimateOf(where(frame, { task, method }), "accuracy").mean));
}

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const tables = [
    comparison(frame, "Accuracy on the tasks that the method was designed on", MAIN_TASKS),
    comparison(frame, "Accuracy on the tasks held back", HELD_BACK_TASKS),
    selfAssessment(where(frame, { method: "adapt" })),
  ].filter(({ groups }) => groups[0].length > 0);
  return {
    // The page shows the first of `beyond` itself.
    headline: tables.slice(1),
    beyond: tables,
    highlights: [
      ...highlight(frame, HELD_BACK_TASKS, "held out"),
      ...highlight(frame, MAIN_TASKS, "designed on"),
    ],
  };
}

function comparison(frame: Frame, title: string, wanted: readonly Task[]): TextTable {
  const tasks = wanted.filter((task) => METHODS.some((method) => has(frame, task, method)));
  const methods = METHODS.filter((method) => tasks.some((task) => has(frame, task, method)));
  const lines = tasks.map((task): Line => {
    const estimates = methods.map((method) =>
      has(frame, task, method) ? estimateOf(where(frame, { task, method }), "accuracy") : undefined,
    );
    return [task, ...ranked(estimates, ACCURACY)];
  });
  const means = methods
    .map((method) => meanOver(frame, tasks, method))
    .map((value) => (value === undefined ? undefined : fromMoments(value, 0, 1)));
  return {
    title,
    header: ["Task", ...methods.map((method) => NAMES[method])],
    groups: [lines, ...(tasks.length > 1 ? [[["Mean", ...ranked(means, ACCURACY)]]] : [])],
    note: "The % of the target's rows that get their class, among the classes that the source has. An unmatched row counts as wrong.",
  };
}

function selfAssessment(frame: Frame): TextTable {
  const lines = TASKS.filter((task) => has(frame, task, "adapt")).map((task): Line => {
    const runs = where(frame, { task });
    const lacks = where(runs, { unmatchedLacking: null }).numRows() === 0;
    return [
      task,
      DEFINITIONS[task].description,
      estimateOf(runs, "accuracy").mean.toFixed(0),
      `${where(runs, { trusted: true }).numRows()} of ${runs.numRows()}`,
      lacks ? estimateOf(runs, "unmatchedLacking").mean.toFixed(0) : ABSENT,
      estimateOf(runs, "unmatchedShared").mean.toFixed(0),
    ];
  });
  return {
    title: "The tasks, and what adapt says of its own results",
    header: ["Task", "What it is", "Accuracy", "Trusted", "Unmatched: new class", "Unmatched: others"],
    groups: [lines],
    note: "The accuracy and the unmatched rows are in %.",
  };
}

function highlight(frame: Frame, tasks: readonly Task[], kind: string): Highlight[] {
  const ours = meanOver(frame, tasks, "adapt");
  const [best] = RIVALS.map((method) => ({
    name: NAMES[method],
    score: meanOver(frame, tasks, method) ?? -1,
  })).sort((a, b) => b.score - a.score);
  if (ours === undefined || best.score < 0) return [];
  return [
    {
      job: "`adapt`, with some columns shared",
      measure: "accuracy in %",
      tasks: `${tasks.length} ${kind}`,
      ours: ours.toFixed(1),
      rival: { name: best.name, score: best.score.toFixed(1) },
    },
  ];
}

export const section: Section = {
  title: "Tables that share some columns",
  introduction: [
    "Each task has a source table, whose rows have classes, and a target table of other individuals, whose rows are to be labelled. " +
      "Some columns have the same name in both. `adapt` and `integrate` then use the same engine, [fused and unbalanced COOT](../../docs/linked.md). " +
      'The column "Without the feature step" is that engine with COOT\'s feature plan switched off, so the difference shows what COOT adds.',
    "The rivals are what a user would try first: a classifier on the shared columns alone, with scikit-learn's default settings. " +
      "Whole counts are brought to one depth and their logarithms are taken. Then each table, or each known batch, is standardised on its own. " +
      "That hides a difference in the classes' shares, so logistic regression is also shown with the target on the source's scale.",
    "The method has one setting for all tasks. It was designed on the first six tasks, on other splits of their data, on the digits' " +
      "views pix and fou, and on generated tables. Those six have one fixed split and are run once. The other tasks were first run when the " +
      "method was fixed. They have two random draws each, and the tables give the mean and the standard deviation.",
    "Two results fall short. On cite, where antibodies are linked to their genes, the classifiers win clearly, partly because rows are " +
      "wrongly marked as unmatched; that result is not trusted. And a new class is found a little less often than the aim of 80 %. " +
      "The lower limit that the check requires of it was set after this had been seen.",
  ],
};
