import type { DenseMatrix } from "@coot/core";
import { argmax, dot, selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { inverse, nearestNeighbours, spectrum, squaredDistance } from "@coot/geometry";
import { quantile, range } from "@coot/geometry/internal";
import { both, crossProduct, type HeldOutKnowledge, mean, OTHER, tally } from "@coot/linked/internal";
import { type Alignment, canonicalSpace, embed, FINAL_SPACE } from "../joint/canonical.ts";
import type { KnownPair } from "../known-rows.ts";
import type { View } from "../table/view.ts";
import type { Both, Evidence, Label } from "../types.ts";
import type { Attempt, Round } from "./search.ts";
import { isSame } from "./solution.ts";

/** What a search that was not told of a known pair made of it. */
interface Found {
  readonly pair: KnownPair;
  /** The share of the other table's landmarks that lie nearer than the partner, both ways. */
  readonly error: number;
  /** Whether the nearest labelled row of X has the class, or for an anchor whether the error is below chance. */
  readonly right: boolean;
}

export function shapeOf({ searches }: Round): Pick<Evidence, "fit" | "dimensions"> {
  const best = searches.map(({ solutions }) => solutions[0]);
  return { fit: mean(best.map(({ fit }) => fit)), dimensions: mean(best.map(dimensionsOf)) };
}

/** What the searches of a round, which left the shares free, say of an alignment. */
export function measure(
  views: Both<View>,
  { searches }: Round,
  alignment: Alignment,
  xLabels: readonly (Label | null)[] = [],
): Pick<Evidence, "agreement" | "margin" | "heldOutError"> & { heldOut: HeldOutKnowledge } {
  const found = searches.flatMap((search) => findHeldOut(views, search, xLabels));
  const [anchors, labels] = [true, false].map((isAnchor) =>
    found.filter(({ pair }) => (pair.label === undefined) === isAnchor),
  );
  const errorOf = (some: readonly Found[]): number => mean(some.map(({ error }) => error));
  return {
    agreement: mean(searches.map(({ independent }) => Number(isSame(independent, alignment)))),
    // A prior would count as structure, and make any two tables look decided.
    margin: found.length > 0 ? null : mean(searches.map((search) => marginOf(search, alignment))),
    heldOutError: found.length > 0 ? errorOf(found) : null,
    heldOut: {
      labels: labels.length > 0 ? tally(labels) : undefined,
      anchors: anchors.length > 0 ? { ...tally(anchors), error: errorOf(anchors) } : undefined,
    },
  };
}

/** The median ratio of a landmark's distances to the nearest of the other table and to the nearest of its own. */
export function partnerDistance(views: Both<View>, embedding: Both<DenseMatrix>, random: Random): number {
  const points = both((side) => selectRows(embedding[side], views[side].landmarkRows));
  const { x, y } = both((side) => {
    const own = nearestNeighbours(points[side], 1, random).squaredDistances;
    const across = nearestNeighbours(points[OTHER[side]], 1, random, points[side]).squaredDistances;
    return quantile(
      across.map((square, i) => (own[i] > 0 ? Math.sqrt(square / own[i]) : 1)),
      0.5,
    );
  });
  return Math.max(x, y);
}

/** By how much the consensus beats the best different solution. A search that knows only one of them shows nothing. */
function marginOf({ solutions }: Attempt, consensus: Alignment): number {
  const own = solutions.find((solution) => isSame(solution, consensus));
  const rival = solutions.find((solution) => !isSame(solution, consensus));
  return own && rival ? own.value - rival.value : 0;
}

/** (Σ s)² / Σ s² over the singular values of the covariance. */
export function dimensionsOf({ covariance }: Alignment): number {
  const values = spectrum(crossProduct(covariance, covariance)).values.map(Math.sqrt);
  return sum(values) ** 2 * inverse(dot(values, values));
}

function findHeldOut(
  views: Both<View>,
  { heldOut: pairs, independent }: Attempt,
  xLabels: readonly (Label | null)[],
): Found[] {
  if (pairs.length === 0) return [];
  const landmarks = both((side) => views[side].landmarks.coordinates);
  // The known rows come first, then the landmarks.
  const points = embed(
    canonicalSpace(landmarks, independent, FINAL_SPACE),
    both((side) =>
      selectRows(views[side].all.coordinates, [
        ...pairs.map((pair) => pair[side]),
        ...views[side].landmarkRows,
      ]),
    ),
  );
  const labels = views.x.landmarkRows.map((row) => xLabels[row] ?? null);
  return pairs.map((pair, k) => {
    const gap = squaredDistance(points.x, k, points.y, k);
    const { x, y } = both((side) =>
      mean(
        range(landmarks[OTHER[side]].rows).map(
          // A tie counts as half.
          (j) =>
            (1 + Math.sign(gap - squaredDistance(points[side], k, points[OTHER[side]], pairs.length + j))) /
            2,
        ),
      ),
    );
    const error = (x + y) / 2;
    if (pair.label === undefined) return { pair, error, right: error < 1 / 2 };
    const closeness = labels.map((label, i) =>
      label === null ? -Infinity : -squaredDistance(points.y, k, points.x, pairs.length + i),
    );
    return { pair, error, right: labels[argmax(closeness)] === pair.label };
  });
}
