import { copyFileSync, readFileSync, symlinkSync } from "node:fs";
import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

describe("adapt", () => {
  const TRUTH = ["low", "high", "low", "high"];
  beforeAll(() =>
    save({
      "source.csv": ["1,2", "1.2,2.1", "8,11", "8.3,10.8"],
      "classes.txt": ["low", "low", "high", "high"],
      "both.csv": ["a,b,kind", "1,2,low", "1.2,2.1,low", "8,11,high", "8.3,10.8,high"],
      "target.csv": ["u,v,w", "2,1,1.5", "11,8,9", "2.2,1.1,1.4", "10.7,8.1,9.3"],
      "known.txt": ["low", "high", "?", "?"],
    }),
  );

  test.each([
    "source.csv target.csv --source-labels classes.txt",
    "source.csv target.csv --source-labels classes.txt --target-labels known.txt",
    "both.csv target.csv --label-column kind",
    "both.csv target.csv --label-column 3",
    "both.csv target.csv --source-labels both.csv:kind",
  ])("%s", async (line) => {
    const { labels, confidence } = await json(`adapt ${line}`);
    expect(labels).toEqual(TRUTH);
    expect(confidence.filter((share) => share > 0.5 && share <= 1)).toHaveLength(4);
  });

  test("a target's own label column is read too, and is no feature", async () => {
    save({ "partly.csv": ["u,kind,v", "2,low,1", "11,?,8", "2.2,?,1.1", "10.7,high,8.1"] });
    await json("adapt both.csv partly.csv --label-column kind --out partly");
    const origins = ["given", "predicted", "predicted", "given"];
    expect(
      cells("partly/labels.csv")
        .slice(1)
        .map((row) => [row[1], row[3]]),
    ).toEqual(TRUTH.map((label, i) => [label, origins[i]]));
  });

  test("a numeric label column is no feature, however its file is spelt", async () => {
    save({ "coded.csv": ["a,b,kind", "1,2,0", "1.2,2.1,0", "8,11,50", "8.3,10.8,50"] });
    symlinkSync("coded.csv", "link.csv");
    const { value } = await json("adapt source.csv source.csv --source-labels classes.txt");
    for (const path of ["coded.csv", "./coded.csv", "link.csv"])
      for (const target of ["source.csv", "coded.csv"])
        expect(
          (await json(`adapt coded.csv ${target} --source-labels ${path}:kind --ignore-names`)).value,
        ).toBe(value);
  });

  test.each(["", "--epsilon-samples 5 --penalty 900"])(
    "a gap in scale changes nothing, and gets no warning: %s",
    async (flags) => {
      const times = (path, factor) => cells(path).map((row) => row.map((cell) => cell * factor));
      save({ "large.csv": times("source.csv", 64), "small.csv": times("target.csv", 1 / 64).slice(1) });
      const rest = `--source-labels classes.txt --target-labels known.txt ${flags}`;
      const { confidence } = await json(`adapt source.csv target.csv ${rest}`);
      expect(await json(`adapt large.csv small.csv ${rest}`)).toMatchObject({
        labels: TRUTH,
        confidence: confidence.map((share) => expect.closeTo(share, 6)),
      });
      expect((await coot(`adapt large.csv small.csv ${rest}`)).stderr).not.toContain("scale");
    },
  );

  test("an unknown target label is refused by its line, with the source's classes", async () => {
    save({
      "named.csv": ["id,u,v,kind", "p,2,1,low", "q,11,8,?", "r,2.2,1.1,hihg"],
      "shuffled.csv": ["id,label", "r,hihg", "p,low", "q,?"],
    });
    const line = "adapt both.csv named.csv --label-column kind";
    expect(await refusal(line)).toMatch(/named.csv: line 4.*"hihg".*"low", "high".* or \? /);
    expect(await refusal(`${line} --target-labels shuffled.csv`)).toMatch(/shuffled.csv: line 2.*"hihg"/);
  });

  test("two classes that mirror each other are warned of", async () => {
    save({ "mirror.csv": ["0,9", "1,8", "9,0", "8,1"] });
    expect((await coot("adapt mirror.csv mirror.csv --source-labels classes.txt")).stderr).toMatch(
      /warning: not to be trusted.*another naming.*--target-labels for rows \d/,
    );
  });

  test("source rows may be unlabelled", async () => {
    save({ "some.txt": ["low", "?", "?", "high"] });
    const { labels } = await json(
      "adapt source.csv target.csv --source-labels some.txt --target-labels known.txt",
    );
    expect(labels).toEqual(TRUTH);
  });

  test("a class that the target lacks is named, and the report leads with the target's rows", async () => {
    const cluster = (centre) =>
      Array.from({ length: 15 }, (_, i) => [centre + Math.sin(i), centre ** 2 / 10 + Math.cos(3 * i)].join());
    save({
      "three.csv": [0, 10, 30].flatMap(cluster),
      "three.txt": ["a", "b", "c"].flatMap((label) => Array(15).fill(label)),
      "two.csv": [0, 30].flatMap(cluster).map((row, i) => `${Math.sin(7 * i) - 40},${row}`),
      "two.txt": ["a", "c"].flatMap((label) => [label, ...Array(14).fill("?")]),
    });
    const line = "adapt three.csv two.csv --source-labels three.txt --target-labels two.txt";
    expect(await json(`${line} --out two`)).toMatchObject({
      absentClasses: ["b"],
      trusted: true,
      rowsToLabel: [],
    });
    expect((await coot(line)).stderr).toContain('two.csv seems to have no row of "b"');
    expect(readFileSync("two/report.html", "utf8").match(/<figcaption>[^<]*/)[0]).toContain(
      "Target, by predicted class",
    );
  });

  describe("measurements", () => {
    const times = Array.from({ length: 20 }, (_, i) => 0.35 * i + 0.01);
    const line = "adapt before.csv after.csv --source-labels times.txt";
    beforeAll(() =>
      save({
        "before.csv": times.map((time) => [time, 3 - time].join()),
        "after.csv": times.map((time) => [5 * time, 1 + time, -2 * time].join()),
        "times.txt": times.map(String),
        "few.txt": times.map((time, i) => (i % 3 === 0 ? String(time) : "?")),
        "typo.txt": times.map((time, i) => (i === 2 ? "late" : String(time))),
      }),
    );

    test("are carried across by --regress", async () => {
      const { values, trusted } = await json(`${line} --target-labels few.txt --regress --out times`);
      expect([values, trusted]).toEqual([times.map((time) => expect.closeTo(time, 0)), true]);
      expect(cells("times/labels.csv")[0]).toEqual(["row", "value", "confidence", "origin", "counted_from"]);
    });

    test("are not taken for classes", async () => {
      expect(await refusal(line)).toMatch(/times.txt has 20 different numbers.*--regress.*--no-regress/);
      expect(await refusal(`${line} --target-labels typo.txt --regress`)).toMatch(
        /typo.txt.*"late" is no number/,
      );
    });
  });

  test("missing, short, empty and unknown labels are refused by file", async () => {
    save({
      "none.txt": ["?", "?", "?", "?"],
      "short.txt": ["low", "high"],
      "odd.txt": ["low", "middle", "?", "?"],
    });
    const line = "adapt source.csv target.csv";
    expect(await refusal(line)).toContain("--source-labels");
    expect(await refusal(`${line} --source-labels short.txt`)).toContain("short.txt");
    expect(await refusal(`${line} --source-labels none.txt`)).toContain("none.txt labels no row");
    expect(await refusal(`${line} --source-labels classes.txt --target-labels odd.txt`)).toMatch(
      /odd.txt.*middle/,
    );
  });
});

describe("cocluster", () => {
  test("finds the example's genres, and its summary is the block means", async () => {
    const { rowLabels, columnLabels, summary } = await json(
      "cocluster examples/ratings.csv --rows 3 --columns 3",
    );
    const [films, ...ratings] = cells("examples/ratings.csv").map((row) => row.slice(1));
    expect(new Set(films.map((film, j) => `${film.split("_")[0]} ${columnLabels[j]}`)).size).toBe(3);
    expect(new Set(columnLabels).size).toBe(3);
    const block = ratings
      .filter((_, i) => rowLabels[i] === 1)
      .flatMap((row) => row.filter((_, j) => columnLabels[j] === 2));
    expect(summary[1][2]).toBeCloseTo(
      block.reduce((total, cell) => total + Number(cell), 0) / block.length,
      9,
    );
  });

  test("says which loss suits counts", async () => {
    const counts = (size) =>
      Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => (i === j ? 3 + i : 0)));
    save({ "some.csv": counts(4), "sparse.csv": counts(12) });
    expect((await coot("cocluster some.csv --rows 2 --columns 2")).stderr).toMatch(
      /warning: some.csv looks like counts.*--loss kl/,
    );
    expect((await coot("cocluster some.csv --rows 2 --columns 2 --loss squared")).stderr).not.toContain(
      "counts",
    );
    expect((await coot("cocluster sparse.csv --rows 2 --columns 2")).stderr).toContain("using the kl loss");
  });

  test("--label-column is told apart from a variable", async () => {
    copyFileSync(new URL("../../../io/test/fixtures/csr.npz", import.meta.url), "counts.npz");
    expect(await refusal("cocluster counts.npz --rows 2 --columns 2 --label-column labels")).toContain(
      "--label-column names a column of the table, not a variable",
    );
  });

  test("too many clusters are refused in the command's terms", async () => {
    expect(await refusal("cocluster examples/ratings.csv --rows 51 --columns 3")).toMatch(/--rows.*50/);
  });
});
