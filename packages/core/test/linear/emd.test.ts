import fc from "fast-check";
import { Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { emd, InputError } from "../../src/index.ts";
import {
  dense,
  distances,
  draws,
  expectClose,
  expectOptimal,
  mapped,
  range,
  table,
  total,
  uniform,
} from "../helpers.ts";
import { linearProgram } from "../oracle.ts";

const families = {
  normal: (random, n, m) => random.normals(n, m),
  tied: (random, n, m) => table(n, m, () => random.integer(3)),
  geometric: (random, n, m) => distances(random.normals(n, 2), random.normals(m, 2)),
  line: (random, n, m) => distances(random.normals(n, 1), random.normals(m, 1)),
  "heavy-tailed": (random, n, m) => table(n, m, () => Math.exp(12 * random.normal())),
  constant: (_, n, m) => table(n, m, () => 7),
};
const side = (max) => fc.integer({ min: 1, max });

describe("optimality", () => {
  test.each(Object.keys(families))(
    "%s costs carry a certificate, at any shape, weights and scale",
    (family) => {
      const scales = fc.constantFrom(1, 1e-9, 1e9, 1e-200, 1e200);
      const property = fc.property(
        fc.nat(),
        side(70),
        side(70),
        fc.boolean(),
        scales,
        (seed, n, m, even, scale) => {
          const random = draws(seed);
          const cost = mapped(families[family](random, n, m), (entry) => scale * entry);
          const [a, b] = even ? [uniform(n), uniform(m)] : [random.weights(n, 0.2), random.weights(m, 0.2)];
          expectOptimal(cost, emd(cost, { rowWeights: a, columnWeights: b }), a, b);
        },
      );
      fc.assert(property, { seed: 1, numRuns: 60 });
    },
  );

  test.each([
    [400, 400],
    [3000, 7],
    [33, 900],
  ])("%i x %i is certified", (n, m) => {
    for (const family of ["tied", "geometric", "line"]) {
      const cost = families[family](draws(n), n, m);
      expectOptimal(cost, emd(cost));
    }
  });

  test("the value, or the lack of a plan, agrees with HiGHS", () => {
    const outcomes = new Set();
    for (const seed of range(60)) {
      const random = draws(seed);
      const [n, m] = [2 + random.integer(9), 2 + random.integer(9)];
      const cost = table(n, m, () => (random.uniform() < (seed % 3) / 4 ? Infinity : random.uniform()));
      const [rowWeights, columnWeights] = [random.weights(n), random.weights(m)];
      const expected = linearProgram(cost, rowWeights, columnWeights);
      outcomes.add(expected === undefined);
      if (expected === undefined)
        expect(() => emd(cost, { rowWeights, columnWeights })).toThrow(/no feasible plan/);
      else expect(emd(cost, { rowWeights, columnWeights }).value).toBeCloseTo(expected, 8);
    }
    expect(outcomes.size).toBe(2);
  });

  test("weights may have any total, and span many orders of magnitude", () => {
    const cost = draws(1).positives(4, 3);
    expect(emd(cost, { rowWeights: [3, 3, 3, 3], columnWeights: [4, 4, 4] }).value).toBeCloseTo(
      12 * emd(cost).value,
      12,
    );
    const rowWeights = [1, 1e-9, 1e-30, 1e-300];
    const result = emd(cost, { rowWeights, columnWeights: [0.5, 0.5, 1e-9] });
    expectOptimal(cost, result, rowWeights, [0.5, 0.5, 1e-9]);
    expect(result.plan.matches()).not.toContain(null);
  });
});

describe("with 512 columns, where auctions and refining begin", () => {
  const wide = {
    ...families,
    whole: (random, n, m) => table(n, m, () => random.integer(300)),
    // No row lists a column outside its own cluster.
    clustered(random, n, m) {
      const points = (count) => table(count, 3, (i, k) => random.normal() + (k === 0 ? 40 * (i % 8) : 0));
      return distances(points(n), points(m));
    },
    "mostly forbidden": (random, n, m) =>
      table(n, m, (i, j) => (i % m === j || random.integer(40) === 0 ? random.uniform() : Infinity)),
  };

  test.each(Object.keys(wide))("%s costs carry a certificate, with one row or two to a column", (family) => {
    for (const [rows, scale] of [
      [512, 1e-200],
      [1024, 1e200],
    ]) {
      const cost = mapped(wide[family](draws(rows), rows, 512), (entry) => scale * entry);
      expectOptimal(cost, emd(cost));
    }
  });

  test.each(["normal", "geometric", "whole"])(
    "%s costs carry a certificate with uneven weights",
    (family) => {
      const random = draws(3);
      const [cost, a, b] = [wide[family](random, 600, 512), random.weights(600), random.weights(512)];
      expectOptimal(cost, emd(cost, { rowWeights: a, columnWeights: b }), a, b);
    },
  );

  test.each([512, 1024])("auctions save most pivots on %i rows, from cold and from another basis", (rows) => {
    const [cost, other] = [1, 2].map((seed) => wide.normal(draws(seed), rows, 512));
    const cold = emd(cost);
    const warm = emd(other, { start: cold });
    expectOptimal(other, warm);
    // With a column fewer, rows must split, and no auction is held.
    const pivots = emd(cost.map((row) => row.slice(1))).iterations;
    expect(Math.max(cold.iterations, warm.iterations)).toBeLessThan(pivots / 2);
    expect(emd(other, { start: warm }).iterations).toBe(0);
  });
});

describe("start", () => {
  const random = draws(2);
  const cost = families.geometric(random, 120, 150);

  test("nearby costs take far fewer pivots, and the same costs none", () => {
    const first = emd(cost);
    const nudged = mapped(cost, (entry) => entry + 1e-3 * random.normal());
    const warm = emd(nudged, { start: first });
    expectOptimal(nudged, warm);
    expect(warm.iterations).toBeLessThan(emd(nudged).iterations / 4);
    expect(emd(cost, { start: first }).iterations).toBe(0);
  });

  test("unrelated costs, of another scale, are solved all the same", () => {
    const other = mapped(random.normals(120, 150), (entry) => 1e-40 * entry);
    expectOptimal(other, emd(other, { start: emd(cost) }));
  });

  test("a start for other weights changes nothing, and one of another shape is refused", () => {
    const rowWeights = random.weights(120);
    expect(emd(cost, { start: emd(cost), rowWeights })).toEqual(emd(cost, { rowWeights }));
    for (const start of [{}, emd([[1]])])
      expect(() => emd(cost, { start })).toThrow(
        "start must be a result of emd for 120 rows and 150 columns",
      );
  });
});

describe("pitfalls", () => {
  test.each([1e9, 1e30, 1e300, Number.MAX_VALUE, Infinity])(
    "a forbidding cost of %d does not swamp the others",
    (huge) => {
      expect(
        emd([
          [1, 2, huge],
          [2, 1, huge],
          [huge, huge, 3],
        ]).value,
      ).toBeCloseTo(5 / 3, 14);
      expect(
        emd([
          [2, 1, huge],
          [1, 2, huge],
          [huge, huge, 3],
        ]).value,
      ).toBeCloseTo(5 / 3, 14);
    },
  );

  test("blocks set apart by huge costs of several sizes are each solved as if alone", () => {
    const random = draws(3);
    const blocks = range(3).map(() => random.positives(30, 21));
    const huge = () => [1e12, 3e30, 1e100, Infinity][random.integer(4)];
    const cost = table(90, 63, (i, j) =>
      i % 3 === j % 3 ? blocks[i % 3][Math.floor(i / 3)][Math.floor(j / 3)] : huge(),
    );
    expect(emd(cost).value).toBeCloseTo(total(blocks.map((block) => emd(block).value)) / 3, 13);
  });

  test("a huge cost is paid when there is no way round it", () => {
    expect(
      emd([
        [1, 1e30],
        [2, 3e30],
      ]).value,
    ).toBe(0.5e30);
  });

  test("no feasible plan is an error", () => {
    expect(() =>
      emd([
        [1, Infinity],
        [2, Infinity],
      ]),
    ).toThrow(/no feasible plan/);
    expect(() => emd([[Infinity]])).toThrow(/no feasible plan/);
  });

  test("rounding in the weights is not infeasibility, and a real mismatch names both sums", () => {
    const ones = table(311, 3, () => 1);
    const [rowWeights, columnWeights] = [Float32Array.from(uniform(311)), Float32Array.from(uniform(3))];
    expect(emd(ones, { rowWeights, columnWeights }).value).toBeCloseTo(1, 6);
    expect(emd(ones).value).toBeCloseTo(1, 13);
    expect(() => emd([[1, 2]], { columnWeights: [1, 0.5] })).toThrow(
      "rowWeights sums to 1 but columnWeights to 1.5",
    );
  });

  test("a stopped solve keeps its marginals, and says that it stopped", () => {
    const result = emd(families.line(draws(4), 300, 300), { onIteration: () => false });
    expect(result.status).toMatchObject({ loop: "simplex", reason: "callback" });
    expect(result.status.residual).toBeGreaterThan(0);
    expectClose(result.plan.columnSums(), uniform(300), 1e-15);
  });

  test("integer input does not truncate the plan, in any of the matrix types", () => {
    const rows = [
      [2, 1],
      [1, 1],
    ];
    const flat = { rows: 2, columns: 2, data: Int32Array.from(rows.flat()) };
    for (const cost of [rows.map((row) => Int32Array.from(row)), flat, new Matrix(rows)])
      expect(emd(cost).value).toBe(1);
  });

  test("zero weights give zero rows", () => {
    const { plan } = emd(
      [
        [1, 2],
        [3, 4],
      ],
      { rowWeights: [1, 0] },
    );
    expect(dense(plan)).toEqual([
      [0.5, 0.5],
      [0, 0],
    ]);
    expect(plan.matches()).toEqual([0, null]);
  });

  test("a common offset leaves the plan alone", () => {
    const cost = table(40, 40, draws(5).uniform);
    expect(emd(mapped(cost, (entry) => entry + 1e9)).plan.matches()).toEqual(emd(cost).plan.matches());
  });

  test("a callback may run another solve", () => {
    const cost = families.geometric(draws(6), 200, 200);
    expectOptimal(cost, emd(cost, { onIteration: () => emd(draws(7).normals(50, 50)) }));
    expect(() => emd(cost, { epsilon: 1 })).toThrow(InputError);
  });
});
