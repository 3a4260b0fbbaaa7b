import { type Html, html } from "./html.ts";
import type { Listing, Outcome } from "./outcome.ts";
import { type Provenance, settingsOf, VERSION } from "./record.ts";
import { STYLE } from "./style.ts";
import { formatCell, shorten } from "./text.ts";

const LISTED_ROWS = 100;
/** The page runs no script and fetches nothing, and has the browser hold it to that. */
const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'";

export function renderReport(outcome: Outcome, provenance: Provenance): string {
  const settings = Object.entries({ ...settingsOf(outcome, provenance), seed: provenance.flags.seed })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${JSON.stringify(value)}`);
  return html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${outcome.title}</title>
<style>${STYLE}</style>
</head>
<body>
<p class="command">coot ${provenance.command}</p>
<h1>${outcome.title}</h1>
<dl class="facts">${outcome.facts.map(([name, value]) => html`<div><dt>${name}</dt><dd>${formatCell(value)}</dd></div>`)}</dl>
${provenance.warnings.map((warning) => html`<p class="warning"><strong>Warning:</strong> ${warning}.</p>`)}
${outcome.figures()}
<div class="listings">${outcome.listings().map(listing)}</div>
<footer>Made by coot ${VERSION} with ${settings.join(", ")}.</footer>
</body>
</html>
`.markup;
}

function listing({ title, header, rows }: Listing): Html {
  const body = rows
    .slice(0, LISTED_ROWS)
    .map((row) => html`<tr>${row.map((cell) => html`<td>${shorten(formatCell(cell), 200)}</td>`)}</tr>`);
  const rest = html`<small>The first ${LISTED_ROWS} of ${rows.length}.</small>`;
  return html`<section><h2>${title}</h2><div class="scroll" tabindex="0"><table>
<thead><tr>${header.map((name) => html`<th>${name}</th>`)}</tr></thead>
<tbody>${body}</tbody></table></div>${rows.length > LISTED_ROWS ? rest : ""}</section>`;
}
