import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { adapt } from "@coot/hda";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, listOf, subset } from "../../runner/flags.ts";
import { cached, combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { hiddenAccuracy } from "../hda/draw.ts";
import { CONDITIONS, type Condition, drawViews, reveal } from "./draw.ts";
import { binConfidence } from "./reliability.ts";
import { predictAlone, RIVALS, type Rival } from "./rivals.ts";
import { HELD_OUT_TASKS, MAIN_TASKS } from "./tasks.ts";

const TASKS = { ...MAIN_TASKS, ...HELD_OUT_TASKS };
const METHODS = ["default", "coot", "coot-search", ...RIVALS] as const;
const MOST_LABELS = 20;

type TaskName = keyof typeof TASKS;

const [MAIN, HELD_OUT] = [MAIN_TASKS, HELD_OUT_TASKS].map((tasks) => Object.keys(tasks) as TaskName[]);

const schema = z.strictObject({
  task: z.literal([...MAIN, ...HELD_OUT]),
  condition: z.literal(CONDITIONS),
  nt: z.int().min(0).max(MOST_LABELS),
  ...commonFields(METHODS),
});

type ViewsJob = z.infer<typeof schema>;

interface Settings {
  readonly tasks: readonly TaskName[];
  readonly conditions: readonly Condition[];
  readonly nt: readonly number[];
}

const load = cached((task: TaskName) => TASKS[task].load());

function isRival(method: string): method is Rival {
  return (RIVALS as readonly string[]).includes(method);
}

/** The rivals need labels, and without labels no class stands out by lacking them. */
function jobs({
  tasks,
  conditions,
  nt,
  methods,
  repeats,
  seed,
}: Settings & CommonSettings<ViewsJob["method"]>): ViewsJob[] {
  const all = combinations({
    task: tasks,
    condition: conditions,
    nt,
    method: methods,
    repeat: range(repeats),
    seed: [seed],
  });
  return all.filter((job) => job.nt > 0 || !(isRival(job.method) || job.condition === "unlabelled"));
}

async function run({ task, condition, nt, method, repeat, seed }: ViewsJob): Promise<Outcome> {
  const draw = drawViews(await load(task), condition, createRandom(seedOf("views", task, repeat, seed)));
  const { source, target, sourceLabels, truth, singled } = draw;
  const targetLabels = reveal(draw, condition, nt);
  const score = (labels: readonly number[]): number =>
    hiddenAccuracy({ ...draw, targetLabels }, truth, labels);
  if (isRival(method)) {
    const { result, seconds } = timed(() => predictAlone(method, target, targetLabels));
    return {
      measures: {
        accuracy: score(result),
        trusted: null,
        absentRight: null,
        unmatched: null,
        bins: null,
        seconds,
      },
    };
  }
  const { result, seconds } = timed(() => adapt(source, target, { sourceLabels, targetLabels, method }));
  const hidden = range(truth.length).filter((row) => targetLabels[row] === null);
  const guesses = hidden.map((row) => ({
    confidence: result.confidence[row],
    right: result.labels[row] === truth[row],
  }));
  return {
    measures: {
      accuracy: score(result.labels),
      trusted: result.trusted,
      absentRight: result.absentClasses.join() === (condition === "absent" ? String(singled) : ""),
      unmatched: rounded((100 * result.unmatched.length) / truth.length),
      bins: method === "default" ? binConfidence(guesses) : null,
      seconds,
    },
  };
}

const QUICK = `--methods default,${RIVALS.join()}`;

export const study: Study<ViewsJob, Settings> = {
  description:
    "Adaptation between two descriptions of the same things, beside learners that ignore the source.",
  methods: METHODS,
  repeats: 5,
  flags: {
    tasks: subset("the tasks, source first", [...MAIN, ...HELD_OUT], MAIN),
    conditions: subset("how the target's classes differ from the source's", CONDITIONS, ["same"]),
    nt: {
      argument: "<list>",
      help: "labelled target rows of each class",
      fallback: [0, 1, 3],
      parse: listOf(integer(0, MOST_LABELS)),
    },
  },
  job: schema,
  jobs,
  data: ({ task }: ViewsJob): DataSetName[] => [...TASKS[task].data],
  run,
  protocol: [
    "--repeats 5",
    `${QUICK} --conditions shifted,absent --nt 1,3 --repeats 5`,
    `${QUICK} --tasks ${HELD_OUT.join()} --repeats 5`,
  ],
  recompute: { across: [], among: ({ task }) => task === "kar-zer" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
