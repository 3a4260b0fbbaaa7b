import { sum } from "@coot/core/internal/matrix";
import type { AdaptResult } from "@coot/hda";
import type { Coupling } from "../axis.ts";
import { type NamedTable, nameOf } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { planHeatmap } from "../figures/heatmap.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { describeRun, formatNumber, percent, shortNames } from "../text.ts";
import { countEach } from "./classes.ts";
import { matchesOf, matchListing, planTable, withCorrelations } from "./coupling.ts";

export const ADAPT_FILES = ["labels.csv", "sample-plan.csv", "feature-plan.csv"] as const;
export type AdaptFile = (typeof ADAPT_FILES)[number];

export function presentAdaptation(
  source: NamedTable,
  target: NamedTable,
  sourceLabels: readonly string[],
  result: Timed<AdaptResult<string>>,
): Outcome<AdaptFile> {
  const {
    labels,
    confidence,
    method,
    margin,
    value,
    objective,
    status,
    iterations,
    seconds,
    epsilon,
    history,
  } = result;
  const sides = shortNames(source.name, target.name);
  const samples: Coupling = { plan: result.samples, rows: source.rows, columns: target.rows, sides };
  const features: Coupling = { plan: result.features, rows: source.columns, columns: target.columns, sides };
  const isGiven = (row: number): boolean => (target.labels?.[row] ?? null) !== null;
  const predicted = [...labels.keys()].filter((row) => !isGiven(row));
  const byClass = {
    rows: { ...source.rows, groups: sourceLabels },
    columns: { ...target.rows, groups: labels },
  };
  return {
    title: `${sides[1]} labelled from ${sides[0]}`,
    status,
    result: { labels, confidence, method, margin, value, objective, status, iterations, seconds, history },
    chosen: { method, epsilonSamples: epsilon.samples, epsilonFeatures: epsilon.features },
    facts: [
      ["rows", `${predicted.length} predicted, ${labels.length - predicted.length} given`],
      ["method", method],
      ...(margin === undefined
        ? []
        : [["margin", `${formatNumber(margin, 2)} (0 is a tie, 1 is clear)`] as const]),
      ["status", describeRun(result, "sweep")],
    ],
    listings: (): Listing[] => [
      classListing(result, predicted),
      {
        title: "Least certain rows",
        header: ["row", "label", "confidence"],
        rows: predicted
          .toSorted((a, b) => confidence[a] - confidence[b])
          .map((row) => [nameOf(target.rows, row), labels[row], percent(confidence[row])]),
      },
      matchListing(
        "Strongest feature matches",
        features,
        withCorrelations(matchesOf(features.plan), source.matrix, target.matrix, samples.plan),
      ),
    ],
    figures: (): Html[] => [
      section(
        "Couplings",
        "How much mass each plan moves between a pair. The samples are sorted by class: the source's given, and the target's predicted.",
        planHeatmap("Samples", { ...samples, ...byClass }),
        planHeatmap("Features", features),
      ),
      lossCurve(history, "sweep"),
    ],
    tables: (): Tables<AdaptFile> => ({
      "labels.csv": [
        ["row", "label", "confidence", "origin"],
        ...labels.map((label, row) => [
          nameOf(target.rows, row),
          label,
          confidence[row],
          isGiven(row) ? "given" : "predicted",
        ]),
      ],
      "sample-plan.csv": planTable(samples),
      "feature-plan.csv": planTable(features),
    }),
  };
}

function classListing({ labels, confidence }: AdaptResult<string>, predicted: readonly number[]): Listing {
  const rows = countEach(predicted.map((row) => labels[row])).map(([label, count]) => {
    const total = sum(predicted.filter((row) => labels[row] === label).map((row) => confidence[row]));
    return [label, count, percent(total / count)];
  });
  return { title: "Predicted classes", header: ["label", "rows", "mean confidence"], rows };
}
