import { LONGEST_NAME } from "./figures/pack.ts";
import { Html, html } from "./html.ts";
import type { Listing, Outcome } from "./outcome.ts";
import { type Provenance, settingsOf, VERSION } from "./record.ts";
import { SCRIPT, SCRIPT_HASH } from "./script.generated.ts";
import { STYLE } from "./style.ts";
import { formatCell, formatCount, shorten } from "./text.ts";

const LISTED_ROWS = 100;
const LONGEST_REMARK = 2000;
/** A longer fact is a sentence, and gets a line of its own. */
const LONGEST_FIGURE = 60;
/** The page fetches nothing and runs no script but its own, and has the browser hold it to that. */
const POLICY = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src ${SCRIPT_HASH}`;

/** One file that needs no other. It is whole without its script, which only adds ways to explore it. */
export function renderReport(outcome: Outcome, provenance: Provenance): string {
  const settings = Object.entries({ ...settingsOf(outcome, provenance), seed: provenance.flags.seed })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${JSON.stringify(value)}`);
  const listings = outcome.listings().filter(({ inFigure }) => !inFigure);
  const [leading, ...figures] = outcome.figures();
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${outcome.title}</title>
<link rel="icon" href="data:,">
<style>${STYLE}</style>
</head>
<body>
<main aria-label="Report">
<p class="command">coot ${provenance.command}</p>
<h1>${outcome.title}</h1>
<dl class="facts">${outcome.facts.map(fact)}</dl>
${provenance.warnings.map((warning) => html`<p class="warning"><strong>Warning:</strong> ${shorten(warning, LONGEST_REMARK)}.</p>`)}
${leading ?? ""}
${listings.length > 0 ? html`<div class="listings">${listings.map(listing)}</div>` : ""}
${figures}
<p class="aside colophon">Rows and columns that have no names are counted from 0, here and in the files beside this report, unless a
heading says otherwise. A file of anchors or of paired columns counts from 1. Made by coot ${VERSION} with ${shorten(settings.join(", "), LONGEST_REMARK)}.</p>
</main>
<script>${new Html(SCRIPT)}</script>
</body>
</html>
`.markup;
}

function fact([name, value]: Outcome["facts"][number]): Html {
  const text = shorten(formatCell(value), LONGEST_REMARK);
  return html`<div class="${text.length > LONGEST_FIGURE ? "sentence" : "figure"}"><dt>${name}</dt><dd>${text}</dd></div>`;
}

function listing({ title, header, rows }: Listing): Html {
  const body = rows
    .slice(0, LISTED_ROWS)
    .map(
      (row) => html`<tr>${row.map((cell) => html`<td>${shorten(formatCell(cell), LONGEST_NAME)}</td>`)}</tr>`,
    );
  const rest = html`<p class="aside">The first ${LISTED_ROWS} of ${formatCount(rows.length)}.</p>`;
  return html`<section><h2>${title}</h2><div class="scroll" tabindex="0" role="group" aria-label="${title}"><table>
<thead><tr>${header.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
<tbody>${body}</tbody></table></div>${rows.length > LISTED_ROWS ? rest : ""}</section>`;
}
