// The labels of one table's rows, whether a solve or a saved model gave them.
import { sum } from "@coot/core/internal/matrix";
import type { Label, Labelling } from "@coot/hda";
import { type Axis, headingOf, indexInFile, linedUp, linedUpTable, nameOf, withCounting } from "../axis.ts";
import type { Html } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { type Cell, percent, shortNames } from "../text.ts";
import { countEach } from "./classes.ts";

type Assessed = Labelling & { readonly trusted: boolean; readonly doubt?: string };

/** The outcome of `adapt --model`. */
export function presentLabelling(
  { name, rows }: { readonly name: string; readonly rows: Axis },
  model: string,
  result: Timed<Assessed>,
): Outcome<"labels.csv"> {
  const parts = describeLabels(rows, result, () => false);
  return {
    title: shortNames(name, model).join(" labelled by "),
    status: "converged",
    result: { ...parts.result, status: "converged", seconds: result.seconds },
    facts: parts.facts,
    listings: (): Listing[] => parts.listings([]).filter(({ rows }) => rows.length > 0),
    figures: (): Html[] => [],
    tables: (): Tables<"labels.csv"> => ({ "labels.csv": parts.table() }),
  };
}

interface Description extends Pick<Outcome, "result" | "facts"> {
  listing(title: string, rows: readonly number[]): Listing;
  listings(absentClasses: readonly Label[]): Listing[];
  table(): Iterable<Cell[]>;
}

export function describeLabels(axis: Axis, result: Assessed, isGiven: (row: number) => boolean): Description {
  const { labels, values, confidence, unmatched, trusted, doubt } = result;
  const left = new Set(unmatched);
  const originOf = (row: number): string =>
    isGiven(row) ? "given" : left.has(row) ? "unmatched" : "predicted";
  const predicted = [...labels.keys()].filter((row) => originOf(row) === "predicted");
  const noun = values ? "value" : "label";
  const listing = (title: string, rows: readonly number[]): Listing => ({
    title,
    header: [headingOf(axis, "row"), noun, "confidence"],
    rows: rows.map((row) => [nameOf(axis, row), labels[row], percent(confidence[row])]),
  });
  const given = labels.length - predicted.length - left.size;
  return {
    result: {
      labels: linedUp(axis, labels),
      values: values && linedUp(axis, values),
      confidence: linedUp(axis, confidence),
      unmatched: unmatched.map((row) => indexInFile(axis, row)),
      trusted,
      doubt,
    },
    facts: [
      ["trusted", trusted ? "yes" : "no"],
      [
        "rows",
        `${predicted.length} predicted, ${given} given${left.size > 0 ? `, ${left.size} unmatched` : ""}`,
      ],
    ],
    listing,
    listings: (absentClasses: readonly Label[]): Listing[] => [
      ...(values ? [] : [classListing(result, predicted, absentClasses)]),
      listing("Unmatched rows", unmatched),
      listing(
        "Least certain rows",
        predicted.toSorted((a, b) => confidence[a] - confidence[b]),
      ),
    ],
    table: (): Iterable<Cell[]> =>
      withCounting(
        [axis],
        linedUpTable(axis, ["row", noun, "confidence", "origin"], (row): Cell[] => [
          labels[row],
          confidence[row],
          originOf(row),
        ]),
      ),
  };
}

function classListing(
  { labels, confidence }: Labelling,
  predicted: readonly number[],
  absentClasses: readonly Label[],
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
