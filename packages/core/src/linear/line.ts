import type { Clouds } from "../costs/clouds.ts";
import { isPoints, readPoints, type SparseCostOptions, type TransportCost } from "../costs/read.ts";
import { Staircase } from "../kernels/staircase.ts";
import { withWorkspace } from "../kernels/workspace.ts";
import type { Marginals } from "../matrix/types.ts";
import { StoredPlan } from "../plans/plan.ts";
import { checkValue } from "./problem.ts";
import type { EmdResult } from "./types.ts";

/** The points, if the cost is between points with one coordinate. Every distance between those is convex. */
export function readLine(cost: TransportCost, { absent }: SparseCostOptions): Clouds | undefined {
  const clouds = isPoints(cost) && absent === undefined ? readPoints(cost) : undefined;
  return clouds?.x.columns === 1 ? clouds : undefined;
}

/** Balanced transport between points with one coordinate, by sorting. */
export function solveOnLine({ x, y, metric }: Clouds, weights: Marginals): EmdResult {
  return withWorkspace((workspace) => {
    const staircase = new Staircase(workspace, weights);
    const value = checkValue(staircase.solve(workspace.upload(x), workspace.upload(y), metric === "squared"));
    const [plan, potentials] = [new StoredPlan(staircase.plan()), staircase.potentials()];
    return { plan, value, objective: value, potentials, status: "converged", iterations: 0 };
  });
}
