import {
  type CoclusterOptions,
  clusteringAccuracy,
  cocluster,
  normalizedMutualInformation,
} from "@coot/coclustering";
import { type DataSetName, loadText } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { subset } from "../../runner/flags.ts";
import { cached, combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";

const DATASETS = ["cstr", "classic3"] as const;
const METHODS = ["coot", "coot-free"] as const;

const schema = z.strictObject({ dataset: z.literal(DATASETS), ...commonFields(METHODS) });

type TextJob = z.infer<typeof schema>;

interface Settings {
  readonly datasets: readonly TextJob["dataset"][];
}

/** One setting for both data sets. `coot` is exact, with the paper's start and stop rule. */
const OPTIONS: Readonly<Record<TextJob["method"], Partial<CoclusterOptions>>> = {
  coot: { method: "coot", epsilon: 0, start: "standard-normal", maxIterations: 20, absoluteTolerance: 1e-7 },
  "coot-free": { method: "coot-free", loss: "kl", weighting: "tf-idf" },
};

const load = cached((dataset: TextJob["dataset"]) => loadText(dataset));

function jobs({ datasets, methods, repeats, seed }: Settings & CommonSettings<TextJob["method"]>): TextJob[] {
  return combinations({ dataset: datasets, method: methods, repeat: range(repeats), seed: [seed] });
}

async function run(job: TextJob): Promise<Outcome> {
  const { x, labels } = await load(job.dataset);
  const topics = new Set(labels).size;
  // One column cluster for each topic, and one for the words that they share.
  const clusters = { rows: topics, columns: topics + 1 };
  const seed = seedOf("text", job.dataset, job.repeat, job.seed);
  const { result, seconds } = timed(() => cocluster(x, { ...OPTIONS[job.method], ...clusters, seed }));
  const accuracy = rounded(100 * clusteringAccuracy(labels, result.rowLabels));
  return {
    measures: { accuracy, nmi: rounded(normalizedMutualInformation(labels, result.rowLabels)), seconds },
  };
}

export const study: Study<TextJob, Settings> = {
  description: "Co-clustering of documents and words, scored against the documents' topics.",
  methods: METHODS,
  repeats: 10,
  flags: { datasets: subset("the collections", DATASETS) },
  job: schema,
  jobs,
  data: ({ dataset }: TextJob): DataSetName[] => [dataset],
  run,
  protocol: ["--repeats 10"],
  recompute: { across: ["dataset"] },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
