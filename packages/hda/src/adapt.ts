import { type CootOptions, coot, type MatrixLike } from "@coot/core";
import { readMatrix, tabulate } from "@coot/core/internal";
import { type Classes, classSizes } from "./classes.ts";
import { readSettings } from "./options.ts";
import { classPrior } from "./prior.ts";
import { propagate } from "./propagate.ts";
import { at } from "./search/points.ts";
import { type Finding, searchClasses } from "./search/search.ts";
import type { AdaptOptions, AdaptResult, Label } from "./types.ts";

/**
 * Heterogeneous domain adaptation: labels the rows of `target` from those of `source`, whose features may be others.
 *
 * Solves `coot(source, target)` with the label prior on the samples, and gives each target row the class that sends it
 * the most mass (see `labelPrior` and `propagateLabels`). Labelled target rows keep their labels.
 *
 * `"coot"` starts from the product plan, and needs a labelled target row in each class. `"coot-search"` needs none: it
 * splits the target into groups, matches them with the classes, and solves from there. Check its `margin`.
 *
 * @param source - n x d, with a label for each row.
 * @param target - n' x d'.
 * @throws {@link InputError} if an argument is unusable.
 */
export function adapt<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: AdaptOptions<L>,
): AdaptResult<L> {
  const x = readMatrix("source", source);
  const y = readMatrix("target", target);
  const { classes, method, proportions, penalty, seed, solver } = readSettings(x, y, options);
  const finding =
    method === "coot-search" || proportions === "estimated" ? searchClasses(x, y, classes, seed) : undefined;
  const guide = method === "coot-search" ? finding : undefined;

  const solution = coot(x, y, {
    ...solver,
    weights: finding && proportions === "estimated" ? { xSamples: reweigh(classes, finding) } : {},
    prior: {
      samples: classPrior({ source: classes.source, target: guide?.classes ?? classes.target }, penalty),
    },
    start: guide && blockPlan(classes, guide),
  });
  const { labels, confidence } = propagate(solution.samples, classes);
  if (!guide) return { ...solution, labels, confidence, method };
  const doubted = confidence.map(
    (share, j) => share * at(guide.beliefs, j, classes.names.indexOf(labels[j])),
  );
  return { ...solution, labels, confidence: doubted, method, margin: guide.margin };
}

/** Weights for the source's rows that give each class the share that it has of the target. */
function reweigh({ names, source }: Classes, { classes }: Finding): number[] {
  const [inSource, inTarget] = [source, classes].map((list) => classSizes(list, names.length));
  return source.map((c) => inTarget[c] / (classes.length * inSource[c]));
}

/** The plan that spreads each target row evenly over the source rows of its class. */
function blockPlan({ names, source }: Classes, { classes }: Finding): CootOptions["start"] {
  const sizes = classSizes(source, names.length);
  const mass = (i: number, j: number): number =>
    source[i] === classes[j] ? 1 / (classes.length * sizes[source[i]]) : 0;
  return { samples: tabulate(source.length, classes.length, mass) };
}
