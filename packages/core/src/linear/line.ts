import type { Clouds } from "../costs/clouds.ts";
import { isPoints, readPoints, type SparseCostOptions, type TransportCost } from "../costs/read.ts";
import { climbStaircase, type LineCost, planOf, potentialsOf } from "../exact/sorted.ts";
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
  const cost: LineCost = { x: x.data, y: y.data, squared: metric === "squared" };
  const staircase = climbStaircase(cost, weights);
  const value = checkValue(staircase.value);
  const [plan, potentials] = [new StoredPlan(planOf(cost, staircase)), potentialsOf(cost, staircase)];
  return { plan, value, objective: value, potentials, status: "converged", iterations: 0 };
}
