import type { SparseMatrix } from "@coot/core";
import type { Random } from "@coot/core/internal/random";
import { standardise } from "@coot/geometry";
import { submatrix } from "@coot/geometry/internal";
import {
  both,
  crossProduct,
  type FeatureMatching,
  MOST_COLUMNS,
  matchColumns,
  scale,
} from "@coot/linked/internal";
import type { View } from "../table/view.ts";
import type { Both, Pair } from "../types.ts";

/** The correlations are taken over this many pairs of rows, drawn from the sample plan. */
const DRAWN_PAIRS = 3000;

/** COOT's feature step: transport between the columns, at the cost −|correlation| under the sample plan. */
export function matchFeatures(
  views: Both<View>,
  samples: SparseMatrix,
  known: readonly Pair[],
  random: Random,
): FeatureMatching {
  const columns = both((side) => views[side].variableColumns.slice(0, MOST_COLUMNS));
  const rows = drawPairs(samples, random);
  const { x, y } = both((side) => standardise(submatrix(views[side].scaled, rows[side], columns[side])));
  const counts = both((side) => views[side].scaled.columns);
  return matchColumns(scale(crossProduct(x, y), 1 / x.rows), columns, counts, known);
}

/** Pairs of rows in proportion to their mass, by systematic sampling: evenly spaced along the cumulative mass. */
function drawPairs({ rows, rowStarts, columnIndices, values }: SparseMatrix, random: Random): Both<number[]> {
  const pairs: Both<number[]> = { x: [], y: [] };
  let due = random.uniform();
  for (let i = 0; i < rows; i++) {
    for (let k = rowStarts[i]; k < rowStarts[i + 1]; k++) {
      for (due += DRAWN_PAIRS * values[k]; due >= 1; due--) {
        pairs.x.push(i);
        pairs.y.push(columnIndices[k]);
      }
    }
  }
  return pairs;
}
