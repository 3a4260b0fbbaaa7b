import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, listOf, subset } from "../../runner/flags.ts";
import { combinations, commonFields, range, seedOf } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { poseProblem } from "../hda/draw.ts";
import { measure } from "../hda/methods.ts";
import { dataOf, drawSides, TASKS, type TransferTask } from "./tasks.ts";

const METHODS = ["coot", "coot-search"] as const;
const MOST_LABELS = 20;

const schema = z.strictObject({
  task: z.literal(TASKS),
  nt: z.int().min(0).max(MOST_LABELS),
  ...commonFields(METHODS),
});

type TransferJob = z.infer<typeof schema>;

interface Settings {
  readonly tasks: readonly TransferTask[];
  readonly nt: readonly number[];
}

function jobs({
  tasks,
  nt,
  methods,
  repeats,
  seed,
}: Settings & CommonSettings<TransferJob["method"]>): TransferJob[] {
  return combinations({ nt, task: tasks, method: methods, repeat: range(repeats), seed: [seed] });
}

async function run({ task, nt, method, repeat, seed }: TransferJob): Promise<Outcome> {
  const random = createRandom(seedOf("transfer", task, repeat, seed));
  const { source, target } = await drawSides(task, random);
  const problem = poseProblem(source, target, nt, random);
  const options = { seed: seedOf("transfer", task, repeat, seed, method) };
  return { measures: measure(method, problem, target.labels, options) };
}

export const study: Study<TransferJob, Settings> = {
  description: "Adaptation between MNIST and USPS digits, and between the two assays of SNARE-seq.",
  methods: METHODS,
  repeats: 10,
  flags: {
    tasks: subset("the tasks, predicted side first", TASKS),
    nt: {
      argument: "<list>",
      help: "labelled rows of each class on the predicted side",
      fallback: [0, 1],
      parse: listOf(integer(0, MOST_LABELS)),
    },
  },
  job: schema,
  jobs,
  data: ({ task }: TransferJob): DataSetName[] => dataOf(task),
  run,
  // Without labels the deviations reach 30 points, so ten draws say little.
  protocol: ["--nt 0 --repeats 30", "--nt 1 --repeats 10"],
  recompute: { across: ["task"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
