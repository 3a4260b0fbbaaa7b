import { cocluster } from "@coot/coclustering";
import type { MatrixLike } from "@coot/core";
import { mapEntries } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { subset } from "../../runner/flags.ts";
import { combinations, commonFields, range, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import {
  DATASETS as BLOCKS,
  type BlockSettings,
  blockFields,
  blockFlags,
  drawBlocks,
} from "../cocluster/blocks.ts";

/** `shuffled` is D3 with its entries in random order, which leaves one cluster a side. */
const DATASETS = [...BLOCKS, "shuffled"] as const;
const METHODS = ["coot-free"] as const;

const schema = z.strictObject({ ...blockFields, dataset: z.literal(DATASETS), ...commonFields(METHODS) });

type AutoJob = z.infer<typeof schema>;

interface Settings extends Pick<BlockSettings, "noise"> {
  readonly datasets: readonly AutoJob["dataset"][];
}

function jobs({
  datasets,
  noise,
  methods,
  repeats,
  seed,
}: Settings & CommonSettings<AutoJob["method"]>): AutoJob[] {
  return combinations({ noise, dataset: datasets, method: methods, repeat: range(repeats), seed: [seed] });
}

function draw({ dataset, ...job }: AutoJob): { x: MatrixLike; clusters: { rows: number; columns: number } } {
  if (dataset !== "shuffled") return drawBlocks({ ...job, dataset });
  const { x } = drawBlocks({ ...job, dataset: "D3" });
  const order = createRandom(seedOf("shuffle", job.repeat, job.seed)).permutation(x.data.length);
  return { x: mapEntries(x, (_, position) => x.data[order[position]]), clusters: { rows: 1, columns: 1 } };
}

function run(job: AutoJob): Outcome {
  const { x, clusters } = draw(job);
  const seed = seedOf("auto", job.dataset, job.repeat, job.seed);
  const { result, seconds } = timed(() => cocluster(x, { rows: "auto", columns: "auto", seed }));
  const { rows, columns } = result.summary;
  return {
    measures: { rows, columns, found: rows === clusters.rows && columns === clusters.columns, seconds },
  };
}

export const study: Study<AutoJob, Settings> = {
  description: "Whether cocluster finds the true numbers of clusters of D1-D4 by itself.",
  methods: METHODS,
  repeats: 10,
  flags: { ...blockFlags, datasets: subset("the simulated data sets", DATASETS) },
  job: schema,
  jobs,
  data: (): [] => [],
  run,
  protocol: ["--noise paper --repeats 5", "--noise documented --repeats 10"],
  recompute: { across: ["noise"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
