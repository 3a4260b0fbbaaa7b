// The control for a flag, and messages whose advice is a button that works it.
import type { Message } from "@coot/jobs/internal/preview";
import { type ComponentChildren, h, type VNode } from "preact";
import type { Flag, Slot } from "../jobs.ts";
import { type Remedy, withRemedies } from "../state/remedies.ts";
import type { Workbench } from "../state/workbench.ts";
import { capitalise, hintOf, labelOf, wordsFor } from "../words.ts";

export type Option = readonly [value: string, text: string];

const LEADS = { note: "", warning: "Warning: ", error: "Cannot go on: " } as const;

/** Takes the keyboard to a control, or to the first one inside an element, and unfolds whatever hides it. */
export function goTo(id: string): void {
  const place = document.getElementById(id);
  const control = place?.querySelector<HTMLElement>(":is(select, button):not([hidden])") ?? place;
  for (let fold = control?.closest("details"); fold; fold = fold.parentElement?.closest("details"))
    fold.open = true;
  control?.focus();
}

export function button(text: ComponentChildren, onClick: () => void, attributes: object = {}): VNode {
  return h("button", { type: "button", onClick, ...attributes }, text) as VNode;
}

export function menu(
  attributes: { readonly id: string },
  options: readonly Option[],
  chosen: string,
  onChoose: (value: string) => void,
): VNode {
  const onChange = ({ target }: Event): void => onChoose((target as HTMLSelectElement).value);
  const items = options.map(([value, text]) => h("option", { key: value, value }, text));
  return h("select", { ...attributes, value: chosen, onChange }, items) as VNode;
}

export function field(id: string, label: string, control: VNode, hint?: ComponentChildren): VNode {
  return h(
    "div",
    { class: "field", key: id },
    h("label", { for: id }, label),
    control,
    hint && h("small", { id: `${id}-hint` }, hint),
  ) as VNode;
}

/** The control for a flag of the file in `slot`, or without one for an option of the job. */
export function flagControl(
  bench: Workbench,
  slot: Slot | undefined,
  flag: Flag,
  label = labelOf(flag),
): VNode {
  const { files, options } = bench.settings;
  const id = idOf({ slot, flag });
  const value = (slot ? files[slot]?.values : options)?.[flag.name] ?? "";
  const set = (next: string): void => bench.set(slot, flag.name, next);
  const hint = plainly(bench, hintOf(flag));
  const attributes = { id, "aria-describedby": hint ? `${id}-hint` : undefined };
  if (flag.kind === "switch") {
    const box = h("input", {
      ...attributes,
      type: "checkbox",
      checked: value !== "",
      onChange: () => set(value ? "" : "yes"),
    });
    return h(
      "div",
      { class: "switch", key: id },
      h("label", {}, box, label),
      hint && h("small", { id: `${id}-hint` }, hint),
    ) as VNode;
  }
  if (flag.kind === "text") {
    const onInput = ({ target }: Event): void => set((target as HTMLInputElement).value);
    const input = h("input", {
      ...attributes,
      type: "text",
      value,
      onInput,
      placeholder: flag.preset,
      spellcheck: false,
      autocapitalize: "off",
    });
    return field(id, label, input as VNode, hint);
  }
  const unset = wordsFor(flag, "");
  const choices = (flag.choices ?? ["yes", "no"]).map((choice): Option => [choice, wordsFor(flag, choice)]);
  const distinct = choices.filter(([choice, text]) => text !== unset || choice === value);
  return field(id, label, menu(attributes, [["", unset], ...distinct], value, set), hint);
}

/** The text with each flag replaced by the name of its control. */
export function plainly(bench: Workbench, text: string): string {
  return withRemedies(text, bench.settings)
    .map((piece) => (typeof piece === "string" ? piece : `“${describe(piece)}”`))
    .join("");
}

export function remark(bench: Workbench, { kind, text }: Message, about?: Slot): VNode {
  const pieces = withRemedies(text, bench.settings, about).map((piece, k, all) => {
    if (typeof piece === "string") return k === 0 && kind === "note" && about ? capitalise(piece) : piece;
    const { slot, flag, value } = piece;
    const again = all
      .slice(0, k)
      .some((other) => typeof other !== "string" && other.flag === flag && other.value);
    function apply(): void {
      if (flag && value) bench.set(slot, flag.name, value);
      goTo(idOf({ slot, flag }));
    }
    return button(again && flag?.choices && value ? wordsFor(flag, value) : describe(piece), apply, {
      class: "remedy",
    });
  });
  return h(
    "p",
    { class: kind },
    h("strong", {}, LEADS[kind]),
    pieces,
    /[.?…]$/.test(text) ? "" : ".",
  ) as VNode;
}

function describe({ flag, value }: Remedy): string {
  if (!flag) return "the file's menu";
  return value && flag.kind !== "switch" ? `${labelOf(flag)}: ${wordsFor(flag, value)}` : labelOf(flag);
}

function idOf({ slot = "option", flag }: Remedy): string {
  // A table's labels are in a column or in a file, and only one of those controls may be in view.
  if (flag?.name === "label-column" || (flag && slot.endsWith("-labels")))
    return `${slot.split("-")[0]}-labelling`;
  return `${slot}-${flag ? (flag.kind === "file" ? "file" : flag.name) : "menu"}`;
}
