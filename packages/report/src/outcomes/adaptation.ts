import { readMatrix } from "@coot/core/internal/checks";
import type { AdaptResult, Label } from "@coot/hda";
import type { Table } from "@coot/io";
import { indexInFile, type NamedPlan, type NamedTable } from "../axis.ts";
import { adaptationMap, rowSection } from "../figures/adaptation.ts";
import { lossCurve } from "../figures/curve.ts";
import { planHeatmap } from "../figures/heatmap.ts";
import { partnerSection } from "../figures/partners.ts";
import { positionTable } from "../figures/row-map.ts";
import { type Html, section } from "../html.ts";
import { type Listing, type Outcome, once, type Tables, type Timed } from "../outcome.ts";
import { counted, describeRun, formatNumber, shortNames } from "../text.ts";
import { excerpt } from "./classes.ts";
import { withCorrelations } from "./correlations.ts";
import { everyMatchOf, type Match, matchListing, planTable, strongestFirst } from "./coupling.ts";
import { heldOutFacts, linkListing, linksInFiles } from "./evidence.ts";
import { describeLabels } from "./labelling.ts";

export const ADAPT_FILES = ["labels.csv", "sample-plan.csv", "feature-plan.csv", "positions.csv"] as const;
export type AdaptFile = (typeof ADAPT_FILES)[number];

/** A table with the labels that `adapt` was given for it. */
export interface Domain extends Omit<NamedTable<Table["matrix"]>, "labels"> {
  readonly labels: readonly (Label | null)[];
}

const ALIKE = "Features that vary alike";

/** A pair of features that agree less is no match, whatever mass the plan gives it. */
const LEAST_CORRELATION = 0.3;

/** A larger table is not made dense to correlate its columns, and a larger plan is not drawn. */
const MOST_ENTRIES = 25e6;

/** Whether the plan between rows is too large to write, and was solved between pools of rows in any case. */
export function omitsSamplePlan({ method, samples, links }: AdaptResult): boolean {
  return method === "default" && links.length === 0 && samples.rows * samples.columns > 5e6;
}

export function presentAdaptation(
  source: Domain,
  target: Domain,
  result: Timed<AdaptResult>,
  seed: number,
): Outcome<AdaptFile> {
  const {
    trusted,
    absentClasses,
    rowsToLabel,
    method,
    margin,
    heldOut,
    classShares,
    tiedClasses,
    singleRowClasses,
  } = result;
  const { value, objective, status, iterations, seconds, epsilon, history } = result;
  const sides = shortNames(source.name, target.name);
  const samples: NamedPlan = { plan: result.samples, rows: source.rows, columns: target.rows, sides };
  const features: NamedPlan = { plan: result.features, rows: source.columns, columns: target.columns, sides };
  const described = describeLabels(target.rows, result, (row) => target.labels[row] !== null);
  const [links, contradictedLinks] = [result.links, result.contradictedLinks].map((pairs) =>
    linksInFiles(pairs, source.columns, target.columns),
  );
  const inFiles = (lists: AdaptResult["wildRows"], axis: "rows" | "columns"): AdaptResult["wildRows"] => ({
    source: lists.source.map((index) => indexInFile(source[axis], index)),
    target: lists.target.map((index) => indexInFile(target[axis], index)),
  });
  const map = once(() => adaptationMap(source, target, result, seed));
  const alike = once(() => (trusted ? featuresAlike(source, target, result) : []));
  return {
    title: `${sides[1]} labelled from ${sides[0]}`,
    status,
    result: {
      ...described.result,
      links,
      contradictedLinks,
      heldOut,
      classShares,
      tiedClasses,
      singleRowClasses,
      wildRows: inFiles(result.wildRows, "rows"),
      constantColumns: inFiles(result.constantColumns, "columns"),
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
      ...described.facts,
      ...(links.length > 0 ? [["links", `${counted(links.length, "pair")} of columns`] as const] : []),
      ...heldOutFacts(heldOut),
      ...(absentClasses.length > 0 ? [["absent classes", excerpt(absentClasses.map(String))] as const] : []),
      ["method", method],
      ...(margin === undefined
        ? []
        : [["margin", `${formatNumber(margin, 2)} (0 is a tie, 1 is clear)`] as const]),
      ["status", describeRun(result, "sweep")],
    ],
    listings: (): Listing[] =>
      [
        described.listing("Rows to label next", rowsToLabel),
        ...described.listings(absentClasses),
        linkListing(
          "Links that the data contradict",
          result.contradictedLinks,
          source.columns,
          target.columns,
          sides,
        ),
        ...(alike().length > 0 ? [{ ...matchListing(ALIKE, features, alike()), inFigure: true }] : []),
      ].filter(({ rows }) => rows.length > 0),
    figures: (): Html[] => [
      rowSection(map()),
      ...(alike().length > 0 ? [partnerSection(ALIKE, features, alike())] : []),
      ...planSections(result, samples, features, source),
      lossCurve(history, "sweep"),
    ],
    tables: (): Tables<AdaptFile> => ({
      "labels.csv": described.table(),
      "sample-plan.csv": omitsSamplePlan(result) ? [["row", "column", "mass"]] : planTable(samples),
      "feature-plan.csv": planTable(features),
      "positions.csv": positionTable(map()),
    }),
  };
}

/** The plan between rows is drawn where the labels are read from it. The search builds that plan from its labels. */
function planSections(
  { method, labels, values, links }: AdaptResult,
  samples: NamedPlan,
  features: NamedPlan,
  source: Domain,
): Html[] {
  const byClass = {
    rows: { ...samples.rows, groups: source.labels.map((label) => String(label ?? "?")) },
    columns: { ...samples.columns, groups: labels.map(String) },
  };
  const maps = [
    ...((method === "coot" ||
      (links.length > 0 && samples.plan.rows * samples.plan.columns <= MOST_ENTRIES)) &&
    !values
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

function featuresAlike(source: Domain, target: Domain, { features, samples }: AdaptResult): Match[] {
  if ([source, target].some(({ matrix }) => matrix.rows * matrix.columns > MOST_ENTRIES)) return [];
  const [x, y] = [source, target].map(({ name, matrix }) => readMatrix(name, matrix));
  return strongestFirst(withCorrelations(everyMatchOf(features), x, y, samples)).filter(
    ({ correlation }) => (correlation ?? 0) >= LEAST_CORRELATION,
  );
}
