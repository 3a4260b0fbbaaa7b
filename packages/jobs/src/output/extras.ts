// Files that a job writes beside its tables and its report: an annotated copy of an input, or a model.
import { InputError } from "@coot/core";
import type { Content, Disk, InputFile } from "../host.ts";

/** Makes a file's content, or declines to. It is called only if the file is to be written. */
type Make = () => Content | undefined | Promise<Content | undefined>;

export type Save = (make: Make) => void;

interface Extra {
  make?: Make;
}

export class Extras {
  private readonly failures: unknown[] = [];
  private readonly inFolder = new Map<string, Extra>();
  private readonly atPaths = new Map<string, Extra & { readonly isEarlier: (head: string) => boolean }>();

  /** Books a name in the folder of `--out`. If it is taken, as by two inputs of one name, the file gets a number. */
  book(wanted: string): Save {
    const plain = wanted.replace(/[\\/:]/g, "-");
    const taken = new Set(this.names.map((name) => name.toLowerCase()));
    let name = plain;
    for (let k = 2; taken.has(name.toLowerCase()); k++) name = plain.replace(/(\.[^.]*)?$/, `-${k}$1`);
    const extra: Extra = {};
    this.inFolder.set(name, extra);
    return (make) => void Object.assign(extra, { make });
  }

  bookPath(path: string | undefined, isEarlier: (head: string) => boolean): Save {
    const extra = { isEarlier };
    if (path !== undefined) this.atPaths.set(path, extra);
    return (make) => void Object.assign(extra, { make });
  }

  get names(): string[] {
    return [...this.inFolder.keys()];
  }

  /** Checks, before the solve, the files that have paths of their own. */
  prepare(disk: Disk, inputs: readonly InputFile[]): void {
    for (const [path, { isEarlier }] of this.atPaths) {
      if (!disk.writeFile) throw new InputError(`cannot write to "${path}": files cannot be saved here`);
      disk.prepareFile?.(path, isEarlier, inputs);
    }
  }

  /** The contents of the files in the folder. */
  async contents(): Promise<Map<string, Content>> {
    const contents = new Map<string, Content>();
    for (const [name, { make }] of this.inFolder) {
      await this.attempt(async () => {
        const content = await make?.();
        if (content !== undefined) contents.set(name, content);
      });
    }
    return contents;
  }

  /** Writes the files that have paths of their own, and returns those paths. */
  async write(disk: Disk): Promise<string[]> {
    const written: string[] = [];
    for (const [path, { make }] of this.atPaths) {
      await this.attempt(async () => {
        const content = await make?.();
        if (content === undefined) return;
        await disk.writeFile?.(path, content);
        written.push(path);
      });
    }
    return written;
  }

  /** Throws the first failure to make or write a file. It is held back until now so that the others are still written. */
  finish(): void {
    if (this.failures.length > 0) throw this.failures[0];
  }

  private attempt(step: () => Promise<void>): Promise<unknown> {
    return step().catch((error: unknown) => this.failures.push(error));
  }
}
