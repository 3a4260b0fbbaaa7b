// A table with all that belongs to it: its file, how it is read, and its labels.
import type { Corner, Preview } from "@coot/jobs/internal/preview";
import { formatCount, formatNumber } from "@coot/report/text";
import { h, type VNode } from "preact";
import type { JobTable, TableSlot } from "../jobs.ts";
import { givenFlags } from "../state/command-line.ts";
import type { Workbench } from "../state/workbench.ts";
import { field, flagControl, menu, type Option } from "./controls.ts";
import { fileBox, optionsOf } from "./file-box.ts";

export function tableCard(bench: Workbench, slot: TableSlot, table: JobTable): VNode {
  const { files, flags } = bench.settings;
  const file = files[slot];
  const { corner } = bench.previews.of(slot) ?? {};
  const reading = flags.filter(({ reading, name }) => reading && name !== "label-column");
  const changed = givenFlags(reading, file?.values ?? {}).length;
  const pending = bench.previews.isPending(slot);
  const size =
    corner && `Read as ${formatCount(corner.shape[0])} rows by ${formatCount(corner.shape[1])} columns`;
  return h(
    "div",
    { key: slot, id: `${slot}-card`, class: "card", role: "group", "aria-labelledby": `${slot}-title` },
    h("h4", { id: `${slot}-title` }, table.title),
    h("p", { class: "aside" }, table.hint),
    fileBox(bench, slot, table.title),
    h("p", { class: "size", "aria-live": "polite" }, file && (pending ? "Reading…" : size)),
    file && corner && cornerTable(file.upload.name, corner),
    file &&
      h(
        "details",
        { key: file.upload.stamp },
        h("summary", {}, "How to read this file", changed > 0 && ` (${changed} set)`),
        h(
          "div",
          { class: "fields" },
          reading.map((flag) => flagControl(bench, slot, flag)),
        ),
      ),
    (file || table.labels.flag) && labelPart(bench, slot, table),
  ) as VNode;
}

function cornerTable(name: string, { header, rows }: Corner): VNode {
  const line = ({ name, values }: Corner["rows"][number]): VNode =>
    h(
      "tr",
      {},
      h("th", { scope: "row" }, name),
      values.map((value) => h("td", {}, formatNumber(value))),
    );
  return h(
    "div",
    { class: "corner", tabindex: 0, role: "group", "aria-label": `The start of ${name}` },
    h(
      "table",
      {},
      h(
        "tbody",
        {},
        h(
          "tr",
          {},
          h("td", {}),
          header.map((heading) => h("th", { scope: "col" }, heading)),
        ),
        rows.map(line),
      ),
    ),
  ) as VNode;
}

function labelPart(bench: Workbench, slot: TableSlot, { title, labels }: JobTable): VNode {
  const { files } = bench.settings;
  const [file, labelFile] = [files[slot], labels.flag && files[`${slot}-labels`]];
  const preview = bench.previews.of(slot);
  const owner = file?.upload.name ?? "this table";
  const [id, column] = [`${slot}-label-column`, file?.values["label-column"] ?? ""];
  const columns: Option[] = [["", "none"], ...optionsOf(preview?.table?.columns ?? [])];
  const choose = (value: string): void => bench.set(slot, "label-column", value);
  return h(
    "div",
    { id: `${slot}-labelling`, class: "labels" },
    h("h5", {}, `Labels of ${owner}`, !labels.needed && h("small", {}, " (optional)")),
    h("p", { class: "aside" }, labels.hint),
    file && !labelFile && field(id, `A column of ${owner}`, menu({ id }, columns, column, choose)),
    labels.flag && file && !labelFile && !column && h("p", { class: "aside" }, "Or a file of their own"),
    labels.flag && !column && fileBox(bench, `${slot}-labels`, `labels for “${title}”`),
    h(
      "p",
      { class: "tally", "aria-live": "polite" },
      file && !bench.previews.isPending(slot) && tallyOf(preview),
    ),
  ) as VNode;
}

function tallyOf({ labels, corner }: Preview = {}): string {
  if (!labels || !corner) return "";
  const { known, distinct, commonest } = labels;
  const rest = distinct > commonest.length ? `, and ${formatCount(distinct - commonest.length)} others` : "";
  const classes = commonest.map(([label, rows]) => `${label} (${formatCount(rows)})`).join(", ");
  return `${formatCount(known)} of ${formatCount(corner.shape[0])} rows have a label${known > 0 ? `: ${classes}${rest}` : ""}.`;
}
