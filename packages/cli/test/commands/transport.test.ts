import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

describe("ot", () => {
  beforeAll(() =>
    save({
      "cost.csv": ["from,a,b", "p,4,1", "q,2,6"],
      "uneven.csv": ["from,weight", "q,1", "p,3"],
      "six.txt": [3, 3],
    }),
  );

  test("is exact by default, and the summary uses the file's names", async () => {
    expect(await json("ot cost.csv")).toMatchObject({ value: 1.5, status: "converged", matches: [1, 0] });
    expect((await coot("ot cost.csv")).stdout).toMatch(/p +b +100%\n +q +a +100%/);
  });

  test("epsilon is in the cost's units", async () => {
    // The diagonal holds t and the rest 1/2 − t, where t / (1/2 − t) = exp(−7 / 2ε).
    const t = 0.5 / (1 + Math.exp(7 / 4));
    expect((await json("ot cost.csv --epsilon 2")).value).toBeCloseTo(10 * t + 3 * (0.5 - t), 7);
  });

  test("weights go by name, and the side without any takes the same total", async () => {
    expect((await json("ot cost.csv --row-weights uneven.csv")).value).toBeCloseTo(2 * 1 + 1 * 4 + 1 * 2, 12);
  });

  test("unequal totals are named, and --normalize-weights mends them", async () => {
    const line = "ot cost.csv --row-weights uneven.csv --column-weights six.txt";
    expect(await refusal(line)).toMatch(/uneven.csv sums to 4 but six.txt to 6.*--normalize-weights/);
    expect((await json(`${line} --normalize-weights`)).value).toBeCloseTo(2, 12);
  });

  test("a table's own column of weights is not data", async () => {
    save({ "own.csv": ["from,a,weight,b", "p,4,3,1", "q,2,1,6"] });
    for (const list of ["own.csv:weight", "./own.csv:3"])
      expect((await json(`ot own.csv --row-weights ${list}`)).value).toBeCloseTo(8, 12);
    expect((await json("ot own.csv --transpose --column-weights own.csv:weight")).value).toBeCloseTo(8, 12);
    expect((await coot("ot own.csv --row-weights own.csv:weight")).stderr).toMatch(
      /"weight" holds weights.*not data/,
    );
    expect(await refusal("ot own.csv --row-weights own.csv")).toMatch(/both as a table.*FILE:NAME/);
  });

  test("Inf forbids a pair", async () => {
    save({ "forbidden.csv": ["4,Inf", "2,6"], "blocked.csv": ["Inf,Inf", "2,6"] });
    expect(await json("ot forbidden.csv")).toMatchObject({ value: 5, matches: [0, 1] });
    expect(await refusal("ot blocked.csv")).toContain("blocked.csv");
  });

  test("a stop flag that the exact solver would ignore is refused", async () => {
    expect(await refusal("ot cost.csv --max-iterations 3")).toContain("need --epsilon");
  });
});

describe("gw", () => {
  beforeAll(() =>
    save({
      "line.csv": ["0,1,5", "1,0,4", "5,4,0"],
      "points.csv": ["0,0", "1,0", "5,0"],
      "turned.csv": ["0,0,5", "0,0,0", "0,0,1"],
    }),
  );

  test("reads named columns by their names, in any order", async () => {
    save({ "named.csv": [",w,v,u", "w,0,1,5", "u,5,4,0", "v,1,0,4"] });
    expect(await json("gw line.csv named.csv")).toMatchObject({
      value: expect.closeTo(0, 9),
      matches: [0, 2, 1],
    });
  });

  test("names that match only in part are refused, in a table or a prior", async () => {
    const rows = ["Oslo,1,0,4", "Paris,5,4,0"];
    save({
      "typo.csv": [",Rome,Oslo,Paris", ...rows, "Roma,0,1,5"],
      "cities.csv": [",Rome,Oslo,Paris", ...rows, "Rome,0,1,5"],
    });
    expect(await refusal("gw line.csv typo.csv")).toMatch(/typo.csv share only some names.*"Roma"/);
    expect(await refusal("gw cities.csv cities.csv --prior typo.csv")).toContain(
      'typo.csv has no row named "Rome"',
    );
  });

  test.each([",a,b,c", ",0,1,2"])(
    "the columns %s go by position beside rows numbered from 1",
    async (header) => {
      save({ "other.csv": [header, "1,0,1,5", "2,1,0,4", "3,5,4,0"] });
      expect((await json("gw line.csv other.csv --second header --second row-names")).value).toBeCloseTo(
        0,
        9,
      );
    },
  );

  test("a table's own column of weights is no coordinate", async () => {
    save({ "heavy.csv": ["x,weight", "0,1", "1,2", "5,9"], "masses.txt": [1, 2, 9] });
    const weights = "--row-weights heavy.csv:weight --column-weights masses.txt";
    expect((await json(`gw heavy.csv points.csv --points ${weights}`)).value).toBeCloseTo(0, 6);
  });

  test("standardised points have distances that the kl loss can take", async () => {
    expect((await json("gw points.csv points.csv --points --scale standard --loss kl")).status).toBe(
      "converged",
    );
  });

  test("--points finds a turned copy in another dimension", async () => {
    expect(await json("gw points.csv turned.csv --points")).toMatchObject({
      value: expect.closeTo(0, 9),
      matches: [1, 2, 0],
    });
  });

  test("--points squares the distances unless told otherwise", async () => {
    save({ "near.csv": [0, 1], "far.csv": [0, 2] });
    expect((await json("gw near.csv far.csv --points --restarts 3")).value).toBeCloseTo((4 - 1) ** 2 / 2, 9);
    expect((await json("gw near.csv far.csv --points --restarts 3 --distance euclidean")).value).toBeCloseTo(
      1 / 2,
      9,
    );
    expect((await json("gw near.csv far.csv --points --restarts 3 --scale max")).value).toBeCloseTo(0, 9);
  });

  test("a table that is not square, or a flag for points, asks for --points", async () => {
    expect(await refusal("gw points.csv line.csv")).toMatch(/points.csv is 3 x 2.*--points/);
    expect(await refusal("gw line.csv line.csv --scale standard")).toContain(
      "--scale standard needs --points",
    );
  });

  test("a prior and weights reach the plan", async () => {
    save({ "prior.csv": ["Inf,0,0", "0,0,0", "0,0,0"], "weights.txt": [0.5, 0.5, 0] });
    expect((await json("gw line.csv line.csv --prior prior.csv")).matches[0]).not.toBe(0);
    expect((await json("gw line.csv line.csv --row-weights weights.txt")).matches[2]).toBe(null);
  });

  test("an entropic plan is written as a table whose mass is 1", async () => {
    await json("gw line.csv line.csv --epsilon 20 --out soft");
    const [header, ...rows] = cells("soft/plan.csv");
    expect(header).toEqual(["", "0", "1", "2"]);
    expect(rows.flatMap((row) => row.slice(1)).reduce((total, mass) => total + Number(mass), 0)).toBeCloseTo(
      1,
      8,
    );
  });
});
