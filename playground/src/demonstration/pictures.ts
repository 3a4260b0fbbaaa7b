// The tables and the plans as SVG. Each row and column is moved to its place by a transform, which the page animates.
import type { DenseMatrix } from "@coot/core";
import { h, type VNode } from "preact";
import type { Places } from "./sweeps.ts";
import type { SmallTable } from "./tables.ts";

/** Both tables fill one frame, so that they can be compared at a glance. */
const [WIDTH, HEIGHT] = [150, 228];
/** The room for names. */
const [LEFT, TOP] = [56, 56];
const [PLAN_WIDTH, PLAN_HEIGHT] = [150, 92];
const LARGEST_VALUE = 10;

function moved(x: number, y: number, ...children: (VNode | VNode[])[]): VNode {
  return h("g", { class: "moving", style: { transform: `translate(${x}px, ${y}px)` } }, ...children) as VNode;
}

/** Cells whose strength, from 0 to 1, is shown as the depth of one colour. */
function grid(
  { rows, columns }: Places,
  [width, height]: readonly [number, number],
  cellOf: (i: number, j: number) => { strength: number; title: string },
): VNode[] {
  const [across, down] = [width / columns.length, height / rows.length];
  return rows.flatMap((top, i) =>
    columns.map((left, j) => {
      const { strength, title } = cellOf(i, j);
      const style = { fillOpacity: 0.06 + 0.94 * strength };
      return moved(
        left * across,
        top * down,
        h("rect", { width: across - 1, height: down - 1, rx: 1.5, style }, h("title", {}, title)) as VNode,
      );
    }),
  );
}

export function tablePicture({ title, rows, columns, values }: SmallTable, places: Places): VNode {
  const [across, down] = [WIDTH / columns.length, HEIGHT / rows.length];
  const inOrder = (names: readonly string[], at: readonly number[]): string =>
    names.map((_, place) => names[at.indexOf(place)]).join(", ");
  const label = `${title}. Rows: ${inOrder(rows, places.rows)}. Columns: ${inOrder(columns, places.columns)}.`;
  return h(
    "svg",
    {
      class: "table",
      role: "img",
      "aria-label": label,
      viewBox: `${-LEFT} ${-TOP} ${LEFT + WIDTH} ${TOP + HEIGHT}`,
    },
    grid(places, [WIDTH, HEIGHT], (i, j) => ({
      strength: values[i][j] / LARGEST_VALUE,
      title: `${rows[i]}, ${columns[j]}: ${values[i][j]}`,
    })),
    rows.map((name, i) =>
      moved(
        -6,
        (places.rows[i] + 0.5) * down,
        h("text", { "text-anchor": "end", dy: "0.3em" }, name) as VNode,
      ),
    ),
    columns.map((name, j) =>
      moved(
        (places.columns[j] + 0.5) * across,
        -6,
        h("text", { transform: "rotate(-90)", dy: "0.3em" }, name) as VNode,
      ),
    ),
  ) as VNode;
}

/** The first table's entries run down the plan, and the second's across. */
export function planPicture(
  plan: DenseMatrix,
  places: Places,
  [down, across]: readonly (readonly string[])[],
): VNode {
  // The share of a column's mass that comes from a row.
  const shareOf = (i: number, j: number): number => plan.data[i * plan.columns + j] * plan.columns;
  const partners = across.map((name, j) => {
    const shares = down.map((_, i) => shareOf(i, j));
    return `${name} with ${down[shares.indexOf(Math.max(...shares))]}`;
  });
  const isEven = plan.data.every((mass) => mass === plan.data[0]);
  const label = isEven ? "Every pair has the same mass." : `The heaviest pairs: ${partners.join(", ")}.`;
  return h(
    "svg",
    { class: "plan", role: "img", "aria-label": label, viewBox: `0 0 ${PLAN_WIDTH} ${PLAN_HEIGHT}` },
    grid(places, [PLAN_WIDTH, PLAN_HEIGHT], (i, j) => ({
      strength: shareOf(i, j),
      title: `${across[j]} is matched ${Math.round(100 * shareOf(i, j))}% to ${down[i]}`,
    })),
  ) as VNode;
}

/** A bar for the value at the start and after each sweep. Those still to come are faint. */
export function valuePicture(values: readonly number[], current: number): VNode {
  const bars = values.map((value, k) => {
    const height = Math.max(1, (36 * value) / values[0]);
    return h("rect", {
      x: 9 * k,
      y: 36 - height,
      width: 7,
      height,
      rx: 1,
      style: { fillOpacity: k <= current ? 1 : 0.15 },
    });
  });
  return h(
    "svg",
    { class: "values", "aria-hidden": "true", width: 9 * values.length, height: 36 },
    bars,
  ) as VNode;
}
