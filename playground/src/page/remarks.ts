import type { Message } from "../messages.ts";
import { element } from "./dom.ts";

/** The command's advice names flags. These have a control in the page. */
const CONTROLS: readonly (readonly [flag: RegExp, control: string])[] = [
  [/^--(\w+ )?missing/, "Missing values"],
  [/^--(\w+ )?transpose/, "Swap rows and columns"],
  [/^--(\w+ )?label-column/, "Or their column in the table"],
  [/^--(source|x)-labels/, "Labels"],
  [/^--target-labels/, "Labels that you already know"],
  [/^--y-labels/, "Labels of the second table"],
  [/^--anchors/, "Anchors"],
  [/^--rows/, "Groups of rows"],
  [/^--columns/, "Groups of columns"],
  [/^--regress/, "The labels are"],
  [/^FILE:NAME/, "Sheet or variable"],
];

export function showMessage({ kind, text }: Message): HTMLElement {
  if (kind === "note") return element("p", { class: kind }, text);
  const lead = element("strong", {}, kind === "error" ? "Cannot go on: " : "Warning: ");
  return element("p", { class: kind }, lead, text, ...whereToSet(text));
}

/** Says where each flag in a message is found in the page. */
function whereToSet(text: string): HTMLElement[] {
  const flags = new Set(text.match(/(?<![\w-])--(?:first |second )?[a-z][a-z-]*|FILE:NAME/g));
  const places = [...flags].map((flag) => {
    const control = CONTROLS.find(([pattern]) => pattern.test(flag))?.[1];
    return control ? `${flag} is “${control}”` : `${flag} goes in “Other flags”`;
  });
  return places.length === 0
    ? []
    : [element("span", { class: "hint" }, ` In this page, ${places.join("; ")}.`)];
}
