import { expect, test } from "vitest";
import { describeFlags } from "../scripts/flags.ts";
import { JOBS } from "../src/jobs.ts";
import { commandLine, forShell } from "../src/state/command-line.ts";
import { withRemedies } from "../src/state/remedies.ts";

const FLAGS = describeFlags();
const file = (name, values = {}) => ({ upload: { name }, values });
const files = {
  first: file("a.xlsx", { part: "S1", "label-column": "kind", long: "no" }),
  second: file("b.csv", { transpose: "yes", skip: "" }),
  "second-labels": file("l.xlsx", { part: "S2", column: "type" }),
};
const settings = (command, options = {}) => ({
  job: JOBS.find((job) => job.command === command),
  flags: FLAGS[command],
  files,
  options,
});
const line = (...given) =>
  commandLine(settings(...given))
    .join(" ")
    .replace(" --out result", "");

test("each setting reaches the file that it is for", () => {
  expect(line("adapt", { regress: "yes", seed: " 2 " })).toBe(
    "adapt a.xlsx:S1 b.csv --target-labels l.xlsx:S2:type --first no-long --first label-column=kind --second transpose --regress --seed 2",
  );
});

test("a job ignores the files that another left behind", () => {
  expect(line("cocluster", { rows: "2", columns: "" })).toBe(
    "cocluster a.xlsx:S1 --no-long --label-column kind --rows 2",
  );
});

test("quotes hold words together", () => {
  expect(forShell(["--first", "drop-columns=leaf width", "Ann's"])).toBe(
    `coot --first 'drop-columns=leaf width' 'Ann'\\''s'`,
  );
});

test("the jobs name only flags that the command has", () => {
  for (const { command, leading, tables } of JOBS) {
    const named = [...leading, ...tables.flatMap(({ labels }) => labels.flag ?? [])];
    expect(FLAGS[command].map(({ name }) => name)).toEqual(expect.arrayContaining(named));
  }
});

test.each([
  [
    "b.csv: if it is a title, pass --skip 1; or --no-header.",
    "b.csv: if it is a title, choose [second skip 1]; or [second header no].",
  ],
  ["leave it out with --second drop-columns=3,4.", "leave it out with [second drop-columns 3,4]."],
  ["by its number with --second drop-columns=N", "by its number with [second drop-columns]"],
  [
    "a.xlsx: pass --missing drop-rows (leaves 2 x 3), mean or zero. The table",
    "a.xlsx: choose [first missing drop-rows] (leaves 2 x 3), [first missing mean] or [first missing zero]. The table",
  ],
  [
    "give --source-labels FILE, or --label-column NAME",
    "give [first-labels source-labels], or [first label-column]",
  ],
  ["try --scale standard or --scale unit-rows", "try [scale standard] or [scale unit-rows]"],
  [
    "l.xlsx: choose a column by writing FILE:NAME or FILE:NUMBER in a command, or { column: NAME } in code",
    "l.xlsx: choose a column in [second-labels]",
  ],
  ["l.xlsx: not UTF-8 (--encoding names another)", "l.xlsx: not UTF-8 ([encoding] names another)"],
  ["option '--seed <n>' argument 'x' is invalid", "[seed] argument 'x' is invalid"],
  ['"a--seed" and "--sede" are names', '"a--seed" and "--sede" are names'],
])("advice becomes controls: %s", (message, expected) => {
  const pieces = withRemedies(message, settings("adapt")).map((piece) =>
    typeof piece === "string"
      ? piece
      : `[${[piece.slot, piece.flag?.name, piece.value].filter(Boolean).join(" ")}]`,
  );
  expect(pieces.join("")).toBe(expected);
});
