import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, listOf, subset } from "../../runner/flags.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { applies, METHODS, type Method, RUN } from "./methods.ts";
import { foscttm, transferAccuracy, unmatchedShares } from "./scores.ts";
import {
  dataOf,
  drawTask,
  HELD_BACK_TASKS,
  MAIN_TASKS,
  SPLIT_TASKS,
  TASKS,
  type Task,
  UNEVEN_TASKS,
  UNRELATED_TASKS,
} from "./tasks.ts";

/** The smallest task has 177 individuals, and some must be left to score. */
const MOST_ANCHORS = 100;

const schema = z.strictObject({
  task: z.literal(TASKS),
  anchors: z.int().min(0).max(MOST_ANCHORS),
  ...commonFields(METHODS),
});

type IntegrateJob = z.infer<typeof schema>;

interface Settings {
  readonly tasks: readonly Task[];
  readonly anchors: readonly number[];
}

function jobs({ tasks, anchors, methods, repeats, seed }: Settings & CommonSettings<Method>): IntegrateJob[] {
  return combinations({ task: tasks, anchors, method: methods, repeat: range(repeats), seed: [seed] }).filter(
    (job) => applies(job.method, job.anchors),
  );
}

async function run(job: IntegrateJob): Promise<Outcome> {
  const seed = seedOf("integrate", job.task, job.anchors, job.repeat, job.seed);
  const draw = await drawTask(job.task, job.anchors, createRandom(seed));
  const { x, y, anchors } = draw;
  const { result, seconds } = timed(() => RUN[job.method]({ x, y, anchors }, seed + 1));
  const { lacking, shared } = unmatchedShares(result.unmatched ?? { x: [], y: [] }, draw);
  const percent = (share: number | null): number | null => (share === null ? null : rounded(100 * share));
  return {
    measures: {
      foscttm: rounded(foscttm(result, draw.partners)),
      trusted: result.trusted ?? null,
      accuracy: percent(transferAccuracy(result, draw)),
      unmatchedLacking: percent(lacking),
      unmatchedShared: percent(shared),
      seconds,
    },
  };
}

export const study: Study<IntegrateJob, Settings> = {
  description:
    "One space for two tables that share no columns, scored against the true pairing and the classes.",
  methods: METHODS,
  repeats: 3,
  flags: {
    tasks: subset("the tasks", TASKS, MAIN_TASKS),
    anchors: {
      argument: "<list>",
      help: "the numbers of known pairs",
      fallback: [0, 10, 30],
      parse: listOf(integer(0, MOST_ANCHORS)),
    },
  },
  job: schema,
  jobs,
  data: ({ task }: IntegrateJob): DataSetName[] => dataOf(task),
  run,
  protocol: [
    `--tasks ${MAIN_TASKS} --methods integrate,cca`,
    `--tasks ${[...SPLIT_TASKS, ...HELD_BACK_TASKS]} --anchors 0,30 --methods integrate,cca`,
    `--tasks ${[...UNEVEN_TASKS, ...UNRELATED_TASKS]} --methods integrate,cca`,
    // These take most of the time.
    `--tasks ${[...MAIN_TASKS, ...SPLIT_TASKS, ...HELD_BACK_TASKS]} --methods align,geodesic-gw,augmented-gw --repeats 1`,
  ],
  recompute: { across: ["anchors"], among: ({ task }) => task === "scgem" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
