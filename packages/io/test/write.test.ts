import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readText, writeCsv } from "../src/index.ts";
import { read } from "./helpers.ts";

test("no name becomes a formula, and numbers stay numbers", () => {
  expect(writeCsv([["=SUM(A1)", "+a", "-2+3", "@x", "\t=1", "a;=1", "-1", -0.5, null, "<script>"]])).toBe(
    `'=SUM(A1),'+a,'-2+3,'@x,"'\t=1","a;=1",-1,-0.5,?,<script>\n`,
  );
});

test("what is written reads back the same", () => {
  const name = fc
    .string({ unit: fc.constantFrom(..."ab1é'\"=-#,;| \t\n"), maxLength: 6 })
    .map((text) => text.trim())
    .filter((text) => text !== "");
  const value = fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number + 0);
  const property = fc.property(fc.array(fc.tuple(name, value, value), { minLength: 1 }), (lines) => {
    expect(read(writeCsv([["", "x", "y"], ...lines]))).toMatchObject({
      rowNames: lines.map(([first]) => first),
      values: lines.map(([, ...values]) => values),
    });
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test("readText inflates, decodes and unifies line ends", () => {
  const bytes = gzipSync(Buffer.from("\ufeffé\r\nb\r", "utf16le"));
  expect(readText(bytes)).toEqual({ text: "é\nb\n", notes: ["gzipped", "UTF-16LE"] });
});
