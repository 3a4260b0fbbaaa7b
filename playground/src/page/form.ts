import { argumentOf, type Settings } from "../command-line.ts";
import { JOBS, type Job, ROLES, type Role } from "../jobs.ts";
import type { Answer, Message, Upload } from "../messages.ts";
import { byId, element } from "./dom.ts";
import { showMessage } from "./remarks.ts";
import { Slot } from "./slot.ts";

type Field = HTMLInputElement | HTMLSelectElement;

/** The three steps above the Run button. */
export class Form {
  readonly slots: Readonly<Record<Role, Slot>>;
  private job: Job = JOBS[0];
  private example: Upload[] = [];
  private readonly fields = Array.from(document.querySelectorAll<Field>(".options [name]"));
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
    const slots = ROLES.map((role) => [role, new Slot(role, (files) => this.receive(role, files))]);
    this.slots = Object.fromEntries(slots);
    byId("slots").append(...ROLES.map((role) => this.slots[role].element));
    byId("jobs").replaceChildren(...JOBS.map((job) => this.offer(job)));
    byId("example").onclick = (): Promise<void> => this.useExample();
    byId("settings").oninput = ({ target }: Event): void => {
      // A new job or file reports itself, once it is in place.
      if (!["radio", "file"].includes((target as Field).type)) onChange();
    };
    this.showJob();
  }

  get settings(): Settings {
    const shown = this.fields.filter((field) => !field.closest("[hidden]"));
    return {
      job: this.job,
      choices: Object.fromEntries(ROLES.map((role) => [role, this.slots[role].choice])),
      options: Object.fromEntries(shown.map(({ name, value }) => [name, value.trim()])),
    };
  }

  get uploads(): Upload[] {
    return ROLES.flatMap((role) => (this.job.inputs[role] && this.slots[role].upload) ?? []);
  }

  /** Puts each table and each message under its file. Messages about no one file go below them all. */
  showReading({ previews, messages }: Pick<Answer, "previews" | "messages">): void {
    const rest = new Set(messages);
    for (const slot of Object.values(this.slots)) {
      const name = slot.element.hidden ? undefined : argumentOf(slot.choice);
      const own = [...rest].filter(({ text }) => name && text.startsWith(`${name}: `));
      for (const message of own) rest.delete(message);
      slot.showReading(
        previews.find((preview) => preview.name === name),
        own.map(({ kind, text }) => ({
          kind,
          text: text.slice(`${name}: `.length).replace(/^\d+ x \d+(; |$)/, ""),
        })),
      );
    }
    this.say(...rest);
  }

  say(...messages: readonly Message[]): void {
    byId("reading").replaceChildren(...messages.map(showMessage));
  }

  private offer(job: Job): HTMLElement {
    const radio = element("input", { type: "radio", name: "job", value: job.command });
    radio.checked = job === this.job;
    radio.onchange = (): void => {
      this.job = job;
      this.showJob();
      this.onChange();
    };
    const summary = element("span", { class: "hint" }, job.summary);
    const command = element("code", { class: "hint" }, `coot ${job.command}`);
    return element("label", { class: "job" }, radio, element("strong", {}, job.title), summary, command);
  }

  private showJob(): void {
    for (const role of ROLES) this.slots[role].describe(this.job.inputs[role]);
    for (const label of Array.from(document.querySelectorAll<HTMLElement>("[data-job]")))
      label.hidden = label.dataset.job !== this.job.command;
    byId("example-story").textContent = this.job.story;
  }

  private async useExample(): Promise<void> {
    const { EXAMPLES } = await import("./examples.ts");
    for (const role of ROLES) {
      const name = this.job.inputs[role]?.example;
      this.slots[role].fill(name ? { name, files: [new File([EXAMPLES[name]], name)] } : undefined);
    }
    for (const field of this.fields) field.value = "";
    this.example = this.uploads;
    this.onChange();
  }

  /** Takes no file, one, the files of a 10x folder, or both tables at once. */
  private receive(role: Role, files: readonly File[]): void {
    if (files.length > 0 && !this.job.inputs[role]?.flag) {
      // The example's labels and anchors must not be taken for those of the user's table.
      for (const slot of Object.values(this.slots))
        if (slot.upload && this.example.includes(slot.upload)) slot.fill(undefined);
    }
    const isFolder = files.length > 1 && files.some(({ name }) => /matrix\.mtx(\.gz)?$/.test(name));
    if (files.length === 0) this.slots[role].fill(undefined);
    else if (files.length === 1 || isFolder) this.place(role, isFolder ? "10x-folder" : files[0].name, files);
    else if (files.length === 2 && role === "first" && this.job.inputs.second) {
      this.slots.second.fill(undefined);
      this.place("first", files[0].name, [files[0]]);
      this.place("second", files[1].name, [files[1]]);
    } else {
      this.say({ kind: "error", text: "each box takes one file, or the files of one 10x folder" });
      return;
    }
    this.onChange();
  }

  /** Files from two folders may share a name, and a name that starts with a dash would be taken for a flag. */
  private place(role: Role, given: string, files: readonly File[]): void {
    const taken = ROLES.filter((other) => other !== role).map((other) => this.slots[other].upload?.name);
    let name = given.replace(/^-/, "./-");
    for (let copy = 2; taken.includes(name); copy++) name = `${copy}/${given}`;
    this.slots[role].fill({ name, files });
  }
}
