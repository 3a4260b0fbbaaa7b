import { type CcaOptions, cca, kcca } from "@coot/baselines";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { combinations, commonFields, range, seedOf, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { dataOf } from "../hda/datasets.ts";
import { hiddenAccuracy } from "../hda/draw.ts";
import { drawProblem } from "../hda/study.ts";
import { dslrTasks, standInTasks, taskFields } from "../hda/tasks.ts";

/** More than any draw has rows. */
const ALL = 1000;

/** Ways to fill in what the paper leaves unsaid. The first of each three is the one in `exp:hda`. */
const CHOICES = {
  cca: {},
  "cca-all": { directions: ALL },
  "cca-target": { pairing: "index", voters: "target", ridge: 1e-6 },
  kcca: {},
  "kcca-all": { directions: ALL },
  "kcca-target": { pairing: "index", voters: "target", ridge: 10 },
} as const satisfies Record<string, Partial<CcaOptions>>;

const METHODS = Object.keys(CHOICES) as (keyof typeof CHOICES)[];

/** In both, the predicted side has the paper's own features. */
const TASKS = [...dslrTasks("decaf-googlenet"), ...standInTasks("googlenet-decaf")];

const job = z.strictObject({ ...taskFields, nt: z.int().min(1), ...commonFields(METHODS) });

type ChoiceJob = z.infer<typeof job>;

export const study: Study<ChoiceJob> = {
  description: "A control: CCA and KCCA under the choices that the paper leaves open.",
  methods: METHODS,
  repeats: 3,
  flags: {},
  job,
  jobs: ({ methods, repeats, seed }) =>
    combinations({ task: TASKS, nt: [1, 3, 5], method: methods, repeat: range(repeats), seed: [seed] }).map(
      ({ task, ...rest }) => ({ ...task, ...rest }),
    ),
  data: ({ dataset, direction, pair }) => dataOf(dataset, direction, pair),
  run,
  protocol: ["--repeats 3"],
  recompute: { across: [], among: ({ dataset }) => dataset === "paper" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

async function run({ method, ...draw }: ChoiceJob): Promise<Outcome> {
  const { problem, truth } = await drawProblem(draw);
  const { source, target, ...labels } = problem;
  const seed = seedOf("cca-choices", draw.pair, draw.repeat, draw.seed);
  const solve = method.startsWith("kcca") ? kcca : cca;
  const { result, seconds } = timed(() => solve(source, target, { ...CHOICES[method], ...labels, seed }));
  return { measures: { accuracy: hiddenAccuracy(problem, truth, result.labels), seconds } };
}
