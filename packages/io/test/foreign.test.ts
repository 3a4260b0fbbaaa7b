import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { expectRefusal, read } from "./helpers.ts";

const bytes = (text) => Buffer.from(text.padEnd(64, "\0"), "latin1");

test.each([
  [
    "iris.rda",
    gzipSync(bytes("RDX3\nX\n")),
    `.rda file of R; convert it with: Rscript -e 'x <- get(load("iris.rda")`,
  ],
  ["iris.rda", bytes("BZh91AY&SY"), 'load("iris.rda")'],
  ["iris.RData", bytes("\xfd7zXZ\0"), 'load("iris.RData")'],
  ["iris.rds", bytes("\xfd7zXZ\0"), 'readRDS("iris.rds")'],
  ["iris.csv.bz2", bytes("BZh51AY&SY"), "bzip2 -dc iris.csv.bz2"],
  ["iris.sav", bytes("$FL2@(#) SPSS DATA FILE"), "pd.read_spss('iris.sav')"],
  ["iris.dta", bytes("\x72\x02\x01\0"), "pd.read_stata('iris.dta')"],
  [
    "iris.ods",
    zipSync({ "META-INF/manifest.xml": bytes("") }),
    "soffice --headless --convert-to xlsx iris.ods",
  ],
  ["iris.csv", Buffer.from("<!DOCTYPE html>\n<p>1,2"), "a web page"],
  ["it's $(mine).rds", bytes("X\n\0\0\0\x03"), 'readRDS("FILE")'],
])("%s is named, with the line that converts it", (name, content, message) => {
  expectRefusal(() => read(content, { name }), message);
});

test.each(["ORC\tORC1", "ORC\n1", "CDF,x", "X\n1", "A\n2", "BAM,x", "FCS,x", "GIF8,x"])(
  "a table that starts with %j is a table",
  (start) => {
    const row = start.includes("\n") ? "7" : `7${start.includes("\t") ? "\t" : ","}8`;
    expect(read(`${start}\n${row}\n`).values.at(-1)[0]).toBe(7);
  },
);
