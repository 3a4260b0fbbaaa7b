import { augmentedGromovWasserstein, coot, type DenseMatrix, gromovWasserstein, type Plan } from "@coot/core";
import { mapEntries, multiply, selectRows, sum, transpose, zeros } from "@coot/core/internal/matrix";
import { createRandom, type Random } from "@coot/core/internal/random";
import { centre, coordinates, embedTable, nearestNeighbours, spectrum, unitRows } from "@coot/geometry";
import { integrate } from "@coot/integration";
import { range } from "../../runner/job.ts";
import type { Embeddings, Unmatched } from "./scores.ts";
import type { Draw } from "./tasks.ts";

export const METHODS = ["integrate", "align", "geodesic-gw", "augmented-gw", "cca"] as const;
export type Method = (typeof METHODS)[number];

/** What a method is told: neither classes nor partners. */
type Given = Pick<Draw, "x" | "y" | "anchors">;

export interface Answer extends Embeddings {
  /** Only `integrate` judges itself, or marks rows as unmatched. */
  readonly trusted?: boolean;
  readonly unmatched?: Unmatched;
}

const COMPONENTS = 20;
const CCA_RIDGE = 1;
const GEODESIC = { epsilon: 0.002, mostNeighbours: 50, rowsPerNeighbour: 5 };
/** Plain descent, as their authors run it, to a tolerance far tighter than the score can tell. */
const STOP = { tolerance: 1e-4, maxIterations: 100, perturb: false };

export const RUN: Readonly<Record<Method, (given: Given, seed: number) => Answer>> = {
  integrate({ x, y, anchors }, seed) {
    const { xEmbedding, yEmbedding, trusted, unmatched } = integrate(x, y, { anchors, seed });
    return { x: xEmbedding, y: yEmbedding, trusted, unmatched };
  },

  align: ({ x, y }, seed) => project(coot(x, y).samples, y, createRandom(seed)),

  "geodesic-gw"({ x, y }, seed) {
    const random = createRandom(seed);
    const { plan } = gromovWasserstein(hops(x, random), hops(y, random), {
      ...STOP,
      epsilon: GEODESIC.epsilon,
    });
    return project(plan, y, random);
  },

  "augmented-gw"({ x, y }, seed) {
    const random = createRandom(seed);
    const { samples } = augmentedGromovWasserstein(unitRows(x), unitRows(y), {
      ...STOP,
      distances: { x: hops(x, random), y: hops(y, random) },
      epsilon: { samples: GEODESIC.epsilon / 2 },
    });
    return project(samples, y, random);
  },

  cca({ x, y, anchors }, seed) {
    const random = createRandom(seed);
    const [left, right] = [x, y].map((table, side) =>
      whiten(
        embed(table, random),
        anchors.map((pair) => pair[side]),
      ),
    );
    // With M = U diag(s) V' the whitened covariance, the axes U diag(s) and V diag(s) weigh each by its correlation.
    const covariance = multiply(transpose(left.anchored), right.anchored);
    const pairs = spectrum(multiply(transpose(covariance), covariance));
    return {
      x: unitRows(multiply(left.all, multiply(covariance, coordinates(pairs, COMPONENTS, 0)))),
      y: unitRows(multiply(right.all, coordinates(pairs, COMPONENTS, 1 / 2))),
    };
  },
};

/** CCA uses nothing but anchors, and the transport methods use none. */
export function applies(method: Method, anchors: number): boolean {
  return method === "integrate" || (method === "cca") === anchors > 0;
}

/** The leading principal components of a table scaled by its kind, in centred rows of about length 1. */
function embed(table: DenseMatrix, random: Random): DenseMatrix {
  return centre(unitRows(embedTable(table, COMPONENTS, random).at(-1) as DenseMatrix));
}

/** Puts each row of X at the mean of its partners, among Y's principal components. */
function project(plan: Plan, y: DenseMatrix, random: Random): Embeddings {
  const points = embed(y, random);
  return { x: plan.project(points), y: points };
}

/** The points in coordinates where the anchors' covariance, plus a ridge, is the identity. */
function whiten(points: DenseMatrix, rows: readonly number[]): { all: DenseMatrix; anchored: DenseMatrix } {
  const anchored = selectRows(points, rows);
  const { values, vectors } = spectrum(multiply(transpose(anchored), anchored));
  const shift = (CCA_RIDGE * sum(values)) / values.length;
  const axes = coordinates({ values: values.map((value) => value + shift), vectors }, values.length, -1 / 2);
  return { all: multiply(points, axes), anchored: multiply(anchored, axes) };
}

/** SCOT's distances: hops in the graph of each row's most correlated rows, as a share of the most hops. */
export function hops(table: DenseMatrix, random: Random): DenseMatrix {
  const size = table.rows;
  const wanted = Math.min(GEODESIC.mostNeighbours, Math.floor(size / GEODESIC.rowsPerNeighbour));
  const { count, indices } = nearestNeighbours(unitRows(transpose(centre(transpose(table)))), wanted, random);
  const links = range(size).map((i) => new Set(indices.subarray(i * count, (i + 1) * count)));
  for (const [k, j] of indices.entries()) links[j].add(Math.floor(k / count));
  const lists = links.map((linked) => Int32Array.from(linked));

  const counts = zeros(size, size);
  counts.data.fill(-1);
  let most = 1;
  for (let start = 0; start < size; start++) {
    const row = counts.data.subarray(start * size, (start + 1) * size);
    const queue = [start];
    row[start] = 0;
    for (const i of queue) {
      for (const j of lists[i]) if (row[j] < 0 && queue.push(j)) row[j] = row[i] + 1;
      most = Math.max(most, row[i]);
    }
  }
  // Rows that no path joins are as far apart as any.
  return mapEntries(counts, (count) => (count < 0 ? 1 : count / most));
}
