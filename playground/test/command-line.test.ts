import { expect, test } from "vitest";
import { commandLine, forShell, missingRoles, readingLine, splitWords } from "../src/command-line.ts";
import { JOBS } from "../src/jobs.ts";

const [adapt, , cocluster, align] = JOBS;
const line = (words) => words.join(" ").replace(" --out result", "");
const tables = { first: { file: "a.xlsx", part: "S1" }, second: { file: "b.csv", transpose: true } };

test("each setting reaches the table that it is for", () => {
  const choices = {
    ...tables,
    firstLabels: { column: "kind" },
    secondLabels: { file: "l.csv", column: "unused" },
  };
  expect(line(commandLine({ job: adapt, choices, options: { missing: "mean", regress: "yes" } }))).toBe(
    "adapt a.xlsx:S1 b.csv --target-labels l.csv --first label-column=kind --second transpose --regress --missing mean",
  );
});

test("a job ignores the files that another left behind", () => {
  const choices = { ...tables, firstLabels: { file: "l.csv" }, secondLabels: { column: "kind" } };
  expect(line(commandLine({ job: align, choices, options: {} }))).toBe(
    "align a.xlsx:S1 b.csv --second transpose",
  );
  expect(line(commandLine({ job: cocluster, choices, options: { rows: "2", columns: "" } }))).toBe(
    "cocluster a.xlsx:S1 --rows 2",
  );
});

test("tables are read before the job has all its files", () => {
  const settings = (choices) => ({ job: adapt, choices, options: { regress: "yes" } });
  expect(readingLine(settings({}))).toBeUndefined();
  expect(line(readingLine(settings({ second: tables.second })))).toBe("cocluster b.csv --transpose");
  expect(missingRoles(settings(tables))).toEqual(["firstLabels"]);
  expect(line(readingLine(settings(tables)))).toBe("integrate a.xlsx:S1 b.csv --second transpose");
});

test("quotes hold words together, both ways", () => {
  const words = splitWords(` --first drop-columns="leaf width"  --label-column "Ann's" `);
  expect(words).toEqual(["--first", "drop-columns=leaf width", "--label-column", "Ann's"]);
  expect(forShell(words)).toBe(`coot --first 'drop-columns=leaf width' --label-column 'Ann'\\''s'`);
});
