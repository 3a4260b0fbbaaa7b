import type { DenseMatrix } from "@coot/core";
import { checkOptions, readChoice, readInteger } from "@coot/core/internal/checks";
import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import type { Coclustering, CoclusterOptions } from "./types.ts";

export type SimulatedName = "D1" | "D2" | "D3" | "D4";

export interface SimulateOptions {
  /** `"documented"` is the level of Laclau et al. (2017); `"paper"`, the default, is the COOT authors' tenth of it. */
  readonly noise?: "paper" | "documented";
  /** Default 0. */
  readonly seed?: number;
}

/** A matrix and the clusters planted in it. */
export interface Simulated extends Coclustering {
  readonly x: DenseMatrix;
  /** The true numbers of row clusters and of column clusters. */
  readonly clusters: { readonly rows: number; readonly columns: number };
  /** The options with which `cocluster` follows the paper's protocol on this set. Add a `seed`. */
  readonly paperOptions: CoclusterOptions & Simulated["clusters"];
}

interface BlockModel {
  readonly shape: readonly [rows: number, columns: number];
  readonly rowShares: readonly number[];
  readonly columnShares: readonly number[];
  readonly means: readonly (readonly number[])[];
  /** The documented standard deviation of the noise. */
  readonly deviation: number;
  readonly epsilon: number;
}

const MODELS: Readonly<Record<SimulatedName, BlockModel>> = {
  D1: {
    shape: [600, 300],
    rowShares: [1, 1, 1],
    columnShares: [1, 1, 1],
    means: [
      [4, 0.5, 1.5],
      [1.8, 4.5, 1.1],
      [1.5, 1.5, 5.5],
    ],
    deviation: 0.1,
    epsilon: 0.1,
  },
  D2: {
    shape: [600, 300],
    rowShares: [2, 3, 5],
    columnShares: [2, 3, 5],
    means: [
      [4, 0.5, 1.5],
      [1.8, 4.5, 5.1],
      [3.5, 1.5, 5.5],
    ],
    deviation: 0.15,
    epsilon: 0.3,
  },
  D3: {
    shape: [300, 200],
    rowShares: [1, 1],
    columnShares: [5, 2, 1, 2],
    means: [
      [4, 0.5, 7.5, 0.5],
      [0.5, 3.5, 7.8, 0.5],
    ],
    deviation: 0.2,
    epsilon: 0.3,
  },
  D4: {
    shape: [300, 300],
    rowShares: [1, 2, 2, 3, 2],
    columnShares: [1, 1, 1, 1],
    means: [
      [1.5, 1.5, 1.5, 1.5],
      [2.5, 1.5, 1.5, 1.5],
      [2.6, 2.6, 1.5, 1.5],
      [2.6, 2.6, 2.5, 1.5],
      [2.5, 2.5, 2.6, 2.5],
    ],
    deviation: 0.15,
    epsilon: 0.04,
  },
};

/**
 * Draws one of the paper's four simulated data sets: a cluster z_i for each row and w_j for each column, independently,
 * then x_ij ~ Normal(μ[z_i, w_j], σ²). One seed gives the same clusters at both noise levels.
 * The sets are those of Laclau et al. (2017); D4's means are those of the COOT authors' script.
 */
export function simulateBlocks(name: SimulatedName, options: SimulateOptions = {}): Simulated {
  checkOptions("options", options, ["noise", "seed"]);
  const { shape, rowShares, columnShares, means, deviation, epsilon } =
    MODELS[readChoice("name", name, Object.keys(MODELS) as SimulatedName[])];
  const noise = readChoice("noise", options.noise ?? "paper", ["paper", "documented"]);
  const sigma = noise === "paper" ? deviation / 10 : deviation;
  const random = createRandom(readInteger("seed", options.seed ?? 0, 0));

  const rowLabels = Array.from({ length: shape[0] }, () => random.choose(rowShares));
  const columnLabels = Array.from({ length: shape[1] }, () => random.choose(columnShares));
  const x = tabulate(...shape, (i, j) => means[rowLabels[i]][columnLabels[j]] + sigma * random.normal());
  const clusters = { rows: rowShares.length, columns: columnShares.length };
  const paperOptions: Simulated["paperOptions"] = {
    ...clusters,
    method: "coot",
    epsilon,
    start: "standard-normal",
    maxIterations: 20,
    maxSweeps: 100,
    absoluteTolerance: 1e-7,
  };
  return { x, rowLabels, columnLabels, clusters, paperOptions };
}
