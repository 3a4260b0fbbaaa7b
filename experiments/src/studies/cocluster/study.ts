import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { integer, nonNegative } from "../../runner/flags.ts";
import { type Grid, gridFlag, gridPoints } from "../../runner/grid.ts";
import { combinations, commonFields, range, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { type BlockSettings, blockFields, blockFlags, drawBlocks, score } from "./blocks.ts";
import { CONSUMERS, fit, METHODS, type Method, SLOW } from "./methods.ts";

const schema = z.strictObject({
  ...blockFields,
  setting: z.string().nullable(),
  epsilon: z.number().min(0).nullable(),
  restarts: z.int().min(0).nullable(),
  ...commonFields(METHODS),
});

type CoclusterJob = z.infer<typeof schema>;

interface Settings extends BlockSettings, Grid<keyof typeof CONSUMERS> {
  readonly ccotRepeats: number;
}

function jobs(settings: Settings & CommonSettings<Method>, note: (text: string) => void): CoclusterJob[] {
  const { methods, repeats, ccotRepeats } = settings;
  const all = combinations({
    noise: settings.noise,
    dataset: settings.datasets,
    point: gridPoints(settings, CONSUMERS, methods),
    repeat: range(repeats),
    seed: [settings.seed],
  }).map(({ point, ...rest }) => ({ ...rest, ...point }));
  const slow = methods.filter((method) => SLOW.includes(method));
  if (slow.length > 0 && ccotRepeats < repeats) {
    note(
      `${slow.join(" and ")}: only the first ${ccotRepeats} of the ${repeats} data sets (see --ccot-repeats).`,
    );
  }
  return all.filter(({ method, repeat }) => repeat < ccotRepeats || !SLOW.includes(method));
}

function run(job: CoclusterJob): Outcome {
  const blocks = drawBlocks(job);
  const seed = seedOf("cocluster", job.dataset, job.repeat, job.seed, job.method);
  const options = { seed, epsilon: job.epsilon ?? undefined, restarts: job.restarts ?? undefined };
  const { result, seconds } = timed(() => fit(job.method, blocks, options));
  return { measures: { ...score(blocks, result), seconds } };
}

export const study: Study<CoclusterJob, Settings> = {
  description: "Co-clustering of the simulated data sets D1-D4: the paper's Table 3.",
  methods: METHODS,
  repeats: 100,
  flags: {
    ...blockFlags,
    epsilon: gridFlag("weights of both plans' entropy in coot (the paper: 0.1, 0.3, 0.3, 0.04)", nonNegative),
    restarts: gridFlag("numbers of runs beyond the first (default: each method's own)", integer(0)),
    ccotRepeats: {
      argument: "<n>",
      help: "the most repeats for ccot and ccot-gw, which are slow",
      fallback: 10,
      parse: integer(1),
    },
  },
  redirects: ["init"],
  job: schema,
  jobs,
  data: (): [] => [],
  isBeyond: ({ method }: CoclusterJob): boolean => method === "coot-free",
  run,
  protocol: ["--noise paper,documented --repeats 100 --ccot-repeats 10"],
  recompute: { across: ["dataset"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
