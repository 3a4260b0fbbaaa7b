import { readMatrix } from "@coot/core/internal/checks";
import { sum } from "@coot/core/internal/matrix";
import type { AdaptResult, Label } from "@coot/hda";
import type { Table } from "@coot/io";
import { type Coupling, indexInFile, linedUp, linedUpTable, type NamedTable, nameOf } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { planHeatmap } from "../figures/heatmap.ts";
import { layOutTable } from "../figures/layout.ts";
import { type Colouring, colourByValue, type Mark, scatter } from "../figures/scatter.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { type Cell, describeRun, formatNumber, percent, shortNames } from "../text.ts";
import { countEach, excerpt } from "./classes.ts";
import { withCorrelations } from "./correlations.ts";
import { matchesOf, matchListing, planTable } from "./coupling.ts";

export const ADAPT_FILES = ["labels.csv", "sample-plan.csv", "feature-plan.csv"] as const;
export type AdaptFile = (typeof ADAPT_FILES)[number];

/** A table with the labels that `adapt` was given for it. */
export interface Domain extends Omit<NamedTable<Table["matrix"]>, "labels"> {
  readonly labels: readonly (Label | null)[];
}

/** A row with a lower confidence is drawn as doubtful. */
const DOUBTFUL = 0.6;

/** A pair of features that agree less is no match, whatever mass the plan gives it. */
const LEAST_CORRELATION = 0.3;

/** A larger table is not made dense to correlate its columns, and a larger plan is not drawn. */
const MOST_ENTRIES = 25e6;

/** Whether the plan between rows is too large to write, and was solved between pools of rows in any case. */
export function omitsSamplePlan({ method, samples }: AdaptResult): boolean {
  return method === "default" && samples.rows * samples.columns > 5e6;
}

export function presentAdaptation(
  source: Domain,
  target: Domain,
  result: Timed<AdaptResult>,
  seed: number,
): Outcome<AdaptFile> {
  const { labels, values, confidence, trusted, doubt, absentClasses, rowsToLabel, method, margin } = result;
  const { value, objective, status, iterations, seconds, epsilon, history } = result;
  const sides = shortNames(source.name, target.name);
  const samples: Coupling = { plan: result.samples, rows: source.rows, columns: target.rows, sides };
  const features: Coupling = { plan: result.features, rows: source.columns, columns: target.columns, sides };
  const predicted = [...labels.keys()].filter((row) => target.labels[row] === null);
  const noun = values ? "value" : "label";
  const rowListing = (title: string, rows: readonly number[]): Listing => ({
    title,
    header: ["row", noun, "confidence"],
    rows: rows.map((row) => [nameOf(target.rows, row), labels[row], percent(confidence[row])]),
  });
  return {
    title: `${sides[1]} labelled from ${sides[0]}`,
    status,
    result: {
      labels: linedUp(target.rows, labels),
      values: values && linedUp(target.rows, values),
      confidence: linedUp(target.rows, confidence),
      trusted,
      doubt,
      absentClasses,
      rowsToLabel: rowsToLabel.map((row) => indexInFile(target.rows, row)),
      method,
      margin,
      value,
      objective,
      status,
      iterations,
      seconds,
      history,
    },
    chosen: { method, epsilonSamples: epsilon.samples, epsilonFeatures: epsilon.features },
    facts: [
      ["trusted", trusted ? "yes" : "no"],
      ["rows", `${predicted.length} predicted, ${labels.length - predicted.length} given`],
      ...(absentClasses.length > 0 ? [["absent classes", excerpt(absentClasses.map(String))] as const] : []),
      ["method", method],
      ...(margin === undefined
        ? []
        : [["margin", `${formatNumber(margin, 2)} (0 is a tie, 1 is clear)`] as const]),
      ["status", describeRun(result, "sweep")],
    ],
    listings: (): Listing[] =>
      [
        rowListing("Rows to label next", rowsToLabel),
        ...(values ? [] : [classListing(result, predicted)]),
        rowListing(
          "Least certain rows",
          predicted.toSorted((a, b) => confidence[a] - confidence[b]),
        ),
        ...(trusted ? featureListings(source, target, features, samples) : []),
      ].filter(({ rows }) => rows.length > 0),
    figures: (): Html[] => [
      rowSection(source, target, result, seed),
      ...planSections(result, samples, features, source),
      lossCurve(history, "sweep"),
    ],
    tables: (): Tables<AdaptFile> => ({
      "labels.csv": linedUpTable(target.rows, ["row", noun, "confidence", "origin"], (row): Cell[] => [
        labels[row],
        confidence[row],
        target.labels[row] === null ? "predicted" : "given",
      ]),
      "sample-plan.csv": omitsSamplePlan(result) ? [["row", "column", "mass"]] : planTable(samples),
      "feature-plan.csv": planTable(features),
    }),
  };
}

/** Both tables in two dimensions. The positions owe nothing to the labels, so a bad result shows. */
function rowSection(
  source: Domain,
  target: Domain,
  { labels, values, confidence, rowsToLabel }: AdaptResult,
  seed: number,
): Html {
  const colouring = (list: readonly (Label | null)[]): Colouring =>
    values
      ? colourByValue(list as (number | null)[], source.labels.filter((value) => value !== null) as number[])
      : {
          groups: countEach(source.labels)
            .flatMap(([label]) => (label === null ? [] : [String(label)]))
            .sort((a, b) => a.localeCompare(b, "en", { numeric: true })),
          groupOf: (row: number): string | null => list[row]?.toString() ?? null,
        };
  const given = [...labels.keys()].filter((row) => target.labels[row] !== null);
  const markOf = (row: number): Mark => {
    if (target.labels[row] !== null) return "star";
    if (rowsToLabel.includes(row)) return "diamond";
    return confidence[row] < DOUBTFUL ? "ring" : "dot";
  };
  const key = {
    ...(given.length > 0 && { star: "labelled" }),
    ring: `confidence under ${percent(DOUBTFUL)}`,
    ...(rowsToLabel.length > 0 && { diamond: "label this next" }),
  };
  return section(
    "The rows",
    "Each table is laid out by itself, without its labels. In a good result the colours follow the target's shape as they " +
      "follow the source's. Distrust mixed colours, a cluster cut in two, and a star amid another colour. Swapped classes " +
      "look tidy: only labelled rows rule them out.",
    scatter(`Target, by predicted ${values ? "value" : "class"}`, {
      layout: layOutTable(target.matrix, seed, [...rowsToLabel, ...given.slice(0, 1000)]),
      ...colouring(labels),
      markOf,
      key,
    }),
    scatter(`Source, by given ${values ? "value" : "class"}`, {
      layout: layOutTable(source.matrix, seed),
      ...colouring(source.labels),
    }),
  );
}

/** Only the paper's method reads the labels from the plan between rows. The others build that plan from the labels. */
function planSections(
  { method, labels, values }: AdaptResult,
  samples: Coupling,
  features: Coupling,
  source: Domain,
): Html[] {
  const byClass = {
    rows: { ...samples.rows, groups: source.labels.map((label) => String(label ?? "?")) },
    columns: { ...samples.columns, groups: labels.map(String) },
  };
  const maps = [
    ...(method === "coot" && !values
      ? [planHeatmap("Samples, sorted by class", { ...samples, ...byClass })]
      : []),
    ...(features.plan.rows * features.plan.columns <= MOST_ENTRIES
      ? [planHeatmap("Features", features)]
      : []),
  ];
  const guide =
    "How much mass a plan moves between each pair. A plan has to move all of it, so this is no evidence that the labels are right.";
  return maps.length > 0 ? [section("Couplings", guide, ...maps)] : [];
}

function classListing(
  { labels, confidence, absentClasses }: AdaptResult,
  predicted: readonly number[],
): Listing {
  const rows = countEach(predicted.map((row) => labels[row])).map(([label, count]) => {
    const total = sum(predicted.filter((row) => labels[row] === label).map((row) => confidence[row]));
    return [label, count, percent(total / count)];
  });
  return {
    title: "Predicted classes",
    header: ["label", "rows", "mean confidence"],
    rows: [...rows, ...absentClasses.map((label) => [label, 0, "absent"])],
  };
}

function featureListings(source: Domain, target: Domain, features: Coupling, samples: Coupling): Listing[] {
  if ([source, target].some(({ matrix }) => matrix.rows * matrix.columns > MOST_ENTRIES)) return [];
  const [x, y] = [source, target].map(({ name, matrix }) => readMatrix(name, matrix));
  const matches = withCorrelations(matchesOf(features.plan), x, y, samples.plan).filter(
    ({ correlation }) => (correlation ?? 0) >= LEAST_CORRELATION,
  );
  return matches.length > 0 ? [matchListing("Features that vary alike", features, matches)] : [];
}
