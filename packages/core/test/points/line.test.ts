import { expect, test } from "vitest";
import { assign, emd } from "../../src/index.ts";
import { Sorter } from "../../src/kernels/staircase.ts";
import { withWorkspace } from "../../src/kernels/workspace.ts";
import { distances, draws, expectClose, expectOptimal, mapped, range, table, total } from "../helpers.ts";

const argsort = (values) =>
  withWorkspace((workspace) => [...new Sorter(workspace, values.length).sort(workspace.vector(values))]);
const column = (values) => values.map((value) => [value]);

test("the sort agrees with a stable sort on smooth, tied, skewed and tiny values", () => {
  const { normal, integer } = draws(0);
  const kinds = [
    normal,
    () => integer(5),
    () => Math.exp(40 * normal()),
    () => 5e-324 * integer(99),
    () => 1,
  ];
  for (const draw of kinds) {
    for (const length of [1, 2, 30, 3000]) {
      const values = Float64Array.from({ length }, draw);
      expect(argsort(values)).toEqual(range(length).sort((i, j) => values[i] - values[j]));
    }
  }
});

test.each(["squared", "euclidean", "cityblock"])(
  "sorting gives a certified %s plan, with ties and zero weights",
  (distance) => {
    for (const seed of range(150)) {
      const random = draws(seed);
      const draw = seed % 2 ? random.normal : () => random.integer(4);
      const [x, y] = [0, 1].map(() => table(1 + random.integer(12), 1, draw));
      const [rowWeights, columnWeights] = [x, y].map(({ length }) =>
        seed % 3 ? random.weights(length, 0.3) : range(length).map(() => 1 / length),
      );
      const result = emd({ x, y, distance }, { rowWeights, columnWeights });
      const cost = mapped(distances(x, y), (square) => (distance === "squared" ? square : Math.sqrt(square)));
      expectOptimal(cost, result, rowWeights, columnWeights);
      expect(result.iterations).toBe(0);
    }
  },
);

test("rounding adds no entries, and a shift by 1 costs 1", () => {
  const x = table(30_000, 1, draws(1).normal);
  expect([...emd({ x, y: x.slice(0, 20_000) }).plan.entries()]).toHaveLength(40_000);
  expectClose(emd({ x, y: x.map(([entry]) => [entry + 1]).reverse() }).value, 1, 1e-12);
});

test("a very light point keeps its mass, and a far one without weight rounds no potential", () => {
  const [x, y] = [column([0, -1e100]), column([1, 2, 3])];
  const result = emd({ x, y }, { rowWeights: [1, 0], columnWeights: [1e-30, 1, 1e-30] });
  expect([...result.plan.columnSums()]).toEqual([1e-30, 1, 1e-30]);
  const { rows, columns } = result.potentials;
  expect([...columns].map((g) => g + rows[0])).toEqual([1, 4, 9]);
});

test("a square assignment is sorted, and partial transport is not", () => {
  const random = draws(2);
  const [x, y] = [random.normals(9, 1), random.normals(9, 1)];
  const [sorted, general] = [assign({ x, y }), assign(distances(x, y))];
  expect(sorted.matches).toEqual(general.matches);
  expect(Math.max(...sorted.potentials.columns)).toBe(0);
  expectClose(total(sorted.potentials.rows) + total(sorted.potentials.columns), general.value, 1e-12);
  expectClose(emd({ x, y }, { mass: 0.5 }).value, emd(distances(x, y), { mass: 0.5 }).value, 1e-14);
});
