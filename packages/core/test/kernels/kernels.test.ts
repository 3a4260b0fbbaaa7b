import { expect, test } from "vitest";
import { coot, emd } from "../../src/index.ts";
import { DenseKernel } from "../../src/kernels/gibbs/dense.ts";
import { withWorkspace } from "../../src/kernels/workspace.ts";
import { draws, range } from "../helpers.ts";

test("the SIMD exponential is within four units in the last place, and 0 far below", () => {
  const random = draws(1);
  // At this epsilon no exponent is rounded, and an entry is 2^(−cost/256).
  const epsilon = 256 / Math.LN2;
  const costs = [0, 401, Infinity, ...range(2000).map(() => 400 * random.uniform() ** 3)].map(
    (x) => x * epsilon,
  );
  const found = withWorkspace((workspace) => {
    const kernel = new DenseKernel(workspace, 1, costs.length);
    kernel.build(workspace.vector(costs), workspace.vector(costs.length), epsilon);
    return kernel
      .scale(workspace.vector([1]), workspace.vector(costs.map(() => 1)), workspace.vector(costs))
      .plan.data.slice();
  });
  expect([...found.slice(0, 3)]).toEqual([1, 0, 0]);
  expect(
    Math.max(...costs.slice(3).map((cost, k) => Math.abs(found[k + 3] / 2 ** (-cost / 256) - 1))),
  ).toBeLessThan(4 * 2 ** -52);
});

test("a thousand solves, some of them failing, leave the workspace as it was", () => {
  const random = draws(2);
  const [x, y] = [random.normals(40, 6), random.normals(30, 4)];
  const state = () =>
    withWorkspace((workspace) => [workspace.allocate(0), workspace.kernels.memory.buffer.byteLength]);
  coot(x, y, { epsilon: { features: 0.1 } });
  const before = state();
  for (const _ of range(1000)) coot(x, y, { epsilon: { features: 0.1 }, maxIterations: 2 });
  expect(() => coot(x, y, { loss: () => Infinity })).toThrow();
  expect(state()).toEqual(before);
});

test("a result does not depend on what earlier calls left in memory", () => {
  const random = draws(3);
  const [x, y] = [random.normals(37, 19), random.normals(23, 21)];
  const solve = () =>
    [{}, { epsilon: 0.02 }, { loss: "absolute" }, { rho: 1 }].map((options) => coot(x, y, options));
  const results = [0, Number.NaN, -1e300].map((litter) => {
    withWorkspace((workspace) => workspace.matrix(1000, 1000).data.fill(litter));
    return solve();
  });
  expect(results[1]).toEqual(results[0]);
  expect(results[2]).toEqual(results[0]);
});

test("exact plans never store the cost: 4,000 samples a side take less than its 128 MB", () => {
  const random = draws(4);
  const [x, y] = [random.normals(4000, 3), random.normals(4000, 2)];
  const bytes = () => withWorkspace((workspace) => workspace.kernels.memory.buffer.byteLength);
  const result = coot(x, y, { maxIterations: 2 });
  // A workspace that had grown past 256 MiB would have been replaced by an empty one.
  expect(bytes()).toBeGreaterThan(4000 * 16 * 12);
  expect(bytes()).toBeLessThan(4000 * 4000 * 8);
  expect(result.history[1]).toBeLessThanOrEqual(result.history[0]);
});

test("the SIMD check of a cost finds a bad entry at every position, tall or wide, with or without weight", () => {
  for (const columns of range(12).map((k) => k + 1)) {
    for (const at of range(3 * columns)) {
      const data = new Float64Array(3 * columns).fill(1);
      data[at] = at % 2 ? Number.NaN : -Infinity;
      const place = `row ${Math.floor(at / columns)}, column ${at % columns};`;
      expect(() => emd({ rows: 3, columns, data })).toThrow(place);
      expect(() => emd({ rows: 3, columns, data }, { rowWeights: [0.5, 0, 0.5] })).toThrow(place);
    }
  }
});
