import type { DenseMatrix } from "@coot/core";
import { dot, multiply, multiplyTransposed, rowOf, selectRows } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { nearestNeighbours, unitRows } from "@coot/geometry";
import { neighbourMeans, quantile, range } from "@coot/geometry/internal";
import { both, combine, endOf, OTHER } from "@coot/linked/internal";
import { type KnownPair, rowsByClass } from "../known-rows.ts";
import type { Problem } from "../options.ts";
import { placesOf, type View } from "../table/view.ts";
import type { Both } from "../types.ts";

const TRIP_NEIGHBOURS = 3;
const LIMIT = { share: 0.65, spreads: 8 };
/** The most that a row's score and its mass, as a multiple of the average, may come to: one clear sign needs less of the other. */
const MOST_SUPPORT = 0.6;
/** On the way back, this many pairs weigh as much as all the nearest neighbours, up to a most. */
const KNOWN = { perPlan: 10, mostWeight: 3 };

/**
 * The rows of populations that the other table lacks. They show two signs. A search with free shares gave them little of
 * the `masses`, as it does to a population that is merely more common. And a round trip, to the nearest population of the
 * other table and back, ends in another population, as it does if the other table merely blurs two.
 */
export function findUnmatched(
  { anchors, labels }: Pick<Problem, "anchors" | "labels">,
  views: Both<View>,
  pairs: readonly KnownPair[],
  { embedding, masses }: { readonly embedding: Both<DenseMatrix>; readonly masses: Both<Float64Array> },
  random: Random,
): Both<number[]> {
  const scores = roundTrips(views, pairs, embedding, random);
  const classes = both((side) => rowsByClass(labels[side] ?? []));
  const sharedClasses = [...classes.x.keys()].filter((label) => classes.y.has(label)).length;
  return both((side) => {
    const limit = limitOf(scores[side]);
    const count = masses[side].length;
    const mass = neighbourMeans(views[side].nearestLandmarks, {
      rows: count,
      columns: 1,
      data: masses[side],
    }).data;
    const anchored = new Set(anchors.map((pair) => endOf(pair, side)));
    const otherIsComplete = sharedClasses >= 2 && !labels[OTHER[side]]?.includes(null);
    return range(scores[side].length).filter((row) => {
      const label = labels[side]?.[row] ?? null;
      if (anchored.has(row) || (label !== null && classes[OTHER[side]].has(label))) return false;
      const score = scores[side][row];
      return (
        (label !== null && otherIsComplete) || (score < limit && score + mass[row] * count < MOST_SUPPORT)
      );
    });
  });
}

/** For each row, the cosine between its place in its own table and the end of its round trip. */
function roundTrips(
  views: Both<View>,
  pairs: readonly KnownPair[],
  embedding: Both<DenseMatrix>,
  random: Random,
): Both<Float64Array> {
  const joint = both((side) => selectRows(embedding[side], views[side].landmarkRows));
  const places = both((side) => placesOf(views[side], views[side].landmarkRows));
  const known = both((side) =>
    placesOf(
      views[side],
      pairs.map((pair) => pair[side]),
    ),
  );
  const images = both((side) => {
    const across = nearestNeighbours(joint[OTHER[side]], TRIP_NEIGHBOURS, random, joint[side]);
    return unitRows(neighbourMeans(across, places[OTHER[side]]));
  });
  return both((side) => {
    const other = OTHER[side];
    const ends = [carry(images[side], places[other], images[other])];
    if (pairs.length > 0) ends.push(carry(images[side], known[other], known[side]));
    const knownWeight = Math.min(KNOWN.mostWeight, pairs.length / KNOWN.perPlan) / pairs.length;
    const end = unitRows(combine(ends, [1 / places[other].rows, knownWeight]));
    const data = Float64Array.from(range(end.rows), (i) => dot(rowOf(end, i), rowOf(places[side], i)));
    // Populations are unmatched, not single rows: average twice over each row's neighbours.
    const { nearestLandmarks, landmarkRows } = views[side];
    const once = neighbourMeans(nearestLandmarks, { rows: end.rows, columns: 1, data });
    return neighbourMeans(nearestLandmarks, selectRows(once, landmarkRows)).data;
  });
}

/** A score is too low if it is well below the typical one, both in ratio and beside the spread of the good scores. */
function limitOf(scores: Float64Array): number {
  const [typical, high] = [quantile(scores, 0.6), quantile(scores, 0.9)];
  return Math.min(LIMIT.share * typical, typical - LIMIT.spreads * (high - typical));
}

/** For each query, the sum of the `to` rows, weighted by how near their `from` rows are: by the cosine to the power 8. */
function carry(queries: DenseMatrix, from: DenseMatrix, to: DenseMatrix): DenseMatrix {
  const weights = multiplyTransposed(queries, from);
  const { data } = weights;
  for (let k = 0; k < data.length; k++) data[k] = data[k] > 0 ? ((data[k] ** 2) ** 2) ** 2 : 0;
  return multiply(weights, to);
}
