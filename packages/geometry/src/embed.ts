import type { DenseMatrix, SparseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { denseToSparse, isSparse, mapEntries, sparseToDense, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { principalComponents } from "./components.ts";
import { tableKind } from "./kind.ts";
import { centre, normalise, squaredLengths } from "./points.ts";
import { standardise, tfIdf } from "./scaling.ts";
import { toDense } from "./table.ts";

/** From this share of non-zero entries, dense products are the faster. They are used up to this size. */
const DENSE_FROM = 0.05;
const MOST_DENSE_ENTRIES = 2 ** 23;

/** Columns share a unit if no deviation is more than this many times the median one. */
const WIDEST_SCALE_RATIO = 10;

/**
 * The rows' `count` leading principal coordinates, under each scaling that suits the table. Counts are rooted and
 * weighted by tf-idf. A dense table is standardised, and if its columns share a unit it is also taken as it is, rooted
 * if non-negative. A large table that is mostly zeros stays sparse.
 */
export function embedTable(table: Matrix, count: number, random: Random): DenseMatrix[] {
  return scalings(table, true).map((scaled) => principalComponents(scaled, count, random).coordinates);
}

/** The table under each scaling that suits it. Without `idf`, the rare columns of counts get no more weight than others. */
export function scalings(table: Matrix, idf: boolean): Matrix[] {
  const kind = tableKind(table);
  if (kind === "counts" || kind === "sparse") {
    const sparse = isSparse(table) ? table : denseToSparse(table);
    const scaled = kind !== "counts" ? sparse : idf ? tfIdf(sparse, Math.sqrt) : rootedRows(sparse);
    const size = table.rows * table.columns;
    return [
      size <= MOST_DENSE_ENTRIES && scaled.values.length > DENSE_FROM * size ? sparseToDense(scaled) : scaled,
    ];
  }
  const dense = toDense(table);
  const rooted = dense.data.some((entry) => entry < 0) ? dense : mapEntries(dense, Math.sqrt);
  return sharesUnit(rooted) ? [standardise(dense), rooted] : [standardise(dense)];
}

/** Square roots, in rows of length 1. An entry keeps its sign. */
export function rootedRows(table: Matrix): SparseMatrix {
  const counts = isSparse(table) ? table : denseToSparse(table);
  const values = counts.values.map((count) => Math.sign(count) * Math.sqrt(Math.abs(count)));
  for (let i = 0; i < counts.rows; i++)
    normalise(values.subarray(counts.rowStarts[i], counts.rowStarts[i + 1]));
  return { ...counts, values };
}

function sharesUnit(table: DenseMatrix): boolean {
  const squares = squaredLengths(transpose(centre(table)))
    .filter((square) => square > 0)
    .sort();
  return squares[squares.length - 1] <= WIDEST_SCALE_RATIO ** 2 * squares[(squares.length - 1) >> 1];
}
