import { mean } from "simple-statistics";
import type { Findings, Highlight, Section } from "../../report/findings.ts";
import { estimateOf, type Frame, frameOf, levels, meanWhere, where } from "../../report/frame.ts";
import { ABSENT, ranked } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { type Estimate, fromMoments } from "../../report/statistics.ts";
import type { Measure } from "../../report/tolerance.ts";
import type { Run } from "../../runner/types.ts";
import { HELD_BACK_TASKS, MAIN_TASKS, SPLIT_TASKS, UNEVEN_TASKS, UNRELATED_TASKS } from "./tasks.ts";

/** In the order of the tables' columns. */
const NAMES: Readonly<Record<string, string>> = {
  align: "align",
  "geodesic-gw": "Geodesic GW",
  "augmented-gw": "Augmented GW",
  cca: "CCA",
  integrate: "integrate",
};

const MEASURES = {
  foscttm: { better: "lower", leastTolerance: 0.01, decimals: 3 },
  accuracy: { better: "higher", leastTolerance: 1, decimals: 1 },
} as const satisfies Record<string, Measure>;

const FOSCTTM =
  "FOSCTTM: the share of the other table's rows that lie nearer than a row's partner. 0 is perfect and 0.5 is chance.";
const ACCURACY = "The % of Y's rows whose class wins the vote of the five nearest rows of X.";
const STAND_IN = "cite has no cell types, so seven k-means clusters of its antibodies stand in for them.";

export function analyse({ rows }: Run): Findings {
  const frame = frameOf(rows);
  const tables = [
    comparison(frame, "Integration, on the tasks that it was designed on", MAIN_TASKS, "foscttm", FOSCTTM),
    comparison(frame, "Integration, on tasks held back", HELD_BACK_TASKS, "foscttm", FOSCTTM),
    comparison(
      frame,
      "Integration of different individuals",
      SPLIT_TASKS,
      "accuracy",
      `${ACCURACY} ${STAND_IN}`,
    ),
    comparison(frame, "Integration of uneven and missing populations", UNEVEN_TASKS, "accuracy", ACCURACY),
    trustTable(where(frame, { method: "integrate" })),
  ];
  return {
    beyond: tables.filter(({ groups }) => groups.some((lines) => lines.length > 0)),
    highlights: [...highlight(frame, 0, "geodesic-gw"), ...highlight(frame, 30, "cca")],
  };
}

/** The mean FOSCTTM on the tasks held back, beside a rival's. */
function highlight(frame: Frame, anchors: number, rival: string): Highlight[] {
  const [ours, theirs] = ["integrate", rival]
    .map((method) =>
      HELD_BACK_TASKS.map((task) => meanWhere(frame, { task, anchors, method }, "foscttm") ?? Number.NaN),
    )
    .map(mean);
  if (Number.isNaN(ours + theirs)) return [];
  return [
    {
      job: `\`integrate\`, with ${anchors > 0 ? anchors : "no"} anchors`,
      measure: "FOSCTTM (lower is better)",
      tasks: `${HELD_BACK_TASKS.length} held out`,
      ours: ours.toFixed(3),
      rival: { name: NAMES[rival], score: theirs.toFixed(3) },
    },
  ];
}

/** A line for each task, and for each number of anchors a column for each method that ran. */
function comparison(
  frame: Frame,
  title: string,
  wanted: readonly string[],
  column: keyof typeof MEASURES,
  note: string,
): TextTable {
  const has = (cells: Record<string, string | number>): boolean => where(frame, cells).numRows() > 0;
  const tasks = wanted.filter((task) => has({ task }));
  const blocks = levels<number>(frame, "anchors")
    .sort((a, b) => a - b)
    .map((anchors) =>
      Object.keys(NAMES)
        .map((method) => ({ anchors, method }))
        .filter((cells) => tasks.some((task) => has({ ...cells, task }))),
    );
  /** One task's mean and deviation, or the mean of several tasks' means. */
  const estimate = (
    some: readonly string[],
    cells: Record<string, string | number>,
  ): Estimate | undefined => {
    if (!some.every((task) => has({ ...cells, task }))) return undefined;
    const each = some.map((task) => estimateOf(where(frame, { ...cells, task }), column));
    return each.length === 1 ? each[0] : fromMoments(mean(each.map((one) => one.mean)), 0, 1);
  };
  const line = (name: string, some: readonly string[]): Line => [
    name,
    ...blocks.flatMap((block) =>
      ranked(
        block.map((cells) => estimate(some, cells)),
        MEASURES[column],
      ),
    ),
  ];
  return {
    title,
    header: [
      "Task",
      ...blocks
        .flat()
        .map(({ anchors, method }) => (anchors > 0 ? `${NAMES[method]}, ${anchors} anchors` : NAMES[method])),
    ],
    groups: [tasks.map((task) => line(task, [task])), ...(tasks.length > 1 ? [[line("Mean", tasks)]] : [])],
    note,
  };
}

function trustTable(frame: Frame): TextTable {
  const line = (task: string, anchors: number): Line[] => {
    const runs = where(frame, { task, anchors });
    if (runs.numRows() === 0) return [];
    const trusted = where(runs, { trusted: true });
    const lacks = where(runs, { unmatchedLacking: null }).numRows() === 0;
    return [
      [
        task,
        String(anchors),
        `${trusted.numRows()} of ${runs.numRows()}`,
        trusted.numRows() > 0 ? Math.max(...(trusted.array("foscttm") as number[])).toFixed(3) : ABSENT,
        lacks ? estimateOf(runs, "unmatchedLacking").mean.toFixed(0) : ABSENT,
        estimateOf(runs, "unmatchedShared").mean.toFixed(0),
      ],
    ];
  };
  const counts = levels<number>(frame, "anchors").sort((a, b) => a - b);
  return {
    title: "What integrate says of its own results",
    header: [
      "Task",
      "Anchors",
      "Trusted",
      "Worst trusted FOSCTTM",
      "Unmatched: lacking classes",
      "Unmatched: others",
    ],
    groups: [MAIN_TASKS, HELD_BACK_TASKS, SPLIT_TASKS, UNEVEN_TASKS, UNRELATED_TASKS]
      .map((tasks) => tasks.flatMap((task) => counts.flatMap((anchors) => line(task, anchors))))
      .filter((lines) => lines.length > 0),
    note:
      "The unmatched rows are in %. Where the sides hold different individuals, FOSCTTM takes a random row of the same " +
      "class as the partner. In snare-pix and fac-kar-apart the tables have nothing in common but their anchors.",
  };
}

export const section: Section = {
  title: "Integration of two tables",
  introduction: [
    "Each task describes the same individuals in two ways that share no column, such as two assays of the same cells. The rows and " +
      "columns are shuffled, and a method must put the rows of both tables in one space. Anchors are pairs of rows that it is told are the same individual.",
    "The score is FOSCTTM, the fraction of samples closer than the true match. For each row, it is the share of the other table's rows " +
      "that lie nearer than the row's partner, so 0 is perfect and 0.5 is chance. In the tasks whose names end in split, uneven or " +
      "missing, the two tables hold different individuals, and the score is the share of the classes that are carried across rightly.",
    "[`integrate`](../../docs/integration.md) searches by Augmented Gromov-Wasserstein, whose cost is the sum of COOT's and that of " +
      "Gromov-Wasserstein. Its final map of the rows comes from canonical correlation analysis (CCA), not from COOT.",
  ],
  beyond: [
    "`integrate` has one setting for all tasks. It was designed on snare, scgem, cite, fac-pix, kar-pix and kar-zer under every " +
      "protocol, on pix-zer, pix-fou and fac-fou, on unrelated pairs of these, and on generated tables. Its trust was fitted on generated " +
      "tables and on other draws of all the tasks that are not held back. The tasks held back had no part in any choice, though the " +
      "views fac, kar, zer and fou each occur in another pair.",
    "The rivals are not tuned. `align` is `coot` with its default settings. Geodesic GW follows SCOT at epsilon 0.002, and Augmented " +
      "GW adds COOT's term on rows of length 1, at alpha 0.5. Those three put each row of X at the mean of its partners, " +
      "among 20 principal components of Y. They have one draw, where the others have three. CCA is fitted to the anchors alone, on 20 principal components of each table.",
  ],
};
