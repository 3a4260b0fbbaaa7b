// The script builds elements and text nodes, and puts no name from a file into markup.
export type Child = Node | string;

/** A search offers this many of its hits. */
const MOST_HITS = 8;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: readonly Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/** A part that the report is known to have. */
export function part<Type extends Element = HTMLElement>(root: Element, selector: string): Type {
  return root.querySelector(selector) as Type;
}

export function button(text: string, onPress: () => void, label?: string): HTMLButtonElement {
  const node = element(
    "button",
    { type: "button", class: "quiet", ...(label && { "aria-label": label }) },
    text,
  );
  node.onclick = onPress;
  return node;
}

export function field(label: string, control: HTMLElement): HTMLElement {
  control.setAttribute("aria-label", label);
  return element("label", { class: "field" }, element("span", {}, label), control);
}

export function menu(options: readonly string[], onChange: () => void): HTMLSelectElement {
  const node = element("select");
  for (const option of options) node.add(new Option(option));
  node.onchange = onChange;
  return node;
}

export function searchBox(onInput: (text: string) => void): HTMLInputElement {
  const input = element("input", { type: "search", spellcheck: "false", autocapitalize: "off" });
  input.oninput = (): void => onInput(input.value.trim().toLowerCase());
  return input;
}

/** The names that hold the text, which is in lower case. The shortest come first, and so an exact match. */
export function search(names: readonly string[], text: string): number[] {
  const hits: number[] = [];
  for (const [index, name] of names.entries()) if (name.toLowerCase().includes(text)) hits.push(index);
  return hits.sort((a, b) => names[a].length - names[b].length);
}

/** A search box and its list of hits. The best hit is picked as the reader types, and any other when it is pressed. */
export function finder(
  names: readonly string[],
  describe: (index: number) => string,
  pick: (index: number) => void,
): { input: HTMLInputElement; hits: HTMLElement } {
  const hits = element("div", { class: "hits" });
  const input = searchBox((text) => {
    if (text === "") return hits.replaceChildren();
    const found = search(names, text);
    const tally =
      found.length === 0 ? "No name holds this text." : `${found.length.toLocaleString("en-US")} found`;
    hits.replaceChildren(
      element("small", { role: "status" }, tally),
      ...found.slice(0, MOST_HITS).map((index) => button(describe(index), () => pick(index))),
    );
    if (found.length > 0) pick(found[0]);
  });
  return { input, hits };
}
