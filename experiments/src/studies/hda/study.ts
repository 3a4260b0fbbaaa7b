import { InputError } from "@coot/core";
import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { choice, integer, listOf, nonNegative, subset } from "../../runner/flags.ts";
import { type Grid, gridFlag, gridPoints } from "../../runner/grid.ts";
import { combinations, commonFields, range, seedOf } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import {
  chooseDataset,
  DATASETS,
  type Dataset,
  DEFAULT_PAIRS,
  DIRECTIONS,
  type Direction,
  dataOf,
  loadView,
  PAIRS,
  type Pair,
  rowsPerClass,
  viewsOf,
} from "./datasets.ts";
import { drawPerClass, type Problem, poseProblem } from "./draw.ts";
import { CONSUMERS, METHODS, type Method, measure, NEED_LABELS, OURS } from "./methods.ts";
import { protocol } from "./protocol.ts";
import { taskFields } from "./tasks.ts";

const schema = z.strictObject({
  ...taskFields,
  nt: z.int().min(0).max(19),
  setting: z.string().nullable(),
  epsilon: z.number().min(0).nullable(),
  penalty: z.number().min(0).nullable(),
  ...commonFields(METHODS),
});

type HdaJob = z.infer<typeof schema>;

/** The parameters that decide which rows a job sees. */
type Draw = Pick<HdaJob, "dataset" | "direction" | "pair" | "nt" | "repeat" | "seed">;

interface Settings extends Grid<keyof typeof CONSUMERS> {
  readonly nt: readonly number[];
  readonly direction: readonly Direction[];
  readonly pairs: readonly Pair[] | undefined;
  readonly dataset: Dataset | "auto";
}

async function jobs(
  settings: Settings & CommonSettings<Method>,
  note: (text: string) => void,
): Promise<HdaJob[]> {
  const points = gridPoints(settings, CONSUMERS, settings.methods);
  if (points.some(({ method, epsilon }) => epsilon === 0 && (method === "egw" || method === "sgw"))) {
    throw new InputError("--epsilon 0: egw and sgw have no exact form; leave them out with --methods");
  }
  checkLabelCounts(settings, note);
  const chosen = await chooseDataset(settings.dataset, settings.direction, settings.pairs);
  note(chosen.note);
  return combinations({
    dataset: [chosen.dataset],
    direction: settings.direction,
    nt: settings.nt,
    pair: settings.pairs ?? DEFAULT_PAIRS[chosen.dataset],
    point: points,
    repeat: range(settings.repeats),
    seed: [settings.seed],
  })
    .map(({ point, ...rest }) => ({ ...rest, ...point }))
    .filter(({ nt, method }) => nt > 0 || !NEED_LABELS.includes(method));
}

function checkLabelCounts(
  { nt, pairs, methods }: Settings & CommonSettings<Method>,
  note: (text: string) => void,
): void {
  const most = Math.max(...nt);
  const crowded = pairs?.find((pair) => most >= rowsPerClass(pair));
  if (crowded !== undefined) {
    throw new InputError(
      `--nt ${most} leaves nothing to predict: ${crowded} has ${rowsPerClass(crowded)} rows a class`,
    );
  }
  const idle = nt.includes(0) ? NEED_LABELS.filter((method) => methods.includes(method)) : [];
  if (idle.length === 0) return;
  const hint = idle.some((method) => method.endsWith("cca")) ? " (cca-index and kcca-index can)" : "";
  const reason = `${idle.join(", ")} cannot run without labelled target rows${hint}`;
  if (most === 0 && idle.length === methods.length) throw new InputError(`--nt 0: ${reason}`);
  note(`No rows at nt = 0: ${reason}.`);
}

/** The draw depends on neither the method nor its setting, and `nt` only decides how many labels are shown. */
export async function drawProblem(
  job: Draw & Partial<HdaJob>,
): Promise<{ problem: Problem; truth: readonly number[] }> {
  const { dataset, direction, pair, nt, repeat, seed } = job;
  const views = viewsOf(direction, pair);
  const random = createRandom(seedOf("hda", direction, pair, repeat, seed));
  const source = drawPerClass(await loadView(dataset, ...views.source), rowsPerClass(pair), random);
  const target = drawPerClass(await loadView(dataset, ...views.target), rowsPerClass(pair), random);
  return { problem: poseProblem(source, target, nt, random), truth: target.labels };
}

function drawKey({ dataset, direction, pair, nt, repeat, seed }: Draw): string {
  return [dataset, direction, pair, nt, repeat, seed].join();
}

async function run(job: HdaJob): Promise<Outcome> {
  const { problem, truth } = await drawProblem(job);
  const seed = seedOf("hda", job.direction, job.pair, job.repeat, job.seed, job.method);
  const options = {
    seed,
    draw: drawKey(job),
    epsilon: job.epsilon ?? undefined,
    penalty: job.penalty ?? undefined,
  };
  return { measures: measure(job.method, problem, truth, options) };
}

export const study: Study<HdaJob, Settings> = {
  description: "Heterogeneous domain adaptation on Office-Caltech: the paper's Tables 1 and 2.",
  methods: METHODS,
  repeats: 10,
  flags: {
    nt: {
      argument: "<list>",
      help: "labelled rows of each class on the predicted side",
      fallback: [3],
      parse: listOf(integer(0, 19)),
    },
    direction: subset("the features, predicted side first", DIRECTIONS, ["decaf-googlenet"]),
    pairs: {
      argument: "<list>",
      help: "pairs of the domains C, A, W and D, predicted side first, as in A-W,W-A (default: the data set's)",
      fallback: undefined,
      parse: listOf(choice(PAIRS)),
    },
    dataset: {
      argument: "<name>",
      help: `${DATASETS.join(", ")}, or auto for the first of them that can be had`,
      fallback: "auto",
      parse: choice(["auto", ...DATASETS]),
    },
    epsilon: gridFlag(
      "weights of the sample plan's entropy (the paper: 1 for coot, 0.1 for egw and sgw)",
      nonNegative,
    ),
    penalty: gridFlag("costs of pairing a labelled row with another class (the paper: 100)", nonNegative),
  },
  job: schema,
  jobs,
  data: ({ dataset, direction, pair }: HdaJob): DataSetName[] => dataOf(dataset, direction, pair),
  isBeyond: ({ method }: HdaJob): boolean => OURS.includes(method),
  sharedWork: (job: HdaJob): string | undefined => (OURS.includes(job.method) ? drawKey(job) : undefined),
  run,
  protocol,
  recompute: { across: ["dataset", "nt"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
