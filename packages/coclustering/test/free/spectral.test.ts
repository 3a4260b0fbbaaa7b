import { readMatrix } from "@coot/core/internal/checks";
import { denseToSparse } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { partitionOf } from "@coot/geometry";
import { describe, expect, test } from "vitest";
import { refineByLeaveOneOut } from "../../src/free/leave-one-out.ts";
import { clusteringAccuracy, cocluster } from "../../src/index.ts";
import { lossOf, mapEntries, plantedCounts, randomRows } from "../helpers.ts";

const sparse = plantedCounts({ size: [300, 400], clusters: 4, rate: 0.02, ratio: 10, spread: 0.4 });

test("sparse counts get the spectral search, which finds both sides' clusters", () => {
  const result = cocluster(sparse.x, { rows: 4, columns: 4 });
  expect(result).toMatchObject({ loss: "kl", weighting: "tf-idf", search: "spectral", status: "converged" });
  expect(clusteringAccuracy(sparse.rowLabels, result.rowLabels)).toBeGreaterThan(0.97);
  expect(clusteringAccuracy(sparse.columnLabels, result.columnLabels)).toBeGreaterThan(0.93);
});

test("the descent can be asked for, and reaches a lower value", () => {
  const [spectral, descent] = ["spectral", "descent"].map((search) =>
    cocluster(sparse.x, { rows: 6, columns: 4, search, restarts: 0 }),
  );
  expect(descent.search).toBe("descent");
  expect(descent.value).toBeLessThan(spectral.value);
});

test("the value follows its formula and never rises", () => {
  const { value, history, ...labels } = cocluster(sparse.x, {
    rows: 5,
    columns: 9,
    search: "spectral",
    weighting: "none",
  });
  expect(value).toBeCloseTo(lossOf.kl(sparse.x, labels), 10);
  expect(history.length).toBeGreaterThan(1);
  expect(history).toEqual(history.toSorted((a, b) => b - a));
});

test.each([1e-100, 1e100])("units of %d change no row's label", (unit) => {
  const scaled = mapEntries(sparse.x, (count) => count * unit);
  const [first, second] = [sparse.x, scaled].map((x) => cocluster(x, { rows: 4, columns: 4 }).rowLabels);
  expect(second).toEqual(first);
});

test("rows beyond the sample that k-means sees are clustered too", () => {
  const { x, rowLabels } = plantedCounts({ size: [4000, 90], rate: 0.03, ratio: 12, spread: 0.2 });
  const result = cocluster(x, { rows: 3, columns: 3, search: "spectral" });
  expect(clusteringAccuracy(rowLabels, result.rowLabels)).toBeGreaterThan(0.98);
});

test("a row's private words do not hold it in the wrong cluster", () => {
  // Each row has one word of its topic, and five that no other row uses.
  const x = Array.from({ length: 20 }, (_, i) =>
    Array.from({ length: 102 }, (_, j) => Number(j < 100 ? Math.floor(j / 5) === i : j % 2 === i % 2)),
  );
  const truth = Int32Array.from(x, (_, i) => i % 2);
  const start = partitionOf(truth.with(0, 1).with(1, 0), 2);
  expect(refineByLeaveOneOut(denseToSparse(readMatrix("x", x)), start).groups).toEqual(truth);
});

describe("no cluster is empty", () => {
  test("on small random tables of any density", () => {
    const random = createRandom(1);
    for (let seed = 0; seed < 300; seed++) {
      const [height, width, density] = [1 + random.integer(14), 1 + random.integer(9), random.uniform() ** 2];
      const x = randomRows(height, width, seed, (draw) =>
        draw.uniform() < density ? 1 + draw.integer(2) : 0,
      );
      const options = {
        rows: 1 + random.integer(height),
        columns: 1 + random.integer(width),
        search: "spectral",
        weighting: "none",
      };
      const result = cocluster(x, options);
      expect(Math.min(...result.rowSizes, ...result.columnSizes)).toBeGreaterThan(0);
      expect(result.status).toBe("converged");
      expect(result.value).toBeCloseTo(x.flat().some(Boolean) ? lossOf.kl(x, result) : 0, 10);
    }
  });

  test.each([
    ["equal rows", randomRows(60, 30, 0, () => 0).map((row) => row.with(3, 1))],
    ["rows that share no column", randomRows(60, 60, 0, () => 0).map((row, i) => row.with(i, 1))],
  ])("on %s", (_, x) => {
    const { rowSizes, columnSizes, value } = cocluster(x, { rows: 4, columns: 3 });
    expect(Math.min(...rowSizes, ...columnSizes)).toBeGreaterThan(0);
    expect(value).toBeGreaterThanOrEqual(0);
  });
});
