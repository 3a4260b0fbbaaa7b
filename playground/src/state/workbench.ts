// All that the user has chosen and been given, for every job. The form is drawn from this alone.
import type { Message } from "@coot/jobs/internal/preview";
import { type Flag, JOBS, type Job, type Slot, TABLE_SLOTS } from "../jobs.ts";
import type { Answer, Progress, Upload } from "../messages.ts";
import { type ChosenFile, commandLine, type Settings, slotsOf } from "./command-line.ts";
import { EXAMPLES } from "./examples.ts";
import { describeCrash, launch } from "./launch.ts";
import { Previews } from "./previews.ts";
import { withRemedies } from "./remedies.ts";

export interface Result extends Answer {
  readonly argv: readonly string[];
  readonly signature: string;
  readonly report: string;
  /** An address for each of `files`. The browser holds each in memory until it is revoked. */
  readonly addresses: readonly string[];
}

/** Something that the user must do before a job can run, and the control for it. */
export interface Obstacle {
  readonly text: string;
  readonly control: string;
}

const EXAMPLE_STAMP = "example ";
/** By the command's exit status. */
const ENDINGS: Readonly<Record<number, string>> = {
  0: "Done.",
  3: "Stopped before it had converged: see the warning.",
};

export class Workbench {
  job: Job = JOBS[0];
  readonly results = new Map<Job, Result>();
  readonly previews: Previews;
  running?: { readonly job: Job; readonly stop: AbortController; progress?: Progress };
  status = "";
  /** Why the last run gave no result. */
  failure: readonly Message[] = [];
  private readonly all = new Map<Job, Settings>();
  /** The jobs whose files the user has set. Any other takes over the files of the job before it. */
  private readonly settled = new Set<Job>();
  private readonly redraw: () => void;

  constructor(flags: Readonly<Record<string, readonly Flag[]>>, redraw: () => void) {
    this.redraw = redraw;
    this.previews = new Previews(redraw);
    for (const job of JOBS) this.all.set(job, { job, flags: flags[job.command], files: {}, options: {} });
  }

  get settings(): Settings {
    return this.all.get(this.job) as Settings;
  }

  /** Whether the job's files or options have changed since its result was made. */
  isStale(job: Job): boolean {
    return this.results.get(job)?.signature !== signatureOf(this.all.get(job) as Settings);
  }

  /** Whether the table may be a list of rows, columns and values, and the user has not said. */
  asksLayout(slot: Slot): boolean {
    const file = this.settings.files[slot];
    if (!file || file.values.long) return false;
    const { messages = [], choice } = this.previews.ofFile(slot) ?? {};
    return choice?.option === "long" || messages.some((message) => this.isLayoutDoubt(message));
  }

  isLayoutDoubt({ kind, text }: Message): boolean {
    const offersList = withRemedies(text, this.settings).some(
      (piece) => typeof piece !== "string" && piece.flag?.name === "long" && piece.value === "yes",
    );
    return kind === "warning" && offersList;
  }

  chooseJob(job: Job): void {
    const { files } = this.settings;
    this.job = job;
    this.update(this.settled.has(job) ? {} : { files });
  }

  useExample(): void {
    const files = Object.entries(this.job.example).map(([slot, name]): [Slot, ChosenFile] => [
      slot,
      {
        upload: { name, stamp: EXAMPLE_STAMP + name, files: [new File([EXAMPLES[name]], name)] },
        values: {},
      },
    ]);
    this.settled.add(this.job);
    this.update({ files: Object.fromEntries(files), options: {} });
  }

  /** Takes one upload, or both tables at once. */
  receive(slot: Slot, uploads: readonly Upload[]): void {
    const slots = slot === "first" ? TABLE_SLOTS.slice(0, this.job.tables.length) : [slot];
    if (uploads.length > slots.length) {
      this.failure = [
        { kind: "error", text: "each box takes one file, one folder, or the three files of a 10x sample" },
      ];
      this.redraw();
      return;
    }
    // The example's labels and anchors must not be taken for those of the user's table.
    const endsExample = slot === "first" || slot === "second";
    const files = Object.fromEntries(
      Object.entries(this.settings.files).filter(
        ([other, file]) =>
          !slots.slice(0, uploads.length).includes(other as never) &&
          !(endsExample && file?.upload.stamp.startsWith(EXAMPLE_STAMP)),
      ),
    );
    for (const [k, upload] of uploads.entries())
      files[slots[k]] = { upload: namedApart(upload, files), values: {} };
    this.setFiles(files);
    // A table has its labels in a column or in a file, and not in both.
    if (slot.endsWith("-labels")) this.set(slot.replace("-labels", ""), "label-column", "");
  }

  remove(slot: Slot): void {
    this.setFiles({ ...this.settings.files, [slot]: undefined });
  }

  /** Sets a value of the file in `slot`, or without one an option of the job. */
  set(slot: Slot | undefined, name: string, value: string): void {
    const { files, options } = this.settings;
    const file = slot && files[slot];
    if (slot === undefined) this.update({ options: { ...options, [name]: value } });
    if (!file) return;
    // Another sheet has other columns.
    const values = name === "part" ? { part: value } : { ...file.values, [name]: value };
    this.setFiles({ ...files, [slot]: { ...file, values } });
  }

  /** Runs the job, unless something stands in the way. */
  async run(): Promise<Obstacle | undefined> {
    const { job } = this;
    const running: Workbench["running"] = { job, stop: new AbortController() };
    const { signal } = running.stop;
    this.running = running;
    this.failure = [];
    this.say("Working…");
    await Promise.race([
      this.previews.settled(),
      new Promise((resolve) => signal.addEventListener("abort", resolve)),
    ]);
    const obstacle = signal.aborted || job !== this.job ? undefined : this.findObstacle();
    const status = obstacle?.text ?? (await this.solve(running));
    this.running = undefined;
    this.say(status);
    return obstacle;
  }

  private async solve(running: NonNullable<Workbench["running"]>): Promise<string> {
    const { job, stop } = running;
    const settings = this.all.get(job) as Settings;
    const argv = commandLine(settings);
    const uploads = slotsOf(settings).flatMap((slot) => settings.files[slot]?.upload ?? []);
    this.settled.add(job);
    const answer = await launch({ kind: "run", request: argv, uploads }, stop.signal, (progress) => {
      running.progress = progress;
      this.redraw();
    }).catch(
      (error): Answer => ({
        status: 1,
        files: [],
        messages: [{ kind: "error", text: describeCrash(error) }],
      }),
    );
    if (!answer) return "Cancelled.";
    const report = await answer.files.find(({ name }) => name === "report.html")?.text();
    if (report === undefined) {
      this.job = job;
      this.previews.update(this.settings);
      this.failure = answer.messages.filter(({ kind }) => kind === "error");
      return "The job could not be done.";
    }
    for (const address of this.results.get(job)?.addresses ?? []) URL.revokeObjectURL(address);
    const addresses = answer.files.map((file) => URL.createObjectURL(file));
    this.results.set(job, { ...answer, argv, signature: signatureOf(settings), report, addresses });
    return job === this.job ? ENDINGS[answer.status] : `“${job.title}” has its result.`;
  }

  private findObstacle(): Obstacle | undefined {
    const { files } = this.settings;
    for (const [k, { title, labels }] of this.job.tables.entries()) {
      const slot = TABLE_SLOTS[k];
      const name = files[slot]?.upload.name;
      const preview = this.previews.of(slot);
      if (!name)
        return { text: `“${title}” needs a file first. Or use the example.`, control: `${slot}-file` };
      if (this.asksLayout(slot))
        return { text: `First say whether ${name} is a list.`, control: `${slot}-question` };
      for (const asking of [slot, `${slot}-labels`]) {
        if (this.previews.ofFile(asking)?.choice?.option === "variable")
          return {
            text: `First choose what to read from ${files[asking]?.upload.name}.`,
            control: `${asking}-menu`,
          };
      }
      if (labels.needed && preview?.corner && !preview.labels && !files[`${slot}-labels`])
        return {
          text: `${name} needs its labels: choose their column, or a file.`,
          control: `${slot}-label-column`,
        };
    }
    return undefined;
  }

  private say(status: string): void {
    this.status = status;
    this.redraw();
  }

  private setFiles(files: Settings["files"]): void {
    this.settled.add(this.job);
    this.update({ files });
  }

  private update(change: Partial<Settings>): void {
    this.all.set(this.job, { ...this.settings, ...change });
    this.previews.update(this.settings);
    this.failure = [];
    this.say(this.running ? this.status : "");
  }
}

function signatureOf(settings: Settings): string {
  return JSON.stringify([
    commandLine(settings),
    slotsOf(settings).map((slot) => settings.files[slot]?.upload.stamp),
  ]);
}

/** Two different files may share a name. One file may also be given twice, for two of its sheets. */
function namedApart(upload: Upload, files: Settings["files"]): Upload {
  const others = Object.values(files).flatMap((file) => file?.upload ?? []);
  let { name } = upload;
  for (let copy = 2; others.some((other) => other.name === name && other.stamp !== upload.stamp); copy++)
    name = `${copy}/${upload.name}`;
  return { ...upload, name };
}
