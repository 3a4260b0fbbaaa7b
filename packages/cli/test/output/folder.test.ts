import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { writeFolder } from "../../src/folder.ts";
import { cells, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();
const OT = "ot examples/delivery.csv";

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
  const outcome = { title: "", result: {}, facts: [], listings: () => [], figures: () => [], tables };
  expect(() =>
    writeFolder("kept", outcome, { command: "ot", flags: { seed: 0 }, inputs: [], warnings: [] }),
  ).toThrow("disk full");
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
