import { selectRows, zeros } from "@coot/core/internal/matrix";
import type { IntegrateResult } from "@coot/integration";
import { type NamedPlan, nameOf } from "../axis.ts";
import type { Mark } from "../embedded/data.ts";
import { type Html, section, wideSection } from "../html.ts";
import { heatmap } from "./heatmap.ts";
import { layOut } from "./layout.ts";
import { type MappedTable, type RowMap, rowMap } from "./row-map.ts";

type Labels = readonly (string | null)[] | undefined;

export interface JointSpace {
  readonly sides: readonly [string, string];
  readonly xLabels: Labels;
  readonly yLabels: Labels;
  readonly anchors: readonly (readonly [number, number])[];
  readonly result: IntegrateResult;
  readonly seed: number;
}

const MOST_FEATURES_SHOWN = 16;

const ANCHOR: Mark = { shape: "star", meaning: "anchor" };
const SUGGESTED: Mark = { shape: "diamond", meaning: "worth anchoring" };
const UNMATCHED: Mark = { shape: "ring", meaning: "unmatched" };

/** Both tables in one layout: coloured by table and, if there are classes, by class. */
export function jointMap({
  samples,
  xLabels,
  yLabels,
  anchors,
  result,
  seed,
}: Omit<JointSpace, "sides"> & { readonly samples: NamedPlan }): RowMap {
  const { xEmbedding, yEmbedding, trusted } = result;
  const points = zeros(xEmbedding.rows + yEmbedding.rows, xEmbedding.columns);
  points.data.set(xEmbedding.data);
  points.data.set(yEmbedding.data, xEmbedding.data.length);
  const { positions, method } = layOut(points, seed);

  const names = samples.sides[0] === samples.sides[1] ? ["first", "second"] : samples.sides;
  const partners = [result.sampleMatches, samples.plan.transpose().matches()];
  const [x, y] = [samples.rows, samples.columns].map((rows, side): MappedTable => {
    const unmatched = new Set(side === 0 ? result.unmatched.x : result.unmatched.y);
    const marks = new Map([
      ...[...unmatched].map((row) => [row, UNMATCHED] as const),
      ...anchors.map((pair) => [pair[side], ANCHOR] as const),
      ...(trusted || side === 1 ? [] : result.suggestedAnchors.map((row) => [row, SUGGESTED] as const)),
    ]);
    const own = Array.from({ length: rows.length }, (_, row) => side * xEmbedding.rows + row);
    return {
      name: names[side],
      rows,
      layout: { positions: selectRows(positions, own), method },
      partners: partners[side].map((partner, row) => (unmatched.has(row) ? null : partner)),
      markOf: (row) => marks.get(row),
    };
  });

  const qualify = (title: string): string => (trusted ? title : `${title} (ambiguous)`);
  const byClass = [xLabels, yLabels].flatMap((labels, side) => {
    const title = `${names[side]} by class`;
    return labels
      ? { title: side === 0 ? title : qualify(title), tables: [side], colourBy: "class" as const }
      : [];
  });
  return {
    joint: true,
    panels: [{ title: qualify("By table"), tables: [0, 1], colourBy: "table" }, ...byClass],
    tables: [
      { ...x, labels: xLabels },
      { ...y, labels: yLabels, confidence: result.confidence },
    ],
  };
}

/** The section for two tables whose rows have no names. */
export function jointSpace(space: JointSpace): Html {
  const { samples: plan, trusted } = space.result;
  const samples = {
    plan,
    rows: { length: plan.rows },
    columns: { length: plan.columns },
    sides: space.sides,
  };
  return jointSection(jointMap({ ...space, samples }), trusted);
}

export function jointSection(map: RowMap, trusted: boolean): Html {
  const guide = trusted
    ? "Each dot is a row. Rows that lie together are alike, whichever table they come from."
    : "This is a best guess. The method lays any two tables over each other, so their mixing here is no evidence that the right populations met.";
  return wideSection("Joint space", guide, rowMap(map));
}

/** The feature plan among the strongest matches, sorted so that they fall on the diagonal. */
export function featurePlan({ plan, rows, columns, sides }: NamedPlan, result: IntegrateResult): Html {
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
