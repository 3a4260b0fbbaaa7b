import { type Estimate, fromMoments } from "../../report/statistics.ts";
import { DATASETS, type Dataset } from "../cocluster/blocks.ts";
import { type Printed, TRIALS } from "../cocluster/published.ts";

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
  lastSweeps: [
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
  const printed = CONVERGENCE[quantity]?.[DATASETS.indexOf(dataset as Dataset)];
  return printed && fromMoments(...printed, TRIALS);
}
