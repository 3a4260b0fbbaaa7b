import { cocluster } from "@coot/coclustering";
import { loadMovieLens } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { cached, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { CLUSTERS, describeClusters } from "./films.ts";

const METHODS = ["coot"] as const;

const OPTIONS = {
  ...CLUSTERS,
  epsilon: 0,
  start: "standard-normal",
  maxIterations: 10,
  maxSweeps: 300,
  absoluteTolerance: 1e-7,
} as const;

const job = z.strictObject(commonFields(METHODS));

type MovieLensJob = z.infer<typeof job>;

const load = cached(loadMovieLens);

export const study: Study<MovieLensJob> = {
  description: "Co-clustering of the users and films of MovieLens-100K: the paper's Table 4.",
  methods: METHODS,
  repeats: 1,
  flags: {},
  job,
  jobs: ({ repeats, seed }) => range(repeats).map((repeat) => ({ method: "coot", repeat, seed })),
  data: () => ["movielens"],
  run,
  protocol: ["--repeats 3"],
  recompute: { across: [], among: ({ repeat }) => repeat === 0 },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

async function run({ method, repeat, seed }: MovieLensJob): Promise<Outcome> {
  const { x, titles } = await load();
  const { result, seconds } = timed(() =>
    cocluster(x, { ...OPTIONS, method, seed: seedOf("movielens", repeat, seed) }),
  );
  const { value, iterations, status } = result;
  const { ratings, summary } = describeClusters(x, titles, result);
  const measures = {
    ...ratings,
    value: rounded(value),
    rounds: iterations,
    converged: status === "converged",
    seconds,
  };
  return repeat > 0 ? { measures } : { measures, arrays: { summary } };
}
