import { isSparse } from "@coot/core/internal/matrix";
import { describe, expect, test } from "vitest";
import { expectRefusal, npy, read, rows } from "../helpers.ts";

const VALUES = rows("1 0 2 / 0 NaN 4 / 5 6 0");
const entries = VALUES.flatMap((row, i) =>
  row.flatMap((value, j) => (value === 0 ? [] : [`${i + 1} ${j + 1} ${value}`])),
);

describe.each([
  ["text", VALUES.join("\n"), {}],
  [".npy", npy("3, 3", Buffer.from(Float64Array.from(VALUES.flat()).buffer)), {}],
  ["Matrix Market", `%%MatrixMarket matrix coordinate real general\n3 3 6\n${entries.join("\n")}`, {}],
  ["a list", entries.join("\n"), { long: true }],
])("in %s", (format, file, options) => {
  test.each([
    ["drop-rows", false, "1 0 2 / 5 6 0", { keptRows: { positions: [0, 2], length: 3 } }],
    ["drop-columns", false, "1 2 / 0 4 / 5 0", { keptColumns: { positions: [0, 2], length: 3 } }],
    ["mean", false, "1 0 2 / 0 3 4 / 5 6 0", {}],
    ["zero", false, "1 0 2 / 0 0 4 / 5 6 0", {}],
    ["drop-rows", true, "1 0 5 / 2 4 0", { keptRows: { positions: [0, 2] } }],
    ["mean", true, "1 0 5 / 0 2 6 / 2 4 0", {}],
  ])("%s, transposed: %s", (missing, transpose, values, kept) => {
    const before = Buffer.from(file);
    const table = read(file, { ...options, missing, transpose });
    expect(table).toMatchObject({
      values: rows(values),
      ...kept,
      warnings: [expect.stringMatching(/^(dropped|filled) 1 /)],
    });
    expect(isSparse(table.matrix)).toBe(format === "Matrix Market" || format === "a list");
    expect(Buffer.from(file)).toEqual(before);
  });

  test("the refusal tells what each choice would leave", () => {
    expectRefusal(
      () => read(file, options),
      "--missing drop-rows (leaves 2 x 3), drop-columns (leaves 3 x 2), mean or zero",
    );
  });
});

test.each(["drop-rows", "mean"])("with %s, a column with no value is dropped first", (missing) => {
  expect(read("a,b,c\n1,,2\n3,,4", { missing })).toMatchObject({
    values: rows("1 2 / 3 4"),
    keptColumns: { names: ["a", "b", "c"] },
  });
});

test("a choice that leaves nothing is refused, and is not offered", () => {
  expectRefusal(
    () => read("a,b\n1,NA\nNA,4", { missing: "drop-rows" }),
    /leaves nothing, so pass --missing mean or zero/,
  );
});

test("labels follow their rows, and a missing one leaves its row unlabelled", () => {
  const table = read("kind,a,b\ncat,1,2\ndog,,3\nNA,4,5\nox,6,7", {
    labelColumn: "kind",
    missing: "drop-rows",
  });
  expect(table).toMatchObject({ labels: ["cat", null, "ox"], values: rows("1 2 / 4 5 / 6 7") });
  expect(table.labelPlaces[2]).toContain("line 5");
});

test("a forbidden pair does not count towards a mean", () => {
  expect(read("1,2\nInf,3\nNA,4", { missing: "mean", allowInfinity: true }).values[2][0]).toBe(1);
});

test("a last column that is mostly empty is still a column", () => {
  expect(read("1,2,\n3,4,\n5,6,7", { missing: "zero" }).values).toEqual(rows("1 2 0 / 3 4 0 / 5 6 7"));
});
