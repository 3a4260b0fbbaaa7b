import { zeros } from "@coot/core/internal/matrix";
import type { IntegrateResult } from "@coot/integration";
import { type Coupling, nameOf } from "../axis.ts";
import { type Html, section } from "../html.ts";
import { heatmap } from "./heatmap.ts";
import { layOut } from "./layout.ts";
import { type Mark, scatter } from "./scatter.ts";

type Labels = readonly (string | null)[] | undefined;

export interface JointSpace {
  readonly sides: readonly [string, string];
  readonly xLabels: Labels;
  readonly yLabels: Labels;
  readonly anchors: readonly (readonly [number, number])[];
  readonly result: IntegrateResult;
  readonly seed: number;
}

/** More stars would hide the rows. */
const MOST_STARRED_ANCHORS = 30;
const MOST_FEATURES_SHOWN = 25;

/** Both tables in one layout: coloured by table and, if there are classes, each table by class. */
export function jointSpace({ sides, xLabels, yLabels, anchors, result, seed }: JointSpace): Html {
  const { xEmbedding, yEmbedding, trusted } = result;
  // The rows of Y follow those of X.
  const offset = xEmbedding.rows;
  const points = zeros(offset + yEmbedding.rows, xEmbedding.columns);
  points.data.set(xEmbedding.data);
  points.data.set(yEmbedding.data, xEmbedding.data.length);
  const unmatched = new Set([...result.unmatched.x, ...result.unmatched.y.map((row) => offset + row)]);
  const anchored = anchors.length > MOST_STARRED_ANCHORS ? [] : anchors.flatMap(([x, y]) => [x, offset + y]);
  const starred = new Set(trusted ? anchored : result.suggestedAnchors);
  const layout = layOut(points, seed, [...starred]);

  const ringOf = (row: number): Mark => (unmatched.has(row) ? "ring" : "dot");
  const rings = unmatched.size > 0 ? { ring: "unmatched" } : {};
  const qualify = (title: string): string => (trusted ? title : `${title} (ambiguous)`);
  const names = sides[0] === sides[1] ? ["first", "second"] : sides;
  const byTable = scatter(qualify("By table"), {
    layout,
    groups: names,
    groupOf: (row) => names[row < offset ? 0 : 1],
    markOf: (row) => (starred.has(row) ? "star" : ringOf(row)),
    key: { ...rings, ...(starred.size > 0 && { star: trusted ? "anchor" : "worth anchoring" }) },
  });
  const classOf = (row: number): string | null =>
    (row < offset ? xLabels?.[row] : yLabels?.[row - offset]) ?? null;
  const classes = [...new Set([...(xLabels ?? []), ...(yLabels ?? [])])]
    .filter((label) => label !== null)
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  const byClass = [xLabels, yLabels].flatMap((labels, side) =>
    labels
      ? scatter(side === 0 ? `${names[0]} by class` : qualify(`${names[1]} by class`), {
          layout,
          shows: (row) => row < offset === (side === 0),
          groups: classes,
          groupOf: classOf,
          markOf: ringOf,
          key: rings,
        })
      : [],
  );
  const guide = trusted
    ? "Rows that lie together are alike, whichever table they come from."
    : "This is a best guess. The method lays any two tables over each other, so their mixing here is no evidence that the right populations met.";
  return section("Joint space", guide, byTable, ...byClass);
}

/** The feature plan among the strongest matches, sorted so that they fall on the diagonal. */
export function featurePlan({ plan, rows, columns, sides }: Coupling, result: IntegrateResult): Html {
  const { featureMatches, featureCorrelations } = result;
  const strength = (column: number): number => Math.abs(featureCorrelations[column] ?? 0);
  const strongest = [...featureMatches.keys()]
    .filter((column) => featureMatches[column] !== null)
    .sort((a, b) => strength(b) - strength(a))
    .slice(0, MOST_FEATURES_SHOWN);
  const across = [...new Set(strongest.flatMap((column) => featureMatches[column] ?? []))];
  const down = across.flatMap((partner) => strongest.filter((column) => featureMatches[column] === partner));
  const totals = plan.rowSums();
  const shares = zeros(down.length, across.length);
  for (const { row, column, mass } of plan.entries()) {
    const [i, j] = [down.indexOf(row), across.indexOf(column)];
    if (i >= 0 && j >= 0) shares.data[i * across.length + j] = mass / totals[row];
  }
  const signed = (column: number): string =>
    `${(featureCorrelations[column] ?? 0) < 0 ? "(−) " : ""}${nameOf(rows, column)}`;
  return section(
    "Feature plan",
    "The share of each column's mass that goes to each partner. (−) marks a column that falls as its partner rises.",
    heatmap({
      caption: down.length < rows.length ? `The ${down.length} strongest matches` : "All matches",
      source: shares,
      rows: { length: down.length, names: down.map(signed), title: sides[0] },
      columns: {
        length: across.length,
        names: across.map((column) => nameOf(columns, column)),
        title: sides[1],
      },
    }),
  );
}
