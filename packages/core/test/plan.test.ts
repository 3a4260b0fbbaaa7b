import { describe, expect, test } from "vitest";
import { readMatrix } from "../src/internal/checks.ts";
import { denseToSparse, toRows } from "../src/internal/matrix.ts";
import { StoredPlan } from "../src/internal/plan.ts";
import { dense, flipped } from "./helpers.ts";

const rows = [
  [0.125, 0, 0.375],
  [0, 0, 0],
  [0.25, 0.25, 0],
];
const matrix = readMatrix("plan", rows);

describe.each([
  ["dense", matrix],
  ["sparse", denseToSparse(matrix)],
])("a %s plan", (_, stored) => {
  const plan = new StoredPlan(stored);

  test("lists its entries, marginals and heaviest partners", () => {
    expect([...plan.entries()].map(Object.values)).toEqual([
      [0, 0, 0.125],
      [0, 2, 0.375],
      [2, 0, 0.25],
      [2, 1, 0.25],
    ]);
    expect([[...plan.rowSums()], [...plan.columnSums()]]).toEqual([
      [0.5, 0, 0.5],
      [0.375, 0.25, 0.375],
    ]);
    expect(plan.matches()).toEqual([2, null, 0]);
    expect([dense(plan), dense(plan.transpose())]).toEqual([rows, flipped(rows)]);
  });

  test("multiplies and projects", () => {
    const points = [
      [8, 1],
      [16, 1],
      [0, 1],
    ];
    expect(toRows(plan.multiply(points))).toEqual([
      [1, 0.5],
      [0, 0],
      [6, 0.5],
    ]);
    expect(toRows(plan.project(points))).toEqual([
      [2, 1],
      [0, 0],
      [12, 1],
    ]);
    expect(() => plan.multiply([[1]])).toThrow("matrix must have 3 rows");
  });
});
