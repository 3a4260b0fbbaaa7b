import { type CoclusterResult, cocluster } from "@coot/coclustering";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { type BlockSettings, blockFields, blockFlags, drawBlocks, score } from "../cocluster/blocks.ts";

const METHODS = ["coot"] as const;

/** The paper states no cap, but reports means of up to 33 rounds: more than the 20 of its other runs. */
const MAX_ROUNDS = 100;

const schema = z.strictObject({ ...blockFields, ...commonFields(METHODS) });

type InitJob = z.infer<typeof schema>;

function jobs({
  noise,
  datasets,
  methods,
  repeats,
  seed,
}: BlockSettings & CommonSettings<"coot">): InitJob[] {
  return combinations({ noise, dataset: datasets, method: methods, repeat: range(repeats), seed: [seed] });
}

function run(job: InitJob): Outcome {
  const blocks = drawBlocks(job);
  const seed = seedOf("init", job.dataset, job.repeat, job.seed);
  const fit = (maxIterations: number): CoclusterResult =>
    cocluster(blocks.x, { ...blocks.paperOptions, start: "random-plans", maxIterations, seed });
  const { result, seconds } = timed(() => fit(MAX_ROUNDS));
  const { iterations: rounds, sweeps, value } = result;
  // The same seed repeats the descent, so stopping it one round early tells what the last round took.
  const lastSweeps = sweeps - (rounds > 1 ? fit(rounds - 1).sweeps : 0);
  return {
    measures: { ...score(blocks, result), rounds, sweeps, lastSweeps, value: rounded(value), seconds },
  };
}

export const study: Study<InitJob, BlockSettings> = {
  description: "The paper's initialisation study: COOT clustering from random plans and a random summary.",
  methods: METHODS,
  repeats: 100,
  flags: blockFlags,
  job: schema,
  jobs,
  data: (): [] => [],
  run,
  protocol: ["--repeats 100"],
  recompute: { across: ["dataset"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
