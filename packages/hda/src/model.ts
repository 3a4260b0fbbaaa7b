// Labels later rows of a table from rows that have been labelled, without solving again.

import type { DenseMatrix, MatrixLike } from "@coot/core";
import {
  checkOptions,
  describe,
  inputError,
  named,
  readDenseOrSparse,
  readInteger,
  readLabelList,
} from "@coot/core/internal/checks";
import type { Matrix } from "@coot/core/internal/matrix";
import {
  argmax,
  isSparse,
  mapEntries,
  multiply,
  multiplySparse,
  sum,
  tabulate,
  toRows,
} from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { inverse, nearestNeighbours, principalComponents, standardise } from "@coot/geometry";
import { contentsOf, deviations, keepPart, rootedRows, toDense, wildRows } from "@coot/geometry/internal";
import { partitionBy } from "./blocks.ts";
import { at, range } from "./numbers.ts";
import { whitenWithin } from "./search/descriptors.ts";
import { NEIGHBOURS } from "./search/populations.ts";
import { dimensionsFor, sampleRows } from "./search/space.ts";
import type { Label, Prediction } from "./types.ts";

/** Some labelled rows, and the map that places other rows among them. It holds only what JSON can. */
export interface LabelModel<L extends Label = Label> {
  /** Whether the labels are measurements. */
  readonly regress: boolean;
  /** Whether rows are first rooted and scaled to length 1, as suits counts. */
  readonly counts: boolean;
  /** A row's coordinates are (row × `axes`) − `origin`. There is a row of `axes` for each column of the table. */
  readonly axes: number[][];
  readonly origin: number[];
  /** The coordinates, label and confidence of each row that is kept, and the places of those that fit no class. */
  readonly points: number[][];
  readonly labels: L[];
  readonly confidence: number[];
  readonly unmatched: number[];
  /** A row that is farther than this from every kept row is unmatched. */
  readonly reach: number;
}

/** What `adapt` says of the rows of a table. */
export interface Labelling<L extends Label = Label> extends Prediction<L> {
  readonly unmatched: number[];
  readonly values?: number[];
}

/** A model of the labels that `adapt` gave the rows of `table`, for `applyModel`. */
export function createModel<L extends Label>(
  table: MatrixLike,
  result: Labelling<L>,
  options: { readonly seed?: number } = {},
): LabelModel<L> {
  checkOptions("options", options, ["seed"]);
  const random = createRandom(readInteger("seed", options.seed ?? 0, 0));
  const whole = readDenseOrSparse("table", table);
  const labels = readLabelList("labels", result.labels, whole.rows);
  const regress = result.values !== undefined;
  const [wild, unmatched] = [new Set(wildRows(whole)), new Set(result.unmatched)];
  const tame = range(whole.rows).filter((row) => !wild.has(row));
  const kinds = partitionBy(tame.map((row) => (unmatched.has(row) ? -1 : regress ? 0 : `${labels[row]}`)));
  const places = sampleRows(Array.from(kinds.groups), kinds.sizes.length, random);
  const rows = places.map((i) => tame[i]);

  const kept = keepPart(whole, rows);
  const contents = contentsOf(kept);
  const counts = contents === "counts";
  const [scaled, units] =
    contents === "mixed units"
      ? [standardise(toDense(kept)), deviations(kept).map(inverse)]
      : [counts ? rootedRows(kept) : kept];
  const components = principalComponents(scaled, dimensionsFor(kinds.sizes.length), random);
  // Directions in which the rows of one class differ count for less.
  const size = inverse(components.singularValues[0]);
  const white = whitenWithin(
    mapEntries(components.coordinates, (entry) => size * entry),
    partitionBy(places.map((i) => kinds.groups[i])),
    1 / 2,
  );
  const turned = multiply(components.axes, white);
  const axes = tabulate(turned.rows, turned.columns, (j, k) => size * (units?.[j] ?? 1) * at(turned, j, k));
  const origin = Array.from(project(keepPart(kept, [0]), counts, axes, []).data);
  const points = project(kept, counts, axes, origin);
  const gaps = nearestNeighbours(points, 1, random).squaredDistances;
  return {
    regress,
    counts,
    axes: toRows(axes),
    origin,
    points: toRows(points),
    labels: rows.map((row) => labels[row]),
    confidence: rows.map((row) => result.confidence[row]),
    unmatched: range(rows.length).filter((i) => unmatched.has(rows[i])),
    reach: (3 / 2) * Math.sqrt(gaps.reduce((a, b) => Math.max(a, b), 0)),
  };
}

/**
 * Labels rows that have the columns of the model's table. A row's nearest kept rows vote, each by the inverse of its
 * squared distance, so that a row that the model holds gets its own label back.
 *
 * @throws `InputError` if the model is damaged, or has another number of columns.
 */
export function applyModel<L extends Label>(model: LabelModel<L>, table: MatrixLike): Labelling<L> {
  const rows = readDenseOrSparse("table", table);
  const [axes, points] = checkModel(model, rows.columns);
  const queries = project(rows, model.counts, axes, model.origin);
  const { count, indices, squaredDistances } = nearestNeighbours(
    points,
    NEIGHBOURS,
    createRandom(0),
    queries,
  );
  const strange = new Set(model.unmatched);
  const votes = range(rows.rows).map((row) => {
    const near = Array.from(indices.subarray(row * count, (row + 1) * count));
    const closeness = near.map((_, k) => 1 / (squaredDistances[row * count + k] + Number.EPSILON));
    const average = (value: (i: number) => number): number =>
      sum(near.map((i, k) => closeness[k] * value(i))) / sum(closeness);
    const label = model.regress
      ? (average((i) => model.labels[i] as number) as L)
      : model.labels[
          near[argmax(near.map((i) => average((j) => Number(model.labels[j] === model.labels[i]))))]
        ];
    const unmatched =
      !(Math.sqrt(squaredDistances[row * count]) <= model.reach) ||
      average((i) => Number(strange.has(i))) > 1 / 2;
    const confidence = unmatched
      ? 0
      : average((i) => (model.regress || model.labels[i] === label ? model.confidence[i] : 0));
    return { label, confidence, unmatched };
  });
  const labels = votes.map(({ label }) => label);
  return {
    labels,
    confidence: votes.map(({ confidence }) => confidence),
    unmatched: range(rows.rows).filter((row) => votes[row].unmatched),
    ...(model.regress && { values: labels as number[] }),
  };
}

/** The model's axes and points. A model may have been read from a file, so nothing in it is taken on trust. */
function checkModel(model: LabelModel, columns: number): DenseMatrix[] {
  const damaged = (field: string): Error =>
    inputError`${named("model")} is damaged: its "${field}" is missing or malformed`;
  const isNumbers = (list: unknown, length?: number): boolean =>
    Array.isArray(list) && list.length === (length ?? list.length) && list.every(Number.isFinite);
  if (typeof model !== "object" || model === null)
    throw inputError`${named("model")} must be an object; got ${describe(model)}`;
  const { origin, axes, points, labels } = model;
  const isTable = (rows: unknown): boolean =>
    Array.isArray(rows) && rows.length > 0 && rows.every((row) => isNumbers(row, origin?.length));
  const checks = {
    regress: typeof model.regress === "boolean",
    counts: typeof model.counts === "boolean",
    origin: isNumbers(origin),
    axes: isTable(axes),
    points: isTable(points),
    labels:
      Array.isArray(labels) &&
      labels.length === points?.length &&
      labels.every((label) => Number.isFinite(label) || (!model.regress && typeof label === "string")),
    confidence: isNumbers(model.confidence, points?.length),
    unmatched: isNumbers(model.unmatched),
    reach: Number.isFinite(model.reach),
  };
  for (const [field, passed] of Object.entries(checks)) if (!passed) throw damaged(field);
  if (axes.length !== columns)
    throw inputError`${named("table")} has ${columns} columns, but ${named("model")} was made from a table of ${axes.length}`;
  return [axes, points].map((rows) => tabulate(rows.length, origin.length, (i, k) => rows[i][k]));
}

function project(table: Matrix, counts: boolean, axes: DenseMatrix, origin: readonly number[]): DenseMatrix {
  const scaled = counts ? rootedRows(table) : table;
  const image = isSparse(scaled) ? multiplySparse(scaled, axes) : multiply(scaled, axes);
  return mapEntries(image, (entry, k) => entry - (origin[k % image.columns] ?? 0));
}
