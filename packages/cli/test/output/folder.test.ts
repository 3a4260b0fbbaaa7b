import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { Session } from "@coot/jobs/internal/session";
import { describe, expect, test } from "vitest";
import { writeFolder } from "../../src/folder.ts";
import { disk } from "../../src/run.ts";
import { cells, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();
const OT = "ot examples/delivery.csv";
const PROVENANCE = { command: "ot", flags: { seed: 0 }, inputs: [], warnings: [] };
const outcomeOf = (tables) => ({
  title: "",
  result: {},
  facts: [],
  listings: () => [],
  figures: () => [],
  tables,
});

test("result.json holds the printed result, and how it came about", async () => {
  const printed = await json(`${OT} --epsilon 2 --seed 7 --out deep/er`);
  const record = JSON.parse(readFileSync("deep/er/result.json", "utf8"));
  const sha256 = createHash("sha256").update(readFileSync("examples/delivery.csv")).digest("hex");
  const inputs = [{ path: "examples/delivery.csv", sha256 }];
  expect(record).toMatchObject({
    ...printed,
    formatVersion: 1,
    command: "ot",
    seed: 7,
    settings: { epsilon: 2 },
    inputs,
  });
  expect(readdirSync("deep/er").sort()).toEqual([...record.files, "result.json"].sort());
});

test("an input is never overwritten, even by way of a link", async () => {
  mkdirSync("mine");
  save({ "mine/plan.csv": ["1,2", "2,1"] });
  symlinkSync("mine", "alias", "junction");
  expect(await refusal("ot mine/plan.csv --out alias")).toContain("would overwrite the input mine/plan.csv");
  expect(readdirSync("mine")).toEqual(["plan.csv"]);
  expect(readFileSync("mine/plan.csv", "utf8")).toBe("1,2\n2,1\n");
});

test("a folder that cannot be written is refused before the solve", async () => {
  // The solver would refuse these costs, had it been reached.
  save({ "blocked.csv": ["Inf,Inf", "2,6"] });
  mkdirSync("taken/report.html", { recursive: true });
  expect(await refusal("ot blocked.csv --out blocked.csv")).toContain("it is a file");
  expect(await refusal("ot blocked.csv --out blocked.csv/below")).toContain("not a directory");
  expect(await refusal("ot blocked.csv --out taken")).toContain("report.html is a folder");
});

test("an input that cannot be read leaves no folder", async () => {
  await refusal("ot missing.csv --out unborn");
  expect(existsSync("unborn")).toBe(false);
});

test("a failure while writing leaves the earlier result whole", async () => {
  await json(`${OT} --out kept`);
  const snapshot = () => readdirSync("kept").map((name) => [name, readFileSync(`kept/${name}`, "utf8")]);
  const before = snapshot();
  function* failing() {
    yield ["row"];
    throw new Error("disk full");
  }
  const tables = () => ({ "plan.csv": [["new"]], "matches.csv": failing() });
  await expect(writeFolder("kept", outcomeOf(tables), PROVENANCE)).rejects.toThrow("disk full");
  expect(snapshot()).toEqual(before);
});

test("a name that looks like a formula stays text in a spreadsheet", async () => {
  save({ "formula.csv": ["name,a,b", "=SUM(A1),1,2", "plain,2,1"] });
  await json("ot formula.csv --out formula");
  expect(cells("formula/plan.csv")[1][0]).toMatch(/^"?'=SUM\(A1\)/);
});

test("a table longer than one chunk comes out whole", async () => {
  save({
    "long.csv": Array.from({ length: 1200 }, (_, i) => Array.from({ length: 100 }, (_, j) => (i * j) % 7)),
  });
  await json("ot long.csv --epsilon 5 --out long");
  expect(cells("long/plan.csv").map((row) => row[0])).toEqual([
    "",
    ...Array.from({ length: 1200 }, (_, i) => `${i}`),
  ]);
});

describe("only what an earlier run wrote is replaced", () => {
  const COCLUSTER = "cocluster examples/ratings.csv --rows 2 --columns 2";

  test.each(["summary.csv", "report.html", "result.json"])(
    "a user's own %s is refused before the work",
    async (name) => {
      const folder = `own-${name}`;
      mkdirSync(folder);
      save({ [`${folder}/${name}`]: '{"files": ["summary.csv"]}' });
      expect(await refusal(`${COCLUSTER} --out ${folder}`)).toContain(
        `it holds a ${name} that no earlier run wrote`,
      );
      expect(readdirSync(folder)).toEqual([name]);
    },
  );

  test("commands may take turns in one folder, beside the user's files", async () => {
    mkdirSync("turns");
    save({ "turns/notes.txt": "mine" });
    for (const line of [OT, COCLUSTER, COCLUSTER, `${OT} --epsilon 2`, COCLUSTER])
      await json(`${line} --out turns`);
    expect(readFileSync("turns/notes.txt", "utf8")).toBe("mine");
  });

  test("a result that the user has since edited is theirs", async () => {
    await json(`${COCLUSTER} --out edited`);
    await json(`${OT} --out edited`);
    save({ "edited/row-labels.csv": "corrected by hand" });
    expect(await refusal(`${COCLUSTER} --out edited`)).toContain("its row-labels.csv has been changed");
  });

  test("a folder written by a released version is an earlier run's", async () => {
    cpSync(new URL("../fixtures/released-out", import.meta.url), "released", { recursive: true });
    save({ "released/summary.csv": "mine" });
    await json(`${OT} --epsilon 2 --out released`);
    expect(JSON.parse(readFileSync("released/result.json", "utf8")).settings.epsilon).toBe(2);
    expect(await refusal(`${COCLUSTER} --out released`)).toContain("it holds a summary.csv");
  });

  test("a file that appears during the solve costs neither itself nor the result", async () => {
    mkdirSync("late");
    save({ "late/plan.csv": "mine" });
    const outcome = outcomeOf(() => ({ "plan.csv": [["new"]] }));
    const { message } = await writeFolder("late", outcome, PROVENANCE).catch((error) => error);
    expect(readFileSync("late/plan.csv", "utf8")).toBe("mine");
    expect(cells(`${/the result is in (.*) instead/.exec(message)[1]}/plan.csv`)).toEqual([["new"]]);
  });

  test("further files are written as they are, and recorded", async () => {
    const session = new Session({ disk }, true);
    for (const byte of [0, 255]) session.output("cells.h5ad")(() => Uint8Array.of(byte, 200));
    session.output("broken.h5ad")(() => Promise.reject(new Error("too large")));
    mkdirSync("extra");
    for (const _ of ["first", "again"])
      await writeFolder(
        "extra",
        outcomeOf(() => ({})),
        PROVENANCE,
        await session.extras.contents(),
      );
    expect([...readFileSync("extra/cells-2.h5ad")]).toEqual([255, 200]);
    expect(JSON.parse(readFileSync("extra/result.json", "utf8")).files).toContain("cells.h5ad");
    expect(() => session.extras.finish()).toThrow("too large");
  });

  test("a file at a path of its own replaces only one of its kind", async () => {
    const saveAt = async (path, inputs = []) => {
      const { extras } = new Session({ disk }, true);
      extras.bookPath(path, (head) => head.startsWith("model"))(() => "model 2");
      extras.prepare(disk, inputs);
      await extras.write(disk);
      return readFileSync(path, "utf8");
    };
    save({ "old.json": "model 1", "thesis.txt": "mine" });
    await expect(saveAt("old.json", [{ path: "old.json" }])).rejects.toThrow("would overwrite the input");
    await expect(saveAt("thesis.txt")).rejects.toThrow("no earlier run wrote it");
    expect([await saveAt("old.json"), await saveAt("new/model.json")]).toEqual(["model 2", "model 2"]);
  });
});
