// `adapt` where some columns are known to correspond. The engine is @coot/linked; this file speaks its terms.

import type { CootResult } from "@coot/core";
import type { Matrix } from "@coot/core/internal/matrix";
import { selectRows } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { constantColumns } from "@coot/geometry/internal";
import { alignLinked, type Knowledge, type LinkedAlignment, type LinkedResult } from "@coot/linked/internal";
import { suggestRows } from "./assess.ts";
import { type Classes, withAnchors } from "./classes.ts";
import { winners } from "./numbers.ts";
import { sampleRows } from "./search/space.ts";
import type { Answer, Label } from "./types.ts";

export function alignByLinks(
  x: Matrix,
  y: Matrix,
  classes: Classes | undefined,
  knowledge: Knowledge,
  seed: number,
): LinkedResult {
  const [source, target] = [classes?.source, classes?.target].map((list) => list?.map((c) => c ?? -1));
  return alignLinked({ ...knowledge, tables: { x, y }, classes: { x: source, y: target }, seed });
}

/** The labels, as they are read from the plan. */
export function readAlignment<L extends Label>(
  x: Matrix,
  y: Matrix,
  { names, source, target }: Classes<L>,
  { anchors }: Knowledge,
  { wild, alignment }: Required<LinkedResult>,
  seed: number,
): Answer<L> {
  const { trusted, doubt, heldOut } = alignment;
  const known = withAnchors(source, target, anchors);
  const confidence = alignment.confidence.map((chance, row) => (known[row] === null ? chance : 1));
  const labels = winners(alignment.probabilities).map((c, row) => names[known[row] ?? c]);
  const suggest = (): number[] => {
    const random = createRandom(seed);
    const sample = sampleRows(known, names.length, random);
    return suggestRows(
      { sample, points: selectRows(alignment.embedding.y, sample) },
      known,
      confidence,
      names.length,
      random,
    );
  };
  const [ofLabels, ofAnchors, ofLinks] = [heldOut.labels, heldOut.anchors, heldOut.links].map((tally) =>
    tally && tally.count > 0 ? { right: tally.right, count: tally.count } : undefined,
  );
  return {
    ...solutionOf(alignment),
    labels,
    confidence,
    trusted,
    ...(trusted ? {} : { doubt, rowsToLabel: suggest() }),
    absentClasses: alignment.absentClasses
      .map((c) => names[c])
      .filter((name) => !target.includes(names.indexOf(name))),
    unmatched: alignment.unmatched.y.filter((row) => known[row] === null),
    heldOut: { labels: ofLabels, anchors: ofAnchors, links: ofLinks },
    wildRows: { source: wild.x, target: wild.y },
    constantColumns: { source: constantColumns(x), target: constantColumns(y) },
    embedding: { source: alignment.embedding.x, target: alignment.embedding.y },
  };
}

export function solutionOf(alignment: LinkedAlignment): CootResult {
  const { samples, features, value, objective, status, iterations, history, epsilon } = alignment;
  return { samples, features, value, objective, status, iterations, history, epsilon };
}
