import { fromMoments } from "../../report/statistics.ts";
import type { Published } from "../../report/tolerance.ts";
import { DATASETS, type Dataset } from "./blocks.ts";

export type Printed = readonly [mean: number, deviation: number];

export const TRIALS = 100;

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
  const printed = ERRORS[method]?.[DATASETS.indexOf(dataset as Dataset)];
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
