// Inputs on which the command once gave a wrong answer or none, and the flags that leave mass where it is.

import { readFileSync } from "node:fs";
import { createRandom } from "@coot/core/internal/random";
import { describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();
const range = (length) => Array.from({ length }, (_, i) => i);
const table = (rows, columns, entry) => range(rows).map((i) => range(columns).map((j) => entry(i, j)));

describe("ot", () => {
  test.each(["1e3", "1e15", "1e30", "Inf"])(
    "a row with nowhere to go, at a cost of %s, is dropped",
    async (huge) => {
      save({ "cost.csv": [`${huge},${huge}`, `${huge},7`] });
      const { value, matches } = await json("ot cost.csv --epsilon 0.01 --rho 1");
      expect([value, matches[1]]).toEqual([expect.closeTo(0.107177, 6), 1]);
      // Without entropy, the one pair's mass is √(ab) exp(−C / 2ρ).
      expect((await json("ot cost.csv --rho 1")).mass).toBeCloseTo(0.5 * Math.exp(-3.5), 9);
    },
  );

  test("very negative costs give each pair its own mass, or say that it cannot be represented", async () => {
    save({ "cost.csv": ["-900,0", "0,-950"], "beyond.csv": ["-9000,0", "0,-9500"] });
    await json("ot cost.csv --epsilon 0.01 --rho 1 --out heavy");
    const [first, second] = cells("heavy/plan.csv")
      .slice(1)
      .map((row, i) => Math.log(Number(row[1 + i])));
    const logMass = (cost) => (1.01 * Math.log(0.25) - cost) / 2.01;
    expect([first, second]).toEqual([expect.closeTo(logMass(-900), 5), expect.closeTo(logMass(-950), 5)]);
    expect(await refusal("ot beyond.csv --epsilon 0.01 --rho 1")).toMatch(
      /--rho .* too large for double precision/,
    );
  });
});

describe("align", () => {
  test("weights of 100 give the matches of uniform ones, and a mass in their units", async () => {
    const random = createRandom(1);
    const x = table(60, 5, (_, k) => k + random.normal());
    const order = random.permutation(60);
    save({ "x.csv": x, "y.csv": order.map((i) => x[i]), "w.csv": x.map(() => 100) });
    const uniform = await json("align x.csv y.csv --rho 10");
    const heavy = await json("align x.csv y.csv --rho 10 --x-sample-weights w.csv --y-sample-weights w.csv");
    expect(uniform.sampleMatches).toEqual(range(60).map((i) => order.indexOf(i)));
    expect(heavy.sampleMatches).toEqual(uniform.sampleMatches);
    expect(heavy.mass / 6000).toBeCloseTo(uniform.mass, 2);
  });

  test("a table converges against itself, in a few sweeps", async () => {
    save({ "y.csv": ["1,9", "2,7", "8,0"] });
    const { iterations, sampleMatches } = await json("align y.csv y.csv --rho 20");
    expect(sampleMatches).toEqual([0, 1, 2]);
    expect(iterations).toBeLessThan(10);
  });

  test.each([0.1, 0.5, 1])(
    "at --rho %d and epsilon 1, no further sweep raises the objective",
    async (rho) => {
      const random = createRandom(2);
      save({
        "x.csv": table(6, 3, () => 4 * random.normal()),
        "y.csv": table(5, 4, () => 4 * random.normal()),
      });
      const line = `align x.csv y.csv --rho ${rho} --epsilon-samples 1 --epsilon-features 1`;
      let before = Infinity;
      for (const sweeps of range(8)) {
        const { objective } = JSON.parse(
          (await coot(`${line} --max-iterations ${sweeps + 1} --json`)).stdout,
        );
        expect(objective).toBeLessThanOrEqual(before + 1e-12);
        before = objective;
      }
      expect((await json(line)).objective).toBeLessThanOrEqual(before + 1e-12);
    },
  );

  test("--mass leaves an outlying row where it is, and --mass-features a column", async () => {
    save({
      "x.csv": ["1,9", "2,7", "8,0", "60,70"],
      "y.csv": ["0,8", "9,1", "7,2"],
      "wide.csv": ["1,9,500", "2,7,600", "8,0,700"],
    });
    expect(await json("align x.csv y.csv --mass 0.75")).toMatchObject({
      value: 0,
      mass: 0.75,
      sampleMatches: [1, 2, 0, null],
      featureMatches: [1, 0],
    });
    expect((await coot("align x.csv y.csv --mass 0.75")).stdout).toMatch(/mass moved +0.75/);
    expect((await json("align wide.csv y.csv --mass-features 0.66")).featureMatches).toEqual([1, 0, null]);
    expect(await refusal("align x.csv y.csv --mass 2")).toMatch(/--mass must lie between .* and 1,/);
    expect(await refusal("align x.csv y.csv --mass 0.5 --rho 1")).toMatch(
      /--mass.*cannot be used with.*--rho/,
    );
  });

  test("--rho takes a penalty for each table, and Inf holds that one's weights", async () => {
    save({ "x.csv": ["1,9", "2,7", "8,0", "60,70"], "y.csv": ["0,8", "9,1", "7,2"] });
    const held = await json("align x.csv y.csv --rho 20,Inf --out held");
    expect([held.mass, held.sampleMatches.slice(0, 3)]).toEqual([expect.closeTo(1, 8), [1, 2, 0]]);
    expect(held.value).toBeLessThan(1);
    expect((await json("align x.csv y.csv --rho Inf,20")).value).toBeGreaterThan(500);
    expect(readFileSync("held/report.html", "utf8")).toContain("20,Inf");
    expect(await refusal("align x.csv y.csv --rho 1,0")).toMatch(/--rho.*above 0/);
  });
});

describe("gw", () => {
  const gaps = (points) => points.map((p) => points.map((q) => Math.abs(p - q)));

  test.each([
    ["a line", gaps([0, 10, 20, 30]), 1],
    ["an 8-cycle", table(8, 8, (i, j) => Math.min(Math.abs(i - j), 8 - Math.abs(i - j))), 0.05],
  ])("%s against itself does not stop at the saddle", async (_, distances, epsilon) => {
    save({ "c.csv": distances });
    expect((await json(`gw c.csv c.csv --epsilon ${epsilon}`)).value).toBeLessThan(1e-6);
  });

  test("--mass and --rho leave an outlier where it is, with or without --epsilon", async () => {
    save({
      "a.csv": gaps([0, 1, 4, 9, 1e4]),
      "b.csv": gaps([20, 15, 12, 11]),
      "a.txt": [0.25, 0.25, 0.25, 0.25, 0.25],
      "b.txt": [0.25, 0.25, 0.25, 0.25],
    });
    for (const flags of ["--mass 1", "--mass 1 --epsilon 0.01", "--rho 50", "--rho 50,Inf --epsilon 0.01"]) {
      const { matches, value } = await json(
        `gw a.csv b.csv --row-weights a.txt --column-weights b.txt ${flags}`,
      );
      expect([matches, value], flags).toEqual([[3, 2, 1, 0, null], expect.closeTo(0, 2)]);
    }
    expect((await json("gw a.csv b.csv --mass 0.3")).mass).toBeCloseTo(0.3, 12);
    expect((await coot("gw a.csv b.csv --rho 50")).stderr).toMatch(
      /--rho needs a soft plan, so --epsilon is 0\.0\d/,
    );
  });
});
