import type { DenseMatrix } from "@coot/core";
import { selectRows, squaredDistances } from "@coot/core/internal/matrix";
import { both, combine, crossProduct, endOf, translate, weightedMean } from "@coot/linked/internal";
import type { View } from "../table/view.ts";
import { transport, type UnitPlan } from "../transport.ts";
import type { Both, Pair } from "../types.ts";
import { type Alignment, canonicalSpace, covarianceUnder, embed, FINAL_SPACE } from "./canonical.ts";

const ROUNDS = 3;
const EPSILON = 0.2;
const RHO = 0.8;

/** This many anchors weigh as much as the plan. */
const ANCHORS_PER_PLAN = 150;

/**
 * Turns an alignment of clusters into one of rows, and returns every row's place in the joint space. It alternates
 * canonical correlation analysis under the plan with transport between the canonical coordinates: COOT's alternation,
 * with a linear map in place of the feature plan.
 */
export function refine(
  views: Both<View>,
  start: Alignment,
  anchors: readonly Pair[],
  onRound: (share: number) => void,
): Both<DenseMatrix> {
  const landmarks = both((side) => views[side].landmarks.coordinates);
  // Anchors are true pairs, so the more there are, the less the fit needs a ridge to keep it from confirming its own errors.
  const share = anchors.length / (anchors.length + ANCHORS_PER_PLAN);
  const ridge = FINAL_SPACE.ridge * (1 - share) ** 3;
  const fit = (alignment: Alignment, power: number): ReturnType<typeof canonicalSpace> =>
    canonicalSpace(landmarks, withAnchors(views, alignment, anchors, share), { ridge, power });

  let alignment = start;
  let coupling: UnitPlan | undefined;
  for (let round = 0; round < ROUNDS; round++) {
    onRound(round / ROUNDS);
    const { x, y } = embed(fit(alignment, 1), landmarks);
    coupling = transport(
      squaredDistances(x, y),
      { epsilon: EPSILON, rho: RHO, rowWeights: start.masses.x, columnWeights: start.masses.y },
      coupling,
    );
    alignment = { masses: coupling.marginals, covariance: covarianceUnder(coupling, landmarks) };
  }
  return embed(
    fit(alignment, FINAL_SPACE.power),
    both((side) => views[side].all.coordinates),
  );
}

/** Mixes the anchors' own covariance into an alignment's. */
function withAnchors(
  views: Both<View>,
  alignment: Alignment,
  anchors: readonly Pair[],
  share: number,
): Alignment {
  if (anchors.length === 0) return alignment;
  const { x, y } = both((side) => {
    const { all, landmarks } = views[side];
    const rows = anchors.map((pair) => endOf(pair, side));
    return translate(
      selectRows(all.coordinates, rows),
      weightedMean(landmarks.coordinates, alignment.masses[side]),
    );
  });
  const covariance = combine([alignment.covariance, crossProduct(x, y)], [1 - share, share / anchors.length]);
  return { ...alignment, covariance };
}
