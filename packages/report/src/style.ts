import { Html } from "./html.ts";

export const STYLE: Html = new Html(`
:root { color-scheme: light dark; --page: #f4f5f7; --card: #fff; --ink: #1b2430; --soft: #5a6675; --line: #d8dde4; --accent: #2470b0; }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161c; --card: #1b212a; --ink: #e6eaf0; --soft: #9ba7b6; --line: #364050; --accent: #6db3ee; }
}
* { box-sizing: border-box; }
body { max-width: 1160px; margin: 0 auto; padding: 32px 20px; background: var(--page); color: var(--ink);
  font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 18px; font-size: 26px; line-height: 1.25; }
h2 { margin: 0; font-size: 18px; }
.command { margin: 0; color: var(--accent); font: 600 14px ui-monospace, monospace; }
section, .facts div { background: var(--card); border: 1px solid var(--line); border-radius: 10px; }
section { margin: 16px 0; padding: 20px 24px; min-width: 0; }
section > p { margin: 4px 0 16px; max-width: 100ch; color: var(--soft); }
.facts { display: flex; flex-wrap: wrap; gap: 12px; margin: 0; }
.facts div { flex: 1 1 auto; padding: 10px 16px; }
dt, small, th, footer { color: var(--soft); font-size: 13px; font-weight: 400; }
dd { margin: 0; font-size: 17px; font-weight: 600; }
.warning { padding: 12px 16px; border-left: 4px solid #d98a00; border-radius: 6px; background: #d98a0022; }
.figures { display: flex; flex-wrap: wrap; gap: 16px 8px; justify-content: center; }
figure { flex: 1 1 300px; max-width: 500px; margin: 0; display: flex; flex-direction: column; justify-content: space-between; }
figcaption { padding-left: 22%; text-align: center; font-weight: 600; }
figcaption small { display: block; }
svg { width: 100%; fill: var(--soft); font-size: 12px; }
image { image-rendering: pixelated; }
.tick { text-anchor: end; dominant-baseline: middle; }
.title { text-anchor: middle; }
.frame { fill: none; stroke: var(--line); }
.border { stroke: #1b2430; stroke-width: 1.2; }
.curve { max-width: 820px; }
.curve polyline { fill: none; stroke: var(--accent); stroke-width: 2; }
.curve circle { fill: var(--accent); }
.scatter { justify-content: flex-start; max-width: 530px; }
.scatter figcaption { padding: 0 0 6px; }
.scatter circle { fill-opacity: 0.8; stroke-width: 1.2; }
.star, .diamond { stroke: var(--ink); stroke-width: 1; }
.legend { display: flex; flex-wrap: wrap; gap: 2px 14px; margin: 8px 0 0; padding: 0; list-style: none; font-size: 13px; }
.legend svg { width: 16px; margin-right: 3px; vertical-align: -3px; }
.listings { display: flex; flex-wrap: wrap; gap: 16px; }
.listings section { flex: 1 1 440px; margin: 0; }
.scroll { max-height: 360px; margin-top: 8px; overflow: auto; }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
th, td { padding: 5px 14px 5px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { position: sticky; top: 0; background: var(--card); }
footer { margin-top: 20px; }
`);
