import type { Row } from "../runner/types.ts";
import { estimateOf, type Frame, first, split, where } from "./frame.ts";
import { methodName, ranked } from "./output/cells.ts";
import type { TextTable } from "./output/table.ts";
import type { Measure } from "./tolerance.ts";

interface Layout extends Pick<TextTable, "title" | "note"> {
  /** The columns of `runs.csv` that tell the lines apart: each one's heading, and the name of a row's value. */
  readonly lines: Readonly<Record<string, { readonly header: string; name?(row: Row): string }>>;
  readonly column: string;
  readonly measure: Measure;
  readonly names?: Readonly<Record<string, string>>;
}

/** One column's mean and deviation, with the methods side by side and the best marked. */
export function summaryTable(
  frame: Frame,
  { title, lines, column, measure, names, note }: Layout,
): TextTable {
  const methods = split(frame, "variant").map((runs) => first(runs));
  const body = split(frame, ...Object.keys(lines)).map((all) => {
    const row = first(all);
    const estimates = methods
      .map(({ variant }) => where(all, { variant }))
      .map((runs) => (runs.numRows() > 0 ? estimateOf(runs, column) : undefined));
    return [
      ...Object.entries(lines).map(([key, { name }]) => name?.(row) ?? String(row[key])),
      ...ranked(estimates, measure),
    ];
  });
  const header = [
    ...Object.values(lines).map((line) => line.header),
    ...methods.map((row) => methodName(row, names)),
  ];
  return { title, header, groups: [body], note };
}
