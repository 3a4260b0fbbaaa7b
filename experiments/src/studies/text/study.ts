import {
  type CoclusterOptions,
  clusteringAccuracy,
  cocluster,
  normalizedMutualInformation,
} from "@coot/coclustering";
import type { SparseMatrix } from "@coot/core";
import { createRandom } from "@coot/core/internal/random";
import type { DataSetName } from "@coot/data-scripts";
import { z } from "zod";
import type { Study } from "../../report/study.ts";
import { subset } from "../../runner/flags.ts";
import { combinations, commonFields, range, rounded, seedOf, timed } from "../../runner/job.ts";
import type { CommonSettings, Outcome } from "../../runner/types.ts";
import { DATASETS, type Dataset, dataOf, loadCorpus } from "./corpora.ts";
import { lsaKmeans, sparseItcc } from "./rivals.ts";

const METHODS = ["coot", "coot-free", "lsa-kmeans", "itcc"] as const;

/** The paper's method is dense and solves exact transport problems, which is too slow on the other corpora. */
const FOR_COOT: readonly Dataset[] = ["cstr", "classic3"];
/** Exact plans, with the paper's start and stop rule. */
const PAPER: Partial<CoclusterOptions> = {
  method: "coot",
  epsilon: 0,
  start: "standard-normal",
  maxIterations: 20,
  absoluteTolerance: 1e-7,
};

const schema = z.strictObject({ dataset: z.literal(DATASETS), ...commonFields(METHODS) });

type TextJob = z.infer<typeof schema>;
type Method = TextJob["method"];

interface Settings {
  readonly datasets: readonly Dataset[];
}

function jobs(
  { datasets, methods, repeats, seed }: Settings & CommonSettings<Method>,
  note: (text: string) => void,
): TextJob[] {
  const all = combinations({ dataset: datasets, method: methods, repeat: range(repeats), seed: [seed] });
  const kept = all.filter(({ dataset, method }) => method !== "coot" || FOR_COOT.includes(dataset));
  if (kept.length < all.length)
    note(`coot: only on ${FOR_COOT.join(" and ")}, as it is too slow on the others.`);
  return kept;
}

/** The documents' labels. Each method has one setting for all corpora, and that of `coot-free` is the default. */
function fit(method: Method, x: SparseMatrix, topics: number, seed: number): number[] {
  // One column cluster for each topic, and one for the words that they share.
  const clusters = { rows: topics, columns: topics + 1 };
  switch (method) {
    case "coot":
      return cocluster(x, { ...PAPER, ...clusters, seed }).rowLabels;
    case "coot-free":
      return cocluster(x, { ...clusters, seed }).rowLabels;
    case "lsa-kmeans":
      return lsaKmeans(x, topics, createRandom(seed));
    case "itcc":
      return sparseItcc(x, clusters, createRandom(seed));
  }
}

async function run({ dataset, method, repeat, seed }: TextJob): Promise<Outcome> {
  const { x, labels } = await loadCorpus(dataset, seedOf("corpus", dataset, repeat, seed));
  const topics = new Set(labels).size;
  const { result, seconds } = timed(() => fit(method, x, topics, seedOf("text", dataset, repeat, seed)));
  const accuracy = rounded(100 * clusteringAccuracy(labels, result));
  return { measures: { accuracy, nmi: rounded(normalizedMutualInformation(labels, result)), seconds } };
}

export const study: Study<TextJob, Settings> = {
  description: "Co-clustering of documents and words, scored against the documents' topics.",
  methods: METHODS,
  repeats: 10,
  flags: { datasets: subset("the collections", DATASETS) },
  job: schema,
  jobs,
  data: ({ dataset }: TextJob): DataSetName[] => [dataOf(dataset)],
  run,
  protocol: [
    `--datasets ${DATASETS.filter((name) => name !== "tdt2")} --repeats 10`,
    "--datasets tdt2 --repeats 5",
  ],
  recompute: { across: ["dataset"], among: ({ dataset }) => dataset !== "tdt2" },
  analysis: () => import("./analysis.ts"),
  expectations: () => import("./expectations.ts"),
};
