import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { selectRows, toRows } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import {
  centre,
  embedTable,
  nearestNeighbours,
  principalComponents,
  tableKind,
  unitRows,
} from "@coot/geometry";
import { UMAP } from "umap-js";

/** Where one row is drawn. */
export interface Placed {
  readonly row: number;
  readonly x: number;
  readonly y: number;
}

export interface Layout {
  readonly points: readonly Placed[];
  /** How the picture was made, for its caption. */
  readonly method: string;
}

/** More points would slow the layout and swell the page, and show no more. */
const MOST_POINTS = 2500;
/** With fewer rows, a neighbour graph says little. */
const LEAST_FOR_UMAP = 50;
const NEIGHBOURS = 15;
const EPOCHS = 200;
const COMPONENTS = 30;

/** `layOut` for a table in any units, through its principal coordinates. */
export function layOutTable(
  table: DenseMatrix | SparseMatrix,
  seed: number,
  wanted: readonly number[] = [],
): Layout {
  const [points] = embedTable(table, COMPONENTS, createRandom(seed)).slice(-1);
  return layOut(tableKind(table) === "counts" ? unitRows(points) : points, seed, wanted);
}

/** The rows in two dimensions. Of a large table, a random sample is drawn, which includes the rows in `wanted`. */
export function layOut(points: DenseMatrix, seed: number, wanted: readonly number[] = []): Layout {
  const random = createRandom(seed);
  const favoured = random
    .permutation(wanted.length)
    .slice(0, MOST_POINTS / 2)
    .map((k) => wanted[k]);
  const rows = [...new Set([...favoured, ...random.permutation(points.rows)])].slice(0, MOST_POINTS);
  const sample = centre(selectRows(points, rows));
  const linear = sample.rows < LEAST_FOR_UMAP || sample.columns <= 2;
  const plane = linear ? toRows(principalComponents(sample, 2, random).coordinates) : umap(sample, random);
  const name = linear ? "First two principal components" : "UMAP";
  return {
    points: rows.map((row, k) => ({ row, x: plane[k][0], y: plane[k][1] ?? 0 })),
    method: rows.length < points.rows ? `${name} of ${rows.length} of the ${points.rows} rows` : name,
  };
}

function umap(points: DenseMatrix, random: Random): number[][] {
  const { count, indices, squaredDistances } = nearestNeighbours(points, NEIGHBOURS - 1, random);
  const list = (values: Int32Array | Float64Array, i: number): number[] => [
    ...values.subarray(i * count, (i + 1) * count),
  ];
  const rows = Array.from({ length: points.rows }, (_, i) => i);
  const layout = new UMAP({ nNeighbors: NEIGHBOURS, nEpochs: EPOCHS, minDist: 0.3, random: random.uniform });
  // UMAP counts each point as its own nearest neighbour.
  layout.setPrecomputedKNN(
    rows.map((i) => [i, ...list(indices, i)]),
    rows.map((i) => [0, ...list(squaredDistances, i).map(Math.sqrt)]),
  );
  return layout.fit(toRows(points));
}
