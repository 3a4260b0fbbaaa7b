import type { MatrixLike } from "@coot/core";
import { checkMagnitude, readDenseOrSparse } from "@coot/core/internal/checks";
import { isSparse } from "@coot/core/internal/matrix";
import type { Table } from "@coot/geometry/internal";
import { readClasses, readMeasurements, refuseMeasurements } from "./classes.ts";
import { classify } from "./classify.ts";
import { readSettings } from "./options.ts";
import { regress } from "./regression/regress.ts";
import { searchClasses } from "./search/search.ts";
import type { AdaptOptions, AdaptResult, Label } from "./types.ts";

/** Beyond this factor from 1, the squares and products of the entries leave double precision. */
const WIDEST = 1e75;

/**
 * Heterogeneous domain adaptation: labels the rows of `target` from those of `source`, whose features may be others.
 *
 * By default the target's own structure and labels propose splits of its rows, and the source's class proportions and
 * class geometry choose among them and name the groups. COOT then gives the plans. Check `trusted`.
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
  if (settings.regress)
    return regress(x, y, readMeasurements(options, x.rows, y.rows), settings) as AdaptResult<L>;
  if (settings.regress === undefined) refuseMeasurements(options.sourceLabels, x.rows);
  return classify(x, y, readClasses(options, x.rows, y.rows), settings, search);
}

function readTable(name: string, input: MatrixLike): Table {
  const table = readDenseOrSparse(name, input);
  checkMagnitude(name, isSparse(table) ? table.values : table.data, WIDEST);
  return table;
}
