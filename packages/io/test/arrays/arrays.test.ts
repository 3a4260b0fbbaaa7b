import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { expectRefusal, fixture, npy, read, rows } from "../helpers.ts";

const X = rows("1 0 3 / 0 5 100");
const TYPES = ["i1", "u1", "i2", "u2", "i4", "u4", "i8", "u8", "f4", "f8"];

describe("NumPy", () => {
  const kind = (variable, options = {}) => read(fixture("kinds.npz"), { variable, ...options });

  test("a file, gzipped or not", () => {
    for (const bytes of [fixture("plain.npy"), gzipSync(fixture("plain.npy"))]) {
      expect(read(bytes).values).toEqual(rows("0.25 0 0.75 / 0 1.25 25"));
    }
  });

  test.each([...TYPES, "f2"])("%s in both orders and both byte orders", (type) => {
    for (const form of ["little C", "little F", "big C", "big F"]) {
      expect(read(fixture("types.npz"), { variable: `${type} ${form}` }).values).toEqual(X);
    }
  });

  test.each([
    ["logical", {}, rows("1 0 1 / 0 1 1")],
    ["vector", {}, rows("0 / 5 / 100")],
    ["halves", { transpose: true }, [[-0.5, 2 ** -24, 65504]]],
    ["negative", { dropColumns: ["2"] }, rows("-1 -3 / 0 -100")],
    ["forbidden", { allowInfinity: true }, [[1, Infinity]]],
  ])("%s", (variable, options, values) => expect(kind(variable, options).values).toEqual(values));

  test("a numbered column gives labels", () => {
    expect(kind("negative", { labelColumn: "3", dropColumns: ["1"] })).toMatchObject({
      values: rows("0 / -5"),
      labels: ["-3", "-100"],
    });
  });

  test.each([
    [undefined, /several arrays; choose one of "logical", "vector"/],
    ["nothing", /no array "nothing"/],
    ["cube", /3 dimensions \(2 x 2 x 2\)/],
    ["complex", /complex numbers/],
    ["objects", /pickled/],
    ["records", /named fields/],
    ["words", /holds text/],
    ["huge", /9007199254740993, which double precision would round/],
    ["gap", /row 2, column 1 \(counting from 1\) is NaN/],
    ["forbidden", /is Infinity/],
    ["empty", /empty \(0 x 3\)/],
  ])("%s is refused", (variable, message) => expectRefusal(() => kind(variable), message));

  test.each([8, 24])("a body of %i bytes for two numbers is refused", (length) => {
    expectRefusal(() => read(npy("2,", Buffer.alloc(length))), /damaged or cut short/);
  });

  test("a zip64 closing record gives the directory", () => {
    const zip = fixture("csr.npz");
    const end = zip.length - 22;
    const [record, locator] = [Buffer.alloc(56), Buffer.alloc(20)];
    record.writeUInt32LE(0x06064b50);
    record.writeUInt32LE(zip.readUInt16LE(end + 10), 32);
    record.writeUInt32LE(zip.readUInt32LE(end + 16), 48);
    locator.writeUInt32LE(0x07064b50);
    locator.writeUInt32LE(end, 8);
    const closing = Buffer.from(zip.subarray(end)).fill(0xff, 8, 20);
    expect(read(Buffer.concat([zip.subarray(0, end), record, locator, closing])).values).toEqual(X);
  });

  test.each(["csr", "csc", "coo"])("SciPy's %s stays sparse", (layout) => {
    const table = read(fixture(`${layout}.npz`));
    expect([table.values, table.matrix.values.length]).toEqual([X, 4]);
  });
});

describe("Matrix Market", () => {
  const market = (text) => read(`%%MatrixMarket matrix ${text.replaceAll("/", "\r\n")}`);

  test.each([
    ["coordinate real general/% note//2 3 2/2 3 1.5e0/1 1 -2", "-2 0 0 / 0 0 1.5"],
    ["coordinate integer symmetric/2 2 2/1 1 7/2 1 3", "7 3 / 3 0"],
    ["coordinate real skew-symmetric/2 2 1/2 1 3", "0 -3 / 3 0"],
    ["coordinate pattern general/1 2 1/1 2", "0 1"],
    ["coordinate integer general/1 2 3/1 2 4/1 1 1/1 2 30/", "1 34"],
    ["coordinate integer symmetric/2 2 2/2 1 3/2 1 4", "0 7 / 7 0"],
    ["coordinate integer symmetric/3 3 2/2 1 3/1 3 4", "0 3 4 / 3 0 0 / 4 0 0"],
    ["array real general/2 2/1/2/3/4", "1 3 / 2 4"],
    ["array real symmetric/2 2/1/2/3", "1 2 / 2 3"],
    ["array real skew-symmetric/2 2/5", "0 -5 / 5 0"],
  ])("%s", (text, values) => expect(market(text).values).toEqual(rows(values)));

  test("a spoilt banner does not make it a table", () => {
    expectRefusal(
      () => read("\x1b[1m%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 1\n"),
      /line 1 must be like/,
    );
  });

  test.each([
    ["coordinate complex general/1 1 1/1 1 1 1", /line 1 must be like/],
    ["coordinate real general/2 2 2/1 1 1", /before all its entries/],
    ["coordinate real general/2 2 1/1 1 1/2 2 1", /line 4: there are more entries/],
    ["coordinate real general/2 2 1/0 1 1", /line 3: \(0, 1\) is outside 2 x 2/],
    ["coordinate real general/2 2 1/1 1 1,500", /line 3: "1,500", in column 3/],
    ["coordinate real symmetric/2 2 2/2 1 1/1 2 1", /row 1, column 2 is given twice; list one triangle/],
  ])("%s is refused", (text, message) => expectRefusal(() => market(text), message));
});
