import type { DenseMatrix, SparseMatrix } from "@coot/core";
import { rowOf } from "@coot/core/internal/matrix";
import type { IntegrateResult } from "@coot/integration";
import {
  type Axis,
  indexInFile,
  linedUp,
  linedUpMatches,
  linedUpTable,
  type NamedPlan,
  type NamedTable,
  nameOf,
  withCounting,
} from "../axis.ts";
import { featurePlan, jointMap, jointSection } from "../figures/integration.ts";
import { partnerSection } from "../figures/partners.ts";
import { positionTable } from "../figures/row-map.ts";
import type { Html } from "../html.ts";
import { type Listing, type Outcome, once, type Tables, type Timed } from "../outcome.ts";
import { type Cell, counted, formatNumber, shortNames } from "../text.ts";
import { countEach } from "./classes.ts";
import { everyMatchOf, type Match, matchesOf, matchTable, pairHeader, planTable } from "./coupling.ts";

import { heldOutFacts, linkListing, linksInFiles } from "./evidence.ts";

export const INTEGRATE_FILES = [
  "x-embedding.csv",
  "y-embedding.csv",
  "labels.csv",
  "sample-matches.csv",
  "feature-matches.csv",
  "sample-plan.csv",
  "feature-plan.csv",
  "positions.csv",
] as const;
export type IntegrateFile = (typeof INTEGRATE_FILES)[number];

const STRONGEST = "Strongest feature matches";

type Inputs = Readonly<Record<"x" | "y", NamedTable<DenseMatrix | SparseMatrix>>>;
type Result = Timed<IntegrateResult<string>>;

export function presentIntegration(
  inputs: Inputs,
  anchors: readonly (readonly [number, number])[],
  result: Result,
  seed: number,
): Outcome<IntegrateFile> {
  const { x, y } = inputs;
  const { trusted, reason, labels, confidence, unmatched, preparation, featureCorrelations } = result;
  const { links, contradictedLinks, heldOut } = result;
  const sides = shortNames(x.name, y.name);
  const samples: NamedPlan = { plan: result.samples, rows: x.rows, columns: y.rows, sides };
  const features: NamedPlan = { plan: result.features, rows: x.columns, columns: y.columns, sides };
  const map = once(() =>
    jointMap({ samples, xLabels: x.labels, yLabels: labels ?? y.labels, anchors, result, seed }),
  );
  // The result has a correlation only for each column's heaviest partner.
  const columnPairs = once(() =>
    everyMatchOf(features.plan).map(
      (match): Match => ({
        ...match,
        correlation: match.rank === 1 ? featureCorrelations[match.row] : null,
      }),
    ),
  );
  const strength = ({ row }: Match): number => Math.abs(featureCorrelations[row] ?? 0);
  return {
    title: `${sides[0]} and ${sides[1]} in one space${trusted ? "" : " (ambiguous)"}`,
    status: "converged",
    result: recordOf(inputs, samples, features, result),
    chosen: { xKind: preparation.x.kind, yKind: preparation.y.kind },
    facts: [
      ["alignment", trusted ? "trusted" : "AMBIGUOUS: a best guess"],
      ["because", reason],
      ...(links.length > 0 ? [["links", `${counted(links.length, "pair")} of columns`] as const] : []),
      ...heldOutFacts(heldOut),
      ...[preparation.x, preparation.y].map(
        ({ kind, scaling }, k) => [sides[k], `${kind}: ${scaling}`] as const,
      ),
      [
        "unmatched",
        `${counted(unmatched.x.length, "row")} of the first, ${unmatched.y.length} of the second`,
      ],
      ["time", `${formatNumber(result.seconds, 2)} s`],
    ],
    listings: (): Listing[] => [
      ...(labels ? [classListing(inputs, sides, labels)] : []),
      featureListing(features, result),
      ...(contradictedLinks.length > 0
        ? [linkListing("Links that the data contradict", contradictedLinks, x.columns, y.columns, sides)]
        : []),
      ...(trusted ? [] : [anchorListing(x, sides[0], result)]),
    ],
    figures: (): Html[] => [
      jointSection(map(), trusted),
      partnerSection(
        STRONGEST,
        features,
        columnPairs().toSorted((a, b) => strength(b) - strength(a)),
      ),
      featurePlan(features, result),
    ],
    tables: (): Tables<IntegrateFile> => {
      const lacking = new Set(unmatched.y);
      return {
        "x-embedding.csv": embeddingTable(x.rows, result.xEmbedding),
        "y-embedding.csv": embeddingTable(y.rows, result.yEmbedding),
        "labels.csv": withCounting(
          [y.rows],
          linedUpTable(y.rows, ["row", "label", "confidence", "matched"], (row) => [
            labels?.[row] ?? null,
            confidence?.[row] ?? null,
            lacking.has(row) ? "no" : "yes",
          ]),
        ),
        "sample-matches.csv": matchTable(samples, matchesOf(samples.plan)),
        "feature-matches.csv": matchTable(features, columnPairs()),
        "sample-plan.csv": planTable(samples),
        "feature-plan.csv": planTable(features),
        "positions.csv": positionTable(map()),
      };
    },
  };
}

/** What `--json` prints, with rows and columns counted as in the user's files. */
function recordOf({ x, y }: Inputs, samples: NamedPlan, features: NamedPlan, result: Result): object {
  const { trusted, reason, evidence, preparation, labels, confidence, unmatched, seconds } = result;
  const coordinates = (axis: Axis, embedding: DenseMatrix): (number[] | null)[] =>
    linedUp(
      axis,
      Array.from({ length: embedding.rows }, (_, row) => coordinatesOf(embedding, row)),
    );
  const inFile = (axis: Axis, indices: readonly number[]): number[] =>
    indices.map((index) => indexInFile(axis, index));
  const links = linksInFiles(result.links, x.columns, y.columns);
  return {
    trusted,
    reason,
    evidence,
    heldOut: result.heldOut,
    suggestedAnchors: inFile(x.rows, result.suggestedAnchors),
    preparation,
    xEmbedding: coordinates(x.rows, result.xEmbedding),
    yEmbedding: coordinates(y.rows, result.yEmbedding),
    sampleMatches: linedUpMatches(samples, result.sampleMatches),
    unmatched: { x: inFile(x.rows, unmatched.x), y: inFile(y.rows, unmatched.y) },
    featureMatches: linedUpMatches(features, result.featureMatches),
    featureCorrelations: linedUp(x.columns, result.featureCorrelations),
    links,
    featurePairs: links,
    contradictedLinks: linksInFiles(result.contradictedLinks, x.columns, y.columns),
    wildRows: { x: inFile(x.rows, result.wildRows.x), y: inFile(y.rows, result.wildRows.y) },
    constantColumns: {
      x: inFile(x.columns, result.constantColumns.x),
      y: inFile(y.columns, result.constantColumns.y),
    },
    labels: labels && linedUp(y.rows, labels),
    confidence: confidence && linedUp(y.rows, confidence),
    status: "converged",
    seconds,
  };
}

/** The coordinates are of the order of 1. Six decimals keep all that they mean, in a third of the text. */
function coordinatesOf(embedding: DenseMatrix, row: number): number[] {
  return Array.from(rowOf(embedding, row), (value) => Math.round(value * 1e6) / 1e6);
}

function embeddingTable(axis: Axis, embedding: DenseMatrix): Iterable<Cell[]> {
  const header = Array.from({ length: embedding.columns }, (_, k) => `joint_${k + 1}`);
  return linedUpTable(axis, ["row", ...header], (row) => coordinatesOf(embedding, row));
}

function classListing({ x }: Inputs, sides: readonly string[], labels: readonly (string | null)[]): Listing {
  const counts = [x.labels ?? [], labels].map((list) => new Map(countEach(list)));
  const classes = new Set([...counts[1].keys(), ...counts[0].keys()]);
  return {
    title: "Rows in each class",
    header: ["class", ...sides],
    rows: [...classes].map((label) => [label ?? "(none)", ...counts.map((count) => count.get(label) ?? 0)]),
  };
}

function featureListing(features: NamedPlan, { featureMatches, featureCorrelations }: Result): Listing {
  const { rows, columns } = features;
  const matched = featureMatches.flatMap((partner, column) =>
    partner === null ? [] : [{ column, partner, correlation: featureCorrelations[column] ?? 0 }],
  );
  return {
    title: STRONGEST,
    inFigure: true,
    header: [...pairHeader(features), "correlation"],
    rows: matched
      .sort((a, b) => Math.abs(b.correlation) - Math.abs(a.correlation))
      .map(({ column, partner, correlation }) => [
        nameOf(rows, column),
        nameOf(columns, partner),
        `${correlation < 0 ? "" : "+"}${correlation.toFixed(2)}`,
      ]),
  };
}

function anchorListing({ rows, labels }: Inputs["x"], name: string, { suggestedAnchors }: Result): Listing {
  return {
    title: `Rows of ${name} worth anchoring`,
    header: ["number (from 1)", ...(rows.names ? ["name"] : []), ...(labels ? ["class"] : [])],
    rows: suggestedAnchors.map((row) => [
      indexInFile(rows, row) + 1,
      ...(rows.names ? [rows.names[row]] : []),
      ...(labels ? [labels[row]] : []),
    ]),
  };
}
