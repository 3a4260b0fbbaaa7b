import { type Html, html, section } from "../html.ts";
import { formatNumber } from "../text.ts";

const [WIDTH, HEIGHT] = [640, 150];
const MAX_DOTS = 60;

/** The value after each step of the best run. */
export function lossCurve(history: readonly number[], step: string): Html {
  const low = history.reduce((a, b) => Math.min(a, b), Infinity);
  const high = history.reduce((a, b) => Math.max(a, b), -Infinity);
  // A change too small to print is not blown up to the full height.
  const moves = formatNumber(high) !== formatNumber(low);
  const points = history.map((value, k) => [
    ((WIDTH * k) / Math.max(1, history.length - 1)).toFixed(1),
    (HEIGHT * (moves ? (high - value) / (high - low) : 1)).toFixed(1),
  ]);
  const guide = `The value after each ${step} of the best run. It ends at a local optimum, which another start may beat.`;
  const figure = html`<svg class="curve" role="img" aria-label="Loss curve" viewBox="-90 -12 ${WIDTH + 110} ${HEIGHT + 40}">
<path class="frame" d="M0 0h${WIDTH}M0 ${HEIGHT}h${WIDTH}"/><polyline points="${points.join(" ")}"/>
${points.length <= MAX_DOTS ? points.map(([x, y]) => html`<circle cx="${x}" cy="${y}" r="3"/>`) : []}
<text class="tick" x="-10">${moves ? formatNumber(high) : ""}</text>
<text class="tick" x="-10" y="${HEIGHT}">${formatNumber(low)}</text>
<text class="title" y="${HEIGHT + 22}">1</text><text class="title" x="${WIDTH / 2}" y="${HEIGHT + 22}">${step}</text>
<text class="title" x="${WIDTH}" y="${HEIGHT + 22}">${history.length > 1 ? history.length : ""}</text></svg>`;
  return section("Loss curve", guide, figure);
}
