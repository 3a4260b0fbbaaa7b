import type { DenseMatrix } from "@coot/core";
import { dot, mapEntries, squaredDistances, sum, tabulate } from "@coot/core/internal/matrix";
import { at } from "../entries.ts";
import { ratio } from "../numbers.ts";

/** The distances between the rows, over their root mean square. */
export function distances(points: DenseMatrix): DenseMatrix {
  const squares = squaredDistances(points);
  const mean = sum(squares.data) / squares.data.length;
  return mapEntries(squares, (square) => Math.sqrt(ratio(square, mean)));
}

/** The table minus the mean of its entries off the diagonal, and with zeros on it. */
export function offDiagonal(table: DenseMatrix): DenseMatrix {
  const count = table.rows;
  const mean =
    sum(tabulate(count, count, (a, b) => (a === b ? 0 : at(table, a, b))).data) / (count * (count - 1));
  return tabulate(count, count, (a, b) => (a === b ? 0 : at(table, a, b) - mean));
}

/**
 * Stretches the high entries of a table (slope > 0) or the low ones (slope < 0), by t ↦ σ exp(slope · t / σ) for entries
 * of mean 0 and deviation σ. A sum of squares would otherwise hear little but the few pairs of similar classes.
 */
export function tilt(table: DenseMatrix, slope: number): DenseMatrix {
  const centred = offDiagonal(table);
  const deviation = Math.sqrt(dot(centred.data, centred.data) / (table.rows * (table.rows - 1)));
  return mapEntries(centred, (entry) => deviation * Math.exp(slope * ratio(entry, deviation)));
}
