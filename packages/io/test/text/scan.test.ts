// The scanner that reads bytes must agree with the language's own numbers, and with the splitter of strings.
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { readTable } from "../../src/index.ts";
import { openText } from "../../src/text/decode.ts";
import { findRows } from "../../src/text/lines.ts";
import { expectRefusal, read } from "../helpers.ts";

const random = createRandom(1);
const pick = (choices) => choices[random.integer(choices.length)];

test("every number is the nearest double", () => {
  const spellings = [
    String,
    (x) => x.toExponential(18),
    (x) => x.toPrecision(1 + random.integer(30)),
    (x) => x.toFixed(random.integer(12)),
  ];
  const cells = Array.from({ length: 60_000 }, (_, k) =>
    pick(spellings)(random.normal() * 10 ** (k % 3 ? random.integer(12) - 6 : random.integer(600) - 300)),
  );
  // Exactly between two doubles, just beside that, and at the ends of the range.
  cells.push(
    "9007199254740993",
    "9007199254740993.0000001",
    "4503599627370497.5",
    "1e23",
    "8.41e21",
    "-0",
    "5e-324",
    "1.7976931348623157e308",
    "0.000",
    "000123.",
  );
  const lines = Array.from({ length: cells.length / 10 }, (_, i) => `${cells.slice(10 * i, 10 * i + 10)}\n`);
  const { data } = readTable(Buffer.from(lines.join("")), { header: false }).matrix;
  expect(cells.filter((cell, k) => !Object.is(data[k], Number(cell)))).toEqual([]);
});

test.each([",", "\t", " ", ";", "::"])("rows split at %j give the same cells by either way", (delimiter) => {
  const pieces = [
    "1",
    "-2.5",
    "1e3",
    "7.",
    "x",
    "é",
    "NA",
    " ",
    "\t",
    '"',
    '"4"',
    '"a b"',
    "\u00a0",
    ":",
    ",",
    "-",
    "e",
  ];
  let scanned = 0;
  for (let round = 0; round < 1500; round++) {
    const cell = () => Array.from({ length: pick([0, 1, 1, 1, 2]) }, () => pick(pieces)).join("");
    const text = `${[cell(), cell(), cell()].join(delimiter)}${pick(["\n", "\r\n"])}`;
    const row = findRows(openText(Buffer.from(text), undefined, []), 0, 1, delimiter, []).at(0);
    const taken = [];
    const values = new Float64Array(3);
    const take = (column, value) => Object.assign(taken, { [column]: value });
    if (!row?.scan({ slots: Int32Array.of(0, 1, 2), values, offset: 0, decimal: "point", take })) continue;
    scanned++;
    const cells = row.cells();
    expect(cells.slice(3).join(""), text).toBe("");
    for (let j = 0; j < 3; j++)
      expect(taken[j] ?? values[j], text).toBe(j in taken ? cells[j] : Number(cells[j] || "NaN"));
  }
  expect(scanned).toBeGreaterThan(200);
});

test("a file that is read in blocks gives the same table, and is never asked for whole", () => {
  const lines = Array.from(
    { length: 12_000 },
    (_, i) =>
      `${i % 997 ? `é${i}` : `"a\r\n""b"" ${i}"`},${random.normal()},${random.normal()},${random.normal()}`,
  );
  const bytes = Buffer.from(`\ufeffname,a,b,c\r\n${lines.join("\r\n")}`);
  const block = Buffer.alloc(bytes.length / 2);
  const table = readTable({
    length: bytes.length,
    read: (start, end) => block.subarray(0, bytes.copy(block, 0, start, end)),
  });
  expect(table.rowNames.slice(996, 998)).toEqual(["é996", 'a\n"b" 997']);
  expect(table.matrix.data.join()).toBe(lines.map((line) => line.split(",").slice(1)).join());
});

test("a decimal mark that the top of a large file only suggests can be overturned", () => {
  const top = "1.234\t5.678\n".repeat(11_000);
  expect(read(`${top}1\t2`).values[0]).toEqual([1.234, 5.678]);
  expect(read(`${top}1,5\t2`).values[0]).toEqual([1234, 5678]);
  expectRefusal(() => read(`${top}1,500\t2`), /could be 1.234 or 1234/);
});
