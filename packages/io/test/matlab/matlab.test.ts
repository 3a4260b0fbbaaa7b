import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { loadReader, readLabels } from "../../src/index.ts";
import { expectRefusal, fixture, read, rows } from "../helpers.ts";

const X = rows("1 0 3 / 0 5 100");
const MASK = rows("1 0 1 / 0 1 1");
const TYPES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"];
const labels = (file, variable) => readLabels(fixture(file), { variable, length: 2 }).labels;

describe.each(["plain.mat", "compressed.mat"])("%s", (file) => {
  const variable = (name, options = {}) => read(fixture(file), { variable: name, ...options });

  test.each([...TYPES, "sparse"])("%s", (name) => expect(variable(name).values).toEqual(X));

  test.each(["logical", "mask"])("%s", (name) => expect(variable(name).values).toEqual(MASK));

  test.each(["struct", "struct/x", "struct.x"])("%s", (name) => expect(variable(name).values).toEqual(X));

  test("a sparse matrix stays sparse when transposed", () => {
    expect([...variable("sparse", { transpose: true }).matrix.values]).toEqual([1, 5, 3, 100]);
  });

  test.each([
    [
      undefined,
      /several variables; choose one of "i1" \(2 x 3 numeric\).*FILE:NAME in a command, or .* in code/,
    ],
    ["complex", /variable "complex": it holds complex numbers/],
    ["struct/y", /"struct" has no field "y"; choose one of "struct\/x" \(2 x 3 numeric\)/],
    ["cells{4}", /"cells" has 3 elements/],
    ["cells", /holds text/],
    ["cube", /3 dimensions/],
  ])("%s is refused", (name, message) => expectRefusal(() => variable(name), message));
});

describe("MAT files that SciPy does not write", () => {
  test("big-endian doubles, stored as bytes in a small element", () => {
    const header = Buffer.from(`${"MATLAB 5.0 MAT-file".padEnd(124)}\x01\0MI`, "latin1");
    const words = [14, 48, 6, 8, 6, 0, 5, 8, 2, 2, 0x10001, 0x78000000, 0x40002, 0x010203ff];
    const body = Buffer.from(Uint32Array.from(words).buffer).swap32();
    expect(read(Buffer.concat([header, body]))).toMatchObject({
      values: rows("1 3 / 2 255"),
      notes: ['variable "x"'],
    });
  });
});

describe.each(["octave/v4.mat", "octave/v7.mat", "octave/text.mat"])("%s", (file) => {
  test("dense, sparse and text", () => {
    expect(read(fixture(file), { variable: "x" }).values).toEqual(X);
    const sparse = read(fixture(file), { variable: "s" });
    expect([sparse.values, sparse.matrix.values.length]).toEqual([X, 4]);
    expect(labels(file, "words")).toEqual(["T", "Bo"]);
  });

  test("variables are never stacked, and complex numbers are refused", () => {
    expectRefusal(() => read(fixture(file)), /several variables; choose one of .*"x" \(2 x 3 numeric\)/);
    expectRefusal(() => read(fixture(file), { variable: "z" }), /complex/);
  });
});

describe.each(["octave/v7.mat", "octave/text.mat"])("%s", (file) => {
  const variable = (name) => read(gzipSync(fixture(file)), { variable: name }).values;

  test.each([
    "whole",
    "short",
    "cells{3}",
    "cells{1,2}",
    "cells{4}",
    "cells{2,2}{1}",
    "data/inner/x",
    "data.inner",
    "structs(2)/x",
  ])("%s", (name) => expect(variable(name)).toEqual(X));

  test.each([
    ["mask", MASK],
    ["identity", rows("1 0 / 0 1")],
    ["data/y", [[1]]],
    ["steps", [[0, 0.1, 0.2, expect.closeTo(0.3, 15)]]],
  ])("%s", (name, values) => expect(variable(name)).toEqual(values));

  test("a cell array of strings gives labels", () => expect(labels(file, "names")).toEqual(["T", "Bo"]));

  test.each([
    ["cells", /cell array; choose one of "cells\{1\}" \(3 x 2 numeric\)/],
    ["cells{0}", /4 elements \(2 x 2\), counted from 1/],
    ["cells{3,1}", /4 elements/],
    ["structs/x", /array of structs; choose one of "structs\(1\)\/x"/],
    ["x{1}", /"x" \(2 x 3 numeric\) has no part "\{1\}"/],
    ["gap", /row 1, column 2/],
    ["cube", /3 dimensions/],
  ])("%s is refused", (name, message) => expectRefusal(() => variable(name), message));
});

test("Octave's text holds sparse logical matrices", () => {
  expect(read(fixture("octave/text.mat"), { variable: "sparse_mask" }).values).toEqual(MASK);
});

test.each(["x", "whole"])("spaces may end the lines of Octave's %s", (variable) => {
  const padded = String(fixture("octave/text.mat")).replaceAll("\n", " \n");
  expect(read(padded, { variable }).values).toEqual(X);
});

test("Octave's text with a number missing is refused", () => {
  const cut = "# name: x\n# type: matrix\n# rows: 2\n# columns: 2\n 1 2\n 3\n";
  expectRefusal(() => read(cut), /promises 4 numbers, and holds 3/);
});

describe("v7.3", async () => {
  const file = "hdf5/v73.mat";
  await loadReader(fixture(file));
  const variable = (name) => read(fixture(file), { variable: name });

  test.each(["x", "sparse", "cell{2}", "struct/inner/x", "structs(2).x"])("%s has MATLAB's shape", (name) =>
    expect(variable(name).values).toEqual(X),
  );

  test("so does a file of MATLAB 7.4, whose header says 7.0", () => {
    expect(read(fixture(file).fill("0", 9, 10), { variable: "x" }).values).toEqual(X);
  });

  test("logical, empty sparse and text", () => {
    expect(variable("logical").values).toEqual(MASK);
    expect(variable("zeros").matrix).toMatchObject({ rows: 2, columns: 3, values: { length: 0 } });
    expect(labels(file, "words")).toEqual(["T", "Bé"]);
  });

  test.each([
    ["complex", /complex numbers/],
    ["empty", /it is empty/],
    ["cell", /"cell\{1\}" \(3 x 2 numeric\)/],
  ])("%s is refused", (name, message) => expectRefusal(() => variable(name), message));
});
