import { Html } from "./html.ts";

/** The colours, type and controls that the report and the playground share. */
export const THEME: string = `
:root { color-scheme: light dark; accent-color: var(--accent); --page: #fcfbf9; --card: #fff; --ink: #1f2933; --soft: #58636f;
  --line: #e2e0db; --edge: #868e98; --accent: #1f62a0; --tint: #edf3f9; --amber: #b87400; --amber-tint: #fcf3e1; }
@media (prefers-color-scheme: dark) {
  :root { --page: #14181d; --card: #1b2128; --ink: #e6eaf0; --soft: #a3adba; --line: #313a46; --edge: #707c8c;
    --accent: #82bdf0; --tint: #1e2c3b; --amber: #e0a33c; --amber-tint: #33291a; }
}
* { box-sizing: border-box; }
[hidden] { display: none !important; }
body { max-width: 1160px; margin: 0 auto; padding: 40px 24px; background: var(--page); color: var(--ink);
  font: 15px/1.55 system-ui, sans-serif; overflow-wrap: anywhere; }
h1, h2 { margin: 0; font-family: Charter, "Bitstream Charter", "Iowan Old Style", Georgia, serif; font-weight: 400; line-height: 1.2; }
h1 { font-size: clamp(25px, 4vw, 36px); }
h2 { font-size: 22px; }
h3 { margin: 0; font-size: 15px; }
p { margin: 6px 0; }
a { color: var(--accent); }
small, .aside { color: var(--soft); font-size: 13px; font-weight: 400; }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 2px; }
button, select, input { max-width: 100%; color: inherit; font: inherit; }
button, .button, select, input:is([type=text], [type=search]) { min-height: 36px; padding: 5px 10px; border: 1px solid var(--edge);
  border-radius: 7px; background: var(--card); }
button, .button { padding-inline: 14px; color: var(--accent); text-decoration: none; cursor: pointer; }
button:hover, .button:hover { background: var(--tint); }
button.quiet { min-height: 28px; padding: 2px 6px; border-color: transparent; background: none; font-size: 13px; }
button.quiet:hover { background: var(--tint); }
button[aria-disabled=true] { opacity: 0.45; cursor: default; }
::placeholder { color: var(--soft); opacity: 1; }
summary { padding: 3px 0; color: var(--accent); cursor: pointer; }
.field { display: flex; flex-direction: column; gap: 2px; min-width: 0; }
.field > :first-child { color: var(--soft); font-size: 13px; }
.warning { margin: 12px 0; padding: 10px 14px; border-left: 3px solid var(--amber); border-radius: 0 7px 7px 0; background: var(--amber-tint); }
table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; overflow-wrap: break-word; }
th, td { padding: 5px 14px 5px 0; border-bottom: 1px solid var(--line); text-align: left; vertical-align: top; }
th { color: var(--soft); font-size: 13px; font-weight: 400; }
@media (max-width: 560px) { body { padding: 22px 14px; } }
@media (prefers-reduced-motion: reduce) { * { transition: none !important; } }
`;

export const STYLE: Html = new Html(`${THEME}
.command { color: var(--accent); font: 14px ui-monospace, monospace; }
section { min-width: 0; margin: 36px 0 0; padding-top: 26px; border-top: 1px solid var(--line); }
section > p { max-width: 78ch; margin: 8px 0 18px; color: var(--soft); }
dd { margin: 0; }
.facts { display: flex; flex-wrap: wrap; gap: 14px 40px; margin: 22px 0; }
.facts dt { color: var(--soft); font-size: 13px; }
.facts .figure dd { font-weight: 600; }
.facts .sentence { flex-basis: 100%; }
.facts .sentence dd { max-width: 78ch; }
.colophon { margin-top: 36px; padding-top: 16px; border-top: 1px solid var(--line); }
.listings { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 420px), 1fr)); gap: 0 40px; }
.listings section > p { margin: 6px 0 0; }
.scroll table { font-size: 14px; }
.scroll { max-height: 320px; margin-top: 10px; overflow: auto; }
th { position: sticky; top: 0; background: var(--page); }
body.embedded { max-width: none; padding: 4px; }
.embedded :is(.command, .warning) { display: none; }
.embedded h1 { font-size: 26px; }

.figures { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 310px), 1fr)); gap: 28px 32px; }
figure { display: flex; flex-direction: column; min-width: 0; max-width: 560px; margin: 0; }
figcaption { margin-bottom: 8px; font-weight: 600; }
figcaption small { display: block; }
svg { display: block; width: 100%; fill: var(--soft); font-size: 12px; }
.frame, .border, .chosen { fill: none; stroke: var(--line); vector-effect: non-scaling-stroke; }
.border { stroke: #1f2933; }
.save { display: flex; gap: 2px; margin: 4px 0 0 -6px; }
.controls { display: flex; flex-wrap: wrap; align-items: end; gap: 8px 16px; margin-bottom: 12px; }
.controls .field:has(input) { flex: 0 1 320px; }

.curve { max-width: 460px; }
.curve polyline { fill: none; stroke: var(--accent); stroke-width: 2; }
.curve circle { fill: var(--accent); }
.tick { text-anchor: end; dominant-baseline: middle; }
.title { text-anchor: middle; }

.map { display: grid; grid-template-columns: fit-content(36%) minmax(0, 1fr); gap: 5px 6px; color: var(--soft); font-size: 12px; line-height: 1.1; }
.cells { position: relative; min-height: 290px; }
.cells svg { position: absolute; height: 100%; overflow: visible; }
image { image-rendering: pixelated; }
.down { display: grid; grid-template-rows: var(--tracks); align-items: center; text-align: right; }
.down > div:has(:not(:empty)) { padding-bottom: 1px; }
.down.sampled { align-items: start; }
.across { display: grid; grid-column: 2; grid-template-columns: var(--tracks); }
.across > div { display: flex; justify-content: center; }
.across.sampled > div { justify-content: start; }
.across span { writing-mode: vertical-rl; white-space: nowrap; }
.across.sampled span { max-height: 170px; white-space: normal; }
.ramp { display: flex; align-items: center; justify-content: end; gap: 6px; margin: 8px 0 0; color: var(--soft); font-size: 12px; }
.ramp svg { width: 110px; height: 8px; }

.plot { position: relative; }
.plot > svg, .plot canvas { display: block; width: 100%; aspect-ratio: 1; border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
.plot canvas { cursor: crosshair; }
.dots .controls { align-items: center; justify-content: space-between; gap: 4px; margin: 0 0 6px; font-size: 13px; }
.dots .controls .field { flex-direction: row; align-items: center; gap: 6px; }
.dots .controls select { min-height: 30px; padding: 2px 4px; }
.dots .controls button { min-width: 30px; }
.legend { display: flex; flex-wrap: wrap; gap: 0 10px; margin: 6px 0 0; padding: 0; list-style: none; font-size: 13px; }
.legend li, .legend button.quiet { display: flex; align-items: center; gap: 3px; padding: 0; color: inherit; text-align: left; }
.legend svg { flex: none; width: 16px; }
.legend [aria-pressed=false] { text-decoration: line-through; }
.legend [aria-pressed=false] svg { opacity: 0.25; }
.tip { position: absolute; z-index: 1; width: max-content; max-width: 250px; padding: 8px 12px; border: 1px solid var(--edge); border-radius: 7px;
  background: var(--card); font-size: 13px; pointer-events: none; }
.identity { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 20px; margin: 0; }
.identity div { display: flex; align-items: baseline; gap: 6px; }
.identity dt { flex: none; color: var(--soft); font-size: 13px; }
.identity div:first-child dd { font-weight: 600; }
.identity button.quiet { padding: 0; font-size: inherit; text-align: left; text-decoration: underline; }
.tip .identity { display: block; }
.picked { display: flex; flex: 1 1 340px; align-items: center; min-height: 36px; }
.hits { display: flex; flex-wrap: wrap; align-items: center; gap: 2px 6px; }
.hits:not(:empty) { margin-bottom: 12px; }
.hits button.quiet { background: var(--tint); }

.partners { max-height: 380px; margin: 0; overflow: auto; }
.partners > div { display: grid; grid-template-columns: minmax(0, 1fr) minmax(0, 2.4fr); gap: 2px 16px; padding: 6px 0; border-bottom: 1px solid var(--line); }
.partners dt { font-weight: 600; }
.partners ul, .names { display: flex; flex-wrap: wrap; gap: 4px 6px; margin: 0; padding: 0; list-style: none; }
.partners small { white-space: nowrap; }
.partners li, .names li { padding: 1px 9px; border-radius: 6px; background: var(--tint); }
.members { display: flex; flex-direction: column; gap: 14px; min-width: 0; }
.members .controls, .members .hits { margin: 0; }
.members .hits:empty { display: none; }
.names { max-height: 150px; margin-top: 6px; overflow: auto; font-size: 13px; }
.names [aria-current] { background: var(--accent); color: var(--card); }
.chosen { stroke: #e4572e; stroke-width: 3; }
@media (max-width: 560px) { .partners > div { grid-template-columns: minmax(0, 1fr); } }
@media print { .controls, .save { display: none; } .scroll, .partners, .names { max-height: none; } }
`);
