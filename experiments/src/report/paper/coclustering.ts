import { type Estimate, fromMoments } from "../statistics.ts";
import type { Published } from "../tolerance.ts";

type Printed = readonly [mean: number, deviation: number];

const DATASETS = ["D1", "D2", "D3", "D4"];
const TRIALS = 100;

/** Table 3, on D1 to D4. `null` is the paper's dash: the method did not find the requested clusters. */
const ERRORS: Readonly<Record<string, readonly (Printed | 0 | null)[]>> = {
  kmeans: [[0.018, 0.003], [0.072, 0.044], null, [0.126, 0.038]],
  nmf: [[0.042, 0.037], [0.083, 0.063], null, null],
  dkm: [
    [0.025, 0.048],
    [0.038, 0],
    [0.31, 0],
    [0.145, 0.082],
  ],
  trinmf: [[0.082, 0.063], [0.052, 0.065], null, null],
  glbm: [
    [0.021, 0.011],
    [0.032, 0.041],
    [0.262, 0.022],
    [0.115, 0.047],
  ],
  itcc: [
    [0.021, 0.001],
    [0.047, 0.042],
    [0.241, 0.031],
    [0.121, 0.075],
  ],
  rbc: [[0.017, 0.045], [0.039, 0.052], null, [0.102, 0.071]],
  ccot: [
    [0.018, 0.013],
    [0.023, 0.036],
    [0.031, 0.027],
    [0.093, 0.032],
  ],
  "ccot-gw": [
    [0.004, 0.002],
    [0.011, 0.056],
    [0.008, 0.001],
    [0.079, 0.031],
  ],
  coot: [0, [0.009, 0.04], [0.04, 0.05], [0.068, 0.04]],
};

export function paperError(dataset: string, method: string): Published | undefined {
  const printed = ERRORS[method]?.[DATASETS.indexOf(dataset)];
  if (printed === 0) return { mean: 0, band: 0.01 };
  return printed ? fromMoments(...printed, TRIALS) : undefined;
}

/** The columns of Table 8 that a draw does not show, or shows otherwise. */
export const PAPER_DESCRIPTIONS: Readonly<Record<string, { overlap: string; proportions: string }>> = {
  D1: { overlap: "[+]", proportions: "equal" },
  D2: { overlap: "[+]", proportions: "unequal" },
  D3: { overlap: "[++]", proportions: "equal" },
  D4: { overlap: "[++]", proportions: "unequal" },
};

/** Table 9, on D1 to D4. */
const CONVERGENCE: Readonly<Record<string, readonly Printed[]>> = {
  seconds: [
    [4.72, 6],
    [0.64, 0.81],
    [0.95, 1.55],
    [6.27, 5.13],
  ],
  rounds: [
    [21.5, 24.57],
    [9.77, 11.53],
    [8.47, 11.11],
    [33.15, 23.75],
  ],
  sweepsPerRound: [
    [3.16, 0.37],
    [3.4, 0.58],
    [3.01, 0.1],
    [4.21, 0.41],
  ],
  value: [
    [0.46, 0.25],
    [1.35, 0.16],
    [2.52, 0.24],
    [0.06, 0.005],
  ],
};

export function paperConvergence(dataset: string, quantity: string): Estimate | undefined {
  const printed = CONVERGENCE[quantity]?.[DATASETS.indexOf(dataset)];
  return printed && fromMoments(...printed, TRIALS);
}
