import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { subset } from "../../runner/flags.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { METHODS, type Method, RUN } from "./methods.ts";
import { DEFINITIONS, HELD_BACK_TASKS, MAIN_TASKS, MISLEADING_TASKS, TASKS, type Task } from "./tasks.ts";

const schema = z.strictObject({ task: z.literal(TASKS), ...commonFields(METHODS) });

type LinkedJob = z.infer<typeof schema>;

interface Settings {
  readonly tasks: readonly Task[];
}

function jobs({ tasks, methods, repeats, seed }: Settings & CommonSettings<Method>): LinkedJob[] {
  return combinations({ task: tasks, method: methods, repeat: range(repeats), seed: [seed] });
}

async function run(job: LinkedJob): Promise<Outcome> {
  const seed = seedOf("linked", job.task, job.repeat, job.seed);
  const {
    source,
    target: { labels: truth, ...target },
    batches,
  } = await DEFINITIONS[job.task].draw(createRandom(seed));
  const { result, seconds } = timed(() => RUN[job.method]({ source, target, batches }, seed + 1));
  const [shared, lacking] = [true, false].map((inSource) =>
    range(truth.length).filter((row) => source.labels.includes(truth[row]) === inSource),
  );
  const percent = (rows: readonly number[], test: (row: number) => boolean): number | null =>
    rows.length === 0 ? null : rounded((100 * rows.filter(test).length) / rows.length);
  const isUnmatched = (row: number): boolean => result.labels[row] === null;
  return {
    measures: {
      accuracy: percent(shared, (row) => result.labels[row] === truth[row]),
      trusted: result.trusted ?? null,
      unmatchedLacking: percent(lacking, isUnmatched),
      unmatchedShared: percent(shared, isUnmatched),
      seconds,
    },
  };
}

export const study: Study<LinkedJob, Settings> = {
  description:
    "Labels for a table that shares some columns with a labelled one, beside classifiers on those columns.",
  methods: METHODS,
  repeats: 1,
  flags: { tasks: subset("the tasks", TASKS, MAIN_TASKS) },
  job: schema,
  jobs,
  data: ({ task }: LinkedJob): DataSetName[] => [...DEFINITIONS[task].data],
  run,
  protocol: [`--tasks ${MAIN_TASKS}`, `--tasks ${[...HELD_BACK_TASKS, ...MISLEADING_TASKS]} --repeats 2`],
  recompute: { across: [], among: ({ task }) => task === "pbmc-100" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
