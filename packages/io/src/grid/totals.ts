import type { DenseMatrix } from "@coot/core";
import { tabulate } from "@coot/core/internal/matrix";
import { quote } from "../messages.ts";

export interface NamedMatrix {
  readonly matrix: DenseMatrix;
  readonly rowNames?: string[];
  readonly columnNames?: string[];
}

const TOTAL = /^((grand |row |column )?totals?|sum|all|summe|gesamt|somme|totale|totaal):?$/i;

/** Leaves out a last row, and a last column, that is both called a total and equal to the sum of the others. */
export function withoutTotals({ matrix, rowNames, columnNames }: NamedMatrix, notes: string[]): NamedMatrix {
  const { rows, columns, data } = matrix;
  const entry = (i: number, j: number): number => data[i * columns + j];
  const isTotal = (noun: string, names: string[] | undefined, addsUp: () => boolean): boolean => {
    const name = names?.at(-1) ?? "";
    if (!TOTAL.test(name)) return false;
    const verified = addsUp();
    notes.push(
      verified
        ? `left out the last ${noun}, ${quote(name)}, which is the sum of the others (rename it to keep it)`
        : `the last ${noun}, ${quote(name)}, is not the sum of the others, and is read as data`,
    );
    return verified;
  };
  const height = rows - Number(isTotal("row", rowNames, () => lastIsSum(rows, columns, entry)));
  const width =
    columns - Number(isTotal("column", columnNames, () => lastIsSum(columns, rows, (j, i) => entry(i, j))));
  if (height === rows && width === columns) return { matrix, rowNames, columnNames };
  return {
    matrix: tabulate(height, width, entry),
    rowNames: rowNames?.slice(0, height),
    columnNames: columnNames?.slice(0, width),
  };
}

/** To within half a percent, since a saved sheet shows rounded figures. */
function lastIsSum(
  length: number,
  breadth: number,
  entry: (along: number, across: number) => number,
): boolean {
  for (let j = 0; j < breadth; j++) {
    let total = 0;
    let size = 0;
    for (let i = 0; i < length - 1; i++) {
      total += entry(i, j);
      size += Math.abs(entry(i, j));
    }
    if (!(Math.abs(total - entry(length - 1, j)) <= 0.005 * size)) return false;
  }
  return length > 2;
}
