import loadHighs from "highs";
import { range } from "./helpers.ts";

const highs = await loadHighs();

/** The optimal value by an independent LP solver, or undefined if no plan is feasible. `mass` makes it partial. */
export function linearProgram(cost, a, b, mass) {
  const relation = mass === undefined ? "=" : "<=";
  const pairs = cost.flatMap((row, i) => range(row.length).map((j) => [i, j]));
  const name = ([i, j]) => `x${i}_${j}`;
  const sumOver = (axis, index) =>
    pairs
      .filter((pair) => pair[axis] === index)
      .map(name)
      .join(" + ");
  const solution = highs.solve(
    [
      "Minimize",
      `value: ${pairs.map(([i, j]) => `${cost[i][j] < Infinity ? cost[i][j] : 0} ${name([i, j])}`).join(" + ")}`,
      "Subject To",
      ...a.map((weight, i) => `a${i}: ${sumOver(0, i)} ${relation} ${weight}`),
      ...b.map((weight, j) => `b${j}: ${sumOver(1, j)} ${relation} ${weight}`),
      ...(mass === undefined ? [] : [`mass: ${pairs.map(name).join(" + ")} = ${mass}`]),
      "Bounds",
      ...pairs.filter(([i, j]) => cost[i][j] === Infinity).map((pair) => `0 <= ${name(pair)} <= 0`),
      "End",
    ].join("\n"),
  );
  return solution.Status === "Optimal" ? solution.ObjectiveValue : undefined;
}
