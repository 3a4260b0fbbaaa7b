import { readFileSync } from "node:fs";
import { createRandom } from "@coot/core/internal/random";
import { beforeAll, expect, test } from "vitest";
import { coot, exampleFolder, json, refusal, save } from "../harness.ts";

exampleFolder();

const random = createRandom(1);
const KINDS = ["b", "t", "nk"];
const GENES = ["cd19", "cd3e", "ncam", "ms4a", "il7r", "gnly", "pax", "lck", "nkg"];
const truth = Array.from({ length: 60 }, (_, row) => KINDS[row % 3]);
const draw = () =>
  truth.map((_, row) => GENES.map((_, j) => (random.normal() + 6 * Number(j % 3 === row % 3)).toFixed(3)));
const lines = (header, rows) => [header, ...rows].map((row) => row.join());
const LABELLED = "adapt cells.csv new.csv --source-labels kinds.txt";

beforeAll(() => {
  const [later, target] = [draw(), draw()];
  save({
    "cells.csv": lines(GENES, draw()),
    "kinds.txt": truth,
    "new.csv": lines(
      GENES.map((gene) => gene.toUpperCase()),
      target,
    ),
    "renamed.csv": lines(
      GENES.map((gene) => `my-${gene}`),
      target,
    ),
    "pairs.csv": GENES.map((gene) => `${gene},my-${gene}`),
    "anchors.csv": ["1,1", "2,2", "3,3"],
    "later.csv": lines(
      ["extra", ...GENES.toReversed()],
      later.map((row) => [1, ...row.toReversed()]),
    ),
    "narrow.csv": lines(
      GENES.slice(1),
      later.map((row) => row.slice(1)),
    ),
  });
});

test("columns are linked by name or by a file, and the links are told", async () => {
  const expected = { labels: truth, links: GENES.map((_, j) => [j, j]), trusted: true };
  expect(await json(LABELLED)).toMatchObject(expected);
  expect(
    await json("adapt cells.csv renamed.csv --source-labels kinds.txt --feature-pairs pairs.csv"),
  ).toMatchObject(expected);
  const { stdout, stderr } = await coot(LABELLED);
  expect(stderr).toContain("used 9 pairs of columns that have the same name");
  expect(stdout).toContain("of your 9 links were predicted rightly");
});

test("with --ignore-names, anchors name the classes", async () => {
  expect(await json(`${LABELLED} --ignore-names --anchors anchors.csv`)).toMatchObject({
    labels: truth,
    links: [],
  });
});

test("a saved model labels later rows, whose columns it finds by name", async () => {
  await json(`${LABELLED} --scale standard --save-model kinds.model`);
  expect(JSON.parse(readFileSync("kinds.model", "utf8"))).toMatchObject({ format: "coot-model", version: 1 });
  expect(await json("adapt later.csv --model kinds.model --out later")).toMatchObject({
    labels: truth,
    trusted: true,
  });
  expect(readFileSync("later/labels.csv", "utf8")).toContain("nk");

  const text = readFileSync("kinds.model", "utf8");
  save({ "cut.model": [text.slice(0, 200)], "newer.model": [text.replace('"version":1', '"version":2')] });
  for (const [line, message] of [
    ["narrow.csv --model kinds.model", "lacks 1 column that kinds.model needs: CD19"],
    ["later.csv --model cut.model", "cut short"],
    ["later.csv --model newer.model", "format version 2"],
    ["later.csv --model kinds.txt", "is no model"],
    ["cells.csv later.csv --model kinds.model", "only the table to label"],
    ["later.csv --model kinds.model --source-labels kinds.txt", "--source-labels has no effect"],
    ["later.csv", "give a source and a target"],
  ])
    expect(await refusal(`adapt ${line}`)).toContain(message);
});
