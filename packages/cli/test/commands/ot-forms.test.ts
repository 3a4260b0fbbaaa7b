// `ot` beyond a dense balanced cost: assignment, sparse files, points, and the flags that leave mass behind.
import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test, vi } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

// Plans of more than 100 pairs are kept as their formula, and those of more than 1,000 are abridged.
vi.mock("../../../core/src/matrix/limits.ts", async (original) => ({
  ...(await original()),
  isLarge: (size) => size > 1000,
  isLargeForPoints: (pairs) => pairs > 100,
  isLargeForTiles: (pairs) => pairs > 100,
}));

exampleFolder();

const market = (rows, columns, entries) => [
  "%%MatrixMarket matrix coordinate real general",
  `${rows} ${columns} ${entries.length}`,
  ...entries,
];
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i));

describe("--assign", () => {
  beforeAll(() => save({ "jobs.csv": ["who,dig,cook", "ann,4,1", "bob,2,6", "cy,3,Inf"] }));

  test("the value is the sum of the chosen costs, and a row left out has -1", async () => {
    expect(await json("ot jobs.csv --assign")).toMatchObject({
      value: 3,
      status: "converged",
      matches: [1, 0, -1],
    });
    expect(await json("ot jobs.csv --assign --transpose")).toMatchObject({ value: 3, matches: [1, 0] });
    expect(await json("ot jobs.csv --assign --maximize")).toMatchObject({ value: 10, matches: [0, 1, -1] });
  });

  test("the summary and the files use the table's names", async () => {
    expect((await coot("ot jobs.csv --assign --out assigned")).stdout).toMatch(/ann +cook\n +bob +dig/);
    expect(cells("assigned/plan.csv").slice(1)).toEqual([
      ["ann", "cook", "1"],
      ["bob", "dig", "1"],
    ]);
  });

  test("a row dropped for a missing value keeps its place", async () => {
    save({ "gap.csv": ["who,dig,cook", "ann,NA,1", "bob,2,6", "cy,3,1"] });
    expect((await json("ot gap.csv --assign --missing drop-rows")).matches).toEqual([-1, 0, 1]);
    expect((await json("ot gap.csv --missing drop-rows")).matches).toEqual([null, 0, 1]);
  });

  test("an infeasible problem names the rows that cannot all be placed", async () => {
    save({
      "crowded.csv": ["who,dig,cook,sew", "ann,1,2,3", "bob,Inf,1,Inf", "cy,Inf,2,Inf"],
      "bare.csv": ["1,2,3", "Inf,1,Inf", "Inf,2,Inf"],
    });
    expect(await refusal("ot crowded.csv --assign")).toContain(
      "crowded.csv allows row bob and row cy to use only column cook",
    );
    expect(await refusal("ot bare.csv --assign")).toContain(
      "row 1 and row 2 to use only column 1 (counted from 0)",
    );
  });

  test.each([
    "--assign --epsilon 1",
    "--assign --rho 1",
    "--assign --mass 1",
    "--assign --normalize-weights",
    "--maximize",
  ])("%s is refused", async (flags) => expect(await refusal(`ot jobs.csv ${flags}`)).toContain("--assign"));
});

describe("a sparse file", () => {
  beforeAll(() => save({ "few.mtx": market(3, 3, ["1 1 4", "1 2 1", "2 2 2", "2 3 6", "3 3 5"]) }));

  test("absent pairs are free, with a warning unless --absent says so", async () => {
    const { stdout, stderr } = await coot("ot few.mtx --json --quiet");
    expect(JSON.parse(stdout).value).toBe(0);
    expect(stderr).toMatch(/^warning: few.mtx gives no cost for 4 of its 3 x 3 pairs.*--absent forbidden/);
    expect((await coot("ot few.mtx --absent zero --quiet")).stderr).toBe("");
  });

  test("--absent forbidden uses only the listed pairs, in every problem", async () => {
    const value = async (flags) => (await json(`ot few.mtx --absent forbidden ${flags}`)).value;
    expect(await value("")).toBeCloseTo(11 / 3, 12);
    expect(await value("--epsilon 1")).toBeCloseTo(11 / 3, 6);
    expect(await value("--assign")).toBe(11);
    expect(await value("--mass 0.25")).toBeCloseTo(0.25, 12);
  });

  test("a listed 0 is a pair, in a Matrix Market file and in a list", async () => {
    save({
      "zeros.mtx": market(2, 2, ["1 1 0", "2 2 3"]),
      "list.csv": ["from,to,cost", "p,a,0", "q,b,3", "q,a,1"],
    });
    for (const file of ["zeros.mtx", "list.csv --long"])
      expect((await json(`ot ${file} --absent forbidden --assign`)).value).toBe(3);
  });

  test("--absent is refused for a table that has every pair", async () => {
    expect(await refusal("ot examples/delivery.csv --absent forbidden")).toContain(
      "--absent needs a sparse file",
    );
  });
});

describe("--points", () => {
  beforeAll(() =>
    save({
      "here.csv": ["east,north", "0,0", "5,1"],
      "there.csv": ["north,east", "1,4", "2,0"],
      "line.csv": lines(40, (i) => `${i}.5,0.5`),
      "shifted.csv": lines(40, (i) => `${39 - i}.5,2.5`),
    }),
  );

  test("the costs are squared distances, with the columns paired by name", async () => {
    expect(await json("ot here.csv there.csv --points")).toMatchObject({
      value: 2.5,
      matches: [1, 0],
      mass: 1,
    });
    expect((await json("ot here.csv there.csv --points --assign")).value).toBe(5);
  });

  test("a plan that is never stored is reported, and abridged in its file", async () => {
    const { stdout } = await coot("ot line.csv shifted.csv --points --epsilon 0.05 --out soft");
    expect(stdout).toMatch(/value +4\n[\s\S]*plan.csv +lists only the 16 heaviest/);
    expect(
      cells("soft/matches.csv")
        .slice(1)
        .map(([, column]) => Number(column)),
    ).toEqual(lines(40, (i) => 39 - i));
    const [header, ...entries] = cells("soft/plan.csv");
    expect(header).toEqual(["row", "column", "mass"]);
    expect(entries.reduce((total, [, , mass]) => total + Number(mass), 0)).toBeCloseTo(1, 8);
    expect(readFileSync("soft/report.html", "utf8")).toContain("40 × 40");
  });

  test("the number of tables, and of their columns, must fit", async () => {
    expect(await refusal("ot here.csv --points")).toContain("--points needs two tables");
    expect(await refusal("ot here.csv there.csv")).toContain("add --points");
    expect(await refusal("ot here.csv examples/delivery.csv --points")).toMatch(
      /here.csv has 2 columns but .*delivery.csv has 5/,
    );
  });
});

test("--mass and --rho report the mass that was moved", async () => {
  save({ "cost.csv": ["4,1", "2,6"] });
  expect(await json("ot cost.csv --mass 0.5")).toMatchObject({ value: 0.5, matches: [1, null], mass: 0.5 });
  // Without entropy, each of the two cheap pairs has the mass exp(−C / 2ρ) / 2.
  expect((await json("ot cost.csv --rho 1")).mass).toBeCloseTo((Math.exp(-0.5) + Math.exp(-1)) / 2, 6);
  expect((await coot("ot cost.csv --mass 0.5 --epsilon 1")).stdout).toMatch(/mass moved +0.5\n/);
});

test("align keeps large sparse files sparse, through to the report", async () => {
  const entries = (place) => lines(60, (k) => `${1 + place(k)} ${1 + place((7 * k) % 60)} ${1 + k}`);
  save({
    "x.mtx": market(
      60,
      60,
      entries((k) => k),
    ),
    "y.mtx": market(
      60,
      60,
      entries((k) => 59 - k),
    ),
  });
  const { value, sampleMatches } = await json("align x.mtx y.mtx --out aligned");
  expect([value, sampleMatches]).toEqual([0, lines(60, (k) => 59 - k)]);
  expect(
    cells("aligned/feature-matches.csv")
      .slice(1)
      .map(([, , , correlation]) => Number(correlation)),
  ).toEqual(lines(60, () => expect.closeTo(1, 9)));
});
