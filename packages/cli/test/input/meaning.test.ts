// What a list means by the pairs that it leaves out.
import { cpSync, readFileSync } from "node:fs";
import { createRandom } from "@coot/core/internal/random";
import { beforeAll, describe, expect, test } from "vitest";
import { cells, coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();
beforeAll(() => cpSync(new URL("../fixtures/names", import.meta.url), ".", { recursive: true }));

/** Whether the labels are the groups of the names' numbers modulo 3. */
const areThirds = (names, labels) =>
  new Set(labels).size === 3 &&
  new Set(names.map((name, k) => `${name.slice(1) % 3} ${labels[k]}`)).size === 3;

describe("a list of edges", () => {
  const GW = "gw graph-a.edges graph-b.edges --long --restarts 30";

  test("is undirected, unless --directed is given", async () => {
    const { stdout, stderr } = await coot(`${GW} --json`);
    expect(JSON.parse(stdout).value).toBeCloseTo(0, 12);
    expect(stderr).toMatch(/graph-a.edges: took \d+ edges both ways.*--directed/);
    expect((await json(`${GW} --directed`)).value).toBeCloseTo(0.122, 3);
  });

  test.each([
    ["with no values", "a b\nc b", "0,1,0\n1,0,1\n0,1,0", "took 2 edges"],
    ["whose ends share no name", "hub,a,2\nhub,b,3", "0,2,3\n2,0,0\n3,0,0", "took 2 edges"],
    [
      "with a loop, and an edge given twice",
      "a a 5\na b 1\nb a 1\nb c 2",
      "5,1,0\n1,0,2\n0,2,0",
      "warning: g.txt: took 1 edge",
    ],
    ["that shows a direction", "a b 1\nb a 4\nb c 2", "0,1,0\n4,0,2\n0,0,0", "kept as listed"],
  ])("%s", async (_, edges, matrix, note) => {
    save({ "g.txt": edges, "g.csv": matrix });
    const { stdout, stderr } = await coot("gw g.txt g.csv --first long --restarts 9 --json");
    expect(stderr).toContain(note);
    expect(JSON.parse(stdout).value).toBeCloseTo(0, 12);
  });

  test("is co-clustered as a symmetric table", async () => {
    const nodes = [...Array(12).keys()];
    save({
      "cliques.txt": nodes.flatMap((i) =>
        nodes.filter((j) => j > i && (j - i) % 3 === 0).map((j) => `n${i} n${j}`),
      ),
    });
    const { rowLabels, columnLabels, tables } = await json(
      "cocluster cliques.txt --long --rows 3 --columns 3",
    );
    expect([rowLabels.length, areThirds(tables[0].rowNames, rowLabels), columnLabels]).toEqual([
      12,
      true,
      rowLabels,
    ]);
  });
});

describe("a list of ratings", () => {
  const THREE = "--rows 3 --columns 3";

  test.each([`ratings.csv ${THREE}`, "ratings.csv", `bare.tsv --long ${THREE}`, `twice.csv --long ${THREE}`])(
    "%s is fitted over the rated pairs",
    async (line) => {
      const [header, ...lines] = cells("ratings.csv");
      save({ "bare.tsv": lines.map((line) => line.join("\t")), "twice.csv": [header, ...lines, ...lines] });
      const { stdout, stderr } = await coot(`cocluster ${line} --json`);
      expect(stderr).toMatch(/is read as ratings.*missing, not 0.*--absent zero/);
      const { rowLabels, columnLabels, summary, tables } = JSON.parse(stdout);
      const [{ rowNames, columnNames }] = tables;
      expect([areThirds(rowNames, rowLabels), areThirds(columnNames, columnLabels)]).toEqual([true, true]);
      const block = lines.filter(
        ([user, film]) =>
          rowLabels[rowNames.indexOf(user)] === 1 && columnLabels[columnNames.indexOf(film)] === 2,
      );
      expect(summary[1][2]).toBeCloseTo(
        block.reduce((total, line) => total + Number(line[2]), 0) / block.length,
        9,
      );
    },
  );

  test("--absent zero, or a method that needs every pair, counts the others as 0", async () => {
    expect(
      Math.min(...(await json(`cocluster ratings.csv ${THREE} --absent zero`)).summary.flat()),
    ).toBeLessThan(1);
    expect((await coot(`cocluster ratings.csv ${THREE} --loss kl`)).stderr).toMatch(
      /warning: .*count as 0.*leave out --loss kl/,
    );
    expect(await refusal("cocluster ratings.csv --absent missing --method coot")).toContain(
      "--method coot needs a value for every pair",
    );
  });

  test("a block without a rating has no mean", async () => {
    save({ "gap.csv": ["user,item,rating", "a,x,5", "b,x,5", "a,y,1", "b,y,1", "c,y,3", "d,y,3"] });
    const { stdout, stderr } = await coot("cocluster gap.csv --long --rows 2 --columns 2 --json --out gap");
    expect(JSON.parse(stdout).summary).toEqual([
      [5, 1],
      [null, 3],
    ]);
    expect(stderr).toContain("no pair is rated in 1 block");
    expect(JSON.parse(readFileSync("gap/result.json", "utf8")).settings.absent).toBe("missing");
  });

  const random = createRandom(3);
  const geometric = (mean) => 1 + Math.floor(-mean * Math.log(random.uniform()));
  test.each([
    ["small counts", "", "counts", () => geometric(0.6)],
    ["large counts", "", "counts", () => geometric(40)],
    ["weights of words", "", "counts", () => random.uniform()],
    ["counts on a short scale", "plays", "counts", () => 1 + random.integer(5)],
    ["half stars", "", "ratings", () => (1 + random.integer(10)) / 2],
    ["likes and dislikes", "", "ratings", () => random.integer(2)],
    ["a slider", "", "ratings", () => 20 * random.uniform() - 10],
    ["marks out of 100", "userScore", "ratings", () => 1 + random.integer(100)],
  ])("%s under the heading %j are read as %s", async (_, heading, kind, draw) => {
    const lines = Array.from({ length: 400 }, (_, k) => [`u${k % 31}`, `m${k % 37}`, draw()]);
    save({ "list.csv": heading ? [["user", "item", heading], ...lines] : lines });
    expect((await coot("cocluster list.csv --long --rows 2 --columns 2")).stderr).toContain(
      `is read as ${kind}`,
    );
  });
});
