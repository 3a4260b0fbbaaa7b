// Each command runs on a table with gaps, and on the same table with those rows cut out by hand.
import { readFileSync } from "node:fs";
import { createRandom } from "@coot/core/internal/random";
import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

const random = createRandom(1);
const classOf = (row) => row % 3;
const draw = (rows, columns) =>
  Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => 5 * ((classOf(i) * (j + 1)) % 4) + random.uniform()),
  );
const [X, Y] = [draw(18, 4), draw(15, 5)];
const [X_GAPS, Y_GAPS] = [[0, 7], [2]];

const without = (list, gaps) => list.filter((_, k) => !gaps.includes(k));
const withGaps = (table, gaps) => table.map((row, i) => (gaps.includes(i) ? row.with(1, "NA") : row));
const indices = (length) => Array.from({ length }, (_, k) => k);
/** The values for the rows that are left, with null put back for the others. */
const spread = (values, gaps) => gaps.reduce((all, gap) => all.toSpliced(gap, 0, null), values);
const partners = (matches, rowGaps, columnGaps) =>
  spread(
    matches.map((j) => without(indices(99), columnGaps)[j] ?? j),
    rowGaps,
  );

beforeAll(() => {
  const weights = X.map((_, i) => 1 + (i % 4));
  const labels = X.map((_, i) => "abc"[classOf(i)]);
  const prior = X.map(() => Y.map(() => 9 * random.uniform()));
  save({
    "x.csv": withGaps(X, X_GAPS),
    "y.csv": withGaps(Y, Y_GAPS),
    "weights.csv": weights.with(7, "NA"),
    "labels.csv": labels,
    "prior.csv": prior,
    "anchors.csv": "2,2\n4,4\n6,6\n1,1\n9,9\n",
    "cut-x.csv": without(X, X_GAPS),
    "cut-y.csv": without(Y, Y_GAPS),
    "cut-weights.csv": without(weights, X_GAPS),
    "cut-labels.csv": without(labels, X_GAPS),
    "cut-prior.csv": without(prior, X_GAPS).map((row) => without(row, Y_GAPS)),
    "cut-anchors.csv": "1,2\n3,3\n5,5\n7,8\n",
  });
});

/** The results with dropped rows and with cut ones. The first is also written to `out`. */
const both = async (line) => [
  await json(`${line} --missing drop-rows --out out`),
  await json(line.replace(/\w+\.csv/g, "cut-$&")),
];

/** A file with a line for each of the user's rows, which has ? where they were dropped. */
function expectLines(file, length, gaps) {
  const lines = cells(`out/${file}`).slice(1);
  expect(lines.map(([name]) => Number(name))).toEqual(indices(length));
  expect(indices(length).filter((row) => lines[row][1] === "?")).toEqual(gaps);
}

describe("with dropped rows, inputs and outputs go by the user's own", () => {
  test("align", async () => {
    const [dropped, cut] = await both(
      "align x.csv y.csv --x-sample-weights weights.csv --sample-prior prior.csv",
    );
    expect(dropped.objective).toBe(cut.objective);
    expect(dropped.sampleMatches).toEqual(partners(cut.sampleMatches, X_GAPS, Y_GAPS));
    expect(dropped.tables).toEqual([
      { name: "x.csv", droppedRows: X_GAPS, droppedColumns: [] },
      { name: "y.csv", droppedRows: Y_GAPS, droppedColumns: [] },
    ]);
    expectLines("sample-matches.csv", 18, X_GAPS);
    expect(
      cells("out/sample-matches.csv")
        .slice(1)
        .map((line) => line[1]),
    ).toEqual(dropped.sampleMatches.map((j) => `${j ?? "?"}`));
    const moved = new Set(
      cells("out/sample-plan.csv")
        .slice(1)
        .map(([row]) => Number(row)),
    );
    expect([...moved]).toEqual(without(indices(18), X_GAPS));
    expect(readFileSync("out/report.html", "utf8")).toContain("dropped 2 of 18 rows");
  });

  test.each([
    ["ot x.csv --row-weights weights.csv", null],
    ["ot x.csv --assign", -1],
  ])("%s", async (line, none) => {
    const [dropped, cut] = await both(line);
    expect(dropped.value).toBe(cut.value);
    expect(dropped.matches).toEqual(spread(cut.matches, X_GAPS).map((column) => column ?? none));
  });

  test("ot --points", async () => {
    const [dropped, cut] = await both("ot x.csv x.csv --points");
    expect(dropped.matches).toEqual(partners(cut.matches, X_GAPS, X_GAPS));
  });

  test("gw", async () => {
    const [dropped, cut] = await both("gw x.csv y.csv --points --row-weights weights.csv --prior prior.csv");
    expect([dropped.value, dropped.matches]).toEqual([cut.value, partners(cut.matches, X_GAPS, Y_GAPS)]);
    expectLines("matches.csv", 18, X_GAPS);
  });

  test("cocluster", async () => {
    const [dropped, cut] = await both("cocluster x.csv --rows 3 --columns 2");
    expect(dropped.rowLabels).toEqual(spread(cut.rowLabels, X_GAPS));
    expectLines("row-labels.csv", 18, X_GAPS);
  });

  test("adapt", async () => {
    const [dropped, cut] = await both("adapt x.csv y.csv --source-labels labels.csv");
    for (const key of ["labels", "confidence"]) expect(dropped[key]).toEqual(spread(cut[key], Y_GAPS));
    expectLines("labels.csv", 15, Y_GAPS);
  });

  test("integrate", async () => {
    const [dropped, cut] = await both("integrate x.csv y.csv --anchors anchors.csv --x-labels labels.csv");
    expect(dropped.xEmbedding).toEqual(spread(cut.xEmbedding, X_GAPS));
    for (const key of ["yEmbedding", "labels"]) expect(dropped[key]).toEqual(spread(cut[key], Y_GAPS));
    expect(dropped.sampleMatches).toEqual(partners(cut.sampleMatches, X_GAPS, Y_GAPS));
  });
});

test("dropped columns keep their places too", async () => {
  const [x, y] = [X, Y].map((table) => table.map((row) => without(row, [1])));
  save({ "narrow-x.csv": x, "narrow-y.csv": y, "four.csv": [1, 9, 2, 3], "three.csv": [1, 2, 3] });
  const dropped = await json("align x.csv y.csv --missing drop-columns --x-feature-weights four.csv");
  const cut = await json("align narrow-x.csv narrow-y.csv --x-feature-weights three.csv");
  expect(dropped.featureMatches).toEqual(partners(cut.featureMatches, [1], [1]));
  expect((await json("cocluster x.csv --rows 2 --columns 2 --missing drop-columns")).columnLabels[1]).toBe(
    null,
  );
  await json("ot x.csv --missing drop-columns --epsilon 5 --out dense");
  expect(cells("dense/plan.csv").map((line) => line[2])).toEqual(["1", ...X.map(() => "0")]);
});

test("labels for the rows that are left alone are refused, not shifted", async () => {
  expect(await refusal("adapt x.csv y.csv --source-labels cut-labels.csv --missing drop-rows")).toContain(
    "it has 16 labels, but the table needs 18",
  );
});

test("a member of a table of distances loses its row and its column", async () => {
  const distances = (points) => points.map((a) => points.map((b) => Math.abs(a - b)));
  const gapped = distances([7, 0.5, 20, 1.5, 3.5]);
  gapped[2][2] = "NA";
  save({ "a.csv": gapped, "b.csv": distances([3.5, 7, 1.5, 0.5]) });
  expect(await json("gw a.csv b.csv --missing drop-rows --restarts 9")).toMatchObject({
    value: expect.closeTo(0, 9),
    matches: [1, 3, null, 2, 0],
  });
});

test("a list of edges is squared, and the result says in what order", async () => {
  save({ "edges.txt": "3 1 5\n1 2 1\n3 2 9\n", "square.csv": "0,1,0\n0,0,0\n5,9,0\n" });
  expect(await json("gw edges.txt square.csv --first long --directed --restarts 9")).toMatchObject({
    value: expect.closeTo(0, 9),
    matches: [0, 1, 2],
    tables: [{ rowNames: ["1", "2", "3"], columnNames: ["1", "2", "3"] }],
  });
});

describe("advice on one table does not touch the other", () => {
  test.each([
    ["a,b,c\n1,2,3\n4,x,6\n7,8,9", "3 x 2"],
    ["a,b\nkg,m\n1,2\n3,4", "2 x 2"],
    ["0,1,2,3\n5,0,0,2\n9,4,1,1", "2 x 4"],
  ])("%j", async (text, shape) => {
    save({ "faulty.csv": text });
    const [advice] = /--second [\w=,-]+/.exec(await refusal("align cut-x.csv faulty.csv"));
    const { stderr } = await coot(`align cut-x.csv faulty.csv ${advice}`);
    expect(stderr).toContain("cut-x.csv: 16 x 4");
    expect(stderr).toContain(`faulty.csv: ${shape}`);
  });

  test("a column that neither table has is refused", async () => {
    expect(await refusal("align cut-x.csv cut-y.csv --drop-columns typo")).toContain('no column "typo"');
  });
});

describe("a copy of the labels is not data", () => {
  const withClass = (table, heading) => [
    [...table[0].map((_, j) => `f${j}`), heading],
    ...table.map((row, i) => [...row, classOf(i)]),
  ];
  beforeAll(() =>
    save({
      "source.csv": withClass(X, "cultivar"),
      "target.csv": withClass(Y, "Cultivar"),
      "bare.csv": X,
      "bare-target.csv": withClass(Y).slice(1),
      "classes.csv": ["cultivar", ...X.map((_, i) => classOf(i))],
    }),
  );

  test.each([
    "source.csv target.csv --label-column 5",
    "source.csv target.csv --source-labels classes.csv",
    "bare.csv target.csv --source-labels classes.csv",
  ])("%s", async (line) => {
    const { stderr } = await coot(`adapt ${line}`);
    expect(stderr).toMatch(/(source|bare).csv: 18 x 4/);
    expect(stderr).toMatch(/target.csv: 15 x 5.*"Cultivar" \(a copy of the label column/);
  });

  test("or, with no header to tell by, gets a warning", async () => {
    expect((await coot("adapt source.csv bare-target.csv --label-column 5")).stderr).toMatch(
      /warning: bare-target.csv: the last column/,
    );
  });
});
