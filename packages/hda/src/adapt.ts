import type { MatrixLike } from "@coot/core";
import { checkMagnitude, inputError, named, readDenseOrSparse } from "@coot/core/internal/checks";
import type { Matrix } from "@coot/core/internal/matrix";
import { isSparse } from "@coot/core/internal/matrix";
import { inverse } from "@coot/geometry";
import { type LinkedResult, readKnowledge } from "@coot/linked/internal";
import { readClasses, readMeasurements, refuseMeasurements, withAnchors } from "./classes.ts";
import { classify } from "./classify.ts";
import { alignByLinks, readAlignment } from "./linked.ts";
import { readSettings, type Settings } from "./options.ts";
import { regress } from "./regression/regress.ts";
import { withoutSingleRows } from "./screen.ts";
import { obstacleToSearch, searchClasses } from "./search/search.ts";
import type { AdaptOptions, AdaptResult, Answer, Label } from "./types.ts";

/** Beyond this factor from 1, the squares and products of the entries leave double precision. */
const WIDEST = 1e75;

/**
 * Heterogeneous domain adaptation: labels the rows of `target` from those of `source`, whose features may be others.
 *
 * Where some columns correspond (`featurePairs`, or the same `columnNames`), fused unbalanced COOT starts from those
 * links, and the labels are read from its plan. Without links, the target's own structure and labels propose splits of
 * its rows, the source's classes choose among them and name the groups, and COOT then gives the plans. Check `trusted`.
 *
 * `method: "coot"` is the paper's method (Section 4.1): it solves `coot(source, target)` with `labelPrior` on the samples,
 * and reads the labels from the plan with `propagateLabels`. Labelled target rows always keep their labels.
 *
 * @param source - n x d.
 * @param target - n' x d'.
 * @throws `InputError` if an argument is unusable.
 */
export function adapt<L extends Label>(
  source: MatrixLike,
  target: MatrixLike,
  options: AdaptOptions<L>,
): AdaptResult<L> {
  return adaptWith(searchClasses, source, target, options);
}

/** `adapt` with its search passed in, so that several methods can share one search. */
export function adaptWith<L extends Label>(
  search: typeof searchClasses,
  source: MatrixLike,
  target: MatrixLike,
  options: AdaptOptions<L>,
): AdaptResult<L> {
  const [x, y] = [readTable("source", source), readTable("target", target)];
  const settings = readSettings(options);
  const knowledge = readKnowledge(options, { x, y }, { x: "source", y: "target" });
  // The other methods, and fixed proportions, make no use of links.
  const mayLink = settings.method === "default" && settings.proportions === "estimated";
  if (!mayLink && options.featurePairs !== undefined && knowledge.links.length > 0)
    throw inputError`${named("featurePairs")} needs the default method and estimated proportions`;
  const usable = mayLink ? knowledge : { ...knowledge, links: [] };
  if (settings.regress) {
    const measurements = readMeasurements(options, x.rows, y.rows);
    const linked = alignByLinks(x, y, undefined, usable, settings.seed);
    return complete(
      regress(x, y, measurements, usable, linked.alignment, settings),
      linked,
      settings,
    ) as AdaptResult<L>;
  }

  if (settings.regress === undefined) refuseMeasurements(options.sourceLabels, x.rows);
  const given = readClasses(options, x.rows, y.rows);
  const classes = settings.method === "coot" ? given : withoutSingleRows(given);
  const linked = alignByLinks(x, y, classes, usable, settings.seed);
  const { alignment } = linked;
  const aligned = alignment && readAlignment(x, y, classes, usable, { ...linked, alignment }, settings.seed);
  const searched = (): Answer<L> => classify(x, y, classes, usable, settings, search);
  // A few shared columns may say less than the known rows do. So doubted links give way to a trusted search from those.
  const known = withAnchors(classes.source, classes.target, usable.anchors);
  const maySearch = known.some((label) => label !== null) && !obstacleToSearch(known, classes.names.length);
  const second = aligned && !aligned.trusted && maySearch ? searched() : undefined;
  const answer = second?.trusted ? { ...second, links: [] } : (aligned ?? searched());
  const singleRowClasses = given.names.filter((name) => !classes.names.includes(name));
  return {
    ...complete(answer, linked, settings),
    singleRowClasses,
    classShares: sharesOf(answer, classes.names),
  };
}

/** Fills in what a method had nothing to say about. */
function complete<L extends Label>(
  answer: Answer<L>,
  { links, contradicted }: LinkedResult,
  { method }: Settings,
): AdaptResult<L> {
  return {
    method,
    links,
    contradictedLinks: contradicted,
    rowsToLabel: [],
    unmatched: [],
    classShares: [],
    absentClasses: [],
    tiedClasses: [],
    singleRowClasses: [],
    heldOut: {},
    ...answer,
  };
}

function sharesOf<L extends Label>(
  { labels, unmatched }: Answer<L>,
  names: readonly L[],
): AdaptResult<L>["classShares"] {
  const left = new Set(unmatched);
  const matched = labels.filter((_, row) => !left.has(row));
  return names.map((label) => ({
    label,
    share: matched.filter((other) => other === label).length * inverse(matched.length),
  }));
}

function readTable(name: string, input: MatrixLike): Matrix {
  const table = readDenseOrSparse(name, input);
  checkMagnitude(name, isSparse(table) ? table.values : table.data, WIDEST);
  return table;
}
