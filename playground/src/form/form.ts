// The steps from a job to its result.
import { h, type VNode } from "preact";
import { type Flag, JOBS, type Job, TABLE_SLOTS } from "../jobs.ts";
import { FOR_ALL_FILES, givenFlags, slotOf, slotsOf } from "../state/command-line.ts";
import type { Workbench } from "../state/workbench.ts";
import { hintOf, labelOf } from "../words.ts";
import { button, flagControl, goTo, plainly, remark } from "./controls.ts";
import { fileBox } from "./file-box.ts";
import { results } from "./result.ts";
import { tableCard } from "./table-card.ts";

const FORMATS = "CSV, TSV, Excel, h5ad, h5mu, Zarr, 10x, loom, Parquet, Arrow, NumPy, MATLAB and more.";

export function WorkbenchView({ bench }: { readonly bench: Workbench }): VNode {
  async function run(): Promise<void> {
    if (bench.running) return;
    const before = bench.results.get(bench.job);
    const obstacle = await bench.run();
    if (obstacle) goTo(obstacle.control);
    // Someone who has gone on to change something is not pulled away from it.
    else if (document.activeElement?.matches("body, .actions *"))
      document
        .getElementById(bench.results.get(bench.job) === before ? "status" : `result-${bench.job.command}`)
        ?.focus();
  }
  function onSubmit(event: Event): void {
    event.preventDefault();
    void run();
  }
  const step = (title: string, ...content: (VNode | false)[]): VNode =>
    h("div", { class: "step" }, h("h3", {}, title), ...content) as VNode;
  return h(
    "div",
    {},
    h(
      "form",
      { autocomplete: "off", novalidate: true, onSubmit },
      step(
        "Choose a job",
        h(
          "div",
          { class: "jobs", role: "radiogroup", "aria-label": "Job" },
          JOBS.map((job) => offer(bench, job)),
        ) as VNode,
      ),
      step("Choose your files", ...fileStep(bench)),
      step("Check the options, and run", optionStep(bench), actions(bench)),
    ),
    results(bench, run),
  ) as VNode;
}

function offer(bench: Workbench, job: Job): VNode {
  const onChange = (): void => bench.chooseJob(job);
  return h(
    "label",
    { class: "job", key: job.command },
    h("input", { type: "radio", name: "job", value: job.command, checked: job === bench.job, onChange }),
    h("strong", {}, job.title),
    h("small", {}, job.summary),
    bench.results.has(job) &&
      h("small", { class: "badge" }, bench.isStale(job) ? "Result out of date" : "Has a result"),
  ) as VNode;
}

function fileStep(bench: Workbench): VNode[] {
  const { job, settings } = bench;
  const used = slotsOf(settings);
  const unused = Object.entries(settings.files).flatMap(([slot, file]) =>
    file && !used.includes(slot) ? file.upload.name : [],
  );
  return [
    h("p", { class: "aside" }, FORMATS),
    h(
      "p",
      { class: "buttons" },
      button("Use the example", () => bench.useExample(), { id: "example" }),
      h("small", {}, job.story),
    ),
    h(
      "div",
      { class: "cards" },
      job.tables.map((table, k) => tableCard(bench, TABLE_SLOTS[k], table)),
    ),
    h(
      "p",
      { id: "unused", class: "aside", "aria-live": "polite" },
      unused.length > 0 &&
        `This job does not use these files, and keeps them for the jobs that do: ${unused.join(", ")}.`,
    ),
  ] as VNode[];
}

function optionStep(bench: Workbench): VNode {
  const { job, flags, files, options } = bench.settings;
  const isLabels = ({ name }: Flag): boolean => job.tables.some(({ labels }) => labels.flag === name);
  const shared = (flag: Flag): boolean => job.tables.length > 1 && FOR_ALL_FILES.includes(flag.name);
  const own = flags.filter((flag) => (flag.reading ? shared(flag) : !isLabels(flag)));
  const more = own.filter(({ name }) => !job.leading.includes(name));
  const changed = givenFlags(more, options).length + more.filter(({ name }) => files[name]).length;
  function control(flag: Flag): VNode {
    if (flag.name === "batch-column")
      return flagControl(bench, undefined, { ...flag, kind: "choice", choices: columnsOffered(bench) });
    if (flag.kind !== "file")
      return flagControl(bench, undefined, flag, labelOf(flag) + (flag.reading ? " of all files" : ""));
    return h(
      "div",
      { key: flag.name, class: "field wide" },
      h("span", {}, `${labelOf(flag)} (optional)`),
      fileBox(bench, slotOf(job, flag), labelOf(flag)),
      h("small", {}, plainly(bench, hintOf(flag))),
    ) as VNode;
  }
  const group = (some: readonly Flag[]): VNode[] =>
    [false, true].map(
      (isFile) =>
        h(
          "div",
          { class: "fields" },
          some.filter(({ kind }) => (kind === "file") === isFile).map(control),
        ) as VNode,
    );
  return h(
    "div",
    { id: "options" },
    group(own.filter(({ name }) => job.leading.includes(name))),
    h("details", {}, h("summary", {}, "More options", changed > 0 && ` (${changed} set)`), group(more)),
  ) as VNode;
}

/** The columns of both tables and of their files of labels, and the one that is chosen even if its file has gone. */
function columnsOffered({ previews, settings }: Workbench): string[] {
  const offers = TABLE_SLOTS.flatMap((slot) => [`${slot}-labels`, slot]).flatMap(
    (slot) => previews.ofFile(slot)?.columns ?? [],
  );
  return [...new Set([...offers.map(({ name }) => name), settings.options["batch-column"] ?? ""])].filter(
    Boolean,
  );
}

/** Run keeps its place while Cancel shows beside it, so that a second click on either cannot land on the other. */
function actions(bench: Workbench): VNode {
  const { running, status, failure } = bench;
  const { done, stage } = running?.progress ?? {};
  // A screen reader is told of each quarter, and not of each iteration.
  const quarters = Math.floor(4 * (done ?? 0));
  const progress = running && quarters > 0 && quarters < 4 ? ` ${25 * quarters}%` : "";
  return h(
    "div",
    {},
    h(
      "div",
      { class: "actions" },
      h(
        "button",
        { id: "run", class: "primary", type: "submit", "aria-disabled": running ? "true" : undefined },
        "Run",
      ),
      running && button("Cancel", () => running.stop.abort(), { id: "cancel" }),
      h("span", { id: "status", role: "status", tabindex: -1 }, status + progress),
      running &&
        h("progress", {
          key: String(done === undefined),
          "aria-label": "Progress",
          ...(done !== undefined && { value: done }),
        }),
      running && h("small", { id: "stage" }, stage),
    ),
    h(
      "div",
      { id: "failure", role: "alert" },
      failure.map((message) => remark(bench, message)),
    ),
  ) as VNode;
}
