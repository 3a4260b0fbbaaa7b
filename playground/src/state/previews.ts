// Keeps a preview of each chosen file in step with the settings.
import type { FilePreview, Preview, PreviewRequest } from "@coot/jobs/internal/preview";
import { type Slot, TABLE_SLOTS } from "../jobs.ts";
import type { Task } from "../messages.ts";
import { asWords, givenFlags, partOf, type Settings, slotsOf } from "./command-line.ts";
import { describeCrash, launch } from "./launch.ts";

interface Entry {
  /** Stands for all that the preview depends on, and for its files alone. */
  readonly key: string;
  readonly stamps: readonly (string | undefined)[];
  readonly stop: AbortController;
  done?: Promise<void>;
  pending: boolean;
  preview?: Preview;
}

/** The files are read again once typing has paused for this many milliseconds. */
const PAUSE = 150;

export class Previews {
  /** A table shares its entry with its file of labels. */
  private readonly entries = new Map<Slot, Entry>();
  private readonly onChange: () => void;

  constructor(onChange: () => void) {
    this.onChange = onChange;
  }

  of(slot: Slot): Preview | undefined {
    return this.entries.get(ownerOf(slot))?.preview;
  }

  ofFile(slot: Slot): FilePreview | undefined {
    return this.of(slot)?.[slot === "first" || slot === "second" ? "table" : "list"];
  }

  isPending(slot: Slot): boolean {
    return this.entries.get(ownerOf(slot))?.pending ?? false;
  }

  async settled(): Promise<void> {
    while ([...this.entries.values()].some(({ pending }) => pending))
      await Promise.all([...this.entries.values()].map(({ done }) => done));
  }

  update(settings: Settings): void {
    for (const slot of new Set(slotsOf(settings).map(ownerOf))) {
      const { task, stamps } = taskFor(settings, slot);
      const key = JSON.stringify([task.request, stamps]);
      const last = this.entries.get(slot);
      if (last?.key === key) continue;
      last?.stop.abort();
      // A file that is read again keeps its menus meanwhile, so that the one in use stays in place.
      const [sameTable, sameList] = stamps.map((stamp, k) => stamp === last?.stamps[k]);
      const kept = { ...(sameTable && last?.preview), list: sameList ? last?.preview?.list : undefined };
      const entry: Entry = {
        key,
        stamps,
        stop: new AbortController(),
        pending: task.uploads.length > 0,
        preview: kept,
      };
      if (entry.pending) entry.done = this.read(entry, task);
      this.entries.set(slot, entry);
    }
  }

  private async read(entry: Entry, task: Task<"preview">): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
    entry.preview = await launch(task, entry.stop.signal).catch((error: Error): Preview => {
      const failed: FilePreview = {
        tables: [],
        columns: [],
        messages: [{ kind: "error", text: describeCrash(error) }],
      };
      return task.request.table ? { table: failed } : { list: failed };
    });
    entry.pending = false;
    this.onChange();
  }
}

function ownerOf(slot: Slot): Slot {
  return slot.replace(/^(first|second)-labels$/, "$1");
}

function taskFor(settings: Settings, slot: Slot): Pick<Entry, "stamps"> & { task: Task<"preview"> } {
  const { files, flags, options } = settings;
  const used = (name: Slot): (typeof files)[Slot] =>
    slotsOf(settings).includes(name) ? files[name] : undefined;
  const isTable = (TABLE_SLOTS as readonly Slot[]).includes(slot);
  const [table, list] = isTable ? [files[slot], used(`${slot}-labels`)] : [undefined, files[slot]];
  const reading = flags.filter((flag) => flag.reading);
  const request: PreviewRequest = {
    table: table && partOf(table),
    list: list && partOf(list),
    flags: [options, table?.values ?? {}].flatMap((values) => asWords(givenFlags(reading, values))),
    labelCopy: (slot === "second" && files.first?.values["label-column"]) || undefined,
    batchColumn: options["batch-column"] || undefined,
  };
  return {
    task: { kind: "preview", request, uploads: [table, list].flatMap((file) => file?.upload ?? []) },
    stamps: [table?.upload.stamp, list?.upload.stamp],
  };
}
