import type { DenseMatrix } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { selectRows, transpose } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  centre,
  type Neighbours,
  nearestNeighbours,
  principalComponents,
  squaredLengths,
  standardise,
  unitRows,
} from "@coot/geometry";
import { contentsOf, deviations, drawLandmarks, neighbourMeans, submatrix } from "@coot/geometry/internal";
import { joinColumns, largest, removeBatches, scale, scaleRows, toSphere } from "@coot/linked/internal";
import type { Preparation, TableKind } from "../types.ts";
import { diffusionCoordinates } from "./graph.ts";
import { scaleTable } from "./scaling.ts";

/** Some rows of a table, in the coordinates that the method works with. */
export interface Points {
  /** Principal components, on the unit sphere and then centred. */
  readonly components: DenseMatrix;
  /** Diffusion coordinates, of length 1. */
  readonly diffusion: DenseMatrix;
  /** Both side by side. The joint space is a linear map of these. */
  readonly coordinates: DenseMatrix;
}

/** A table prepared for alignment. */
export interface View {
  readonly preparation: Preparation;
  readonly scaled: Matrix;
  readonly all: Points;
  /** The rows that the search and the refinement use: all of a small table, a random sample of a large one. */
  readonly landmarkRows: readonly number[];
  readonly landmarks: Points;
  /** For every row. What is computed on the landmarks reaches the other rows through these. */
  readonly nearestLandmarks: Neighbours;
  /** The columns that are not constant, the most variable first. */
  readonly variableColumns: readonly number[];
}

const COMPONENTS = 30;
const MOST_LANDMARKS = 2000;
const NEAREST_LANDMARKS = 8;
const DIFFUSION_WEIGHT = 0.6;

/** The batches of a table, and the populations whose uneven spread over them is no batch effect. */
export interface Batching {
  readonly batches?: readonly number[];
  readonly populations?: readonly number[];
}

export function prepare(
  table: Matrix,
  givenKind: TableKind | undefined,
  { batches, populations }: Batching,
  random: Random,
): View {
  const kind = givenKind ?? contentsOf(table);
  const { scaled, scaling } = scaleTable(table, kind);
  const principal = principalComponents(scaled, COMPONENTS, random);
  const components = centre(
    toSphere(
      batches ? centre(removeBatches(principal.coordinates, batches, populations)) : principal.coordinates,
    ),
  );

  const sampled = table.rows > MOST_LANDMARKS;
  const landmarkRows = drawLandmarks(table.rows, MOST_LANDMARKS, random);
  const landmarkComponents = selectRows(components, landmarkRows);
  const diffusion = diffusionCoordinates(landmarkComponents, random);
  const landmarks = pointsOf(landmarkComponents, diffusion);
  const nearestLandmarks = nearestNeighbours(landmarkComponents, NEAREST_LANDMARKS, random, components);

  const spreads = deviations(scaled);
  return {
    preparation: {
      kind,
      scaling,
      components: principal.singularValues.filter((value) => value > 0).length,
      landmarks: landmarkRows.length,
    },
    scaled,
    all: sampled ? pointsOf(components, unitRows(neighbourMeans(nearestLandmarks, diffusion))) : landmarks,
    landmarkRows,
    landmarks,
    nearestLandmarks,
    variableColumns: largest(spreads, table.columns).filter((column) => spreads[column] > 0),
  };
}

/** Some columns of the scaled table, standardised over the landmarks. */
export function landmarkColumns({ scaled, landmarkRows }: View, columns: readonly number[]): DenseMatrix {
  return standardise(submatrix(scaled, landmarkRows, columns));
}

/** Diffusion coordinates with the broadest stressed still more, so that a whole population lies close together. */
export function placesOf({ all, landmarks }: View, rows: readonly number[]): DenseMatrix {
  const variances = squaredLengths(transpose(landmarks.diffusion));
  return unitRows(transpose(scaleRows(transpose(selectRows(all.diffusion, rows)), variances)));
}

function pointsOf(components: DenseMatrix, diffusion: DenseMatrix): Points {
  return { components, diffusion, coordinates: joinColumns(components, scale(diffusion, DIFFUSION_WEIGHT)) };
}
