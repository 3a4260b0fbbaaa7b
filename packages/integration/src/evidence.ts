import type { DenseMatrix } from "@coot/core";
import { dot, selectRows, sum } from "@coot/core/internal/matrix";
import type { Random } from "@coot/core/internal/random";
import { inverse, nearestNeighbours, spectrum, squaredDistance } from "@coot/geometry";
import { crossProduct, mean, quantile, range, translate, weightedMean } from "./algebra.ts";
import { both, OTHER } from "./both.ts";
import { coverageOf } from "./coverage.ts";
import { type Alignment, canonicalSpace, covarianceUnder, embed } from "./joint/canonical.ts";
import { pairedMeans } from "./search/prior.ts";
import type { Attempt, Round } from "./search/search.ts";
import { isSame } from "./search/solution.ts";
import type { View } from "./table/view.ts";
import type { Both, Evidence } from "./types.ts";

/** The evidence that a round of searches gives. */
export type SearchEvidence = Omit<Evidence, "partnerDistance">;

const HELD_OUT_SPACE = { ridge: 2, power: 2 };

export function measure(views: Both<View>, { searches, consensus }: Round): SearchEvidence {
  const errors = searches.flatMap((search) => heldOutErrors(views, search));
  const correlations = searches.flatMap((search) => heldOutCorrelations(views, search));
  const links = searches.flatMap(({ heldOut }) => heldOut.links);
  const guided = errors.length + correlations.length > 0;
  const best = searches.map(({ solutions }) => solutions[0]);
  return {
    agreement: mean(searches.map(({ independent }) => Number(isSame(independent, consensus)))),
    fit: mean(best.map(({ fit }) => fit)),
    // A prior would count as structure, and make any two tables look decided.
    margin: guided ? null : mean(searches.map((search) => marginOf(search, consensus))),
    dimensions: mean(best.map(dimensionsOf)),
    heldOutError: errors.length > 0 ? mean(errors) : null,
    coverage: coverageOf(views, links),
    heldOutCorrelation: correlations.length > 0 ? mean(correlations) : null,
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
function dimensionsOf({ covariance }: Alignment): number {
  const values = spectrum(crossProduct(covariance, covariance)).values.map(Math.sqrt);
  return sum(values) ** 2 * inverse(dot(values, values));
}

/** For each held-out link, the share of the other table's landmarks that lie nearer than the partner, both ways. */
function heldOutErrors(views: Both<View>, { heldOut: { links }, independent }: Attempt): number[] {
  if (links.length === 0) return [];
  const landmarks = both((side) => views[side].landmarks.coordinates);
  // The linked rows come first, then the landmarks.
  const points = embed(
    canonicalSpace(landmarks, independent, HELD_OUT_SPACE),
    both((side) =>
      selectRows(views[side].all.coordinates, [
        ...links.map((link) => link[side]),
        ...views[side].landmarkRows,
      ]),
    ),
  );
  return links.map((_, k) => {
    const gap = squaredDistance(points.x, k, points.y, k);
    const { x, y } = both((side) =>
      mean(
        range(landmarks[OTHER[side]].rows).map(
          // A tie counts as half.
          (j) =>
            (1 + Math.sign(gap - squaredDistance(points[side], k, points[OTHER[side]], links.length + j))) /
            2,
        ),
      ),
    );
    return (x + y) / 2;
  });
}

/** For each held-out pair of features, the correlation of its cluster means under the plan. */
function heldOutCorrelations(views: Both<View>, { objective, heldOut, independent }: Attempt): number[] {
  const count = heldOut.featurePairs.length;
  if (count === 0) return [];
  const means = pairedMeans(views, objective.summaries, heldOut);
  const { x, y } = both((side) => {
    const weights = independent.marginals[side];
    const centred = translate(means[side], weightedMean(means[side], weights));
    return weightedMean({ ...centred, data: centred.data.map((value) => value ** 2) }, weights);
  });
  const { data } = covarianceUnder(independent, means);
  return range(count).map((k) => data[k * (count + 1)] * inverse(Math.sqrt(x[k] * y[k])));
}
