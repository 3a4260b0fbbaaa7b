import { dot } from "@observablehq/plot";
import { chart, legend, PALETTE } from "../../report/figures/charts.ts";
import { stacked, titled } from "../../report/figures/layout.ts";
import type { Findings } from "../../report/findings.ts";
import {
  estimateOf,
  type Frame,
  first,
  frameOf,
  keep,
  levels,
  numbers,
  split,
  where,
} from "../../report/frame.ts";
import { ABSENT, spread } from "../../report/output/cells.ts";
import type { Line, TextTable } from "../../report/output/table.ts";
import { rankCorrelation } from "../../report/statistics.ts";
import type { Row } from "../../runner/types.ts";

/** The lower ends of the table's ranges of margin. */
const EDGES = [0, 0.1, 0.25, 0.5, 0.75];

const FILE = "margin.svg";
const TITLE = "The search's margin against its accuracy, without labels";

/** Whether the margin of `coot-search` foretells its accuracy, over the rows of `hda` and `transfer` together. */
export function analyseMargin(rows: readonly Row[]): Findings {
  const all = frameOf(rows.map((row) => ({ ...row, source: sourceOf(row) })));
  const frame = where(all, { variant: "coot-search", nt: 0 });
  const caption = "Each run's margin and accuracy";
  if (frame.numRows() === 0) return { figures: [{ file: FILE, caption }] };
  return { beyond: [table(frame)], figures: [{ file: FILE, caption, draw: (): string => draw(frame) }] };
}

function sourceOf({ dataset, task }: Row): string {
  if (task === undefined) return `Office (${dataset})`;
  return String(task).includes("mnist") ? "MNIST-USPS" : "SNARE-seq";
}

function table(frame: Frame): TextTable {
  const parts = [frame, ...split(frame, "source")];
  const range = (low: number, k: number): Line => {
    const high = EDGES[k + 1] ?? Number.POSITIVE_INFINITY;
    const cells = parts.map((part) => {
      const runs = keep(part, ({ margin }) => Number(margin) >= low && Number(margin) < high);
      return runs.numRows() > 0 ? `${spread(estimateOf(runs, "accuracy"), 1)} (${runs.numRows()})` : ABSENT;
    });
    return [`${low} to ${Math.min(high, 1)}`, ...cells];
  };
  const correlations = parts.map(
    (part) => rankCorrelation(numbers(part, "margin"), numbers(part, "accuracy"))?.toFixed(2) ?? ABSENT,
  );
  return {
    title: TITLE,
    header: ["Margin", "All", ...parts.slice(1).map((part) => String(first(part).source))],
    groups: [EDGES.map(range), [["Spearman's correlation", ...correlations]]],
    note: "Accuracy in % of the runs at nt = 0 whose margin lies in each range, with their number in brackets.",
  };
}

function draw(frame: Frame): string {
  const sources = levels(frame, "source");
  const panel = chart("One mark for each run", {
    width: 460,
    height: 280,
    inset: 6,
    grid: true,
    x: { label: "Margin", zero: true, nice: true },
    y: { label: "Accuracy (%)", domain: [0, 100] },
    color: { domain: sources, range: PALETTE },
    marks: [dot(frame.objects(), { x: "margin", y: "accuracy", fill: "source", fillOpacity: 0.7 })],
  });
  return titled(TITLE, stacked([panel, legend(sources)]));
}
