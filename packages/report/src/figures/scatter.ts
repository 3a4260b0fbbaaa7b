import { type Html, html } from "../html.ts";
import { shorten } from "../text.ts";
import type { Layout } from "./layout.ts";

export type Mark = "dot" | "ring" | "star";

export interface Scatter {
  readonly layout: Layout;
  /** The groups, in the order of their colours. */
  readonly groups: readonly string[];
  /** A row's group, or null to draw it in grey. */
  groupOf(row: number): string | null;
  /** Default: a dot. */
  markOf?(row: number): Mark;
  /** What rings and stars stand for. */
  readonly key?: Partial<Record<Mark, string>>;
}

const SIZE = 400;
const PADDING = 12;
const MOST_IN_LEGEND = 24;
const GREY = "#9aa3ad";
/** Tableau's ten colours, but for its grey. Further groups are spaced round the colour wheel by the golden angle. */
const COLOURS = [
  "#4e79a7",
  "#f28e2b",
  "#59a14f",
  "#e15759",
  "#b07aa1",
  "#76b7b2",
  "#edc948",
  "#9c755f",
  "#ff9da7",
];
const STAR = "m0-8 2.4 5.2 5.6.6-4.2 3.8 1.2 5.6-5-2.9-5 2.9 1.2-5.6-4.2-3.8 5.6-.6z";

/** Rows as points, coloured by group. Stars are drawn last, so that nothing hides them. */
export function scatter(title: string, { layout, groups, groupOf, markOf, key = {} }: Scatter): Html {
  const colours = new Map(groups.map((group, k) => [group, colourOf(k)]));
  const [xs, ys] = [layout.points.map(({ x }) => x), layout.points.map(({ y }) => y)];
  const span = Math.max(...[xs, ys].map((values) => Math.max(...values) - Math.min(...values))) || 1;
  const [left, top] = [xs, ys].map((values) => (Math.max(...values) + Math.min(...values) - span) / 2);
  const place = (offset: number): number =>
    Number((PADDING + ((SIZE - 2 * PADDING) * offset) / span).toFixed(1));
  const radius = Number(Math.min(5, Math.max(1.8, 70 / Math.sqrt(xs.length))).toFixed(1));
  const marks = layout.points
    .map((point) => ({ ...point, group: groupOf(point.row), mark: markOf?.(point.row) ?? "dot" }))
    .sort((a, b) => Number(a.mark === "star") - Number(b.mark === "star"))
    .map(({ x, y, group, mark }) =>
      draw(mark, place(x - left), place(y - top), radius, (group !== null && colours.get(group)) || GREY),
    );
  const legend = [
    ...groups.slice(0, MOST_IN_LEGEND).map((group, k) => entry("dot", colourOf(k), shorten(group, 28))),
    groups.length > MOST_IN_LEGEND ? html`<li>and ${groups.length - MOST_IN_LEGEND} more</li>` : "",
    ...Object.entries(key).map(([mark, meaning]) => entry(mark as Mark, GREY, meaning)),
  ];
  return html`<figure class="scatter"><figcaption>${title}<small>${layout.method}</small></figcaption>
<svg role="img" aria-label="${title}" viewBox="0 0 ${SIZE} ${SIZE}"><rect class="frame" width="${SIZE}" height="${SIZE}"/>${marks}</svg>
<ul class="legend">${legend}</ul></figure>`;
}

function colourOf(k: number): string {
  return COLOURS[k] ?? `hsl(${Math.round((137.5 * k + 20) % 360)} 65% ${k % 2 ? 36 : 60}%)`;
}

function draw(mark: Mark, x: number, y: number, radius: number, colour: string): Html {
  if (mark === "star") return html`<path class="star" d="M${x} ${y}${STAR}" fill="${colour}"/>`;
  const paint = mark === "ring" ? html`fill="none" stroke="${colour}"` : html`fill="${colour}"`;
  return html`<circle cx="${x}" cy="${y}" r="${radius}" ${paint}/>`;
}

function entry(mark: Mark, colour: string, text: string): Html {
  return html`<li><svg aria-hidden="true" viewBox="-9 -9 18 18">${draw(mark, 0, 0, 5.5, colour)}</svg>${text}</li>`;
}
