import { sinkhorn } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { integrate } from "@coot/integration";
import { expect, test } from "vitest";
import { jointSpace } from "../src/figures/integration.ts";
import { layOut } from "../src/figures/layout.ts";
import { scatter } from "../src/figures/scatter.ts";
import { planTable } from "../src/outcomes/coupling.ts";

const line = (rows) => tabulate(rows, 2, (i, j) => (j === 0 ? i : i % 3));

test("a layout lists the wanted rows among its sample, and scatter draws each", () => {
  const layout = layOut(line(5000), 0, [4999, 17]);
  expect(layout.points.length).toBeLessThan(5000);
  expect(layout.points.map(({ row }) => row)).toEqual(expect.arrayContaining([4999, 17]));
  const { markup } = scatter("Rows", { layout, groups: [], groupOf: () => null });
  expect(markup.match(/<circle/g)).toHaveLength(layout.points.length);
});

test("the joint space is drawn from a result and the tables' names", () => {
  const result = integrate(line(30), line(24));
  const { markup } = jointSpace({ sides: ["rna", "protein"], anchors: [], result, seed: 0 });
  expect(markup).toMatch(/Joint space.*protein/s);
});

test("the rows of a long dense plan are cells with their full masses", () => {
  const { plan } = sinkhorn(
    tabulate(600, 500, (i, j) => (i * j) % 7),
    { epsilon: 5 },
  );
  const [, first] = planTable({ plan, rows: { length: 600 }, columns: { length: 500 }, sides: ["x", "y"] });
  expect(first.slice(1)).toEqual([...plan.toMatrix().data.subarray(0, 500)]);
});
