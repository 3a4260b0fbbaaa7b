// The place for one file: where it is chosen or dropped, the menus of what it holds, and what is said of it.
import type { Offer } from "@coot/io/internal";
import type { Message } from "@coot/jobs/internal/preview";
import { h, type VNode } from "preact";
import type { Slot } from "../jobs.ts";
import { argumentOf, type ChosenFile } from "../state/command-line.ts";
import { droppedIn, type Found, pickedIn, uploadsOf } from "../state/uploads.ts";
import type { Workbench } from "../state/workbench.ts";
import { button, field, goTo, menu, type Option, remark } from "./controls.ts";

export function fileBox(bench: Workbench, slot: Slot, title: string): VNode {
  const file = bench.settings.files[slot];
  const isTable = slot === "first" || slot === "second";
  const receive = (found: readonly Found[]): void => {
    if (found.length > 0) bench.receive(slot, uploadsOf(found));
  };
  function onChange({ target }: Event): void {
    receive(pickedIn(target as HTMLInputElement));
    // Otherwise the same file, once mended, could not be picked again.
    (target as HTMLInputElement).value = "";
  }
  const pick = (id: string) => (): void => document.getElementById(id)?.click();
  const hover = (over: boolean) => (event: DragEvent) =>
    (event.currentTarget as HTMLElement).classList.toggle("over", over);
  async function onDrop(event: DragEvent): Promise<void> {
    hover(false)(event);
    if (event.dataTransfer) receive(await droppedIn(event.dataTransfer));
  }
  function remove(): void {
    bench.remove(slot);
    goTo(`${slot}-file`);
  }
  const action = file ? "Replace" : "Choose a file";
  return h(
    "div",
    { id: slot, class: "file" },
    h(
      "div",
      { class: file ? "drop filled" : "drop", onDragOver: hover(true), onDragLeave: hover(false), onDrop },
      file && h("span", { class: "name" }, file.upload.name),
      button(action, pick(`${slot}-picker`), {
        key: "choose",
        id: `${slot}-file`,
        class: file ? "quiet" : undefined,
        "aria-label": `${action}: ${title}`,
      }),
      file && button("Remove", remove, { class: "quiet", "aria-label": `Remove ${file.upload.name}` }),
      !file &&
        isTable &&
        button("Choose a folder", pick(`${slot}-folder`), {
          class: "quiet",
          "aria-label": `Choose a folder: ${title}`,
        }),
      !file && h("small", {}, "or drop it here"),
    ),
    h("input", { id: `${slot}-picker`, type: "file", multiple: isTable, hidden: true, onChange }),
    isTable &&
      h("input", { id: `${slot}-folder`, type: "file", webkitdirectory: true, hidden: true, onChange }),
    file && menus(bench, slot, file),
    h("div", { "aria-live": "polite" }, file && remarks(bench, slot, file)),
  ) as VNode;
}

export function optionsOf(offers: readonly Offer[]): Option[] {
  return offers.map(({ name, summary }) => [name, summary ? `${name} (${summary})` : name]);
}

function menus(bench: Workbench, slot: Slot, { values }: ChosenFile): VNode {
  const { tables = [], columns = [], choice } = bench.previews.ofFile(slot) ?? {};
  const unset = choice?.option === "variable" ? "choose one…" : "automatic";
  const choose = (name: string, label: string, offers: readonly Offer[]): VNode => {
    const id = `${slot}-${name}`;
    const options: Option[] = [["", unset], ...optionsOf(offers)];
    return field(
      id,
      label,
      menu({ id }, options, values[name] ?? "", (value) => bench.set(slot, name, value)),
    );
  };
  // Labels and weights are one column of their file. Any other file is read whole.
  const isList = /-(labels|weights)$/.test(slot);
  return h(
    "div",
    { id: `${slot}-menu`, class: "fields" },
    (tables.length > 1 || (tables.length > 0 && choice)) &&
      choose("part", "Sheet, layer or modality", tables),
    isList && columns.length > 1 && choose("column", "Column to read", columns),
  ) as VNode;
}

function remarks(bench: Workbench, slot: Slot, file: ChosenFile): VNode[] {
  const { messages = [], choice, tables = [], columns = [] } = bench.previews.ofFile(slot) ?? {};
  const { name } = file.upload;
  if (bench.asksLayout(slot)) return [layoutQuestion(bench, slot, name)];
  if (choice?.option === "variable" && tables.length + columns.length > 0) {
    const what = columns.length > 0 && slot !== "first" && slot !== "second" ? "columns" : "parts";
    return [
      h(
        "p",
        { class: "question" },
        `${name} has several ${what}. Choose the one to read in the menu above.`,
      ) as VNode,
    ];
  }
  return messages.flatMap(({ kind, text }): VNode | [] => {
    const own: Message = { kind, text: withoutStart(text, [argumentOf(file), name]) };
    return own.text ? remark(bench, own, slot) : [];
  });
}

/** The file's name and its size are in view already. */
function withoutStart(text: string, names: readonly string[]): string {
  const name = names.find((start) => text.startsWith(`${start}: `));
  return name
    ? text.slice(name.length + 2).replace(/^(\d+ x \d+|\d+ labels?|labels for \d+ of \d+ rows)(; |$)/, "")
    : text;
}

function layoutQuestion(bench: Workbench, slot: Slot, name: string): VNode {
  const answer = (value: string) => (): void => {
    bench.set(slot, "long", value);
    goTo(`${slot}-file`);
  };
  return h(
    "div",
    { id: `${slot}-question`, class: "question" },
    h(
      "p",
      {},
      `${name} looks like a list, in which each line names a row and a column and gives a value, such as a viewer, a film and a rating. Is it one?`,
    ),
    h(
      "p",
      { class: "buttons" },
      button("Yes, it is a list", answer("yes")),
      button("No, it is a table", answer("no")),
    ),
  ) as VNode;
}
