import type { DenseMatrix } from "@coot/core";
import type { Random } from "@coot/core/internal/random";
import { centre, coordinates, nearestNeighbours, neighbourGraph, unitRows } from "@coot/geometry";
import { degreeScales, walkSpectrum } from "@coot/geometry/internal";
import { scaleRows } from "@coot/linked/internal";

const MOST_NEIGHBOURS = 15;
const FEWEST_NEIGHBOURS = 4;
const ROWS_PER_NEIGHBOUR = 12;
const COORDINATES = 40;
const DAMPING = 0.1;
const POWER = 0.75;
const SUBSPACE_STEPS = 3;
const WALK_STEPS = 6;

/**
 * Diffusion coordinates of length 1, in which points are close if many short paths of neighbours join them. They are the
 * smoothest eigenvectors of the neighbour graph, each weighted by (λ + damping)^−power for its Laplacian eigenvalue λ.
 */
export function diffusionCoordinates(points: DenseMatrix, random: Random): DenseMatrix {
  const { rows } = points;
  const count = Math.min(MOST_NEIGHBOURS, Math.max(FEWEST_NEIGHBOURS, Math.floor(rows / ROWS_PER_NEIGHBOUR)));
  const graph = neighbourGraph(rows, [nearestNeighbours(points, count, random)]);
  const scales = degreeScales(graph, 1 / 2);
  const { values, vectors } = walkSpectrum(graph, COORDINATES, WALK_STEPS, SUBSPACE_STEPS, random);
  // One step of the walk has the eigenvalues 1 − λ / 2.
  const weights = values.map((value) => 1 / (2 * (1 - value ** (1 / WALK_STEPS)) + DAMPING));
  return unitRows(centre(scaleRows(coordinates({ values: weights, vectors }, COORDINATES, POWER), scales)));
}
