import { cocluster } from "@coot/coclustering";
import { selectRows } from "@coot/core/internal/matrix";
import { loadOlivetti } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { toggle } from "../../runner/flags.ts";
import { cached, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { Outcome } from "../../runner/types.ts";
import { greyLevels } from "../digits/pictures.ts";

const METHODS = ["coot"] as const;

const OPTIONS = {
  rows: 9,
  columns: 40,
  epsilon: 0,
  start: "standard-normal",
  maxIterations: 50,
  maxSweeps: 10,
  absoluteTolerance: 1e-7,
} as const;

const job = z.strictObject({ images: z.boolean(), ...commonFields(METHODS) });

type FacesJob = z.infer<typeof job>;

const load = cached(loadOlivetti);

export const study: Study<FacesJob, { readonly images: boolean }> = {
  description: "Co-clustering of the Olivetti faces and their pixels: the paper's Figure 4.",
  methods: METHODS,
  repeats: 1,
  flags: { images: toggle("also draw the panel that shows the data set's own images") },
  job,
  jobs: ({ images, repeats, seed }) =>
    range(repeats).map((repeat) => ({ images, method: "coot", repeat, seed })),
  data: () => ["olivetti"],
  run,
  protocol: ["--repeats 3"],
  recompute: { across: [], among: ({ repeat }) => repeat === 0 },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};

async function run({ images, method, repeat, seed }: FacesJob): Promise<Outcome> {
  const { x } = await load();
  const { result, seconds } = timed(() =>
    cocluster(x, { ...OPTIONS, method, seed: seedOf("faces", repeat, seed) }),
  );
  const { value, iterations, sweeps, status, summary, columnLabels } = result;
  const measures = {
    value: rounded(value),
    rounds: iterations,
    sweeps,
    converged: status === "converged",
    seconds,
  };
  if (repeat > 0) return { measures };
  const spaced = range(OPTIONS.rows).map((k) => Math.floor((k * x.rows) / OPTIONS.rows));
  const arrays = {
    summary: greyLevels(summary),
    pixelClusters: columnLabels,
    ...(images && { samples: greyLevels(selectRows(x, spaced)) }),
  };
  return { measures, arrays };
}
