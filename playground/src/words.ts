// What the page calls each flag and its values. A flag that is not listed goes by its own name and help.
import type { Flag } from "./jobs.ts";

interface Words {
  readonly label: string;
  readonly hint?: string;
  /** "" is the default. The values of an "either" are "yes" and "no". */
  readonly values?: Readonly<Record<string, string>>;
}

const AUTO = "A number, or leave it empty to have one chosen.";

const WORDS: Readonly<Record<string, Words>> = {
  long: {
    label: "Layout",
    hint: "In a list, each line names a row and a column, and gives a value.",
    values: { yes: "a list", no: "a table" },
  },
  missing: {
    label: "Missing values",
    hint: "",
    values: {
      "": "stop and tell me",
      error: "stop and tell me",
      "drop-rows": "leave out their rows",
      "drop-columns": "leave out their columns",
      mean: "fill with the column's mean",
      zero: "fill with zero",
    },
  },
  transpose: { label: "Swap rows and columns", hint: "" },
  header: { label: "First line", hint: "", values: { yes: "holds names", no: "holds data" } },
  "row-names": { label: "First column", hint: "", values: { yes: "holds names", no: "holds data" } },
  skip: { label: "Lines to skip" },
  delimiter: { label: "Separator" },
  decimal: { label: "Decimal mark", hint: "" },
  "drop-columns": { label: "Columns to leave out", hint: "Names, or numbers from 1, with commas between." },
  "keep-columns": { label: "Columns to keep" },
  "label-column": { label: "Labels" },
  "source-labels": { label: "Labels of the labelled table" },
  "target-labels": { label: "Labels of the table to label" },
  "x-labels": { label: "Labels of the first table" },
  "y-labels": { label: "Labels of the second table" },
  "x-kind": { label: "The first table holds", hint: "" },
  "y-kind": { label: "The second table holds", hint: "" },
  regress: {
    label: "The labels are",
    hint: "",
    values: {
      "": "classes, such as species",
      yes: "measurements, such as age",
      no: "classes, even if they are numbers",
    },
  },
  anchors: {
    label: "Anchors",
    hint: "Rows known to be the same. Each line has a row of each table, by name or by number from 1.",
  },
  "feature-pairs": {
    label: "Paired columns",
    hint: "Columns known to rise together. Each line has a column of each table, by name or by number from 1.",
  },
  map: { label: "Further rows to map" },
  "ignore-names": { label: "Ignore the columns' names" },
  "batch-column": {
    label: "Column of batches",
    hint: "A column of either table, or of its file of labels, that says in which batch each row was measured.",
    values: { "": "none" },
  },
  absent: {
    label: "Pairs that a list leaves out",
    hint: "",
    values: { zero: "count as 0", missing: "are unknown" },
  },
  "save-model": { label: "Save the model as", hint: "A file name. The model joins the downloads." },
  rows: { label: "Groups of rows", hint: AUTO },
  columns: { label: "Groups of columns", hint: AUTO },
  scale: {
    label: "Units",
    hint: "",
    values: {
      "": "use the values as they are",
      none: "use the values as they are",
      standard: "standardise each column",
      range: "scale each column from 0 to 1",
      "unit-rows": "scale each row to length 1",
      max: "divide by the largest value",
    },
  },
  method: { label: "Method", hint: "The method named coot is the paper's own." },
  "epsilon-samples": { label: "Epsilon of the sample plan" },
  "epsilon-features": { label: "Epsilon of the feature plan" },
  "max-iterations": {
    label: "Most iterations",
    hint: "Stop after this many, even if the solver has not converged.",
  },
};

export function labelOf({ name }: Pick<Flag, "name">): string {
  return WORDS[name]?.label ?? capitalise(name.replaceAll("-", " "));
}

export function hintOf({ name, help }: Flag): string {
  return WORDS[name]?.hint ?? `${capitalise(help)}.`;
}

export function wordsFor({ name, preset }: Flag, value: string): string {
  return WORDS[name]?.values?.[value] ?? (value || preset || "automatic");
}

export function capitalise(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
