import { tabulate } from "@coot/core/internal/matrix";
import type { Coupling } from "../axis.ts";
import { type Axis, nameOf } from "../axis.ts";
import { type Html, html } from "../html.ts";
import { formatNumber, shorten } from "../text.ts";
import { MAX_CELLS, type Palette, paint, type Range, rangeOf, type Source, shrink } from "./raster.ts";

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
}

interface Tick {
  /** From 0 to 1 along the edge. */
  readonly at: number;
  readonly text: string;
}

interface Layout {
  readonly order: number[];
  readonly ticks: Tick[];
  readonly borders: number[];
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

const SIDE = 300;
const [LEFT, TOP, RIGHT, BOTTOM] = [112, 26, 22, 122];
const MAX_TICKS = 25;

export function heatmap({ caption, source, rows, columns, range }: Heatmap): Html {
  const [down, across] = [layOut(rows), layOut(columns)];
  const cells = shrink(source, down.order, across.order);
  const isPlan = "entries" in source;
  const palette = isPlan ? MASSES : VALUES;
  const [low, high] = range ?? rangeOf(cells.data);
  const scale: Range = [isPlan ? 0 : low, high];
  const averaged = Math.max(rows.length, columns.length) > MAX_CELLS ? ", neighbours averaged" : "";
  return html`<figure><figcaption>${caption} <small>${rows.length} × ${columns.length}${averaged}</small></figcaption>
<svg class="heatmap" role="img" aria-label="${caption}" viewBox="${-LEFT} ${-TOP} ${LEFT + SIDE + RIGHT} ${TOP + SIDE + BOTTOM}">
<image href="${paint(cells, scale, palette)}" width="${SIDE}" height="${SIDE}" preserveAspectRatio="none"/>
<rect class="frame" width="${SIDE}" height="${SIDE}"/>
${down.borders.map((at) => html`<path class="border" d="M0 ${pixel(at)}h${SIDE}"/>`)}
${across.borders.map((at) => html`<path class="border" d="M${pixel(at)} 0v${SIDE}"/>`)}
${down.ticks.map(({ at, text }) => label(text, `translate(-6 ${pixel(at)})`))}
${across.ticks.map(({ at, text }) => label(text, `translate(${pixel(at)} ${SIDE + 8}) rotate(-50)`))}
<text class="title" x="${SIDE / 2}" y="-9">${shorten(columns.title ?? "", 48)}</text>
<text class="title" transform="translate(${SIDE + 8} ${SIDE / 2}) rotate(90)">${shorten(rows.title ?? "", 48)}</text>
${legend(scale, palette)}</svg></figure>`;
}

export function planHeatmap(caption: string, { plan, rows, columns, sides }: Coupling): Html {
  return heatmap({
    caption,
    source: plan,
    rows: { ...rows, title: sides[0] },
    columns: { ...columns, title: sides[1] },
  });
}

function layOut(edge: Edge): Layout {
  const { length, groups } = edge;
  const order = Array.from({ length }, (_, index) => index);
  const starts = [0];
  if (groups) {
    const { compare } = new Intl.Collator("en", { numeric: true });
    const ranks = new Map(
      [...new Set(groups)].sort((a, b) => compare(`${a}`, `${b}`)).map((group, rank) => [group, rank]),
    );
    order.sort((a, b) => (ranks.get(groups[a]) ?? 0) - (ranks.get(groups[b]) ?? 0));
    for (let k = 1; k < length; k++) if (groups[order[k]] !== groups[order[k - 1]]) starts.push(k);
  }
  const borders = starts.length <= MAX_TICKS ? starts.slice(1).map((start) => start / length) : [];
  if (groups && length > MAX_TICKS) {
    const middles = starts.map((start, k) => ({
      at: (start + (starts[k + 1] ?? length)) / 2 / length,
      text: `${groups[order[start]]}`,
    }));
    return { order, borders, ticks: spacedOut(middles) };
  }
  const step = length > MAX_TICKS ? Math.ceil(length / 10) : 1;
  const ticks = order.flatMap((index, k) =>
    k % step === 0 ? [{ at: (k + 0.5) / length, text: nameOf(edge, index) }] : [],
  );
  return { order, borders, ticks };
}

/** Leaves out the ticks that would overlap an earlier one. */
function spacedOut(ticks: readonly Tick[]): Tick[] {
  const kept: Tick[] = [];
  for (const tick of ticks) if (tick.at - (kept.at(-1)?.at ?? -1) >= 1 / MAX_TICKS) kept.push(tick);
  return kept;
}

function label(text: string, transform: string): Html {
  return html`<text class="tick" transform="${transform}"><title>${shorten(text, 200)}</title>${shorten(text, 16)}</text>`;
}

function legend([low, high]: Range, palette: Palette): Html {
  const ramp = paint(
    tabulate(1, 64, (_, j) => j),
    [0, 63],
    palette,
  );
  return html`<g transform="translate(${SIDE / 2 - 70} ${SIDE + BOTTOM - 20})">
<image href="${ramp}" width="140" height="9" preserveAspectRatio="none"/><rect class="frame" width="140" height="9"/>
<text class="tick" x="-6" y="5">${formatNumber(low, 3)}</text><text x="146" y="9">≥ ${formatNumber(high, 3)}</text></g>`;
}

function pixel(at: number): string {
  return (at * SIDE).toFixed(1);
}
