import { beforeAll, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();
const PLANTS = "align examples/greenhouse.csv examples/field.csv";

beforeAll(() =>
  save({
    "x.csv": ["id,a,b", "p,1,10", "q,2,30", "r,4,70"],
    "y.csv": ["id,B,A", "R,70,4", "P,10,1", "Q,30,2"],
    "two.csv": ["2,2", "2,2"],
    "five.csv": ["5,5", "5,5"],
  }),
);

test("recovers a shuffled copy, by index in JSON and by name in the files", async () => {
  expect(await json("align x.csv y.csv --out copy")).toMatchObject({
    value: expect.closeTo(0, 9),
    objective: expect.closeTo(0, 9),
    status: "converged",
    iterations: expect.any(Number),
    seconds: expect.any(Number),
    sampleMatches: [1, 2, 0],
    featureMatches: [1, 0],
    mass: expect.closeTo(1, 12),
  });
  expect(cells("copy/feature-plan.csv")).toEqual([
    ["row", "column", "mass"],
    ["a", "A", "0.5"],
    ["b", "B", "0.5"],
  ]);
});

test("a match's correlation is Pearson's over the matched rows", async () => {
  save({ "u.csv": [1, 2, 3], "v.csv": [1, 2, 6] });
  await json("align u.csv v.csv --out pearson");
  expect(Number(cells("pearson/feature-matches.csv")[1][3])).toBeCloseTo(5 / Math.sqrt(2 * 14), 12);
});

test.each([
  ["squared", 9],
  ["absolute", 3],
  ["kl", 2 * Math.log(2 / 5) + 3],
])("--loss %s", async (loss, value) => {
  expect((await json(`align two.csv five.csv --loss ${loss}`)).value).toBeCloseTo(value, 9);
});

test("the kl loss warns of a zero, and refuses a negative entry by file and position", async () => {
  save({ "zero.csv": ["0,5", "5,5"], "negative.csv": ["1,2", "-3,4"] });
  expect((await coot("align two.csv zero.csv --loss kl")).stderr).toMatch(
    /warning: the kl loss.*zero.csv.*pseudocount/,
  );
  expect(await refusal("align two.csv negative.csv --loss kl")).toMatch(
    /negative.csv has -3 at row 1, column 0 \(counted from 0/,
  );
});

test("--rho leaves an outlier out", async () => {
  const rows = cells("examples/greenhouse.csv");
  save({ "spoilt.csv": [...rows, ["weed", 90, 90, 90, 90, 90, 90]] });
  const { stdout } = await coot("align spoilt.csv examples/field.csv --rho 100");
  expect(Number(stdout.match(/Least matched rows of spoilt.csv\n.*\n +weed +(\S+)/)[1])).toBeLessThan(1e-3);
  expect(await refusal(`${PLANTS} --rho 100 --epsilon-samples 0`)).toContain("--epsilon-samples");
});

test("each epsilon softens its own plan", async () => {
  await json(`${PLANTS} --epsilon-features 5 --out soft`);
  expect(cells("soft/sample-plan.csv")[0]).toEqual(["row", "column", "mass"]);
  expect(cells("soft/feature-plan.csv")[0]).toHaveLength(13);
  expect((await json(`${PLANTS} --epsilon-samples 5`)).epsilon).toEqual({ samples: 5, features: 0 });
});

test("a prior is matched to the tables by name", async () => {
  save({ "prior.csv": [",A,B", "b,0,0", "a,Inf,0"], "strange.csv": [",A,B", "b,0,0", "c,0,0"] });
  expect((await json("align x.csv y.csv --feature-prior prior.csv")).featureMatches).toEqual([0, 1]);
  expect(await refusal("align x.csv y.csv --feature-prior strange.csv")).toContain(
    'strange.csv has no row named "a"',
  );
  expect(await refusal("align x.csv y.csv --sample-prior prior.csv")).toMatch(
    /prior.csv, in its rows: none of its names/,
  );
  save({ "small.csv": ["1,2", "3,4"] });
  expect(await refusal("align x.csv y.csv --sample-prior small.csv")).toMatch(/small.csv is 2 x 2.*3 rows/);
});

test.each([
  ["--x-sample-weights", [0, 1, 1], "sample", 0, "p"],
  ["--y-sample-weights", [0, 1, 1], "sample", 1, "R"],
  ["--x-feature-weights", [0, 1], "feature", 0, "a"],
  ["--y-feature-weights", [0, 1], "feature", 1, "B"],
])("%s reaches its own margin", async (flag, weights, side, column, name) => {
  save({ "weights.txt": weights });
  await json(`align x.csv y.csv ${flag} weights.txt --normalize-weights --out weighted`);
  expect(cells(`weighted/${side}-plan.csv`).map((row) => row[column])).not.toContain(name);
});

test("restarts leave a stationary start, the same way for the same seed", async () => {
  save({ "ring.csv": ["1,0,0,1", "1,1,0,0", "0,1,1,0", "0,0,1,1"] });
  const matches = async (seed) =>
    (await json(`align ring.csv ring.csv --restarts 5 --seed ${seed}`)).sampleMatches;
  expect((await json("align ring.csv ring.csv --restarts 5")).value).toBeCloseTo(0, 9);
  expect(await matches(3)).toEqual(await matches(3));
});

test("scales far apart are warned of, and left alone unless --scale is given", async () => {
  save({ "grams.csv": ["1000,10000", "2000,30000", "4000,70000"] });
  expect((await coot("align x.csv grams.csv")).stderr).toMatch(/warning: the scales are far apart.*--scale/);
  expect((await json("align x.csv grams.csv")).value).toBeGreaterThan(1e8);
  expect((await coot("align x.csv grams.csv --scale max")).stderr).not.toContain("warning");
  expect((await json("align x.csv grams.csv --scale max")).value).toBeCloseTo(0, 9);
});

test("a table's own column of weights is not data, on either side", async () => {
  save({ "own.csv": ["id,a,b,weight", "p,1,10,1", "q,2,30,2", "r,4,70,1"] });
  const { featureMatches, value } = await json(
    "align own.csv ./own.csv --x-sample-weights own.csv:weight --y-sample-weights own.csv:weight",
  );
  expect(featureMatches).toEqual([0, 1]);
  expect(value).toBeCloseTo(0, 9);
});

test.each(["align x.csv x.csv", "cocluster x.csv --rows 2 --columns 2"])(
  "%s refuses --loss kl with --scale standard",
  async (line) => {
    expect(await refusal(`${line} --loss kl --scale standard`)).toContain(
      "--scale standard makes some entries negative",
    );
  },
);

test("--first and --second apply a reading flag to one table", async () => {
  save({
    "sideways.csv": ["id,p,q,r", "a,1,2,4", "b,10,30,70"],
    "noted.csv": ["id,a,note,b", "p,1,ok,10", "q,2,ok,30", "r,4,no,70"],
  });
  const line = "align noted.csv sideways.csv --first drop-columns=note --second transpose";
  expect(await json(line)).toMatchObject({ value: expect.closeTo(0, 9), sampleMatches: [0, 1, 2] });
});
