import type { DenseMatrix } from "@coot/core";
import { denseToSparse, isSparse, mapEntries, sparseToDense, sum } from "@coot/core/internal/matrix";
import { standardise, tableKind, tfIdf, unitColumns, unitRows } from "@coot/geometry";
import { crossProduct, quantile, range, weightedMean } from "../algebra.ts";
import type { TableKind } from "../types.ts";
import { deviations, entriesOf, submatrix, type Table } from "./columns.ts";

export const KINDS: readonly TableKind[] = ["counts", "measurements", "mixed units", "principal components"];

/** Row totals that differ this much, between the first and last deciles, are a sequencing depth or a text's length. */
const LEAST_DEPTH_RATIO = 2.5;
const FEWEST_COUNTED_COLUMNS = 8;
/** Up to this many columns are a chosen panel: small enough to hold densely, and its rare columns deserve no boost. */
const MOST_PANEL_COLUMNS = 100;
/** Columns whose deviations differ this much are in different units. */
const LEAST_UNIT_RATIO = 8;
/** Principal components stay nearly uncorrelated in a subset of the rows: this bounds the root mean square. */
const MOST_COMPONENT_CORRELATION = 0.15;
const MOST_COMPONENTS_TESTED = 100;

/** The kind of a table, from its entries alone: how it is stored makes no difference. */
export function detectKind(table: Table): TableKind {
  const sparsity = tableKind(table);
  if (sparsity === "counts") return "counts";
  if (sparsity === "sparse") return "measurements";
  const dense = toDense(table);
  if (variesInDepth(dense)) return "counts";
  if (isUncorrelated(dense)) return "principal components";
  const spreads = deviations(dense).filter((deviation) => deviation > 0);
  const ratio = Math.max(
    quantile(spreads, 0.9) / quantile(spreads, 0.1),
    quantile(spreads, 1) / quantile(spreads, 0.5),
  );
  return ratio > LEAST_UNIT_RATIO ? "mixed units" : "measurements";
}

/** The table scaled as its kind needs, and the scaling in words. A wide one that is mostly zeros stays sparse. */
export function scaleTable(table: Table, kind: TableKind): { scaled: Table; scaling: string } {
  if (kind === "mixed units") return { scaled: standardise(toDense(table)), scaling: "columns standardised" };
  const sparse = ["counts", "sparse"].includes(tableKind(table)) && table.columns > MOST_PANEL_COLUMNS;
  const stored = sparse ? (isSparse(table) ? table : denseToSparse(table)) : toDense(table);
  if (kind !== "counts") return { scaled: stored, scaling: "scales kept" };
  return isSparse(stored)
    ? {
        scaled: tfIdf(stored, Math.sqrt),
        scaling: "square roots weighted by tf-idf, rows scaled to length 1",
      }
    : { scaled: unitRows(mapEntries(stored, Math.sqrt)), scaling: "square roots, rows scaled to length 1" };
}

function toDense(table: Table): DenseMatrix {
  return isSparse(table) ? sparseToDense(table) : table;
}

/** Whether the entries are amounts whose row totals vary widely, and not because of one large column. */
function variesInDepth(table: DenseMatrix): boolean {
  if (table.columns < FEWEST_COUNTED_COLUMNS || table.data.some((entry) => entry < 0)) return false;
  const rowTotals = range(table.rows).map((row) => sum(entriesOf(table, row)));
  const columnTotals = weightedMean(table, new Float64Array(table.rows).fill(1));
  return (
    quantile(rowTotals, 0.9) > LEAST_DEPTH_RATIO * quantile(rowTotals, 0.1) &&
    quantile(columnTotals, 1) < sum(columnTotals) / 2
  );
}

/** Whether the columns are orthogonal as they stand, which they are only if both centred and uncorrelated. */
function isUncorrelated(table: DenseMatrix): boolean {
  const count = Math.min(table.columns, MOST_COMPONENTS_TESTED);
  const columns = unitColumns(submatrix(table, range(table.rows), range(count)));
  const cosines = crossProduct(columns, columns).data.filter((_, k) => k % (count + 1) !== 0);
  return sum(cosines.map((value) => value ** 2)) < MOST_COMPONENT_CORRELATION ** 2 * cosines.length;
}
