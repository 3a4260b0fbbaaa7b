import { h, render } from "preact";
import { Demonstration } from "./demonstration/demonstration.ts";
import { WorkbenchView } from "./form/form.ts";
import type { Flag } from "./jobs.ts";
import { Workbench } from "./state/workbench.ts";

/** Filled in by scripts/site.ts. */
declare const COMMAND_FLAGS: Readonly<Record<string, readonly Flag[]>>;

const [stage, desk] = ["demonstration", "workbench"].map((id) => document.getElementById(id) as HTMLElement);
const bench: Workbench = new Workbench(COMMAND_FLAGS, draw);

function draw(): void {
  render(h(WorkbenchView, { bench }), desk);
}

stage.replaceChildren();
render(h(Demonstration, {}), stage);
draw();

// A file that is dropped beside a box must not replace the page.
for (const type of ["dragover", "drop"]) window.addEventListener(type, (event) => event.preventDefault());
