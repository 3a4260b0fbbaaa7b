import { describe, expect, it } from "vitest";
import { mapTable, partitions, plantBlocks, range, table, total, wobble } from "../../../../test/support.ts";
import { doubleKmeans, itcc, kmeans, latentBlockModel, nmf, residualBayes, triNmf } from "../../src/index.ts";

const methods = { kmeans, nmf, doubleKmeans, triNmf, latentBlockModel, itcc, residualBayes };
const MEANS = [
  [9, 2, 2, 5],
  [2, 9, 2, 5],
  [2, 2, 9, 9],
];
const planted = plantBlocks(MEANS, 45, 28, 0.3);
const counts = { rows: 3, columns: 4 };
/** Blocks so faint that memberships stay soft, and starts matter. */
const faint = table(12, 9, (i, j) => 2 + 0.4 * (i % 3) * (j % 2) + wobble(i, j));
const noisy = table(30, 20, (i, j) => 2 + wobble(i, 0) * wobble(1, j) + 0.5 * wobble(i, j));

describe.each(Object.entries(methods))("%s", (name, method) => {
  it.each([1, 1e-4, 1e6])("recovers planted blocks in data times %d", (scale) => {
    // NMF reads a label off the largest factor, so each cluster needs a block of its own.
    const { x, ...truth } =
      name === "nmf"
        ? plantBlocks(
            MEANS.map((row) => row.slice(0, 3)),
            45,
            28,
            0.3,
          )
        : planted;
    const result = method(
      mapTable(x, (value) => scale * value),
      { rows: 3, columns: new Set(truth.columnLabels).size },
    );
    expect(partitions(result)).toEqual(partitions(truth));
    expect(result.rowSizes).toEqual([15, 15, 15]);
  });

  it("lowers its objective from a random start", () => {
    for (const seed of range(5)) {
      const { history, objective, iterations } = method(noisy, {
        ...counts,
        start: "random",
        restarts: 0,
        seed,
      });
      expect([history.at(-1), history.length]).toEqual([objective, iterations]);
      expect(objective).toBeLessThan(history[0]);
      // Tri-NMF's updates descend a Lagrangian, not the squared error.
      if (name === "triNmf") continue;
      for (let k = 1; k < iterations; k++) expect(history[k]).toBeLessThanOrEqual(history[k - 1] + 1e-9);
    }
  });

  it("obeys each option", () => {
    const run = (options) => method(noisy, { ...counts, restarts: 0, start: "random", ...options });
    const base = run({});
    expect(run({})).toEqual(base);
    expect(run({ seed: 1 }).objective).not.toBe(base.objective);
    expect(run({ start: "kmeans" }).objective).not.toBe(base.objective);
    const gains = range(3).map((seed) => run({ seed }).objective - run({ seed, restarts: 3 }).objective);
    expect(Math.min(...gains)).toBeGreaterThanOrEqual(0);
    expect(Math.max(...gains)).toBeGreaterThan(0);
    expect(run({ tolerance: 1 }).iterations).toBeLessThan(base.iterations);
    expect(run({ maxIterations: 1 })).toMatchObject({ iterations: 1, status: { reason: "max-iterations" } });
  });

  it("reports the sizes when there are too few distinct rows", () => {
    const { x } = plantBlocks(
      [
        [5, 1],
        [1, 5],
        [4, 4],
        [1, 2],
      ],
      16,
      6,
      0,
    );
    for (const matrix of [x, table(16, 6, () => 3)]) {
      const { rowSizes, objective } = method(matrix, { rows: 5, columns: 2 });
      expect(rowSizes).toHaveLength(5);
      expect(rowSizes).toContain(0);
      expect(total(rowSizes)).toBe(16);
      expect(Number.isFinite(objective)).toBe(true);
    }
  });

  it("refuses bad input by name", () => {
    expect(() => method([[1, Number.NaN]], { rows: 1, columns: 1 })).toThrow("x has NaN at row 0, column 1");
    expect(() => method(faint, { rows: 2, columns: 10 })).toThrow(
      "columns asks for 10 clusters, but x has 9",
    );
    expect(() => method(faint, { rows: 2 })).toThrow("columns must be a whole number");
    expect(() => method(faint, { ...counts, restart: 1 })).toThrow('unknown key "restart"');
  });
});

describe.each([kmeans, doubleKmeans, latentBlockModel, residualBayes].map((method) => [method.name, method]))(
  "%s on any real data",
  (_, method) => {
    it("clusters an all-zero row", () => {
      expect(
        partitions(
          method(
            [
              [1, 0],
              [0, 0],
            ],
            { rows: 2, columns: 2 },
          ),
        ),
      ).toEqual([
        [0, 1],
        [0, 1],
      ]);
    });

    it("ignores a common offset", () => {
      const result = method(
        mapTable(planted.x, (value) => value - 1e6),
        counts,
      );
      expect(result.objective / method(planted.x, counts).objective).toBeCloseTo(1, 6);
    });
  },
);

describe.each([nmf, triNmf, itcc].map((method) => [method.name, method]))("%s on profiles", (_, method) => {
  it("names an empty row or column", () => {
    expect(() =>
      method(
        [
          [1, 0],
          [0, 0],
        ],
        { rows: 2, columns: 2 },
      ),
    ).toThrow("no entry above 0 in row 1");
    expect(() =>
      method(
        [
          [0, 1],
          [0, 2],
        ],
        { rows: 2, columns: 2 },
      ),
    ).toThrow("no entry above 0 in column 0");
  });

  it("clips negative entries only on request, and copes with empty blocks", () => {
    const { x, ...truth } = plantBlocks(
      [
        [4, -3],
        [-3, 4],
      ],
      10,
      8,
      0.3,
    );
    expect(() => method(x, { rows: 2, columns: 2 })).toThrow(
      /at row \d+, column \d+; entries must be at least 0/,
    );
    expect(partitions(method(x, { rows: 2, columns: 2, negatives: "clip" }))).toEqual(partitions(truth));
  });
});

describe("outside references", () => {
  it("kmeans reaches the least inertia that NumPy finds by enumeration, summed over both modes", () => {
    expect(kmeans(faint, { rows: 3, columns: 2, start: "random", restarts: 1000 }).objective).toBeCloseTo(
      76.4545953046711,
      9,
    );
  });

  // NMF by scikit-learn's "mu" solver; the others by NumPy, with every four-index sum written out.
  it.each([
    ["nmf", 70.19124347556505],
    ["triNmf", 41.63097418670727],
    ["latentBlockModel", 123.30435348577893],
    ["residualBayes", 142.45620391977724],
  ])("%s has the objective %d after four sweeps from a known start", (name, expected) => {
    const options = { rows: 3, columns: 2, restarts: 0 };
    expect(kmeans(faint, options)).toMatchObject({
      rowLabels: [1, 1, 1, 0, 1, 2, 0, 0, 1, 1, 2, 2],
      columnLabels: [0, 0, 1, 0, 1, 0, 0, 0, 1],
    });
    expect(methods[name](faint, { ...options, maxIterations: 4, tolerance: 0 }).objective).toBeCloseTo(
      expected,
      8,
    );
  });
});

describe("the hard methods", () => {
  const block = (x, z, w, k, l) => x.flatMap((row, i) => row.filter((_, j) => z[i] === k && w[j] === l));
  const blocks = (x, z, w) => table(2, 2, (k, l) => total(block(x, z, w, k, l)));
  const criteria = {
    doubleKmeans: (x, z, w) =>
      total(
        table(2, 2, (k, l) =>
          total(block(x, z, w, k, l).map((value, _, all) => (value - total(all) / all.length) ** 2)),
        ).flat(),
      ),
    itcc(x, z, w) {
      const q = mapTable(blocks(x, z, w), (mass) => mass / total(x.flat()));
      return -total(
        table(
          2,
          2,
          (k, l) => q[k][l] && q[k][l] * Math.log(q[k][l] / total(q[k]) / (q[0][l] + q[1][l])),
        ).flat(),
      );
    },
  };

  it.each(Object.keys(criteria))("%s reaches the optimum found by enumeration", (name) => {
    const x = table(6, 5, (i, j) => 1 + wobble(i, j));
    const splits = (count) => range(2 ** count).map((bits) => range(count).map((i) => (bits >> i) & 1));
    const least = Math.min(...splits(6).flatMap((z) => splits(5).map((w) => criteria[name](x, z, w))));
    const result = methods[name](x, { rows: 2, columns: 2, start: "random", restarts: 100 });
    expect(result.objective).toBeCloseTo(least, 10);
    expect(criteria[name](x, result.rowLabels, result.columnLabels)).toBeCloseTo(least, 10);
  });
});
