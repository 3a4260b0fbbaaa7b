import type { CootResult, DenseMatrix, SparseMatrix } from "@coot/core";
import { sum } from "@coot/core/internal/matrix";
import { headingOf, linedUpMatches, type NamedPlan, type NamedTable, nameOf } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { heatmap, planHeatmap } from "../figures/heatmap.ts";
import { partnerSection } from "../figures/partners.ts";
import { type Html, section } from "../html.ts";
import { type Listing, type Outcome, once, type Tables, type Timed } from "../outcome.ts";
import { describeRun, formatNumber, shortNames } from "../text.ts";
import { crossListing } from "./classes.ts";
import { transposeAny, withCorrelations } from "./correlations.ts";
import {
  abridgedFacts,
  everyMatchOf,
  matchesOf,
  matchListing,
  matchTable,
  planTable,
  strongestFirst,
  valueFacts,
} from "./coupling.ts";
import { describeFit, type Fit } from "./fit.ts";

export const ALIGN_FILES = [
  "sample-plan.csv",
  "feature-plan.csv",
  "sample-matches.csv",
  "feature-matches.csv",
] as const;
export type AlignFile = (typeof ALIGN_FILES)[number];

const STRONGEST = "Strongest feature matches";

type AlignedTable = NamedTable<DenseMatrix | SparseMatrix>;
type Partners = readonly (number | null)[];

export function presentAlignment(
  x: AlignedTable,
  y: AlignedTable,
  result: Timed<CootResult>,
  relaxed: boolean,
  fit?: Fit,
): Outcome<AlignFile> {
  const { value, objective, status, iterations, seconds, epsilon, history } = result;
  const sides = shortNames(x.name, y.name);
  const samples: NamedPlan = { plan: result.samples, rows: x.rows, columns: y.rows, sides };
  const features: NamedPlan = { plan: result.features, rows: x.columns, columns: y.columns, sides };
  const sampleMatches = result.samples.matches();
  const featureMatches = result.features.matches();
  const mass = sum(result.samples.rowSums());
  const rowPairs = once(() =>
    withCorrelations(matchesOf(samples.plan), transposeAny(x.matrix), transposeAny(y.matrix), features.plan),
  );
  const columnPairs = once(() =>
    withCorrelations(everyMatchOf(features.plan), x.matrix, y.matrix, samples.plan),
  );
  return {
    title: sides.join(" aligned with "),
    status,
    result: {
      value,
      objective,
      status,
      iterations,
      seconds,
      sampleMatches: linedUpMatches(samples, sampleMatches),
      featureMatches: linedUpMatches(features, featureMatches),
      mass,
      epsilon,
      history,
      fit,
    },
    chosen: { epsilonSamples: epsilon.samples, epsilonFeatures: epsilon.features },
    facts: [
      ...(fit ? [["fit", describeFit(fit, sides[1])] as const] : []),
      ...valueFacts(result),
      ...(relaxed ? [["mass moved", mass] as const] : []),
      ["status", describeRun(result, "sweep")],
      ...abridgedFacts("sample-plan.csv", samples.plan),
      ...abridgedFacts("feature-plan.csv", features.plan),
    ],
    listings: (): Listing[] => [
      { ...matchListing(STRONGEST, features, columnPairs()), inFigure: true },
      matchListing("Strongest sample matches", samples, rowPairs()),
      ...(relaxed
        ? [leastMatched(x, samples.plan.rowSums()), leastMatched(y, samples.plan.columnSums())]
        : []),
      ...classListings(x, y, sampleMatches),
    ],
    figures: (): Html[] => [
      sideBySide(x, y, sampleMatches, featureMatches),
      partnerSection(STRONGEST, features, strongestFirst(columnPairs())),
      section(
        "Couplings",
        "How much mass each plan moves between a pair. The darker, the stronger the match.",
        planHeatmap("Samples", samples),
        planHeatmap("Features", features),
      ),
      lossCurve(history, "sweep"),
    ],
    tables: (): Tables<AlignFile> => ({
      "sample-plan.csv": planTable(samples),
      "feature-plan.csv": planTable(features),
      "sample-matches.csv": matchTable(samples, rowPairs()),
      "feature-matches.csv": matchTable(features, columnPairs()),
    }),
  };
}

/** The rows that an unbalanced or a partial plan leaves out: its outliers. */
function leastMatched({ name, rows }: AlignedTable, masses: Float64Array): Listing {
  const mean = sum(masses) / masses.length;
  const order = [...masses.keys()].sort((a, b) => masses[a] - masses[b]);
  return {
    title: `Least matched rows of ${name}`,
    header: [headingOf(rows, "row"), "mass / mean mass"],
    rows: order.map((row) => [nameOf(rows, row), formatNumber(masses[row] / mean || 0, 3)]),
  };
}

function classListings(x: AlignedTable, y: AlignedTable, partners: Partners): Listing[] {
  if (!x.labels || !y.labels) return [];
  const matched = partners.map((partner) => (partner === null ? null : (y.labels?.[partner] ?? null)));
  return [crossListing("Classes of the matched rows", shortNames(x.name, y.name), x.labels, matched)];
}

function sideBySide(x: AlignedTable, y: AlignedTable, rows: Partners, columns: Partners): Html {
  const namesOf = (axis: AlignedTable["rows"], partners: Partners): AlignedTable["rows"] => ({
    length: partners.length,
    names: partners.map((partner) => (partner === null ? "none" : nameOf(axis, partner))),
  });
  const names = shortNames(x.name, y.name);
  return section(
    "The tables, before and after",
    "The third picture puts, in the place of each row and each column of the first table, its heaviest partner in the second. " +
      "The more it looks like the first, the better the alignment.",
    ...[x, y].map(({ matrix, rows, columns }, side) =>
      heatmap({ caption: names[side], source: matrix, rows, columns }),
    ),
    heatmap({
      caption: `${names[1]}, aligned`,
      source: { matrix: y.matrix, rows, columns },
      rows: namesOf(y.rows, rows),
      columns: namesOf(y.columns, columns),
    }),
  );
}
