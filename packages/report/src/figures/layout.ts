// Where the rows of a table are drawn.
import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { rowOf, selectRows, tabulate, zeros } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import {
  centre,
  embedTable,
  nearestNeighbours,
  principalComponents,
  squaredDistance,
  tableKind,
  unitRows,
} from "@coot/geometry";
import { spreadOut } from "./neighbour-layout.ts";

export interface Plane {
  /** Two coordinates for each row. */
  readonly positions: DenseMatrix;
  /** How the picture was made, for its caption. */
  readonly method: string;
}

/** Where one row is drawn. */
export interface Placed {
  readonly row: number;
  readonly x: number;
  readonly y: number;
}

/** Some rows of a plane, as `scatter` takes them. */
export interface Layout extends Pick<Plane, "method"> {
  readonly points: readonly Placed[];
}

/** So many rows are laid out by their neighbour graph. Any others are put beside the nearest of these. */
const MOST_LANDMARKS = 3000;
const NEAREST_LANDMARKS = 4;
/** With fewer rows, a neighbour graph says little. */
const LEAST_FOR_GRAPH = 50;
const COMPONENTS = 30;

/** `layOut` for a table in any units, through its principal coordinates. */
export function layOutTable(
  table: DenseMatrix | SparseMatrix,
  seed: number,
  wanted: readonly number[] = [],
): Plane & Layout {
  const [points] = embedTable(table, COMPONENTS, createRandom(seed)).slice(-1);
  return layOut(tableKind(table) === "counts" ? unitRows(points) : points, seed, wanted);
}

/** Every row in two dimensions, with near rows kept near. `points` lists a sample of a large table, `wanted` rows first. */
export function layOut(points: DenseMatrix, seed: number, wanted: readonly number[] = []): Plane & Layout {
  const random = createRandom(seed);
  const { positions, method } = flatten(points, random);
  const rows = [...new Set([...wanted, ...random.permutation(points.rows)])].slice(0, MOST_LANDMARKS);
  const place = (row: number): Placed => ({
    row,
    x: positions.data[2 * row],
    y: positions.data[2 * row + 1],
  });
  return { positions, method, points: rows.map(place) };
}

function flatten(points: DenseMatrix, random: Random): Plane {
  if (points.rows < LEAST_FOR_GRAPH || points.columns <= 2)
    return { positions: principalPlane(points, random), method: "First two principal components" };
  const method = "Gaps between groups are not to scale";
  const byGraph = (rows: DenseMatrix): DenseMatrix => spreadOut(rows, principalPlane(rows, random), random);
  if (points.rows <= MOST_LANDMARKS) return { positions: byGraph(points), method };
  const landmarks = selectRows(points, random.permutation(points.rows).slice(0, MOST_LANDMARKS));
  return { positions: placeBeside(points, landmarks, byGraph(landmarks), random), method };
}

function principalPlane(points: DenseMatrix, random: Random): DenseMatrix {
  const { rows, columns, data } = principalComponents(centre(points), 2, random).coordinates;
  return tabulate(rows, 2, (i, k) => (k < columns ? data[i * columns + k] : 0));
}

/**
 * Each row at the mean position of its nearest landmarks. One that is drawn far from the nearest counts for little,
 * so that no row lands in the gap between two groups.
 */
function placeBeside(
  points: DenseMatrix,
  landmarks: DenseMatrix,
  plane: DenseMatrix,
  random: Random,
): DenseMatrix {
  const { count, indices, squaredDistances } = nearestNeighbours(
    landmarks,
    NEAREST_LANDMARKS,
    random,
    points,
  );
  const positions = zeros(points.rows, 2);
  for (let i = 0; i < points.rows; i++) {
    const [position, first] = [rowOf(positions, i), i * count];
    let total = 0;
    for (let k = first; k < first + count; k++) {
      const closeness = squaredDistances[k] > 0 ? squaredDistances[first] / squaredDistances[k] : 1;
      const weight = (closeness / (1 + squaredDistance(plane, indices[k], plane, indices[first]))) ** 2;
      position[0] += weight * plane.data[2 * indices[k]];
      position[1] += weight * plane.data[2 * indices[k] + 1];
      total += weight;
    }
    position[0] /= total;
    position[1] /= total;
  }
  return positions;
}
