import type { DenseMatrix } from "@coot/core";
import { multiplyTransposed, selectRows } from "@coot/core/internal/matrix";
import { centre, groupMeans, partitionOf, unitRows } from "@coot/geometry";
import { both, joinColumns, scale, scaleRows } from "@coot/linked/internal";
import type { KnownPair } from "../known-rows.ts";
import { placesOf, type View } from "../table/view.ts";
import type { Both } from "../types.ts";
import type { Summary } from "./summary.ts";

/** The weight of a prior beside the two correlations of the objective, once it rests on this many known pairs. */
const FULL_WEIGHT = 4;
const ENOUGH = 10;
/** The diffusion coordinates of a very common population are mostly detail, so nearness also uses their broadest. */
const BROAD_SHARE = 0.6;

/** How far the known rows can steer a search, from 0 for none to 1 for enough. */
export function strengthOf(known: readonly KnownPair[]): number {
  return Math.min(1, known.length / ENOUGH);
}

/** How alike each pair of clusters is by the known rows, or nothing if there are none. */
export function priorOf(
  views: Both<View>,
  summaries: Both<Summary>,
  known: readonly KnownPair[],
): DenseMatrix | undefined {
  if (known.length === 0) return undefined;
  const { x, y } = pairProfiles(views, summaries, known);
  return scale(multiplyTransposed(x, y), FULL_WEIGHT * strengthOf(known));
}

/** Describes each cluster by how near it is, along the neighbour graph, to each anchor and each class. */
function pairProfiles(
  views: Both<View>,
  summaries: Both<Summary>,
  pairs: readonly KnownPair[],
): Both<DenseMatrix> {
  const names = [...new Set(pairs.map(({ group }) => group))];
  const groups = partitionOf(
    pairs.map(({ group }) => names.indexOf(group)),
    names.length,
  );
  return both((side) => {
    const view = views[side];
    const known = pairs.map((pair) => pair[side]);
    const profile = (points: DenseMatrix, knownPoints: DenseMatrix): DenseMatrix => {
      const sources = scaleRows(unitRows(groupMeans(knownPoints, groups)), groups.sizes.map(Math.sqrt));
      return groupMeans(unitRows(multiplyTransposed(points, sources)), summaries[side].partition);
    };
    const fine = profile(centre(view.landmarks.diffusion), selectRows(view.all.diffusion, known));
    const broad = profile(placesOf(view, view.landmarkRows), placesOf(view, known));
    return joinColumns(scale(fine, Math.sqrt(1 - BROAD_SHARE)), scale(broad, Math.sqrt(BROAD_SHARE)));
  });
}
