// LIBSVM, or SVMlight: on each line a label, then INDEX:VALUE for each entry that is not 0.
import { InputError } from "@coot/core";
import { parseNumber } from "../grid/number.ts";
import { quote } from "../messages.ts";
import { oneTable } from "../parts.ts";
import type { Request, Source } from "../source.ts";
import { SparseRows } from "./sparse-rows.ts";

const LABEL_NAME = "label";
/** Leading zeros are ruled out, since 09:05 is a time of day. */
const ENTRY = /^(0|[1-9]\d*):([+-]?(?!0\d)[\d.]+(?:e[+-]?\d+)?|[+-]?(?:nan|inf))$/i;
/** A row may have several labels, joined by commas. */
const LABEL = /^[\d+.-][\d.,e+-]*$/i;

/** Whether the first lines are all of this form, and have an entry among them. */
export function isLibsvm(head: string): boolean {
  // The head may end within a word.
  const lines = head.replace(/\S*$/, (last) => (head.length < 2000 ? last : "")).split("\n");
  const rows = lines
    .map(splitLine)
    .filter((row) => row !== undefined)
    .slice(0, 3);
  return (
    rows.some(({ entries }) => entries.length > 0) &&
    rows.every(
      ({ label, entries }) => LABEL.test(label || "0") && entries.every((entry) => ENTRY.test(entry)),
    )
  );
}

/** As in scikit-learn, the columns count from 1 unless some entry is in column 0. */
export function readLibsvm(text: string, { variable, list }: Request, notes: string[]): Source {
  if (variable !== undefined && !(list && variable === LABEL_NAME)) throw oneTable(variable);
  const rows = new SparseRows();
  const labels: string[] = [];
  let [first, last] = [1, 0];
  for (const [k, line] of text.split("\n").entries()) {
    const row = splitLine(line);
    if (row === undefined) continue;
    const refuse = (word: string, cause: string): InputError =>
      new InputError(`line ${k + 1}: ${quote(word)} ${cause}; correct it`);
    if (!LABEL.test(row.label || "0")) throw refuse(row.label, "is not a LIBSVM label, which is a number");
    const seen = new Set<number>();
    for (const entry of row.entries) {
      const [, index, written] = ENTRY.exec(entry) ?? [];
      const [column, value] = [Number(index), parseNumber(written ?? "", "point")];
      if (Number.isNaN(value) && !/nan/i.test(written))
        throw refuse(entry, "is not INDEX:VALUE, as LIBSVM needs");
      if (seen.size === seen.add(column).size) throw refuse(entry, "repeats a column");
      [first, last] = [Math.min(first, column), Math.max(last, column)];
      rows.add(column, value);
    }
    rows.endRow();
    labels.push(row.label.includes(",") ? row.label : String(Number(row.label || Number.NaN)));
  }
  notes.push(`LIBSVM, with columns counted from ${first}`);
  if (list) return { content: labels };
  return {
    content: rows.finish(last - first + 1, first),
    axes: { rows: { annotations: new Map([[LABEL_NAME, () => labels]]) }, columns: {} },
    // Rows whose classes are unknown must still have a label, and so are all given the same one.
    labelColumn: new Set(labels).size > 1 ? LABEL_NAME : undefined,
  };
}

/** A line without its comment and its query number, or nothing if it is blank. */
function splitLine(line: string): { label: string; entries: string[] } | undefined {
  const words = line
    .replace(/#.*/, "")
    .match(/\S+/g)
    ?.filter((word) => !word.startsWith("qid:"));
  if (!words?.length) return undefined;
  // A row with no label starts with a space, which tells it from a line that starts with a time of day.
  const unlabelled = /^\s/.test(line) && words[0].includes(":");
  return unlabelled ? { label: "", entries: words } : { label: words[0], entries: words.slice(1) };
}
