import { type Html, html, section } from "../html.ts";
import { formatNumber } from "../text.ts";

const [WIDTH, HEIGHT] = [280, 130];
const MAX_DOTS = 60;

/** The value after each step of the best run. */
export function lossCurve(history: readonly number[], step: string): Html {
  const low = history.reduce((a, b) => Math.min(a, b), Infinity);
  const high = history.reduce((a, b) => Math.max(a, b), -Infinity);
  // A change too small to print is not blown up to the full height.
  if (history.length === 0 || formatNumber(high) === formatNumber(low))
    return section(
      "Loss curve",
      `The value did not move after the first ${step}, so there is no curve to draw.`,
    );
  const points = history.map((value, k) => [
    ((WIDTH * k) / (history.length - 1)).toFixed(1),
    (HEIGHT * ((high - value) / (high - low))).toFixed(1),
  ]);
  const guide = `The value after each ${step} of the best run. It ends at a local optimum, which another start may beat.`;
  const figure = html`<figure class="curve"><figcaption>Value by ${step}</figcaption>
<svg role="img" aria-label="Loss curve" viewBox="-80 -12 ${WIDTH + 95} ${HEIGHT + 40}">
<path class="frame" d="M0 0h${WIDTH}M0 ${HEIGHT}h${WIDTH}"/><polyline points="${points.join(" ")}"/>
${points.length <= MAX_DOTS ? points.map(([x, y]) => html`<circle cx="${x}" cy="${y}" r="3"/>`) : []}
<text class="tick" x="-10">${formatNumber(high)}</text>
<text class="tick" x="-10" y="${HEIGHT}">${formatNumber(low)}</text>
<text class="title" y="${HEIGHT + 22}">1</text><text class="title" x="${WIDTH / 2}" y="${HEIGHT + 22}">${step}</text>
<text class="title" x="${WIDTH}" y="${HEIGHT + 22}">${history.length}</text></svg></figure>`;
  return section("Loss curve", guide, figure);
}
