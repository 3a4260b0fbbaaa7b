import { selectRows } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { adapt } from "@coot/hda";
import { mean, variance } from "simple-statistics";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, listOf, subset } from "../../runner/flags.ts";
import { cached, combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { ridge } from "./ridge.ts";
import { TASKS } from "./tasks.ts";

const METHODS = ["default", "ridge"] as const;
const MOST_ROWS = 300;
const LABELS = { least: 3, most: 60 };

type TaskName = keyof typeof TASKS;

const NAMES = Object.keys(TASKS) as TaskName[];

const schema = z.strictObject({
  task: z.literal(NAMES),
  labels: z.int().min(LABELS.least).max(LABELS.most),
  ...commonFields(METHODS),
});

type RegressJob = z.infer<typeof schema>;

interface Settings {
  readonly tasks: readonly TaskName[];
  readonly labels: readonly number[];
}

const load = cached((task: TaskName) => TASKS[task].load());

function jobs({
  tasks,
  labels,
  methods,
  repeats,
  seed,
}: Settings & CommonSettings<RegressJob["method"]>): RegressJob[] {
  return combinations({ task: tasks, labels, method: methods, repeat: range(repeats), seed: [seed] });
}

async function run({ task, labels, method, repeat, seed }: RegressJob): Promise<Outcome> {
  const data = await load(task);
  const items = createRandom(seedOf("regress", task, repeat, seed)).permutation(data.values.length);
  const size = Math.min(MOST_ROWS, Math.floor(items.length / 2));
  const halves = [items.slice(0, size), items.slice(size, 2 * size)];
  const [sourceLabels, truth] = halves.map((rows) => rows.map((row) => data.values[row]));
  const [source, target] = [selectRows(data.source, halves[0]), selectRows(data.target, halves[1])];
  const targetLabels = truth.map((value, row) => (row < labels ? value : null));
  const { result, seconds } = timed((): { labels: number[]; trusted: boolean | null } =>
    method === "ridge"
      ? { labels: ridge(target, truth.slice(0, labels)), trusted: null }
      : adapt(source, target, { sourceLabels, targetLabels, regress: true }),
  );
  const error = mean(truth.map((value, row) => (result.labels[row] - value) ** 2).slice(labels));
  return {
    measures: {
      explained: rounded(100 * (1 - error / variance(truth.slice(labels)))),
      trusted: result.trusted,
      seconds,
    },
  };
}

export const study: Study<RegressJob, Settings> = {
  description: "Adaptation of a measurement, beside ridge regression on the labelled rows.",
  methods: METHODS,
  repeats: 5,
  flags: {
    tasks: subset("the tasks", NAMES),
    labels: {
      argument: "<list>",
      help: "labelled target rows",
      fallback: [5, 10, 30],
      parse: listOf(integer(LABELS.least, LABELS.most)),
    },
  },
  job: schema,
  jobs,
  data: ({ task }: RegressJob): DataSetName[] => [TASKS[task].data],
  run,
  protocol: ["--repeats 5"],
  recompute: { across: [], among: ({ task }) => task === "stage" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
