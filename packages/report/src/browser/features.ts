import type { Feature, Features } from "../embedded/data.ts";
import { element, field, menu, part, search, searchBox } from "./dom.ts";

const MOST_SHOWN = 100;

/** Lists the columns of either table with their partners. A search looks in both tables. */
export function exploreFeatures(root: HTMLElement, { tables, features }: Features): void {
  const [list, tally] = [part(root, ".partners"), part(root, ".tally")];
  const names = features.map(({ name }) => name);
  let wanted = "";
  const input = searchBox((text) => {
    wanted = text;
    show();
  });
  const side = menu(tables, () => {
    wanted = input.value = "";
    show();
  });

  function show(): void {
    const found = wanted
      ? search(names, wanted).map((index) => features[index])
      : features.filter(({ table }) => table === side.selectedIndex);
    const shown = found.slice(0, MOST_SHOWN);
    list.replaceChildren(...shown.map((feature) => line(feature, wanted && tables[feature.table])));
    list.hidden = found.length === 0;
    tally.textContent = `${shown.length} of ${found.length.toLocaleString("en-US")} matched columns.`;
  }

  tally.setAttribute("role", "status");
  list.before(
    element("div", { class: "controls" }, field("Find a column", input), field("Columns of", side)),
  );
  show();
}

function line({ name, partners }: Feature, table: string): HTMLElement {
  const items = partners.map(([partner, strength]) =>
    element("li", {}, `${partner} `, element("small", {}, strength)),
  );
  return element(
    "div",
    {},
    element("dt", {}, name, ...(table ? [element("small", {}, ` in ${table}`)] : [])),
    element("dd", {}, element("ul", {}, ...items)),
  );
}
