import { forShell } from "../command-line.ts";
import type { Answer } from "../messages.ts";
import { byId, type Child, element } from "./dom.ts";
import { showMessage } from "./remarks.ts";

const section = byId("result");
/** The downloads on show. The browser holds each in memory until its address is revoked. */
const addresses: string[] = [];

export function clearResult(): void {
  section.hidden = true;
  section.replaceChildren();
  for (const address of addresses.splice(0)) URL.revokeObjectURL(address);
}

/** Shows the files and the report, or else why there are none, and takes the keyboard there. */
export async function showResult(
  argv: readonly string[],
  { files, messages, output }: Answer,
): Promise<void> {
  const report = await files.find(({ name }) => name === "report.html")?.text();
  const told = messages.map(showMessage);
  const parts =
    report === undefined
      ? [...told, ...(output ? [element("pre", {}, output)] : [])]
      : [
          element("h2", {}, "Your result"),
          element("div", { class: "downloads" }, ...files.map(download)),
          frame(report),
          element("p", { class: "hint" }, "The same from a terminal:"),
          element("pre", {}, forShell(argv)),
          element("details", {}, element("summary", {}, "What the command said"), ...told),
        ];
  section.replaceChildren(...parts);
  section.hidden = false;
  section.focus({ preventScroll: true });
  byId("run").scrollIntoView();
}

function download(file: File): Child {
  const href = URL.createObjectURL(file);
  addresses.push(href);
  const whole = file.name.endsWith(".zip");
  const attributes = { class: whole ? "download primary" : "download", href, download: file.name };
  return element("a", attributes, whole ? "Download all" : file.name);
}

/** The sandbox runs no script. It shares the page's origin only so that the frame can be as tall as the report. */
function frame(report: string): HTMLIFrameElement {
  const iframe = element("iframe", {
    title: "Report",
    sandbox: "allow-same-origin",
    srcdoc: report.replace(/<script>.*<\/script>/s, ""),
  });
  iframe.onload = (): void => {
    const root = iframe.contentDocument?.documentElement;
    if (!root) return;
    new ResizeObserver(() => {
      iframe.style.height = `${root.offsetHeight + 1}px`;
    }).observe(root);
  };
  return iframe;
}
