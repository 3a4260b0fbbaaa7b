import { type CootOptions, coot, type DenseMatrix, type MatrixLike } from "@coot/core";
import { readMatrix } from "@coot/core/internal/checks";
import { tabulate } from "@coot/core/internal/matrix";
import { type Classes, classSizes } from "./classes.ts";
import { readSettings, type Settings } from "./options.ts";
import { classPrior } from "./prior.ts";
import { propagate } from "./propagate.ts";
import { at } from "./search/entries.ts";
import { type Finding, MAX_CLASSES, searchClasses } from "./search/search.ts";
import type { AdaptOptions, AdaptResult, Label } from "./types.ts";

/** Unless `"coot"` is asked for, a search with this margin overrules it if they differ on this share of the rows. */
const CLEAR_MARGIN = 0.5;
const DISPUTED_SHARE = 0.05;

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
 * @throws `InputError` if an argument is unusable.
 */
export function adapt<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: AdaptOptions<L>,
): AdaptResult<L> {
  const x = readMatrix("source", source);
  const y = readMatrix("target", target);
  const settings = readSettings(x, y, options);
  const { classes, method, proportions, seed } = settings;
  const covered = !classSizes(classes.target, classes.names.length).includes(0);
  const plainFirst = method === "coot" || (method === undefined && covered);
  if (plainFirst && !needsSearch(options, classes)) return solvePlain(x, y, settings);

  const finding = searchClasses(x, y, classes, seed);
  const weights = proportions === "estimated" ? { xSamples: reweigh(classes, finding) } : {};
  const weighted = { ...settings, solver: { ...settings.solver, weights } };
  if (plainFirst) {
    const plain = solvePlain(x, y, weighted);
    if (method === "coot" || wasStopped(plain) || !contradicts(finding, plain, classes)) return plain;
  }
  return solveGuided(x, y, weighted, finding);
}

/** Whether a plain solve wants the search too: for its proportions, or as a check on a method left to the default. */
function needsSearch({ method, proportions }: AdaptOptions, { names }: Classes): boolean {
  return proportions === "estimated" || (method === undefined && names.length <= MAX_CLASSES);
}

/** The paper's method: only the labelled rows are held to a class. */
function solvePlain<L extends Label>(
  x: DenseMatrix,
  y: DenseMatrix,
  { classes, penalty, solver }: Settings<L>,
): AdaptResult<L> {
  const solution = coot(x, y, { ...solver, prior: { samples: classPrior(classes, penalty) } });
  return { ...solution, ...propagate(solution.samples, classes), method: "coot" };
}

/** Every row starts in the class that the search found for it, and is held there by the prior. */
function solveGuided<L extends Label>(
  x: DenseMatrix,
  y: DenseMatrix,
  { classes, penalty, solver }: Settings<L>,
  finding: Finding,
): AdaptResult<L> {
  const prior = { samples: classPrior({ source: classes.source, target: finding.classes }, penalty) };
  const solution = coot(x, y, { ...solver, prior, start: blockPlan(classes, finding) });
  const { labels, confidence: shares } = propagate(solution.samples, classes);
  const confidence = shares.map(
    (share, j) => share * at(finding.beliefs, j, classes.names.indexOf(labels[j])),
  );
  return { ...solution, labels, confidence, method: "coot-search", margin: finding.margin };
}

function wasStopped({ status }: AdaptResult): boolean {
  return status !== "converged" && status.reason === "callback";
}

/** Whether the search won clearly, and labels many of the unlabelled rows otherwise. */
function contradicts(
  { classes, margin }: Finding,
  { labels }: AdaptResult,
  { names, target }: Classes,
): boolean {
  const disputed = labels.filter((label, row) => label !== names[classes[row]]).length;
  return margin > CLEAR_MARGIN && disputed > DISPUTED_SHARE * target.filter((known) => known === null).length;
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
