// The figure of rows: a search, the picked row's identity, and a plot with its controls for each panel.
import type { ColourBy, Dots, Panel } from "../embedded/data.ts";
import { type Colouring, colouringOf, dotsOf, GREY, legendOf, swatch } from "../embedded/dots.ts";
import { button, type Child, element, field, finder, menu, part } from "./dom.ts";
import { Plot } from "./plot.ts";
import { drawsItself } from "./save.ts";

const HINT = "Point at a dot, or tap it. To zoom, pinch, double-click, or scroll with Ctrl held.";
/** The tip stays this many pixels from the pointer. */
const GAP = 14;

export function exploreDots(root: HTMLElement, data: Dots): void {
  const picked = element("div", { class: "picked", role: "status" });
  const figures = root.querySelectorAll("figure");
  const plots = data.panels.map((panel, k) => explorePanel(figures[k], data, panel, pick));

  function pick(dot: number | undefined): void {
    const followed = picked.contains(document.activeElement);
    picked.replaceChildren(dot === undefined ? element("small", {}, HINT) : identityOf(data, dot, pick));
    // The button that led to a partner is gone, so the keyboard stays on its successor.
    if (followed) picked.querySelector("button")?.focus();
    for (const plot of plots) plot.pick(dot);
  }

  const { name, table } = data.each;
  const { input, hits } = finder(name, (dot) => `${name[dot]} (${data.tables[table[dot]]})`, pick);
  root.prepend(element("div", { class: "controls" }, field("Find a row", input), picked), hits);
  pick(undefined);
}

function explorePanel(
  figure: HTMLElement,
  data: Dots,
  panel: Panel,
  onPick: (dot: number | undefined) => void,
): Plot {
  const frame = part(figure, ".plot");
  const title = part(figure, "figcaption").childNodes[0];
  const firstTitle = title.textContent ?? "";
  const tip = element("div", { class: "tip", hidden: "" });
  const dots = dotsOf(data, panel);
  const plot = new Plot(data, dots, {
    onPick,
    onHover(dot: number | undefined, x: number, y: number): void {
      tip.hidden = dot === undefined;
      if (dot === undefined) return;
      tip.replaceChildren(identityOf(data, dot));
      const [room, height] = [frame.clientWidth - tip.offsetWidth, tip.offsetHeight];
      tip.style.left = `${Math.max(0, Math.min(x + GAP, room))}px`;
      tip.style.top = `${y + GAP + height > frame.clientHeight ? y - GAP - height : y + GAP}px`;
    },
  });
  plot.canvas.ariaLabel = `${firstTitle}. Plus and minus zoom, and the arrow keys move.`;
  frame.replaceChildren(plot.canvas, tip);
  drawsItself(plot.canvas, () => plot.toSvg());

  const ways = (["class", "table", "confidence"] as const).filter((way) =>
    dots.some((dot) => data.each[way][dot] >= 0),
  );
  const wordFor = (way: ColourBy): string => (way === "class" && data.each.value ? "value" : way);
  const colours = menu(ways.map(wordFor), () => colourBy(ways[colours.selectedIndex]));
  function colourBy(way: ColourBy): void {
    const tables = panel.tables.map((table) => data.tables[table]).join(" and ");
    title.textContent = way === panel.colourBy ? firstTitle : `${tables}, by ${wordFor(way)}`;
    showLegend(part(figure, ".legend"), data, dots, colouringOf(data, way), plot);
  }
  colours.selectedIndex = Math.max(0, ways.indexOf(panel.colourBy));
  colourBy(panel.colourBy);

  const zoom = [
    button("+", () => plot.zoomBy(2), "Zoom in"),
    button("−", () => plot.zoomBy(1 / 2), "Zoom out"),
    button("Show all", () => plot.zoomBy(0)),
  ];
  frame.before(
    element("div", { class: "controls" }, field("Colour by", colours), element("div", {}, ...zoom)),
  );
  return plot;
}

/** Colours the plot. Pressing a group in the legend hides its dots, or brings them back. */
function showLegend(
  list: HTMLElement,
  data: Dots,
  dots: readonly number[],
  colouring: Colouring,
  plot: Plot,
): void {
  const { groups, further, marks } = legendOf(data, dots, colouring);
  const hidden = new Set<number>();
  const withSwatch = (node: HTMLElement, markup: string): HTMLElement => {
    node.insertAdjacentHTML("afterbegin", markup);
    return node;
  };
  const toggles = groups.map((group) => {
    const { name, colour } = colouring.groups[group];
    const toggle = button(name, () => {
      if (!hidden.delete(group)) hidden.add(group);
      toggle.setAttribute("aria-pressed", `${!hidden.has(group)}`);
      plot.colour(colouring, hidden);
    });
    toggle.setAttribute("aria-pressed", "true");
    return element("li", {}, withSwatch(toggle, swatch("dot", colour)));
  });
  list.replaceChildren(
    ...toggles,
    ...(further > 0 ? [element("li", {}, `and ${further} more`)] : []),
    ...marks.map(({ shape, meaning }) => withSwatch(element("li", {}, meaning), swatch(shape, GREY))),
  );
  plot.colour(colouring, hidden);
}

/** What is known of a row. With `follow`, its partner is a button. */
function identityOf(
  { tables, classes, marks, each }: Dots,
  dot: number,
  follow?: (dot: number) => void,
): HTMLElement {
  const partner = each.partner[dot];
  const partnerName = typeof partner === "string" ? partner : (each.name[partner] ?? "none");
  const drawn = typeof partner === "number" && partner >= 0;
  const facts: [string, Child | undefined][] = [
    [tables[each.table[dot]], each.name[dot]],
    each.value ? ["value", each.value[dot]?.toString()] : ["label", classes[each.class[dot]]],
    ["confidence", each.confidence[dot] < 0 ? undefined : `${each.confidence[dot]}%`],
    ["partner", follow && drawn ? button(partnerName, () => follow(partner)) : partnerName],
    ["note", marks[each.mark[dot]]?.meaning],
  ];
  const lines = facts.flatMap(([term, value]) =>
    value === undefined ? [] : element("div", {}, element("dt", {}, term), element("dd", {}, value)),
  );
  return element("dl", { class: "identity" }, ...lines);
}
