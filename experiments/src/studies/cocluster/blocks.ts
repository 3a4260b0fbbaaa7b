import {
  type Coclustering,
  coclusteringError,
  purityCoclusteringError,
  type Simulated,
  simulateBlocks,
} from "@coot/coclustering";
import { type ZodType, z } from "zod";
import { subset } from "../../runner/flags.ts";
import { rounded, seedOf } from "../../runner/job.ts";
import type { Flags, Row } from "../../runner/types.ts";

export const DATASETS = ["D1", "D2", "D3", "D4"] as const;
const NOISES = ["paper", "documented"] as const;

export type Dataset = (typeof DATASETS)[number];
type Noise = (typeof NOISES)[number];

export interface BlockSettings {
  readonly datasets: readonly Dataset[];
  readonly noise: readonly Noise[];
}

export const blockFlags: Flags<BlockSettings> = {
  datasets: subset("the simulated data sets", DATASETS),
  noise: subset("the noise level: that of the authors' scripts, or ten times more", NOISES, ["paper"]),
};

export const blockFields: { dataset: ZodType<Dataset>; noise: ZodType<Noise> } = {
  dataset: z.literal(DATASETS),
  noise: z.literal(NOISES),
};

export function noiseName({ noise }: Row): string {
  return noise === "paper" ? "the scripts' noise" : "the documented noise";
}

/** The matrix of one repeat: the same for every method and setting. */
export function drawBlocks(job: { dataset: Dataset; noise: Noise; repeat: number; seed: number }): Simulated {
  const { dataset, noise, repeat, seed } = job;
  return simulateBlocks(dataset, { noise, seed: seedOf("blocks", dataset, repeat, seed) });
}

/** The co-clustering error (CCE) under a one-to-one matching and by purity, and whether the labels use as many clusters as were asked for. */
export function score(truth: Simulated, predicted: Coclustering): Row {
  return {
    cce: rounded(coclusteringError(truth, predicted)),
    purityCce: rounded(purityCoclusteringError(truth, predicted)),
    found:
      new Set(predicted.rowLabels).size === truth.clusters.rows &&
      new Set(predicted.columnLabels).size === truth.clusters.columns,
  };
}
