import { describe, expect, test } from "vitest";
import { readLabels, readTable } from "../../src/index.ts";
import { expectRefusal, read, rows } from "../helpers.ts";

describe("ARFF", () => {
  const HEAD = `${"% A long description.\n".repeat(400)}@RELATION 'made up'
@ATTRIBUTE 'sepal length' REAL % in cm
@attribute grade {1,2,3}
@attribute potted { 0, 1 }
@attribute note string
@attribute\tage integer [0, 99]
@attribute kind {'red, oak', "it's", 1.0}
@DATA
`;
  const TABLE = {
    values: rows("1.5 1 0 / 0 0 7 / 2 0 0"),
    columnNames: ["sepal length", "potted", "age"],
    labels: ["red, oak", "1.0", null],
  };

  test.each([
    ["dense", `1.5, 2, 1, '5 {a}', 0, 'red, oak'\n% 1,2\n0,1,0,'it\\'s',7,1.0,{2}\r\n2 3 0 x ? ?\n`],
    ["sparse", `{0 1.5, 1 2, 2 1, 3 '5 {a}'}\n{4 7,5 1.0}, {2}\n{0 2, 4 ?, 5 ?}\n`],
    ["mixed", `1.5,2,1,x,0,"red, oak"\n{4 7,5 1.0}\n{0 2, 5 ?}\n`],
  ])("%s rows", (_, body) => {
    const bytes = Buffer.from(HEAD + body);
    expect(read(bytes, { missing: "zero" })).toMatchObject(TABLE);
    expect(readLabels(bytes, { length: 3 }).labels).toEqual(TABLE.labels);
    expect(read(bytes, { missing: "zero", labelColumn: "grade" }).labels[0]).toBe("2");
    const onDemand = { length: bytes.length, read: (start, end) => bytes.subarray(start, end) };
    expect(readTable(onDemand, { missing: "zero" }).labels).toEqual(TABLE.labels);
  });

  test.each([
    ["1,2,1,x,0", /line 409: it has 5 values for 6 attributes/],
    ["one,2,1,x,0,1.0", /"one" is not a number, as "sepal length" must be/],
    ["{6 1}", /there is no attribute "6"/],
    ["", /no rows below/],
  ])("%j is refused", (body, message) => expectRefusal(() => read(HEAD + body), message));
});

describe("LIBSVM", () => {
  test("even rows, signs and comments", () => {
    const text = "+1 1:.5 3:-2e1 # first\n-1.0 2:1 3:4\n";
    expect(read(text)).toMatchObject({ values: rows("0.5 0 -20 / 0 1 4"), labels: ["1", "-1"] });
    expect(readLabels(Buffer.from(text), { length: 2 }).labels).toEqual(["1", "-1"]);
  });

  test("one label for all rows is no label", () => expect(read("0 1:1\n0 2:1").labels).toBeUndefined());

  test("times of day are not entries", () => expect(read("1 09:30\n2 10:05").values).toEqual([[1], [2]]));

  test.each([
    ["1 2:x", /line 4: "2:x" is not INDEX:VALUE/],
    ["1 2:1 2:3", /line 4: "2:3" repeats a column/],
  ])("%j is refused", (line, message) => expectRefusal(() => read("1 1:1\n".repeat(3) + line), message));
});

describe("JSON", () => {
  test.each([
    ["[1, 2]", "1 / 2"],
    ["\ufeff [[1,true],\r\n[3,4e0]]", "1 1 / 3 4"],
    ["[1, 2]\n[3, 4]\n", "1 2 / 3 4"],
    ['[["a", "b"], [1, 2], [3, 4]]', "1 2 / 3 4"],
    ['[["x", 1, 2], ["y", 3, 4]]', "1 2 / 3 4"],
    ['{"name": "m", "matrix": [[1, 2], [3, 4]]}', "1 2 / 3 4"],
    ['[{"id": "x", "v": [1, 2]}, {"id": "y", "v": [3, 4]}]', "1 2 / 3 4"],
    ["// Made up\n[[1, 2], [3, 4]]", "1 2 / 3 4"],
    ["[Na],[K]\n1,2\n3,4", "1 2 / 3 4"],
    ["     [,1] [,2]\n[1,]    1    2\n[2,]    3    4", "1 2 / 3 4"],
  ])("%j", (text, values) => expect(read(text).values).toEqual(rows(values)));

  test.each([['["a", "b"]'], ['{"y": "b", "x": "a"}']])("%s gives labels", (text) => {
    expect(readLabels(Buffer.from(text), { length: 2, names: ["x", "y"] }).labels).toEqual(["a", "b"]);
  });

  test.each([
    ["[[1, 2], [3]]", /row 2 is not a list of 2 values/],
    ["[[1, 2], [3, 4", /not valid JSON/],
    ["[[[1], [2]]]", /nested more than two deep/],
    ['[["n/a", 2], [3, 4], [5, 6]]', /"n\/a" is a missing value/],
    ["[[1, null]]", /row 1, column 2/],
    ['{"X": [[1]], "Y": [[2]]}', /several variables; choose one of "X", "Y"/],
  ])("%s is refused", (text, message) => expectRefusal(() => read(text), message));
});
