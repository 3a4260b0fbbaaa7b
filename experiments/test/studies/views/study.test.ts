import { tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { missingFiles } from "@coot/data-scripts";
import { describe, expect, test } from "vitest";
import { range } from "../../../src/runner/job.ts";
import { drawViews, reveal } from "../../../src/studies/views/draw.ts";
import { binConfidence, calibrationError, poolBins } from "../../../src/studies/views/reliability.ts";
import { predictAlone, RIVALS } from "../../../src/studies/views/rivals.ts";
import { study } from "../../../src/studies/views/study.ts";
import reference from "./rivals.json" with { type: "json" };

test.each(RIVALS)("%s predicts as scikit-learn does", (rival) => {
  const x = tabulate(80, 5, (i, k) => reference.x[i][k]);
  const known = reference.known.map((label) => (label < 0 ? null : label));
  expect(predictAlone(rival, x, known)).toEqual(reference.predictions[rival]);
});

describe("a draw", () => {
  // Each row holds its own number, and the classes have 1000, 500, 300 and 200 rows.
  const labels = range(2000).map((row) => [1000, 1500, 1800].filter((edge) => row >= edge).length);
  const side = { x: tabulate(2000, 1, (row) => row), labels };
  const draw = (condition) =>
    drawViews({ source: side, target: side, paired: true }, condition, createRandom(1));
  const sizes = (list) => range(4).map((c) => list.filter((label) => label === c).length);

  test("keeps the proportions, and gives no row to both sides", () => {
    const { source, target, sourceLabels, truth } = draw("same");
    expect([sizes(sourceLabels), sizes(truth)]).toEqual(Array(2).fill([200, 100, 60, 40]));
    expect(new Set([...source.data, ...target.data]).size).toBe(800);
    expect([...target.data].map((row) => labels[row])).toEqual(truth);
  });

  test("shifts the proportions, drops a class or hides its labels", () => {
    const { singled, truth } = draw("shifted");
    expect(sizes(truth)).toEqual(singled % 2 ? [200, 25, 60, 10] : [50, 100, 15, 40]);
    expect(sizes(draw("absent").truth)).toEqual([200, 100, 60, 40].with(singled, 0));
    expect(sizes(reveal(draw("unlabelled"), "unlabelled", 3))).toEqual([3, 3, 3, 3].with(singled, 0));
  });
});

test("the calibration error pools the rows of all runs", () => {
  const run = (confidence, rights) => ({
    bins: binConfidence(rights.map((right) => ({ confidence, right }))),
  });
  const runs = [run(1, [true, true]), run(0.9, [true, false]), run(0.2, [false])];
  expect(calibrationError(poolBins(runs))).toBeCloseTo((Math.abs(3.8 - 3) + 0.2) / 5, 10);
});

test.skipIf(missingFiles(["mfeat"]).length > 0)(
  "from pix to fou, one label a class beats the nearest labelled row",
  async () => {
    const job = { task: "pix-fou", condition: "same", nt: 1, repeat: 0, seed: 0 };
    const [ours, nearest] = await Promise.all(
      ["default", "1nn"].map((method) => study.run({ ...job, method })),
    );
    expect(ours.measures.accuracy).toBeGreaterThan(Math.max(40, nearest.measures.accuracy));
  },
  60_000,
);
