// How dots look, both in the figure that needs no script and on the canvas that replaces it.
import { type ColourBy, type Dots, GRID, type Panel, type Shape } from "./data.ts";

export interface Colouring {
  /** The last group is grey, and holds the dots of which nothing is known. */
  readonly groups: readonly { readonly name: string; readonly colour: string }[];
  groupOf(dot: number): number;
}

export const GREY = "#9aa3ad";
/** Tableau's ten colours, but for its grey. */
export const COLOURS: readonly string[] = [
  "#4e79a7",
  "#f28e2b",
  "#59a14f",
  "#e15759",
  "#b07aa1",
  "#76b7b2",
  "#edc948",
  "#9c755f",
  "#ff9da7",
];
/** Six steps of viridis. */
export const RAMP: readonly string[] = ["#5b2c91", "#3f5aa6", "#2a8aa0", "#22a884", "#7ad151", "#e5c820"];
/** The lower ends of the bands of confidence, in percent, and their colours. Doubt is what stands out. */
const BANDS = [
  [0, "#c2302a"],
  [50, "#ef8a3c"],
  [70, "#e3c75a"],
  [85, "#7fb2d6"],
  [95, "#3b72ae"],
] as const;

const MOST_IN_LEGEND = 30;
/** The share of the frame that is left empty on each side. */
const PADDING = 0.04;

/** SVG paths around the origin. */
export const OUTLINES: Readonly<Partial<Record<Shape, string>>> = {
  star: "m0-8 2.4 5.2 5.6.6-4.2 3.8 1.2 5.6-5-2.9-5 2.9 1.2-5.6-4.2-3.8 5.6-.6z",
  diamond: "m0-7 7 7-7 7-7-7z",
};

export function colouringOf({ tables, classes, each }: Dots, colourBy: ColourBy): Colouring {
  const withUnknown = (groups: Colouring["groups"], name: string, find: Colouring["groupOf"]): Colouring => ({
    groups: [...groups, { name, colour: GREY }],
    groupOf: (dot) => (find(dot) + groups.length + 1) % (groups.length + 1),
  });
  if (colourBy === "confidence") {
    const bands = BANDS.map(([low, colour], k) => ({ name: `${low}–${BANDS[k + 1]?.[0] ?? 100}%`, colour }));
    return withUnknown(bands, "not predicted", (dot) =>
      BANDS.findLastIndex(([low]) => each.confidence[dot] >= low),
    );
  }
  const palette = colourBy === "class" && each.value ? RAMP : COLOURS;
  const groups = (colourBy === "table" ? tables : classes).map((name, k) => ({
    name,
    // Further colours are spaced round the colour wheel by the golden angle.
    colour: palette[k] ?? `hsl(${Math.round((137.5 * k + 20) % 360)} 65% ${k % 2 ? 36 : 60}%)`,
  }));
  return withUnknown(groups, "no label", (dot) => each[colourBy][dot]);
}

/** A panel's dots in the order of drawing. Marked ones come first in the data, and so end up on top. */
export function dotsOf({ each }: Dots, { tables }: Panel): number[] {
  const dots: number[] = [];
  for (let dot = each.table.length - 1; dot >= 0; dot--) if (tables.includes(each.table[dot])) dots.push(dot);
  return dots;
}

export function shapeOf({ each, marks }: Dots, dot: number): Shape {
  return marks[each.mark[dot]]?.shape ?? "dot";
}

/** Where a coordinate falls in a frame of this size. */
export function inFrame(coordinate: number, size: number): number {
  return size * (PADDING + ((1 - 2 * PADDING) * coordinate) / GRID);
}

/** Dots shrink as they crowd. */
export function radiusFor(count: number, size: number): number {
  return Math.min(5, Math.max(0.8, (0.18 * size) / Math.sqrt(count)));
}

/** The groups and marks that these dots use, and how many groups are left out. */
export function legendOf(
  data: Dots,
  dots: readonly number[],
  { groupOf }: Colouring,
): { groups: number[]; further: number; marks: Dots["marks"] } {
  const groups = [...new Set(dots.map(groupOf))].sort((a, b) => a - b);
  const used = new Set(dots.map((dot) => data.each.mark[dot]));
  return {
    groups: groups.slice(0, MOST_IN_LEGEND),
    further: Math.max(0, groups.length - MOST_IN_LEGEND),
    marks: data.marks.filter(({ shape }, k) => shape !== "dot" && used.has(k)),
  };
}

/** One dot as SVG. No text of the user's goes in it. */
export function drawDot(shape: Shape, x: number, y: number, radius: number, colour: string): string {
  const [cx, cy, r] = [x, y, radius].map((length) => Number(length.toFixed(1)));
  const outline = OUTLINES[shape];
  if (outline) return `<path d="M${cx} ${cy}${outline}" fill="${colour}" stroke="currentColor"/>`;
  const paint = shape === "ring" ? `fill="none" stroke="${colour}"` : `fill="${colour}"`;
  return `<circle cx="${cx}" cy="${cy}" r="${r}" ${paint}/>`;
}

export function swatch(shape: Shape, colour: string): string {
  return `<svg aria-hidden="true" viewBox="-9 -9 18 18">${drawDot(shape, 0, 0, 5.5, colour)}</svg>`;
}
