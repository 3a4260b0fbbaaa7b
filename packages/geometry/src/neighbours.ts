import type { DenseMatrix } from "@coot/core";
import { multiplyTransposed, selectRows } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { kmeans } from "./kmeans.ts";
import { groupMeans } from "./partition.ts";
import { squaredLengths } from "./points.ts";

/** For each query, `count` rows, the nearest first. Those of query i start at position i × `count`. */
export interface Neighbours {
  readonly count: number;
  readonly indices: Int32Array;
  readonly squaredDistances: Float64Array;
}

/** Up to this many points, the search is exact. */
const MOST_EXACT = 6000;
/** Beyond it, points are split into cells of about this size, and a query searches this many of the nearest cells. */
const CELL_SIZE = 250;
const CELLS_SEARCHED = 12;
/** The points sampled for each cell to place the cells' centres. */
const SAMPLED_PER_CELL = 12;
/** The most inner products held at once. */
const BLOCK_ENTRIES = 2 ** 19;

/**
 * The nearest of `points` to each query, by Euclidean distance. Without `queries`, each point's nearest other points.
 * `count` is cut to the points available. The search is approximate for more than 6,000 points.
 */
export function nearestNeighbours(
  points: DenseMatrix,
  count: number,
  random: Random,
  queries?: DenseMatrix,
): Neighbours {
  const search = new NearestSoFar(points, queries, Math.min(count, points.rows - (queries ? 0 : 1)));
  const [everyQuery, everyPoint] = [queries ?? points, points].map(({ rows }) =>
    Array.from({ length: rows }, (_, i) => i),
  );
  if (points.rows <= MOST_EXACT) return search.compare(everyQuery, everyPoint);

  const centres = cellCentres(points, random);
  const members = listByCell(nearestNeighbours(centres, 1, random, points), centres.rows);
  const visitors = listByCell(
    nearestNeighbours(centres, CELLS_SEARCHED, random, queries ?? points),
    centres.rows,
  );
  for (const [cell, rows] of members.entries()) search.compare(visitors[cell], rows);
  // A query whose cells held too few points is searched again, against all of them.
  const short = everyQuery.filter((query) => search.indices[(query + 1) * search.count - 1] < 0);
  for (const query of short) search.forget(query);
  return search.compare(short, everyPoint);
}

function cellCentres(points: DenseMatrix, random: Random): DenseMatrix {
  const cells = Math.min(Math.ceil(points.rows / CELL_SIZE), 1000);
  const sample = selectRows(points, random.permutation(points.rows).slice(0, SAMPLED_PER_CELL * cells));
  return groupMeans(sample, kmeans(sample, cells, random, { maxIterations: 5 }));
}

/** For each cell, the queries that have it among their nearest. */
function listByCell({ count, indices }: Neighbours, cells: number): number[][] {
  const lists = Array.from({ length: cells }, (): number[] => []);
  for (let k = 0; k < indices.length; k++) lists[indices[k]].push(Math.floor(k / count));
  return lists;
}

/** Each query's nearest points so far, kept in order. */
class NearestSoFar implements Neighbours {
  readonly count: number;
  readonly indices: Int32Array;
  readonly squaredDistances: Float64Array;
  private readonly points: DenseMatrix;
  private readonly queries: DenseMatrix | undefined;

  constructor(points: DenseMatrix, queries: DenseMatrix | undefined, count: number) {
    this.points = points;
    this.queries = queries;
    this.count = count;
    this.indices = new Int32Array((queries ?? points).rows * count).fill(-1);
    this.squaredDistances = new Float64Array(this.indices.length).fill(Infinity);
  }

  forget(query: number): void {
    this.squaredDistances.fill(Infinity, query * this.count, (query + 1) * this.count);
  }

  /** Offers each of the points in `rows` to each of the queries in `asking`. */
  compare(asking: readonly number[], rows: readonly number[]): Neighbours {
    const { count, indices, squaredDistances } = this;
    if (asking.length * rows.length * count === 0) return { count, indices, squaredDistances };
    const candidates = selectRows(this.points, rows);
    const lengths = squaredLengths(candidates);
    const height = Math.ceil(BLOCK_ENTRIES / rows.length);
    for (let top = 0; top < asking.length; top += height) {
      const block = selectRows(this.queries ?? this.points, asking.slice(top, top + height));
      const products = multiplyTransposed(block, candidates).data;
      for (const [b, length] of squaredLengths(block).entries()) {
        const query = asking[top + b];
        const last = (query + 1) * count - 1;
        for (let c = 0, p = b * rows.length; c < rows.length; c++, p++) {
          const distance = length + lengths[c] - 2 * products[p];
          if (distance < squaredDistances[last]) this.insert(query, rows[c], Math.max(0, distance));
        }
      }
    }
    return { count, indices, squaredDistances };
  }

  private insert(query: number, row: number, distance: number): void {
    if (!this.queries && row === query) return;
    const { count, indices, squaredDistances } = this;
    let k = (query + 1) * count - 1;
    for (; k > query * count && squaredDistances[k - 1] > distance; k--) {
      squaredDistances[k] = squaredDistances[k - 1];
      indices[k] = indices[k - 1];
    }
    squaredDistances[k] = distance;
    indices[k] = row;
  }
}
