import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import {
  centre,
  coordinates,
  groupMeans,
  kmeans,
  lloyd,
  nearestCentres,
  type Partition,
  partitionOf,
  unitColumns,
  unitRows,
} from "@coot/geometry";
import { components, type Domain, whitenWithin } from "../domain.ts";
import { cosines, gramOf } from "../gram.ts";
import { range } from "../numbers.ts";
import { association, graphCoordinates, neighbourGraph } from "./graph.ts";
import { ward } from "./ward.ts";

/** One way to split the target into as many groups as there are classes. */
export interface Grouping extends Partition {
  /** The coordinates in which it was found. */
  readonly points: DenseMatrix;
  /** How well its groups hold together, comparable between groupings of one domain. */
  readonly fit: number;
}

const RANDOM_STARTS = 3;

/** The weight of the groups' log-volume in the fit, beside the two graphs. */
const VOLUME_WEIGHT = 0.1;

/** Rounds of k-means in the metric of the groups' own covariance. */
const RESHAPING_ROUNDS = 3;

/** Distinct groupings of the target. `known` holds the classes of its labelled rows. */
export function proposeGroupings(
  domain: Domain,
  known: readonly (number | null)[],
  count: number,
  random: Random,
): Grouping[] {
  const angles = cosines(domain.unitGram);
  const graphs = [domain.gram, angles].map((gram) => neighbourGraph(gram, count));
  const found = embeddings(domain, angles, graphs, count, random).flatMap((points) =>
    cluster(points, known, count, random).map((partition) => ({ ...partition, points })),
  );
  const reshaped = domain.complete
    ? distinct(found).map((partition) => reshape(domain.white, partition))
    : [];
  return distinct([...reshaped, ...found]).map((grouping) => {
    const held = sum(graphs.map((graph) => association(graph, grouping)));
    return { ...grouping, fit: held - VOLUME_WEIGHT * whitenWithin(domain.white, grouping).logVolume };
  });
}

/** Coordinates in which the classes may show as round clusters. No one set suits all data, so each is tried. */
function embeddings(
  domain: Domain,
  angles: DenseMatrix,
  graphs: readonly SparseMatrix[],
  count: number,
  random: Random,
): DenseMatrix[] {
  const kept = Math.min(domain.points.columns, Math.ceil(1.5 * count));
  const principal = (gram: DenseMatrix): DenseMatrix =>
    coordinates(components(gram, kept + 5, random), kept, 1 / 2);
  return [
    coordinates(domain.axes, kept, 1 / 2),
    unitRows(principal(angles)),
    principal(gramOf(unitColumns(centre(domain.points)))),
    ...graphs.map((graph) => graphCoordinates(graph, count, random)),
    ...(domain.complete ? [domain.white] : []),
  ];
}

/** k-means from Ward's groups, from the best of a few random starts, and from the labelled rows if they cover every class. */
function cluster(
  points: DenseMatrix,
  known: readonly (number | null)[],
  count: number,
  random: Random,
): Partition[] {
  const drawn = kmeans(points, count, random, { starts: RANDOM_STARTS });
  const runs = [lloyd(points, ward(points, count)), drawn];
  const labelled = partitionOf(
    known.filter((label) => label !== null),
    count,
  );
  if (labelled.sizes.includes(0)) return runs;
  const rows = range(points.rows).filter((row) => known[row] !== null);
  const nearest = nearestCentres(points, groupMeans(selectRows(points, rows), labelled));
  // Where classes overlap, k-means drifts away from them, and the labelled rows' own means do better.
  return [...runs, lloyd(points, nearest), nearest];
}

/** Lets long, thin groups settle, by measuring distance in units of their common covariance. */
function reshape(white: DenseMatrix, start: Partition): Omit<Grouping, "fit"> {
  let grouping = { ...start, points: white };
  for (let round = 0; round < RESHAPING_ROUNDS; round++) {
    const { points } = whitenWithin(white, grouping);
    grouping = { ...lloyd(points, grouping), points };
  }
  return grouping;
}

/** The first of each set of partitions that differ only in how their groups are numbered. */
function distinct<P extends Partition>(partitions: readonly P[]): P[] {
  const signatures = partitions.map(({ groups }) => {
    const list = Array.from(groups);
    return list.map((group) => list.indexOf(group)).join();
  });
  return partitions.filter((_, k) => signatures.indexOf(signatures[k]) === k);
}
