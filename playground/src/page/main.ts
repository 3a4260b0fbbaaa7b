import { commandLine, missingRoles, readingLine } from "../command-line.ts";
import type { Progress } from "../messages.ts";
import { byId } from "./dom.ts";
import { Form } from "./form.ts";
import { launch } from "./launch.ts";
import { clearResult, showResult } from "./result.ts";

/** The files are read again once typing has paused for this many milliseconds. */
const PAUSE = 250;
/** By the command's exit status. */
const ENDINGS: Readonly<Record<number, string>> = {
  0: "Done.",
  3: "Stopped before it had converged: see the warning in the report.",
};

const form = new Form(onChange);
const progress = byId<HTMLProgressElement>("progress");
let reading = new AbortController();
let running = new AbortController();
let timer: number | undefined;

function onChange(): void {
  const outdated = byId("result").querySelector("iframe") !== null;
  if (!outdated) clearResult();
  setStatus(outdated ? "The result below is from before this change. Run again to update it." : "");
  reading.abort();
  window.clearTimeout(timer);
  timer = window.setTimeout(read, PAUSE);
}

/** Shows how the command reads the files, before anything is solved. */
async function read(): Promise<void> {
  reading = new AbortController();
  const argv = readingLine(form.settings);
  form.say({ kind: "note", text: "Reading…" });
  const answer = argv
    ? await launch({ argv, uploads: form.uploads, dryRun: true }, reading.signal)
    : { previews: [], messages: [] };
  if (answer) form.showReading(answer);
}

async function run(): Promise<void> {
  const { settings, uploads } = form;
  const [missing] = missingRoles(settings);
  if (missing) {
    setStatus(`“${settings.job.inputs[missing]?.title}” needs a file first. Or use the example.`);
    form.slots[missing].focus();
    return;
  }
  const argv = commandLine(settings);
  running = new AbortController();
  clearResult();
  setBusy(true);
  setStatus("Working…");
  const answer = await launch({ argv, uploads, dryRun: false }, running.signal, showProgress);
  setBusy(false);
  if (answer) await showResult(argv, answer);
  setStatus(answer ? (ENDINGS[answer.status] ?? "There is no result: see why below.") : "Cancelled.");
}

/** Cancel takes the place of Run, and the keyboard's focus with it. */
function setBusy(busy: boolean): void {
  byId<HTMLFieldSetElement>("settings").disabled = busy;
  byId("run").hidden = busy;
  byId("cancel").hidden = !busy;
  byId(busy ? "cancel" : "run").focus();
  byId("stage").textContent = "";
  progress.hidden = !busy;
  progress.removeAttribute("value");
}

function showProgress({ done, stage }: Progress): void {
  progress.value = done;
  byId("stage").textContent = stage;
}

function setStatus(text: string): void {
  byId("status").textContent = text;
}

byId("form").onsubmit = (event: SubmitEvent): void => {
  event.preventDefault();
  void run();
};
byId("cancel").onclick = ({ detail }: MouseEvent): void => {
  // The second half of a double click on Run lands here.
  if (detail < 2) running.abort();
};
// A file that is dropped beside a box must not replace the page.
for (const type of ["dragover", "drop"]) window.addEventListener(type, (event) => event.preventDefault());
