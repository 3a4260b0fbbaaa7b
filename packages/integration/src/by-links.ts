import type { DenseMatrix } from "@coot/core";
import { argmax, dot, rowOf, selectRows, sum } from "@coot/core/internal/matrix";
import { groupMeans, inverse, partitionOf } from "@coot/geometry";
import { range } from "@coot/geometry/internal";
import {
  alignLinked,
  both,
  crossProduct,
  joinColumns,
  type LinkedAlignment,
  type LinkedResult,
  scale,
  scaleRows,
  translate,
  weightedMean,
} from "@coot/linked/internal";
import type { Alignment } from "./joint/canonical.ts";
import { refine } from "./joint/refine.ts";
import type { Problem } from "./options.ts";
import { type Route, type Start, union } from "./route.ts";
import { dimensionsOf, partnerDistance } from "./search/evidence.ts";
import { createSetting, polish } from "./search/search.ts";
import type { View } from "./table/view.ts";
import type { Both, Label } from "./types.ts";

/** The size of the linked columns' part of the joint space, beside that of the part from all the columns. */
const LINK_WEIGHT = 0.5;

/** The engine's result, and the label that each of its class numbers stands for. */
export interface Linked<L extends Label> extends LinkedResult {
  readonly classes: readonly L[];
}

export function solveLinks<L extends Label>(problem: Problem<L>): Linked<L> {
  const { labels, kinds } = problem;
  const classes = [...new Set([...(labels.x ?? []), ...(labels.y ?? [])])].filter((label) => label !== null);
  const numbers = new Map<L | null, number>(classes.map((label, k) => [label, k]));
  const result = alignLinked({
    ...problem,
    classes: both((side) => labels[side]?.map((label) => numbers.get(label) ?? -1)),
    areCounts: both((side) => kinds[side] && kinds[side] === "counts"),
  });
  return { ...result, classes };
}

/** The group of X that each row belongs to, or is sent to. */
export function populationsOf({ pooled: { groups, plan } }: LinkedAlignment): Both<number[]> {
  return { x: Array.from(groups.groups), y: range(plan.rows).map((row) => argmax(rowOf(plan, row))) };
}

/**
 * Turns the engine's plan into a joint space. One part is canonical coordinates of all the columns, which are exact where
 * the tables allow it. The other is the linked columns, which keep a population in its place even if it is the only one.
 */
export function byLinks<L extends Label>(
  { problem, views, random, report }: Start<L>,
  { links, classes }: Linked<L>,
  linked: LinkedAlignment,
): Route<L> {
  const { probabilities, heldOut, trusted, doubt, agreement } = linked;
  const unmatched = both((side) => union(linked.unmatched[side], problem.wild[side]));
  const lacking = new Set(unmatched.y);
  const found = alignmentOf(views, linked, lacking);
  // Weak links, as between antibodies and their genes, give only a start, and would add only noise to the joint space.
  const weak = !trusted && (heldOut.links?.correlation ?? 0) < 1 / 2;
  const alignment = weak ? polish(createSetting(views, random), found) : found;
  const canonical = refine(views, alignment, problem.anchors, (share) => report("refining", share));
  const size = Math.sqrt(dot(linked.embedding.x.data, linked.embedding.x.data) / linked.embedding.x.rows);
  const embedding = weak
    ? canonical
    : both((side) =>
        joinColumns(canonical[side], scale(linked.embedding[side], LINK_WEIGHT * inverse(size))),
      );
  const labels = range(probabilities.rows).map(
    (row) =>
      problem.labels.y?.[row] ?? (lacking.has(row) ? null : classes[argmax(rowOf(probabilities, row))]),
  );
  const confidence = linked.confidence.map((chance, row) => (labels[row] === null ? 0 : chance));
  return {
    embedding,
    rivals: [alignment.covariance],
    links,
    unmatched,
    ...(problem.labels.x && { labels, confidence }),
    trusted,
    reason: doubt ?? "two halves of the linked columns agree, and what was hidden from them was predicted",
    evidence: {
      agreement,
      fit: fitOf(views, alignment),
      lead: null,
      margin: null,
      dimensions: dimensionsOf(alignment),
      partnerDistance: partnerDistance(views, embedding, random),
      heldOutError: heldOut.anchors?.error ?? null,
      coverage: null,
      heldOutCorrelation: heldOut.links?.correlation ?? null,
    },
    heldOut,
  };
}

function alignmentOf(
  views: Both<View>,
  { pooled }: LinkedAlignment,
  lacking: ReadonlySet<number>,
): Alignment {
  const counted = Float64Array.from(views.y.landmarkRows, (row) => Number(!lacking.has(row)));
  const total = sum(counted);
  const y = counted.map((weight) => (total > 0 ? weight / total : 1 / counted.length));
  const plan = selectRows(pooled.plan, views.y.landmarkRows);
  const received = weightedMean(plan, y);
  const groups = partitionOf(
    views.x.landmarkRows.map((row) => pooled.groups.groups[row]),
    plan.columns,
  );
  const x = Float64Array.from(groups.groups, (group) => received[group] / groups.sizes[group]);
  const masses = { x, y };
  const points = both((side) => centredUnder(views[side], masses[side]));
  return {
    masses,
    covariance: crossProduct(groupMeans(points.x, groups), crossProduct(scaleRows(plan, y), points.y)),
  };
}

/** The correlation between the tables' inner products under the plan: ‖Cxy‖² / (‖Cxx‖ ‖Cyy‖) for the covariances C. */
function fitOf(views: Both<View>, { masses, covariance }: Alignment): number {
  const { x, y } = both((side) => {
    const points = centredUnder(views[side], masses[side]);
    const { data } = crossProduct(scaleRows(points, masses[side]), points);
    return Math.sqrt(dot(data, data));
  });
  return dot(covariance.data, covariance.data) * inverse(x * y);
}

function centredUnder({ landmarks: { coordinates } }: View, masses: Float64Array): DenseMatrix {
  return translate(coordinates, weightedMean(coordinates, masses));
}
