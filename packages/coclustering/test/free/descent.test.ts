import { readMatrix } from "@coot/core/internal/checks";
import { denseToSparse, sparseFromEntries } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { clusteringAccuracy, cocluster, coclusteringError, simulateBlocks } from "../../src/index.ts";
import { lossOf, mapEntries, meanAt, planted, randomRows } from "../helpers.ts";

const counts = (rows, columns, seed) =>
  randomRows(rows, columns, seed, (random) => Math.max(0, random.integer(9) - 3));
const labelsOf = ({ rowLabels, columnLabels }) => ({ rowLabels, columnLabels });

describe.each(["squared", "kl"])("the %s loss", (loss) => {
  const plain = { loss, weighting: "none" };

  test("value and summary follow their formulas, and no single move lowers the value", () => {
    for (let seed = 0; seed < 8; seed++) {
      const x = counts(13, 9, seed);
      const result = cocluster(x, { ...plain, rows: 4, columns: 3, restarts: 1, seed });
      expect(result.status).toBe("converged");
      expect(result.value).toBeCloseTo(lossOf[loss](x, result), 12);
      const block = result.rowLabels[5] * 3 + result.columnLabels[7];
      expect(result.summary.data[block]).toBeCloseTo(meanAt(x, result)(5, 7), 12);
      for (const side of ["rowLabels", "columnLabels"]) {
        result[side].forEach((_, i) => {
          for (const label of new Set(result[side])) {
            const moved = { ...result, [side]: result[side].with(i, label) };
            expect(lossOf[loss](x, moved)).toBeGreaterThan(result.value - 1e-11);
          }
        });
      }
    }
  });

  test("the defaults nearly always reach the optimum that enumeration finds on small matrices", () => {
    const splits = (count) =>
      Array.from({ length: 2 ** (count - 1) }, (_, bits) =>
        Array.from({ length: count }, (_, i) => (bits >> i) & 1),
      );
    let missed = 0;
    for (let seed = 0; seed < 20; seed++) {
      const x = counts(6, 5, seed);
      const all = splits(6).flatMap((rowLabels) =>
        splits(5).map((columnLabels) => lossOf[loss](x, { rowLabels, columnLabels })),
      );
      const gap = cocluster(x, { ...plain, rows: 2, columns: 2 }).value - Math.min(...all);
      expect(gap).toBeGreaterThan(-1e-12);
      if (gap > 1e-12) missed++;
    }
    expect(missed).toBeLessThanOrEqual(1);
  });

  test("sparse input, with or without stored zeros, gives the dense result", () => {
    const x = counts(20, 12, 1);
    const cells = x.flatMap((row, i) => row.map((entry, j) => [i, j, entry]));
    const padded = sparseFromEntries(20, 12, ...[0, 1, 2].map((k) => cells.map((cell) => cell[k])));
    const options = { loss, weighting: "tf-idf", rows: 3, columns: 2 };
    expect(cocluster(denseToSparse(readMatrix("x", x)), options)).toEqual(cocluster(x, options));
    expect(cocluster(padded, options)).toEqual(cocluster(x, options));
    expect(Array.from(padded.values)).toEqual(x.flat());
  });

  test("a sparse matrix too large to densify is clustered", () => {
    const size = 30_000;
    const rows = Array.from({ length: 2 * size }, (_, k) => k >> 1);
    const columns = rows.map((i, k) => (i % 2) * 2 + (k % 2));
    const x = sparseFromEntries(
      size,
      size,
      rows,
      columns,
      rows.map(() => 1),
    );
    const { rowLabels } = cocluster(x, { loss, rows: 2, columns: 3, restarts: 0 });
    expect(rowLabels).toEqual(rowLabels.map((_, i) => i % 2));
  });

  test("an all-zero row is clustered", () => {
    const result = cocluster(
      [
        [1, 0],
        [0, 0],
      ],
      { loss, rows: 2, columns: 2 },
    );
    expect(result).toMatchObject({ rowLabels: [0, 1], columnLabels: [0, 1], value: 0, status: "converged" });
    expect(Array.from(result.summary.data)).toEqual([1, 0, 0, 0]);
  });

  test.each([
    [
      "4 clean blocks",
      planted(
        [
          [9, 1],
          [1, 9],
        ],
        [4, 4],
        [3, 3],
        0,
      ).x,
    ],
    ["a constant matrix", randomRows(6, 5, 0, () => 0.1)],
    ["a matrix of zeros", randomRows(6, 5, 0, () => 0)],
  ])("5 clusters a side are all used on %s", (_, x) => {
    const { rowSizes, columnSizes, value, summary, status } = cocluster(x, { loss, rows: 5, columns: 5 });
    expect(Math.min(...rowSizes, ...columnSizes)).toBe(1);
    expect(value).toBeCloseTo(0, 12);
    expect(summary.data.every(Number.isFinite)).toBe(true);
    expect(status).toBe("converged");
  });

  test.each([1e-100, 1e-4, 1e6, 1e100])("units of %d change no label", (unit) => {
    const x = counts(30, 20, 2);
    const [first, second] = [1, unit].map((factor) =>
      cocluster(
        mapEntries(x, (entry) => entry * factor),
        { ...plain, rows: 4, columns: 3 },
      ),
    );
    expect(labelsOf(second)).toEqual(labelsOf(first));
    expect(second.value / first.value / (loss === "kl" ? 1 : unit ** 2)).toBeCloseTo(1, 9);
  });
});

test.each([0.3, -1e6, 1e9])("an offset of %d changes nothing under the squared loss", (offset) => {
  for (const x of [counts(30, 20, 3), mapEntries(counts(30, 20, 4), (entry) => Math.max(0, entry - 3))]) {
    const [first, second] = [0, offset].map((shift) =>
      cocluster(
        mapEntries(x, (entry) => entry + shift),
        { rows: 4, columns: 3 },
      ),
    );
    expect(labelsOf(second)).toEqual(labelsOf(first));
    expect(second.value).toBeCloseTo(first.value, 9);
  }
});

test.each(["D1", "D2", "D3", "D4"])("%s is recovered at both noise levels", (name) => {
  for (const noise of ["paper", "documented"]) {
    const data = simulateBlocks(name, { noise, seed: 1000 });
    expect(coclusteringError(data, cocluster(data.x, data.clusters))).toBe(0);
  }
});

test("many clusters of very unequal size are recovered", () => {
  const data = planted(randomRows(8, 6, 5), [2, 3, 5, 10, 20, 40, 60, 100], [2, 4, 8, 16, 30, 60], 0.3);
  expect(coclusteringError(data, cocluster(data.x, { rows: 8, columns: 6 }))).toBe(0);
});

test("blocks are found when all rows and columns have the same mean", () => {
  const data = planted(
    [
      [1, -1],
      [-1, 1],
    ],
    [10, 10],
    [6, 6],
    0,
  );
  expect(coclusteringError(data, cocluster(data.x, { rows: 2, columns: 2 }))).toBe(0);
});

test("one huge entry does not hide the other blocks", () => {
  const data = planted(
    [
      [1, 0, 0],
      [0, 1, 0],
      [0, 0, 1e12],
    ],
    [10, 15, 1],
    [8, 6, 1],
    0.1,
  );
  expect(coclusteringError(data, cocluster(data.x, { rows: 3, columns: 3 }))).toBe(0);
});

describe("counts", () => {
  /** Three topics of 200 words and 20 common words, in documents whose lengths differ tenfold. */
  function corpus() {
    const random = createRandom(1000);
    const topics = Array.from({ length: 150 }, () => random.choose([1, 2, 4]));
    const x = topics.map((topic) => {
      const row = new Array(620).fill(0);
      for (let words = 20 * 10 ** random.uniform(); words > 0; words--) {
        row[random.uniform() < 0.5 ? 600 + random.integer(20) : 200 * topic + random.integer(200)]++;
      }
      return row;
    });
    return { x, topics };
  }

  test("a sparse table of counts gets the KL loss, which finds topics where the squared loss finds lengths", () => {
    const { x, topics } = corpus();
    const result = cocluster(x, { rows: 3, columns: 4 });
    expect(result).toMatchObject({ loss: "kl", weighting: "tf-idf" });
    expect(clusteringAccuracy(topics, result.rowLabels)).toBe(1);
    const squared = cocluster(x, { rows: 3, columns: 4, loss: "squared" });
    expect(clusteringAccuracy(topics, squared.rowLabels)).toBeLessThan(0.9);
  });

  test("one negative entry, or few zeros, keeps the squared loss", () => {
    const { x } = corpus();
    x[0][0] = -1;
    for (const matrix of [x, counts(9, 9, 0)]) {
      expect(cocluster(matrix, { rows: 2, columns: 2, restarts: 0 })).toMatchObject({
        loss: "squared",
        weighting: "none",
      });
    }
  });

  test("rows of zeros join the largest cluster, or a spare one", () => {
    const x = [
      [0, 0],
      [5, 0],
      [0, 0],
      [0, 1],
      [0, 2],
      [0, 0],
      [0, 3],
    ];
    for (let seed = 0; seed < 10; seed++) {
      expect(cocluster(x, { loss: "kl", rows: 2, columns: 2, seed }).rowLabels).toEqual([
        0, 1, 0, 0, 0, 0, 0,
      ]);
    }
    expect(
      cocluster(
        [
          [0, 0],
          [1, 2],
          [0, 0],
        ],
        { loss: "kl", rows: 2, columns: 2 },
      ).rowLabels,
    ).toEqual([0, 1, 0]);
  });

  test.each([
    ["squared", "unit-rows"],
    ["squared", "tf-idf"],
    ["kl", "unit-rows"],
    ["kl", "tf-idf"],
  ])("the %s value is taken after %s weighting, and the summary before", (loss, weighting) => {
    const x = counts(12, 8, 6);
    const rarity = (j) =>
      weighting === "tf-idf" ? 1 + Math.log(13 / (1 + x.filter((row) => row[j] > 0).length)) : 1;
    const weighted = mapEntries(x, (entry, j) => entry * rarity(j)).map((row) =>
      row.map((entry) => entry / (loss === "kl" ? row.reduce((a, b) => a + b) : Math.hypot(...row))),
    );
    const result = cocluster(x, { loss, weighting, rows: 3, columns: 2 });
    expect(result.value).toBeCloseTo(lossOf[loss](weighted, result), 12);
    expect(result.summary.data[0]).toBeCloseTo(meanAt(x, result)(0, 0), 12);
  });
});
