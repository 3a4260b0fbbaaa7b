import { type Html, html } from "../html.ts";
import { formatNumber } from "../text.ts";

const [WIDTH, HEIGHT] = [300, 130];

export interface ScoreChart {
  readonly caption: string;
  /** In rising order of `clusters`. */
  readonly candidates: readonly { readonly clusters: number; readonly score: number }[];
  readonly chosen: number;
  /** A level to draw across the chart. */
  readonly threshold?: number;
  /** Whether the scores are at most 0 and span orders of magnitude. */
  readonly logarithmic: boolean;
}

/** The score of each number of clusters that was tried, evenly spaced, with a ring around the chosen one. */
export function scoreChart({ caption, candidates, chosen, threshold, logarithmic }: ScoreChart): Html {
  const scale = (score: number): number => (logarithmic ? -Math.log10(1 - score) : score);
  const levels = [...candidates.map(({ score }) => score), ...(threshold === undefined ? [] : [threshold])];
  const [low, high] = [Math.min(...levels), Math.max(...levels)];
  const heightOf = (score: number): string =>
    ((HEIGHT * (scale(high) - scale(score))) / (scale(high) - scale(low) || 1)).toFixed(1);
  const points = candidates.map(({ clusters, score }, k) => ({
    clusters,
    score,
    x: ((WIDTH * (k + 0.5)) / candidates.length).toFixed(1),
    y: heightOf(score),
  }));
  const marks = points.map(
    ({
      clusters,
      score,
      x,
      y,
    }) => html`<circle cx="${x}" cy="${y}" r="3.5"><title>${clusters}: ${formatNumber(score)}</title></circle>
${clusters === chosen ? html`<circle cx="${x}" cy="${y}" r="8" style="fill: none; stroke: var(--accent)"/>` : []}
<text class="title" x="${x}" y="${HEIGHT + 24}">${clusters}</text>`,
  );
  const level =
    threshold === undefined
      ? []
      : html`<path d="M0 ${heightOf(threshold)}h${WIDTH}" stroke="currentColor" stroke-dasharray="5 4"/>`;
  const decades = logarithmic ? [-10, -1e3, -1e5].filter((score) => scale(score) > 0.85 * scale(low)) : [];
  const ticks = [...new Set([high, ...decades, low])].map(
    (score) => html`<path class="frame" d="M0 ${heightOf(score)}h${WIDTH}"/>
<text class="tick" x="-10" y="${heightOf(score)}">${formatNumber(score, 3)}</text>`,
  );
  return html`<figure class="curve"><figcaption>${caption}</figcaption>
<svg role="img" aria-label="${caption}" viewBox="-65 -14 ${WIDTH + 75} ${HEIGHT + 48}">
${ticks}${level}<polyline points="${points.map(({ x, y }) => `${x},${y}`).join(" ")}"/>${marks}</svg></figure>`;
}
