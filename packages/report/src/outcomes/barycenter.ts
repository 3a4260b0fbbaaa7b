import type { BarycenterResult, CootResult, Plan } from "@coot/core";
import { toRows } from "@coot/core/internal/matrix";
import { type Axis, linedUp, type NamedTable, nameOf, wholeAxis, withCounting } from "../axis.ts";
import { lossCurve } from "../figures/curve.ts";
import { heatmap } from "../figures/heatmap.ts";
import { type Html, section } from "../html.ts";
import type { Listing, Outcome, Tables, Timed } from "../outcome.ts";
import { type Cell, describeRun } from "../text.ts";
import { matrixTable, valueFacts } from "./coupling.ts";

export const BARYCENTER_FILES = ["barycenter.csv", "matches.csv"] as const;
export type BarycenterFile = (typeof BARYCENTER_FILES)[number];

export type AnyBarycenter = BarycenterResult<Plan | Pick<CootResult, "samples" | "features">>;

const LISTED_COLUMNS = 8;

/** `names` are those of the barycenter's columns, if it has the tables' own. */
export function presentBarycenter(
  title: string,
  tables: readonly NamedTable[],
  result: Timed<AnyBarycenter>,
  names: readonly string[] | undefined,
): Outcome<BarycenterFile> {
  const { barycenter, plans, value, objective, status, iterations, seconds, history } = result;
  const [rows, columns]: Axis[] = [{ length: barycenter.rows }, { length: barycenter.columns, names }];
  const entries = toRows(barycenter);
  const matches = plans.map((plan, t) =>
    linedUp(tables[t].rows, ("samples" in plan ? plan.samples : plan).matches()),
  );
  const featureMatches = plans.flatMap((plan, t) =>
    "features" in plan ? [linedUp(tables[t].columns, plan.features.matches())] : [],
  );

  function* matchLines(): Iterable<Cell[]> {
    yield ["table", "axis", "name", "barycenter"];
    for (const [t, table] of tables.entries()) {
      for (const [i, match] of matches[t].entries())
        yield [table.name, "row", nameOf(wholeAxis(table.rows), i), match];
      for (const [k, match] of featureMatches[t]?.entries() ?? [])
        yield [table.name, "column", nameOf(wholeAxis(table.columns), k), match];
    }
  }
  const shown = Math.min(LISTED_COLUMNS, columns.length);
  const listing = (): Listing => ({
    title: shown < columns.length ? `The barycenter's first ${shown} columns` : "The barycenter",
    header: ["row", ...Array.from({ length: shown }, (_, j) => nameOf(columns, j))],
    rows: entries.map((row, i) => [i, ...row.slice(0, shown)]),
  });
  return {
    title,
    status,
    result: {
      barycenter: entries,
      value,
      objective,
      status,
      iterations,
      seconds,
      history,
      matches,
      ...(featureMatches.length > 0 && { featureMatches }),
      names: tables.map(({ name }) => name),
    },
    facts: [
      ...valueFacts(result),
      ["shape", `${rows.length} x ${columns.length}`],
      ["status", describeRun(result, "round")],
    ],
    listings: (): Listing[] => [listing()],
    figures: (): Html[] => [
      section(
        "Barycenter",
        "Each entry is a weighted mean of the entries that are matched with it. The order of the rows means nothing.",
        heatmap({ caption: "Barycenter", source: barycenter, rows, columns }),
      ),
      lossCurve(history, "round"),
    ],
    tables: (): Tables<BarycenterFile> => ({
      "barycenter.csv": matrixTable(barycenter, rows, columns),
      "matches.csv": withCounting([rows], matchLines()),
    }),
  };
}
