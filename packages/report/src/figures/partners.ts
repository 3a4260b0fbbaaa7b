// Each column with its partners in the other table. The report's script lets the reader search them.
import { labelOf, type NamedPlan } from "../axis.ts";
import type { Feature, Features } from "../embedded/data.ts";
import { type Html, html, wideSection } from "../html.ts";
import { formatCount, percent, shorten } from "../text.ts";
import { LONGEST_NAME, pack } from "./pack.ts";

export interface Pair {
  readonly row: number;
  readonly column: number | null;
  /** The part of the row's mass that goes to the column. */
  readonly share: number;
  readonly correlation?: number | null;
}

const [MOST_FEATURES, MOST_BYTES] = [100_000, 1.5e6];
const MOST_PARTNERS = 40;
/** Without a script, so many columns are listed, with so many partners each. */
const [PLAIN_FEATURES, PLAIN_PARTNERS] = [50, 8];

/** The columns come in the order of `pairs`, so put the strongest first. */
export function partnerSection(title: string, coupling: NamedPlan, pairs: readonly Pair[]): Html {
  const sides = featuresOf(coupling, pairs);
  const total = Math.max(sides[0].length, sides[1].length);
  const { entries, markup } = pack(
    Math.min(total, MOST_FEATURES),
    MOST_BYTES,
    (count): Features => ({
      tables: coupling.sides,
      features: sides.flatMap((side) => side.slice(0, count)),
    }),
  );
  const lines = sides[0].slice(0, PLAIN_FEATURES).map(({ name, partners }) => {
    const items = partners
      .slice(0, PLAIN_PARTNERS)
      .map(([partner, strength]) => html`<li>${partner} <small>${strength}</small></li>`);
    return html`<div><dt>${name}</dt><dd><ul>${items}</ul></dd></div>`;
  });
  const cut = html`<p class="aside">Only the ${formatCount(entries)} strongest columns of each table can be searched. feature-plan.csv has them all.</p>`;
  return wideSection(
    title,
    "Each column is shown with its partners in the other table. The percentage is the share of the column's mass that goes " +
      "to the partner, and r is their correlation over the matched rows. Some correlation is found even in noise.",
    html`<div data-explore="features">${markup}<dl class="partners" tabindex="0" aria-label="${title}">${lines}</dl>
<p class="aside tally">${lines.length} of the ${formatCount(sides[0].length)} matched columns of ${coupling.sides[0]}.</p>${entries < total ? cut : ""}</div>`,
  );
}

function featuresOf({ plan, rows, columns }: NamedPlan, pairs: readonly Pair[]): Feature[][] {
  const [rowMasses, columnMasses] = [plan.rowSums(), plan.columnSums()];
  const axes = [rows, columns];
  const nameIn = (table: number, index: number): string =>
    shorten(labelOf(axes[table], index, "column"), LONGEST_NAME);
  const sides = axes.map(() => new Map<number, [string, string][]>());
  for (const { row, column, share, correlation } of pairs) {
    if (column === null) continue;
    const ends = [row, column];
    const shares = [share, (share * rowMasses[row]) / columnMasses[column]];
    const agreement = typeof correlation === "number" ? `, r = ${correlation.toFixed(2)}` : "";
    for (const [table, side] of sides.entries()) {
      const partners = side.get(ends[table]) ?? [];
      partners.push([nameIn(1 - table, ends[1 - table]), percent(shares[table]) + agreement]);
      side.set(ends[table], partners);
    }
  }
  return sides.map((side, table) =>
    Array.from(side, ([index, partners]): Feature => {
      if (partners.length > MOST_PARTNERS)
        partners.splice(MOST_PARTNERS, Infinity, [`and ${partners.length - MOST_PARTNERS} more`, ""]);
      return { name: nameIn(table, index), table, partners };
    }),
  );
}
