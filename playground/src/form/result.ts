import { h, type VNode } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { JOBS, type Job } from "../jobs.ts";
import { forShell } from "../state/command-line.ts";
import type { Result, Workbench } from "../state/workbench.ts";
import { button, goTo, remark } from "./controls.ts";

/** Every job's result stays in the page as the reader left it. Only the chosen job's is in view. */
export function results(bench: Workbench, run: () => void): VNode {
  const kept = JOBS.filter((job) => job !== bench.job && bench.results.has(job));
  const show = (job: Job) => (): void => {
    bench.chooseJob(job);
    document.getElementById(`result-${job.command}`)?.focus();
  };
  return h(
    "div",
    {},
    kept.length > 0 &&
      h(
        "p",
        { id: "kept", class: "buttons" },
        h("small", {}, "Results kept from other jobs:"),
        kept.map((job) => button(job.title, show(job), { class: "quiet" })),
      ),
    JOBS.map((job) => {
      const result = bench.results.get(job);
      return result && resultOf(bench, job, result, run);
    }),
  ) as VNode;
}

function resultOf(bench: Workbench, job: Job, result: Result, run: () => void): VNode {
  const { files, addresses, messages, argv, report } = result;
  const [chosen, stale] = [job === bench.job, bench.isStale(job)];
  const [all, ...each] = files.map(({ name }, k) =>
    h(
      "a",
      { class: k === 0 ? "button primary" : undefined, href: addresses[k], download: name },
      k === 0 ? "Download all" : name,
    ),
  );
  const said = (kind: string): VNode[] =>
    chosen
      ? messages.filter((message) => message.kind === kind).map((message) => remark(bench, message))
      : [];
  function again(): void {
    goTo("run");
    run();
  }
  return h(
    "section",
    {
      key: job.command,
      id: `result-${job.command}`,
      class: stale ? "result stale" : "result",
      hidden: !chosen,
      tabindex: -1,
      "aria-label": `Result of “${job.title}”`,
    },
    h("h2", {}, "Your result"),
    h(
      "div",
      { role: "status" },
      stale &&
        h(
          "p",
          { class: "warning buttons" },
          h(
            "span",
            {},
            h("strong", {}, "Out of date. "),
            "The files or options have changed since this result was made.",
          ),
          button("Run again", again),
        ),
    ),
    said("warning"),
    h("p", { class: "buttons downloads" }, all, each),
    h(CommandLine, { line: forShell(argv) }),
    h("details", {}, h("summary", {}, "How the files were read"), said("note")),
    h(Report, { key: addresses[0], report }),
  ) as VNode;
}

function CommandLine({ line }: { readonly line: string }): VNode {
  const [copied, setCopied] = useState("");
  const code = useRef<HTMLElement>(null);
  async function copy(): Promise<void> {
    // Where the page may not use the clipboard, the line is at least selected.
    if (code.current) getSelection()?.selectAllChildren(code.current);
    await navigator.clipboard?.writeText(line).then(
      () => setCopied(line),
      () => {},
    );
  }
  return h(
    "div",
    { class: "terminal" },
    h("small", {}, "The same job in a terminal, in the folder of your files"),
    h(
      "p",
      {},
      h("code", { ref: code }, line),
      button(copied === line ? "Copied" : "Copy", copy, { class: "quiet", "aria-live": "polite" }),
    ),
  ) as VNode;
}

/** The report runs its script apart from the page, and says how tall it is. The page shows its warnings, with controls. */
function Report({ report }: { readonly report: string }): VNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const [source] = useState(() => report.replace("<body>", '<body class="embedded">'));
  useEffect(() => {
    function resize({ source, data }: MessageEvent): void {
      if (source === frame.current?.contentWindow && frame.current && data.height > 0)
        frame.current.style.height = `${Number(data.height) + 2}px`;
    }
    window.addEventListener("message", resize);
    // The report is loaded only now, so that its first word is heard.
    frame.current?.setAttribute("srcdoc", source);
    return (): void => window.removeEventListener("message", resize);
  }, [source]);
  return h("iframe", { ref: frame, title: "Report", sandbox: "allow-scripts allow-downloads" }) as VNode;
}
