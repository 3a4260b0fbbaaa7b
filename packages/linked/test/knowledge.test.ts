import { expect, test } from "vitest";
import { linksByName, readKnowledge } from "../src/index.ts";

const linked = (x, y) => linksByName({ x, y }).map(([k, l]) => `${x[k]}=${y[l]}`);

test("names match across letter case and R's respelling, unless they are repeated", () => {
  expect(
    linked(["HLA-A", "Cd4", "7SK", "twice", "twice", ""], ["X7SK", "twice", "", "CD4", "HLA.A"]),
  ).toEqual(["HLA-A=HLA.A", "Cd4=CD4", "7SK=X7SK"]);
});

test.each(["V#", "X#", "x#", "#", "PC#", "PC_#", "Unnamed: #", "feature_#", "col#", "f#"])(
  "%s only counts the columns",
  (pattern) => {
    const names = [0, 1, 2, 3].map((k) => pattern.replace("#", `${k}`));
    expect(linked([...names, "age"], [...names, "age"])).toEqual(["age=age"]);
  },
);

test.each([[["C3", "F8", "CD4", "CD8A", "LYZ"]], [["920", "925", "4069"]], [["CD3", "CD4", "CD8"]]])(
  "%j are real names",
  (names) => {
    expect(linked(names, names)).toHaveLength(names.length);
  },
);

test("given pairs replace the names, and errors use the caller's words", () => {
  const shapes = { x: { rows: 3, columns: 2 }, y: { rows: 2, columns: 2 } };
  const read = (options) => readKnowledge(options, shapes, { x: "source", y: "target" });
  const columnNames = { source: ["a", "b"], target: ["a", "b"] };
  expect(read({ columnNames, featurePairs: [[0, 1]], batches: { source: ["p", 4, "p"] } })).toEqual({
    links: [[0, 1]],
    stated: true,
    anchors: [],
    batches: { x: [0, 1, 0], y: undefined },
  });
  expect(() => read({ anchors: [[0, 2]] })).toThrow("the rows of target run from 0 to 1");
  expect(() => read({ batches: { target: ["a", null] } })).toThrow("batches.target has null at index 1");
});
