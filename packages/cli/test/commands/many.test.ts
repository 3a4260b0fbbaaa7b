import { readFileSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

const BASE = [
  [0.5, 10.5, 20.5],
  [3.5, 14.5, 22.5],
  [7.5, 19.5, 29.5],
];
const shifted = (shift) => BASE.map((row) => row.map((entry) => entry + shift));
const near = (rows) => rows.map((row) => row.map((entry) => expect.closeTo(entry, 9)));

beforeAll(() =>
  save({
    "a.csv": ["u,v,w", ...BASE],
    "b.csv": [
      "w,v,u",
      ...shifted(4)
        .reverse()
        .map((row) => row.reverse()),
    ],
    "c.csv": ["u,v,w", ...shifted(1), ...shifted(1)],
    "d.csv": ["u,v,w", ...shifted(4.5)],
    "narrow.csv": ["u,v", "1.5,2.5"],
  }),
);

describe("barycenter", () => {
  test.each(["coot", "wasserstein"])(
    "--method %s gives the weighted mean of a table and its shuffled shift",
    async (method) => {
      const result = await json(`barycenter a.csv b.csv --method ${method} --weights 3,1 --out ${method}`);
      expect(result).toMatchObject({
        barycenter: near(shifted(1)),
        status: "converged",
        matches: [
          [0, 1, 2],
          [2, 1, 0],
        ],
      });
      expect(result.value).toBeCloseTo(method === "coot" ? 3 : 9, 9);
      expect(cells(`${method}/barycenter.csv`)[0]).toEqual(
        method === "coot" ? ["", "0", "1", "2"] : ["", "u", "v", "w"],
      );
      expect(cells(`${method}/matches.csv`)).toContainEqual(["b.csv", "row", "0", "2", "0"]);
    },
  );

  test("--method gw averages distances, and --rows and --columns set the shape", async () => {
    const { barycenter, value } = await json(
      "barycenter a.csv b.csv --method gw --points --distance cityblock",
    );
    expect([[value], ...barycenter]).toEqual(near([[0], [0, 9, 25], [9, 0, 16], [25, 16, 0]]));
    expect((await json("barycenter a.csv --rows 1 --columns 1")).barycenter).toEqual(near([[128.5 / 9]]));
    expect((await coot("barycenter a.csv b.csv --max-iterations 1")).status).toBe(3);
  });
});

describe("distances", () => {
  const SHIFTS = [0, 4, 1, 4.5];

  test.each([
    ["", (gap) => gap ** 2],
    ["--method wasserstein --distance cityblock", (gap) => 3 * Math.abs(gap)],
    ["--method gw --points", () => 0],
  ])("'%s' gives each pair's value", async (flags, valueFor) => {
    const { distances, names } = await json(`distances a.csv b.csv c.csv d.csv ${flags}`);
    expect(distances).toEqual(near(SHIFTS.map((s) => SHIFTS.map((t) => valueFor(s - t)))));
    expect(names).toEqual(["a.csv", "b.csv", "c.csv", "d.csv"]);
  });

  test("a shuffled copy is at 0 even if its rows and its columns all have one mean", async () => {
    const entry = (i, k) => Math.sin(i * i + 3 * k * k + i * k);
    const half = Array.from({ length: 20 }, (_, i) => [0, 1, 2, 3].map((k) => entry(i, k)));
    const rows = half.map((row) => [...row, -row.reduce((a, b) => a + b)]);
    const table = [...rows, rows[0].map((_, k) => -rows.reduce((total, row) => total + row[k], 0))];
    save({
      "even.csv": table,
      "mixed.csv": table.map((_, i) => [3, 0, 4, 2, 1].map((k) => table[(8 * i + 3) % 21][k])),
    });
    expect((await json("distances even.csv mixed.csv")).distances[0][1]).toBe(0);
  });

  test("similar tables stand together in the heat map", async () => {
    expect((await json("distances a.csv b.csv c.csv d.csv --out matrix")).order).toEqual([0, 2, 1, 3]);
    expect(readFileSync("matrix/report.html", "utf8")).toContain('class="heatmap"');
    expect(cells("matrix/distances.csv")[0]).toEqual(["", "a.csv", "b.csv", "c.csv", "d.csv"]);
  });

  test("each value is at most align's, and the same on any number of threads", async () => {
    const files = ["greenhouse", "field", "ratings", "cells-protein", "roads"].map(
      (name) => `examples/${name}.csv`,
    );
    const flags = "--scale standard --restarts 10 --seed 3";
    const [one, three] = [
      await json(`distances ${files.join(" ")} ${flags} --threads 1`),
      await json(`distances ${files.join(" ")} ${flags} --threads 3`),
    ];
    expect(three.distances).toEqual(one.distances);
    expect(one.distances[1][0]).toBeLessThanOrEqual(
      (await json(`align ${files[0]} ${files[1]} ${flags}`)).value,
    );
  });
});

test.each([
  ["distances a.csv", "two tables or more"],
  ["distances a.csv narrow.csv --method wasserstein", "narrow.csv has 2 columns but a.csv has 3"],
  ["distances a.csv b.csv --method wasserstein --restarts 2", "takes no --restarts"],
  ["distances a.csv b.csv --distance cosine", "--distance needs --method"],
  ["distances a.csv b.csv --drop-columns z", 'no column "z"'],
  ["barycenter c.csv a.csv --method gw", "c.csv is 6 x 3, but gw needs a square table"],
  ["barycenter a.csv b.csv --weights 1", "--weights has 1 number for 2 tables"],
  ["barycenter a.csv b.csv --weights 1,-1", "Expected numbers of at least 0"],
  ["barycenter a.csv b.csv --method wasserstein --columns 2", "--columns needs --method coot"],
])("%s is refused", async (line, message) => {
  expect(await refusal(line)).toContain(message);
});
