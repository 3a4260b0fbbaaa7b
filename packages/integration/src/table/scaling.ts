import type { Matrix } from "@coot/core/internal/matrix";
import { denseToSparse, isSparse, mapEntries } from "@coot/core/internal/matrix";
import { standardise, tableKind, tfIdf, unitRows } from "@coot/geometry";
import { type Contents, toDense } from "@coot/geometry/internal";

/** Up to this many columns are a chosen panel: small enough to hold densely, and its rare columns deserve no boost. */
const MOST_PANEL_COLUMNS = 100;

/** The table scaled as its kind needs, and the scaling in words. A wide one that is mostly zeros stays sparse. */
export function scaleTable(table: Matrix, kind: Contents): { scaled: Matrix; scaling: string } {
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
