import { tabulate } from "@coot/core/internal/matrix";
import { type Axis, headingOf, type NamedPlan, nameOf } from "../axis.ts";
import { type Html, html } from "../html.ts";
import { formatCount, formatNumber, inNaturalOrder, shorten } from "../text.ts";
import { LONGEST_NAME } from "./pack.ts";
import {
  MAX_CELLS,
  type Palette,
  paint,
  type Range,
  rangeOf,
  type Source,
  shrink,
  shrinkStored,
} from "./raster.ts";

/** An edge of a heat map. */
export interface Edge extends Axis {
  readonly title?: string;
  /** A group for each entry. The entries are then sorted by group, with lines between the groups. */
  readonly groups?: readonly (string | number)[];
}

export interface Heatmap {
  readonly caption: string;
  readonly source: Source;
  readonly rows: Edge;
  readonly columns: Edge;
  /** To share one colour scale between several maps. */
  readonly range?: Range;
  /** True if the entries that a sparse table lacks are unknown, and not 0. */
  readonly gaps?: boolean;
}

/** A stretch of an edge, and its label. */
interface Band {
  readonly size: number;
  readonly text: string;
}

interface Arrangement {
  readonly order: number[];
  readonly bands: Band[];
  /** True if each label names only the first entry of its band. */
  readonly sampled: boolean;
  /** From 0 to 1 along the edge. */
  readonly borders: number[];
  readonly title: string;
}

const VALUES: Palette = [
  [255, 252, 224],
  [186, 228, 188],
  [84, 184, 196],
  [36, 112, 176],
  [16, 34, 96],
];
const MASSES: Palette = [
  [255, 255, 255],
  [250, 176, 112],
  [214, 72, 48],
  [112, 12, 48],
];

const [MOST_ROW_LABELS, MOST_COLUMN_LABELS] = [25, 16];
const SAMPLED_LABELS = 8;

/** The labels are HTML around the picture, so that they keep their size on a phone, and wrap where they are long. */
export function heatmap({ caption, source, rows, columns, range, gaps }: Heatmap): Html {
  const [down, across] = [
    arrange(rows, "rows", MOST_ROW_LABELS),
    arrange(columns, "columns", MOST_COLUMN_LABELS),
  ];
  const cells =
    gaps && "rowStarts" in source
      ? shrinkStored(source, down.order, across.order)
      : shrink(source, down.order, across.order);
  const isPlan = "entries" in source;
  const palette = isPlan ? MASSES : VALUES;
  const [low, high] = range ?? rangeOf(cells.data);
  const scale: Range = [isPlan ? 0 : low, high];
  const averaged = Math.max(rows.length, columns.length) > MAX_CELLS ? ", neighbours averaged" : "";
  const borders = [
    ...down.borders.map((at) => `M0 ${at.toFixed(4)}h1`),
    ...across.borders.map((at) => `M${at.toFixed(4)} 0v1`),
  ];
  const titles = [down.title && `Down: ${down.title}.`, across.title && `Across: ${across.title}.`];
  return html`<figure class="heatmap"><figcaption>${caption}<small>${formatCount(rows.length)} × ${formatCount(columns.length)}${averaged}. ${titles.join(" ")}${cells.data.some(Number.isNaN) ? " Grey cells have no value." : ""}</small></figcaption>
<div class="map">${labels("down", down)}<div class="cells"><svg role="img" aria-label="${caption}" viewBox="0 0 1 1" preserveAspectRatio="none">
<image href="${paint(cells, scale, palette)}" width="1" height="1" preserveAspectRatio="none"/>
<path class="border" d="${borders.join("")}"/><path class="frame" d="M0 0h1v1H0z"/></svg></div>${labels("across", across)}</div>
${legend(scale, palette)}</figure>`;
}

export function planHeatmap(caption: string, { plan, rows, columns, sides }: NamedPlan): Html {
  return heatmap({
    caption,
    source: plan,
    rows: { ...rows, title: sides[0] },
    columns: { ...columns, title: sides[1] },
  });
}

function arrange(edge: Edge, noun: string, mostLabels: number): Arrangement {
  const { length, groups, title = "" } = edge;
  const order = Array.from({ length }, (_, index) => index);
  const starts = [0];
  if (groups) {
    const names = [...new Set(groups)].sort((a, b) => inNaturalOrder(`${a}`, `${b}`));
    const ranks = new Map(names.map((group, rank) => [group, rank]));
    order.sort((a, b) => (ranks.get(groups[a]) ?? 0) - (ranks.get(groups[b]) ?? 0));
    for (let k = 1; k < length; k++) if (groups[order[k]] !== groups[order[k - 1]]) starts.push(k);
  }
  const borders = starts.length <= MOST_ROW_LABELS ? starts.slice(1).map((start) => start / length) : [];
  const bandsFrom = (firsts: readonly number[], textOf: (index: number, size: number) => string): Band[] =>
    firsts.map((first, k) => {
      const size = (firsts[k + 1] ?? length) - first;
      return { size, text: textOf(order[first], size) };
    });
  if (groups && length > mostLabels && starts.length <= MAX_CELLS) {
    // A thin band has no room for a label.
    const bands = bandsFrom(starts, (index, size) => (size * mostLabels < length ? "" : `${groups[index]}`));
    return { order, borders, bands, sampled: false, title };
  }
  const count = length > mostLabels ? SAMPLED_LABELS : length;
  const firsts = Array.from({ length: count }, (_, k) => Math.floor((k * length) / count));
  return {
    order,
    borders,
    bands: bandsFrom(firsts, (index) => nameOf(edge, index)),
    sampled: count < length,
    title: edge.names ? title : headingOf(edge, title || noun),
  };
}

function labels(direction: "down" | "across", { bands, sampled }: Arrangement): Html {
  const tracks = bands.map(({ size }) => (direction === "down" ? `${size}fr` : `minmax(0,${size}fr)`));
  const texts = bands.map(({ text }) => html`<div><span>${shorten(text, LONGEST_NAME)}</span></div>`);
  return html`<div class="${direction}${sampled ? " sampled" : ""}" style="--tracks: ${tracks.join(" ")}">${texts}</div>`;
}

function legend([low, high]: Range, palette: Palette): Html {
  const ramp = paint(
    tabulate(1, 64, (_, j) => j),
    [0, 63],
    palette,
  );
  return html`<p class="ramp"><span>${formatNumber(low, 3)}</span><svg aria-hidden="true" viewBox="0 0 1 1" preserveAspectRatio="none">
<image href="${ramp}" width="1" height="1" preserveAspectRatio="none"/><path class="frame" d="M0 0h1v1H0z"/></svg><span>≥ ${formatNumber(high, 3)}</span></p>`;
}
