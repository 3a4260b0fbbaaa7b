import { InputError } from "@coot/core";
import { LIMITS, loadReader, packFolder } from "@coot/io";
import type { Content, Disk, InputFile } from "@coot/jobs/internal/host";
import { filesOf } from "@coot/report/files";
import type { Outcome } from "@coot/report/outcome";
import type { Provenance } from "@coot/report/record";
import { basename } from "@coot/report/text";
import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";
import type { Upload } from "../messages.ts";

/** The user's files in place of a disk, and memory in place of `--out`. */
export class MemoryDisk implements Disk {
  readonly written: File[] = [];
  private readonly uploads: readonly Upload[];
  private readonly contents = new Map<string, Uint8Array>();

  constructor(uploads: readonly Upload[]) {
    this.uploads = uploads;
  }

  exists(path: string): boolean {
    return this.uploads.some(({ name }) => name === path);
  }

  isSameFile(first: string, second: string): boolean {
    return first === second;
  }

  async load(paths: readonly string[]): Promise<void> {
    for (const upload of this.uploads.filter(({ name }) => paths.includes(name))) {
      const content = await contentOf(upload);
      await loadReader(content);
      this.contents.set(upload.name, content);
    }
  }

  open(path: string): Uint8Array {
    const content = this.contents.get(path);
    if (content) return content;
    throw new InputError(`cannot read ${path}: it is not among the files that you chose`);
  }

  /** The browser's own digest is missing from pages that are served over plain HTTP. */
  sha256({ bytes }: InputFile): string {
    return bytesToHex(sha256(bytes));
  }

  prepareFolder(): void {}

  writeFolder(
    _folder: string,
    outcome: Outcome,
    provenance: Provenance,
    extras: ReadonlyMap<string, Content>,
  ): string[] {
    for (const [name, chunks] of filesOf(outcome, provenance)) this.written.push(new File([...chunks], name));
    for (const [name, content] of extras) this.writeFile(name, content);
    return this.written.map(({ name }) => name);
  }

  writeFile(path: string, content: Content): void {
    this.written.push(new File([content as BlobPart], basename(path)));
  }
}

async function contentOf({ name, files, paths }: Upload): Promise<Uint8Array> {
  if (files.reduce((total, { size }) => total + size, 0) > LIMITS.fileBytes)
    throw new InputError(`${name} is larger than the limit of ${LIMITS.fileBytes / 2 ** 20} MiB for a file`);
  const buffers = await Promise.all(files.map((file) => file.arrayBuffer())).catch(() => {
    throw new InputError(`cannot read ${name}: if it has changed since you chose it, choose it again`);
  });
  if (!paths) return new Uint8Array(buffers[0]);
  const members = new Map(paths.map((path, k) => [path, new Uint8Array(buffers[k])]));
  return packFolder(paths.toSorted(), (path) => members.get(path) as Uint8Array);
}
