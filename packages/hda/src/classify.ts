import { createRandom } from "@coot/core/internal/random";
import type { Table } from "@coot/geometry/internal";
import { assess } from "./assess.ts";
import type { Classes } from "./classes.ts";
import type { Settings } from "./options.ts";
import { propagate } from "./propagate.ts";
import { completeLabels, obstacleToSearch, type searchClasses } from "./search/search.ts";
import { solveGuided, solvePlain } from "./solve.ts";
import type { Answer, Label } from "./types.ts";

/** `adapt` for classes. Every method is assessed by the search's calibrated probabilities. */
export function classify<L extends Label>(
  x: Table,
  y: Table,
  given: Classes<L>,
  settings: Settings,
  search: typeof searchClasses,
): Answer<L> {
  const { method, proportions } = settings;
  const { names, target: known } = given;
  const random = createRandom(settings.seed);
  const source = { table: x, classes: completeLabels(x, given.source, names.length, random) };
  const classes = { ...given, source: source.classes };
  const obstacle = obstacleToSearch(known, names.length);
  if (obstacle !== undefined) {
    if (method !== "coot" || proportions !== "source") throw obstacle;
    const solution = solvePlain(source, y, known, settings);
    const doubt = "there are too many classes to check the labels";
    return {
      ...solution,
      ...propagate(solution.samples, classes),
      method,
      trusted: false,
      doubt,
      rowsToLabel: [],
      absentClasses: [],
    };
  }

  const finding = search(source, y, known, method === "coot" || proportions === "estimated", random);
  const solution =
    method === "coot"
      ? solvePlain(source, y, known, settings, proportions === "estimated" ? finding.classes : undefined)
      : solveGuided(source, { table: y, classes: finding.classes }, settings);
  const found = finding.classes.map((c) => names[c]);
  const { labels, confidence: shares } =
    method === "default"
      ? { labels: found, confidence: found.map(() => 1) }
      : propagate(solution.samples, classes);
  // Where the search prefers another class, the label is at best one of the remaining ones.
  const chances = finding.confidence.map((chance, row) =>
    labels[row] === found[row] ? chance : (1 - chance) / (names.length - 1),
  );
  return {
    ...solution,
    labels,
    confidence: method === "coot" ? shares : shares.map((share, row) => share * chances[row]),
    method,
    ...(method === "coot" ? {} : { margin: finding.margin }),
    absentClasses: finding.absent.map((c) => names[c]).filter((name) => !labels.includes(name)),
    ...assess(finding, known, chances, names.length, random),
  };
}
