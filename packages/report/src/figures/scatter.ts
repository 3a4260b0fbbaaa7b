// A scatter plot that needs no script or data. The reports draw theirs with `rowMap`; this one is a released export.
import { COLOURS, GREY } from "../embedded/dots.ts";
import { type Html, html } from "../html.ts";
import { formatNumber, shorten } from "../text.ts";
import type { Layout } from "./layout.ts";

export type Mark = "dot" | "ring" | "star" | "diamond";

export interface Colouring {
  /** The groups, in the order of their colours. */
  readonly groups: readonly string[];
  /** A row's group, or null to draw it in grey. */
  groupOf(row: number): string | null;
  /** Default: colours that suggest no order. */
  readonly palette?: readonly string[];
}

export interface Scatter extends Colouring {
  readonly layout: Layout;
  /** Whether to draw a row. The frame still holds them all, so that several plots of one layout compare. */
  shows?(row: number): boolean;
  /** Default: a dot. */
  markOf?(row: number): Mark;
  /** What the other marks stand for. */
  readonly key?: Partial<Record<Mark, string>>;
}

const SIZE = 400;
const PADDING = 12;
const MOST_IN_LEGEND = 24;
/** Six steps of viridis. */
const RAMP = ["#482878", "#3e4a89", "#2a788e", "#22a884", "#7ad151", "#e5d820"];
const OUTLINES: Partial<Record<Mark, string>> = {
  star: "m0-8 2.4 5.2 5.6.6-4.2 3.8 1.2 5.6-5-2.9-5 2.9 1.2-5.6-4.2-3.8 5.6-.6z",
  diamond: "m0-7 7 7-7 7-7-7z",
};

/** Colours measurements by the range that they fall in. Each range holds an equal share of `reference`. */
export function colourByValue(values: readonly (number | null)[], reference: readonly number[]): Colouring {
  const sorted = reference.toSorted((a, b) => a - b);
  const tops = [
    ...new Set(
      RAMP.slice(1).map((_, k) => sorted[Math.floor(((k + 1) * (sorted.length - 1)) / RAMP.length)]),
    ),
  ];
  const groups = [
    ...tops.map((top) => `up to ${formatNumber(top, 4)}`),
    `over ${formatNumber(tops[tops.length - 1], 4)}`,
  ];
  const groupOf = (row: number): string | null => {
    const value = values[row];
    return value === null ? null : groups[tops.filter((top) => value > top).length];
  };
  return { groups, groupOf, palette: RAMP };
}

/** Rows as points, coloured by group. Stars and diamonds are drawn last, so that nothing hides them. */
export function scatter(
  title: string,
  { layout, groups, groupOf, palette = COLOURS, shows, markOf, key = {} }: Scatter,
): Html {
  const colours = new Map(groups.map((group, k) => [group, colourOf(palette, k)]));
  const [xs, ys] = [layout.points.map(({ x }) => x), layout.points.map(({ y }) => y)];
  const span = Math.max(...[xs, ys].map((values) => Math.max(...values) - Math.min(...values))) || 1;
  const [left, top] = [xs, ys].map((values) => (Math.max(...values) + Math.min(...values) - span) / 2);
  const place = (offset: number): number =>
    Number((PADDING + ((SIZE - 2 * PADDING) * offset) / span).toFixed(1));
  const radius = Number(Math.min(5, Math.max(1.8, 70 / Math.sqrt(xs.length))).toFixed(1));
  const marks = layout.points
    .filter(({ row }) => shows?.(row) ?? true)
    .map((point) => ({ ...point, group: groupOf(point.row), mark: markOf?.(point.row) ?? "dot" }))
    .sort((a, b) => Number(a.mark in OUTLINES) - Number(b.mark in OUTLINES))
    .map(({ x, y, group, mark }) =>
      draw(mark, place(x - left), place(y - top), radius, (group !== null && colours.get(group)) || GREY),
    );
  const legend = [
    ...groups
      .slice(0, MOST_IN_LEGEND)
      .map((group, k) => entry("dot", colourOf(palette, k), shorten(group, 28))),
    groups.length > MOST_IN_LEGEND ? html`<li>and ${groups.length - MOST_IN_LEGEND} more</li>` : "",
    ...Object.entries(key).map(([mark, meaning]) => entry(mark as Mark, GREY, meaning)),
  ];
  return html`<figure class="scatter"><figcaption>${title}<small>${layout.method}</small></figcaption>
<svg role="img" aria-label="${title}" viewBox="0 0 ${SIZE} ${SIZE}"><rect class="frame" width="${SIZE}" height="${SIZE}"/>${marks}</svg>
<ul class="legend">${legend}</ul></figure>`;
}

/** Groups beyond the palette are spaced round the colour wheel by the golden angle. */
function colourOf(palette: readonly string[], k: number): string {
  return palette[k] ?? `hsl(${Math.round((137.5 * k + 20) % 360)} 65% ${k % 2 ? 36 : 60}%)`;
}

function draw(mark: Mark, x: number, y: number, radius: number, colour: string): Html {
  const outline = OUTLINES[mark];
  if (outline) return html`<path class="${mark}" d="M${x} ${y}${outline}" fill="${colour}"/>`;
  const paint = mark === "ring" ? html`fill="none" stroke="${colour}"` : html`fill="${colour}"`;
  return html`<circle cx="${x}" cy="${y}" r="${radius}" ${paint}/>`;
}

function entry(mark: Mark, colour: string, text: string): Html {
  return html`<li><svg aria-hidden="true" viewBox="-9 -9 18 18">${draw(mark, 0, 0, 5.5, colour)}</svg>${text}</li>`;
}
