import { expect, test } from "vitest";
import { expectRefusal, fixture, read, rows, workbook } from "../helpers.ts";

const number = (value) => `<c><v>${value}</v></c>`;
const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const sheet = (...cells) => workbook(cells.map((row) => `<row>${row}</row>`).join(""));

test("a sheet with a title, a margin, dates, a formula and percentages", () => {
  expect(read(fixture("book.xlsx"), { variable: "Measures" })).toMatchObject({
    values: rows("1.234 0.25 / 2.468 0.5"),
    rowNames: ["2024-03-01", "2024-03-02"],
    columnNames: ["R&D <1>", "share"],
  });
});

test("several sheets are listed, without the empty ones", () => {
  expectRefusal(() => read(fixture("book.xlsx")), /several sheets; choose one of "Measures", "Labels" by/);
});

test("rich text is joined without its phonetic guide, and numbers stored as text are read", () => {
  const rich = '<c t="inlineStr"><is><r><t>a </t></r><r><t>b</t></r><rPh><t>x</t></rPh></is></c>';
  const table = read(sheet(rich + text("c"), number(1.5) + text("2.5")));
  expect(table).toMatchObject({ values: rows("1.5 2.5"), columnNames: ["a b", "c"] });
});

test("dates count from 1904 where the workbook says so", () => {
  const bytes = workbook(`<row><c s="1"><v>1.5</v></c>${number(7)}</row>`, '<workbookPr date1904="1"/>');
  expect(read(bytes).rowNames).toEqual(["1904-01-02 12:00:00"]);
});

test("hidden rows are read, and noted", () => {
  const table = read(workbook(`<row>${number(1)}</row><row hidden="1">${number(2)}</row>`));
  expect(table.values).toEqual(rows("1 / 2"));
  expect(table.notes).toContain("hidden row 2 read with the rest");
});

test.each([
  ["", /row 2, column B: the cell is empty/],
  ['<c s="1"><v>45352</v></c>', /row 2, column B: "2024-03-01" is not a number/],
  ['<c t="e"><v>#DIV/0!</v></c>', /"#DIV\/0!" is a missing value/],
  ["<c><f>A1*2</f><v/></c>", /row 2, column B: the formula has no saved value/],
  ['<c r="ZZZZ2"><v>1</v></c>', /damaged/],
])("the cell %j is refused", (cell, message) => {
  expectRefusal(() => read(sheet(number(5) + number(2), number(3) + cell)), message);
});
