import type { Matrix } from "@coot/core/internal/matrix";
import { argmax } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import type { Knowledge } from "@coot/linked/internal";
import { assess, capByHeldOut, tallyHeldOut, tiedIn } from "./assess.ts";
import { batchesOf } from "./blocks.ts";
import { type Classes, classSizes, type Known, withAnchors } from "./classes.ts";
import type { Settings } from "./options.ts";
import { propagate } from "./propagate.ts";
import { restore, type Screened, screen, withStandIns } from "./screen.ts";
import { type Finding, obstacleToSearch, type searchClasses } from "./search/search.ts";
import { completeLabels } from "./search/source.ts";
import { solveGuided, solvePlain } from "./solve.ts";
import type { Answer, Label } from "./types.ts";

/** `adapt` for classes, without links. Every method is assessed by the search's calibrated probabilities. */
export function classify<L extends Label>(
  x: Matrix,
  y: Matrix,
  given: Classes<L>,
  { anchors, batches }: Knowledge,
  settings: Settings,
  search: typeof searchClasses,
): Answer<L> {
  const { method, proportions } = settings;
  const { names } = given;
  const random = createRandom(settings.seed);
  const known = withAnchors(given.source, given.target, anchors);
  const [first, second] = screen(
    { table: x, known: given.source, batches: batchesOf(batches.x) },
    { table: y, known, batches: batchesOf(batches.y) },
  );
  const screening = {
    wildRows: { source: first.wild, target: second.wild },
    constantColumns: { source: first.constant, target: second.constant },
  };
  const completed = completeLabels(first, names.length, random);
  const source = { table: x, classes: classesOfAll(first, completed, given.source) };
  const classes = { names, source: source.classes, target: known };
  const obstacle = obstacleToSearch(known, names.length);
  if (obstacle !== undefined) {
    if (method !== "coot" || proportions !== "source") throw obstacle;
    const solution = solvePlain(source, y, known, settings);
    const doubt = "there are too many classes to check the labels";
    return { ...solution, ...propagate(solution.samples, classes), ...screening, trusted: false, doubt };
  }

  const free = method === "coot" || proportions === "estimated";
  const finding = ofAllRows(search({ ...first, classes: completed }, second, free, random), second, known);
  const solution =
    method === "coot"
      ? solvePlain(source, y, known, settings, proportions === "estimated" ? finding.classes : undefined)
      : solveGuided(
          withStandIns(x, first, source.classes),
          withStandIns(y, second, finding.classes),
          settings,
        );
  const found = finding.classes.map((c) => names[c]);
  const { labels, confidence: shares } =
    method === "default"
      ? { labels: found, confidence: found.map(() => 1) }
      : propagate(solution.samples, classes);
  // Where the search prefers another class, the label is at best one of the remaining ones.
  const chances = capByHeldOut(finding, known).map((chance, row) =>
    labels[row] === found[row] ? chance : (1 - chance) / (names.length - 1),
  );
  return {
    ...solution,
    ...screening,
    labels,
    confidence: method === "coot" ? shares : shares.map((share, row) => share * chances[row]),
    ...(method === "coot" ? {} : { margin: finding.margin }),
    absentClasses: finding.absent.map((c) => names[c]).filter((name) => !labels.includes(name)),
    tiedClasses: tiedIn(finding).map((c) => names[c]),
    unmatched: [...finding.unmatched],
    heldOut: {
      labels: tallyHeldOut(finding, given.target),
      anchors: tallyHeldOut(
        finding,
        known.map((c, row) => (given.target[row] === null ? c : null)),
      ),
    },
    ...assess(finding, known, chances, names.length, random),
  };
}

/** A wild row has its given class, or else the commonest. */
function classesOfAll(screened: Screened, classes: readonly number[], known: Known): number[] {
  const commonest = argmax(classSizes(classes));
  return restore(screened, classes, (row) => known[row] ?? commonest);
}

/** A finding on the screened target, as one on all of it. Wild rows without a label are unmatched. */
function ofAllRows(finding: Finding, screened: Screened, known: Known): Finding {
  const { rows, wild } = screened;
  return {
    ...finding,
    sample: finding.sample.map((i) => rows[i]),
    classes: classesOfAll(screened, finding.classes, known),
    confidence: restore(screened, finding.confidence, (row) => Number(known[row] !== null)),
    unmatched: [...finding.unmatched.map((i) => rows[i]), ...wild.filter((row) => known[row] === null)].sort(
      (a, b) => a - b,
    ),
    heldOut: new Map([...finding.heldOut].map(([i, c]) => [rows[i], c])),
  };
}
