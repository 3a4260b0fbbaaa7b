import { type CootResult, coot, type DenseMatrix, gromovWasserstein, type Plan } from "@coot/core";
import { sum } from "simple-statistics";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, listOf, toggle } from "../../runner/flags.ts";
import { combinations, commonFields, range, rounded, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { drawDigits, inkShares, scaledDistances } from "./draw.ts";
import { DIGITS, pixelArrays } from "./pictures.ts";

const METHODS = ["coot", "coot-entropic", "coot-uniform", "gw"] as const;
const FEATURE_EPSILON = 0.005;
const STOP = { maxIterations: 100, absoluteTolerance: 1e-7, perturb: false };

const job = z.strictObject({ perClass: z.int().min(1), images: z.boolean(), ...commonFields(METHODS) });

type DigitsJob = z.infer<typeof job>;
type Settings = { readonly perClass: readonly number[]; readonly images: boolean };
type Solution = Pick<CootResult, "samples" | "value" | "iterations" | "history" | "status"> & {
  readonly features?: Plan;
};

export const study: Study<DigitsJob, Settings> = {
  description: "Alignment of MNIST with USPS, without labels: the paper's Figures 1-3 and 5-7.",
  methods: METHODS,
  repeats: 1,
  flags: {
    perClass: {
      argument: "<list>",
      help: "images of each digit on each side",
      fallback: [300],
      parse: listOf(integer(1, 500)),
    },
    images: toggle("also draw the panels that show the data sets' own images"),
  },
  job,
  jobs: ({ perClass, images, methods, repeats, seed }) =>
    combinations({ perClass, method: methods, repeat: range(repeats) }).map((cells) =>
      job.parse({ ...cells, images, seed }),
    ),
  data: () => ["mnist", "usps"],
  run,
  protocol: [
    "--per-class 300 --methods coot,gw --repeats 8",
    "--per-class 300 --methods coot-entropic,coot-uniform --repeats 3",
    // A tenth of the paper's size gives rows of every method that are quick to recompute.
    "--per-class 30 --repeats 3",
  ],
  recompute: {
    across: ["perClass"],
    // The first repeat holds the figures' arrays. At full size, only the method that the paper scores is worth the time.
    among: ({ repeat, perClass, method }) => repeat === 0 && (perClass !== 300 || method === "coot"),
  },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

async function run({ perClass, images, method, repeat, seed }: DigitsJob): Promise<Outcome> {
  const [mnist, usps] = await drawDigits(perClass, repeat, seed);
  const { result, seconds } = timed(() => solve(method, mnist, usps));
  const { samples, features, value, iterations, history, status } = result;
  const measures = {
    equalDigits: rounded(equalDigits(samples, perClass)),
    value: rounded(value),
    sweeps: iterations,
    converged: status === "converged",
    seconds,
  };
  const blocks = digitBlocks(samples, perClass).map(rounded);
  if (repeat > 0) return { measures, arrays: { blocks } };
  const arrays = {
    blocks,
    partners: samples.matches().map(Number),
    history: history.map(rounded),
    ...(features && method !== "coot-uniform" && pixelArrays(features, { mnist, usps }, images)),
  };
  return { measures, arrays };
}

function solve(method: DigitsJob["method"], mnist: DenseMatrix, usps: DenseMatrix): Solution {
  if (method === "gw") {
    const result = gromovWasserstein(scaledDistances(mnist), scaledDistances(usps), STOP);
    return { ...result, samples: result.plan };
  }
  // A control: every pixel weighs the same, also those that are always blank.
  if (method === "coot-uniform") return coot(mnist, usps, STOP);
  return coot(mnist, usps, {
    weights: { xFeatures: inkShares(mnist), yFeatures: inkShares(usps) },
    epsilon: { features: method === "coot" ? 0 : FEATURE_EPSILON },
    ...STOP,
  });
}

/** The percentage of a plan's mass that joins each MNIST digit to each USPS digit, when both sides are sorted by digit. */
function digitBlocks(samples: Plan, perClass: number): number[] {
  const blocks = new Array<number>(DIGITS ** 2).fill(0);
  for (const { row, column, mass } of samples.entries()) {
    blocks[DIGITS * Math.floor(row / perClass) + Math.floor(column / perClass)] += 100 * mass;
  }
  return blocks;
}

/** The percentage of a plan's mass that joins equal digits. */
export function equalDigits(samples: Plan, perClass: number): number {
  const blocks = digitBlocks(samples, perClass);
  return sum(range(DIGITS).map((digit) => blocks[digit * (DIGITS + 1)]));
}
