// The rows of two tables as dots. The report's script makes the figure one to explore.
import type { DenseMatrix } from "@coot/core";
import { rowOf } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { type Axis, labelOf, nameOf, withCounting } from "../axis.ts";
import { type Dots, GRID, type Mark, type Panel } from "../embedded/data.ts";
import {
  colouringOf,
  dotsOf,
  drawDot,
  GREY,
  inFrame,
  legendOf,
  RAMP,
  radiusFor,
  shapeOf,
  swatch,
} from "../embedded/dots.ts";
import { Html, html } from "../html.ts";
import { type Cell, formatCount, formatNumber, inNaturalOrder, shorten } from "../text.ts";
import type { Plane } from "./layout.ts";
import { LONGEST_NAME, pack } from "./pack.ts";

/** A table whose rows are drawn. Each list has an entry for each row. */
export interface MappedTable {
  readonly name: string;
  readonly rows: Axis;
  readonly layout: Plane;
  readonly labels?: readonly Cell[];
  /** From 0 to 1, or null where the label was not predicted. */
  readonly confidence?: readonly (number | null)[];
  /** Rows of the other table. */
  readonly partners?: readonly (number | null)[];
  markOf?(row: number): Mark | undefined;
}

export interface RowMap {
  readonly tables: readonly [MappedTable, MappedTable];
  readonly panels: readonly (Panel & { readonly title: string })[];
  /** Whether both layouts are parts of one. */
  readonly joint: boolean;
  /** Whether the labels are measurements. */
  readonly measured?: boolean;
}

interface Row {
  readonly table: number;
  readonly row: number;
  readonly mark?: Mark;
}

const [MOST_DOTS, MOST_BYTES] = [300_000, 6e6];
/** Without a script, a panel shows this many. */
const MOST_PLAIN_DOTS = 1500;
/** More stars or diamonds of one kind would hide the rows, so they are drawn as dots. */
const MOST_OUTLINED = 100;
const SIZE = 400;

export function rowMap(map: RowMap): Html {
  const rows = inOrderOfNeed(map);
  const { data, entries, markup } = pack(Math.min(rows.length, MOST_DOTS), MOST_BYTES, (count) =>
    dotsFrom(map, rows.slice(0, count)),
  );
  const sampled = html`<p class="aside">A random ${formatCount(entries)} of the ${formatCount(rows.length)} rows are drawn. positions.csv has them all.</p>`;
  const panels = map.panels.map((panel) =>
    plainPanel(data, panel, map.tables[panel.tables[0]].layout.method),
  );
  return html`<div data-explore="dots">${markup}<div class="figures">${panels}</div>${entries < rows.length ? sampled : ""}</div>`;
}

/** positions.csv: where each row is drawn. */
export function positionTable({ tables }: RowMap): Iterable<Cell[]> {
  function* lines(): Iterable<Cell[]> {
    yield ["table", "row", "x", "y"];
    for (const { name, rows, layout } of tables) {
      for (let row = 0; row < rows.length; row++) {
        const [x, y] = rowOf(layout.positions, row);
        yield [name, nameOf(rows, row), Number(x.toPrecision(6)), Number(y.toPrecision(6))];
      }
    }
  }
  return withCounting([tables[0].rows, tables[1].rows], lines());
}

/** Stars and diamonds first, and the others at random, so that any start of the list is a fair sample. */
function inOrderOfNeed({ tables }: RowMap): Row[] {
  const rows = tables.flatMap(({ rows, markOf }, table) =>
    Array.from({ length: rows.length }, (_, row): Row => ({ table, row, mark: markOf?.(row) })),
  );
  const counts = new Map<Mark | undefined, number>();
  for (const { mark } of rows) counts.set(mark, (counts.get(mark) ?? 0) + 1);
  const marks = new Map<Mark | undefined, Mark>();
  for (const [mark, count] of counts)
    if (mark)
      marks.set(mark, mark.shape !== "ring" && count > MOST_OUTLINED ? { ...mark, shape: "dot" } : mark);
  const shuffled = createRandom(0)
    .permutation(rows.length)
    .map((k): Row => ({ ...rows[k], mark: marks.get(rows[k].mark) }));
  const standsOut = ({ mark }: Row): boolean => mark?.shape === "star" || mark?.shape === "diamond";
  return [...shuffled.filter(standsOut), ...shuffled.filter((row) => !standsOut(row))];
}

function dotsFrom({ tables, panels, joint, measured }: RowMap, rows: readonly Row[]): Dots {
  const labels = rows.map(({ table, row }) => tables[table].labels?.[row] ?? null);
  const values = measured ? (labels as (number | null)[]) : undefined;
  const { classes, classOf } = values ? rangesOf(values) : classesOf(labels);
  const marks = [...new Set(rows.map(({ mark }) => mark))].filter((mark) => mark !== undefined);
  const planes = tables.map(({ layout }) => layout.positions);
  const grids = planes.map((plane) => gridFor(joint ? planes : [plane]));
  const coordinates = (k: number): number[] =>
    rows.map(({ table, row }) => grids[table](planes[table].data[2 * row + k], k));
  const nameIn = (table: number, row: number): string =>
    shorten(labelOf(tables[table].rows, row), LONGEST_NAME);
  const dots = tables.map(({ rows: { length } }) => new Int32Array(length).fill(-1));
  for (const [dot, { table, row }] of rows.entries()) dots[table][row] = dot;
  return {
    tables: tables.map(({ name }) => name),
    panels,
    joint,
    classes,
    marks,
    each: {
      table: rows.map(({ table }) => table),
      name: rows.map(({ table, row }) => nameIn(table, row)),
      x: coordinates(0),
      y: coordinates(1).map((y) => GRID - y),
      class: labels.map((label) => (label === null ? -1 : classOf(label))),
      value: values?.map((value) => value && Number(value.toPrecision(6))),
      confidence: rows.map(({ table, row }) => Math.round(100 * (tables[table].confidence?.[row] ?? -0.01))),
      mark: rows.map(({ mark }) => (mark ? marks.indexOf(mark) : -1)),
      partner: rows.map(({ table, row }) => {
        const partner = tables[table].partners?.[row] ?? null;
        if (partner === null) return -1;
        return dots[1 - table][partner] < 0 ? nameIn(1 - table, partner) : dots[1 - table][partner];
      }),
    },
  };
}

interface Classes {
  readonly classes: string[];
  classOf(label: string | number): number;
}

function classesOf(labels: readonly Cell[]): Classes {
  const names = [...new Set(labels)]
    .flatMap((label) => (label === null ? [] : `${label}`))
    .sort(inNaturalOrder);
  const indices = new Map(names.map((name, k) => [name, k]));
  return {
    classes: names.map((name) => shorten(name, LONGEST_NAME)),
    classOf: (label) => indices.get(`${label}`) ?? -1,
  };
}

/** Ranges that each hold an equal share of the measurements. */
function rangesOf(values: readonly (number | null)[]): Classes {
  const sorted = Float64Array.from(values.filter((value) => value !== null)).sort();
  const quantiles = RAMP.slice(1).map(
    (_, k) => sorted[Math.floor(((k + 1) * (sorted.length - 1)) / RAMP.length)],
  );
  const tops = [...new Set(quantiles)];
  return {
    classes: [
      ...tops.map((top) => `up to ${formatNumber(top, 4)}`),
      `over ${formatNumber(tops[tops.length - 1], 4)}`,
    ],
    classOf: (value) => tops.filter((top) => Number(value) > top).length,
  };
}

/** Maps coordinate k to the grid, so that the planes fill it and keep their proportions. */
function gridFor(planes: readonly DenseMatrix[]): (value: number, k: number) => number {
  const low = [Infinity, Infinity];
  const high = [-Infinity, -Infinity];
  for (const { data } of planes) {
    data.forEach((value, k) => {
      low[k % 2] = Math.min(low[k % 2], value);
      high[k % 2] = Math.max(high[k % 2], value);
    });
  }
  const span = Math.max(high[0] - low[0], high[1] - low[1]) || 1;
  return (value, k) => Math.round(GRID * (0.5 + (value - (low[k] + high[k]) / 2) / span));
}

/** The panel for a reader without scripts. */
function plainPanel(data: Dots, panel: RowMap["panels"][number], method: string): Html {
  const all = dotsOf(data, panel);
  const dots = all.slice(-MOST_PLAIN_DOTS);
  const colouring = colouringOf(data, panel.colourBy);
  const { groups, groupOf } = colouring;
  const radius = radiusFor(dots.length, SIZE);
  const shapes = dots.map((dot) => {
    const [x, y] = [data.each.x, data.each.y].map((list) => inFrame(list[dot], SIZE));
    const shape = new Html(drawDot(shapeOf(data, dot), x, y, radius, groups[groupOf(dot)].colour));
    return html`<g><title>${shorten(data.each.name[dot], 40)}</title>${shape}</g>`;
  });
  const legend = legendOf(data, dots, colouring);
  const entries = [
    ...legend.groups.map((k) => html`<li>${new Html(swatch("dot", groups[k].colour))}${groups[k].name}</li>`),
    legend.further > 0 ? html`<li>and ${legend.further} more</li>` : "",
    ...legend.marks.map(({ shape, meaning }) => html`<li>${new Html(swatch(shape, GREY))}${meaning}</li>`),
  ];
  const sampled = html`<small>Without scripts, ${formatCount(dots.length)} of the ${formatCount(all.length)} rows are drawn.</small>`;
  return html`<figure class="dots"><figcaption>${panel.title}<small>${method}</small></figcaption>
<div class="plot"><svg role="img" aria-label="${panel.title}" viewBox="0 0 ${SIZE} ${SIZE}">${shapes}</svg>${dots.length < all.length ? sampled : ""}</div>
<ul class="legend">${entries}</ul></figure>`;
}
