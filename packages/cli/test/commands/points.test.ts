import { existsSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

const near = (rows, digits = 6) =>
  rows.map((row) => row?.map((x) => (x === null ? null : expect.closeTo(x, digits))) ?? null);

beforeAll(() =>
  save({
    "p.csv": ["u,v", "3.5,4.5", "-20.5,1.5"],
    "q.csv": ["v,u", "8.5,6.5", "5.5,-17.5"],
    "zero.csv": ["u,v", "1.5,2.5", "0,0"],
    "x.csv": ["a,b,c", "1.5,20.5,300.5", "2.5,27.5,310.5", "4.5,23.5,350.5", "3.5,21.5,390.5"],
    "y.csv": ["C,A,B", "350.5,4.5,23.5", "300.5,1.5,20.5", "390.5,3.5,21.5", "310.5,2.5,27.5"],
    "y10.csv": ["C,A,B", "3505,45,235", "3005,15,205", "3905,35,215", "3105,25,275"],
    "new.csv": ["name,c,other,a,b", "n1,320.5,7.5,2.25,22.5", "n2,380.5,0.5,5.25,25.5"],
  }),
);

describe("ot --points", () => {
  test.each([
    ["squared", 25],
    ["euclidean", 5],
    ["cityblock", 7],
  ])("--distance %s prices a shift by (3, 4) at %d", async (distance, value) => {
    expect((await json(`ot p.csv q.csv --points --distance ${distance}`)).value).toBeCloseTo(value, 12);
  });

  test.each(["euclidean", "cityblock", "cosine", "correlation"])(
    "gw and ot give 0 for a cloud against itself by %s",
    async (distance) => {
      for (const command of ["ot", "gw"])
        expect((await json(`${command} x.csv x.csv --points --distance ${distance}`)).value).toBe(0);
    },
  );

  test("gw compares the distances that are asked for", async () => {
    save({ "one.csv": ["u,v", "0.5,0.5"], "two.csv": ["u,v", "1.5,0", "0,2.5"] });
    // Half of the pairs of pairs set the distance between the two points against 0.
    expect((await json("gw two.csv one.csv --points --distance cityblock")).value).toBeCloseTo(8, 12);
    expect((await json("gw two.csv one.csv --points --distance cosine")).value).toBeCloseTo(0.5, 12);
  });

  test("--sliced is seeded, and --debias takes the entropy's bias away", async () => {
    const [first, second] = [
      await json("ot p.csv q.csv --points --sliced 2000"),
      await json("ot p.csv q.csv --points --sliced 2000 --seed 1"),
    ];
    expect(Math.abs(first.value - 12.5)).toBeLessThan(4 * first.standardError);
    expect(second.value).not.toBe(first.value);
    expect((await json("ot p.csv q.csv --points --epsilon 500 --debias --out divergence")).value).toBeCloseTo(
      25,
      5,
    );
    expect(existsSync("divergence/report.html")).toBe(true);
    expect((await json("ot p.csv p.csv --points --epsilon 500 --debias")).value).toBe(0);
  });

  test("--map gives new points in the second table's own order of columns", async () => {
    save({ "near.csv": ["u,v", "-19.5,2.5"] });
    expect((await json("ot p.csv q.csv --points --epsilon 1 --map near.csv")).mapped).toEqual(
      near([[5.5, -17.5]]),
    );
  });

  test.each([
    ["ot p.csv --distance cosine", "--distance needs --points"],
    ["ot p.csv zero.csv --points --distance cosine", "zero.csv has only zeros in row 1"],
    ["gw p.csv zero.csv --points --distance cosine", "zero.csv has only zeros in row 1"],
    [
      "ot p.csv q.csv --points --distance cosine --epsilon 1 --map zero.csv",
      "zero.csv has only zeros in row 1",
    ],
    ["ot p.csv q.csv --points --map p.csv", "--map needs an --epsilon"],
    ["ot p.csv q.csv --points --debias", "--debias needs an --epsilon"],
    ["ot p.csv q.csv --points --debias --epsilon 1 --rho 1", "cannot be used with"],
    ["ot p.csv q.csv --points --sliced 5 --epsilon 1", "takes no --epsilon"],
    ["ot p.csv q.csv --points --sliced 5 --distance cosine", "no cosine distance"],
    ["ot p.csv --max-cost 1", "--max-cost needs --assign"],
  ])("%s is refused", async (line, message) => {
    expect(await refusal(line)).toContain(message);
  });
});

describe("align --map", () => {
  const MAPPED = [
    [320.5, 2.25, 22.5],
    [380.5, 5.25, 25.5],
  ];

  test("new rows are matched by their columns' names, and written with their own", async () => {
    expect((await json("align x.csv y.csv --map new.csv --out mapped")).mapped).toEqual(near(MAPPED));
    const [header, first] = cells("mapped/mapped.csv");
    expect([header, first[0], Number(first[1])]).toEqual([
      ["row", "C", "A", "B"],
      "n1",
      expect.closeTo(320.5),
    ]);
    expect((await coot("align x.csv y.csv --map new.csv --out mapped")).stdout).toContain("n2");
  });

  test.each(["standard", "range", "max"])(
    "--scale %s uses x's scales, and answers in y's units",
    async (scale) => {
      const { mapped } = await json(`align x.csv y10.csv --map new.csv --scale ${scale} --restarts 30`);
      expect(mapped).toEqual(near(MAPPED.map((row) => row.map((entry) => 10 * entry))));
    },
  );

  test("a row that was dropped, and a column that gets no mass, are null", async () => {
    save({ "gaps.csv": ["a,b,c", "1.5,NA,3.5", "2.25,22.5,320.5"], "w.txt": [1, 0, 1] });
    const { mapped } = await json(
      "align x.csv y.csv --map gaps.csv --missing drop-rows --x-feature-weights w.txt --y-feature-weights w.txt",
    );
    expect(mapped).toEqual([null, [expect.any(Number), null, expect.any(Number)]]);
  });

  test("a file with other columns is refused", async () => {
    save({ "less.csv": ["a,c", "1.5,2.5"], "twice.csv": ["c,a,b,a", "1.5,2.5,3.5,4.5"] });
    expect(await refusal("align x.csv y.csv --map less.csv")).toContain('less.csv has no usable column "b"');
    expect(await refusal("align x.csv y.csv --map p.csv")).toContain("p.csv has 2 columns but x.csv has 3");
    expect(await refusal("align x.csv y.csv --map twice.csv")).toContain('"a" stands for several columns');
  });
});

describe("ot --assign", () => {
  test("--max-cost makes the most pairs that it allows", async () => {
    save({ "cost.csv": ["1.5,9.5", "9.5,50.5", "70.5,80.5"] });
    expect(await json("ot cost.csv --assign --max-cost 10")).toMatchObject({
      value: 19,
      matches: [1, 0, -1],
    });
    expect(await json("ot cost.csv --assign --max-cost 5")).toMatchObject({
      value: 1.5,
      matches: [0, -1, -1],
    });
    expect(await json("ot cost.csv --assign --max-cost -1 --out none")).toMatchObject({
      value: 0,
      matches: [-1, -1, -1],
    });
  });

  test("an empty side gives an empty answer and a warning", async () => {
    const header = "{'descr': '<f8', 'fortran_order': False, 'shape': (2, 0), }".padEnd(117);
    save({
      "nothing.csv": "",
      "header.csv": ["u,v"],
      "two-by-none.npy": Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}\n`, "latin1"),
    });
    for (const [files, matches] of [
      ["nothing.csv", []],
      ["two-by-none.npy", [-1, -1]],
      ["p.csv header.csv --points --out empty", [-1, -1]],
      ["header.csv p.csv --points", []],
    ])
      expect(await json(`ot ${files} --assign --max-cost 1`)).toMatchObject({ value: 0, matches });
    expect((await coot("ot nothing.csv --assign")).stderr).toContain("nothing.csv holds no numbers");
    expect(await refusal("ot header.csv absent.csv --points --assign")).toContain("absent.csv");
  });
});
