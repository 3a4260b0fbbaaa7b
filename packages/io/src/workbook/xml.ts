import { Parser } from "htmlparser2";
import type { Archive } from "../archive/zip.ts";
import { checkCellLength } from "../limits.ts";
import { damaged } from "../messages.ts";

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Tags come without their namespace prefix. */
export interface Visitor {
  open?(tag: string, attributes: Attributes): void;
  /** `text` is what stands between the tags of an element that holds no others. */
  close?(tag: string, text: string): void;
}

const DEEPEST = 64;
const CHUNK_BYTES = 2 ** 20;

/** Streams one XML part of a workbook past the visitor. Only XML's own entities are expanded. */
export function visit(archive: Archive, path: string, visitor: Visitor): void {
  const bytes = archive.get(path)?.();
  if (bytes === undefined) throw damaged("a part of the workbook is missing");
  let text = "";
  let depth = 0;
  const local = (tag: string): string => tag.slice(tag.indexOf(":") + 1);
  const parser = new Parser(
    {
      onopentag(tag: string, attributes: Attributes): void {
        if (++depth > DEEPEST) throw damaged("its XML is nested too deeply");
        text = "";
        visitor.open?.(local(tag), attributes);
      },
      ontext(more: string): void {
        text += more;
        checkCellLength(text.length);
      },
      onclosetag(tag: string): void {
        depth--;
        visitor.close?.(local(tag), text);
        text = "";
      },
    },
    { xmlMode: true },
  );
  const decoder = new TextDecoder();
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    parser.write(decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true }));
  }
  if (depth !== 0) throw damaged("its XML ends early");
}

/** The attributes of every element with this tag. */
export function collect(archive: Archive, path: string, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  visit(archive, path, { open: (tag, attributes) => tag === wanted && found.push(attributes) });
  return found;
}

/** Gathers the runs of one string, without the phonetic guides that Japanese workbooks add. */
export class RichText {
  private runs = "";
  private kept = 0;

  close(tag: string, text: string): void {
    if (tag === "t") {
      this.kept = this.runs.length;
      this.runs += text;
      checkCellLength(this.runs.length);
    }
    if (tag === "rPh") this.runs = this.runs.slice(0, this.kept);
  }

  /** The string so far, which starts the next one. */
  take(): string {
    const escaped = this.runs;
    this.runs = "";
    return escaped
      .replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      .trim();
  }
}
