import type { Blocks, Cluster } from "../embedded/data.ts";
import { button, element, field, finder, menu, part } from "./dom.ts";

const NOUNS = ["row", "column"] as const;
/** A cluster's names are listed this many at a time. */
const PAGE = 500;

/** Lists the rows and columns of the block that is pressed in the picture, chosen from the menus or found by name. */
export function exploreBlocks(root: HTMLElement, { rows, columns, means }: Blocks): void {
  const sides = [rows, columns];
  const edges = sides.map(edgesOf);
  const picture = part<SVGSVGElement>(root, ".cells svg");
  const outline = picture.appendChild(document.createElementNS("http://www.w3.org/2000/svg", "path"));
  const summary = element("p", { role: "status" });
  const lists = element("div", { class: "members" });
  const menus = sides.map((clusters) =>
    menu(
      clusters.map((_, cluster) => `cluster ${cluster}`),
      () => show(),
    ),
  );

  function show(found?: string): void {
    const chosen = menus.map(({ selectedIndex }) => selectedIndex);
    const [[top, bottom], [left, right]] = chosen.map((cluster, side) =>
      edges[side].slice(cluster, cluster + 2),
    );
    outline.setAttribute("d", `M${left} ${top}H${right}V${bottom}H${left}z`);
    const value = means?.[chosen[0]][chosen[1]] ?? null;
    const mean = value === null ? "" : `, with a mean of ${value}`;
    const sizes = chosen.map((cluster, side) => sides[side][cluster].size.toLocaleString("en-US"));
    summary.textContent = `The outlined block is ${sizes.join(" × ")}${mean}. Press another in the picture.`;
    lists.replaceChildren(...chosen.map((cluster, side) => listOf(NOUNS[side], sides[side][cluster], found)));
  }

  picture.style.cursor = "pointer";
  picture.onclick = ({ clientX, clientY }: MouseEvent): void => {
    const { left, top, width, height } = part(root, ".cells").getBoundingClientRect();
    for (const [side, at] of [(clientY - top) / height, (clientX - left) / width].entries())
      menus[side].selectedIndex = Math.max(
        0,
        edges[side].slice(0, -1).findLastIndex((edge) => edge <= at),
      );
    show();
  };

  const members = sides.flatMap((clusters, side) =>
    clusters.flatMap(({ members }, cluster) => members.map((name) => ({ name, side, cluster }))),
  );
  const { input, hits } = finder(
    members.map(({ name }) => name),
    (index) => members[index].name,
    (index) => {
      const { name, side, cluster } = members[index];
      menus[side].selectedIndex = cluster;
      show(name);
    },
  );
  const controls = [
    field("Rows", menus[0]),
    field("Columns", menus[1]),
    field("Find a row or column", input),
  ];
  outline.classList.add("chosen");
  part(root, ".members").replaceChildren(
    element("div", { class: "controls" }, ...controls),
    hits,
    summary,
    lists,
  );
  show();
}

/** Where each cluster starts along its edge of the picture, from 0, and a last 1. */
function edgesOf(clusters: readonly Cluster[]): number[] {
  const ends = [0];
  for (const { size } of clusters) ends.push(ends[ends.length - 1] + size);
  return ends.map((end) => end / ends[clusters.length]);
}

/** A name that was searched for comes first. */
function listOf(noun: string, { size, members }: Cluster, found = ""): HTMLElement {
  const names = members.includes(found) ? [found, ...members.filter((name) => name !== found)] : members;
  const title = `The block's ${noun}s`;
  const list = element("ul", { class: "names", tabindex: "0", "aria-label": title });
  const more = button(`Show more ${noun}s`, extend);
  function extend(): void {
    const next = names.slice(list.children.length, list.children.length + PAGE);
    list.append(...next.map((name) => element("li", name === found ? { "aria-current": "true" } : {}, name)));
    more.hidden = list.children.length === names.length;
  }
  extend();
  const rest = size > members.length ? `${size - members.length} more are in ${noun}-labels.csv.` : "";
  return element("div", {}, element("h3", {}, title), list, more, element("small", {}, rest));
}
