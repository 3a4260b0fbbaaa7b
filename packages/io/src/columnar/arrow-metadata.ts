import { latin1, readUnsigned, startsWith, take } from "../bytes.ts";
import { checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";

/**
 * Arrow describes itself in FlatBuffers, whose lists flechette allocates at whatever length they claim. So each list
 * is first checked to lie within the file. A layout gives, by field number, the fields of a table that lead to lists.
 */
type Layout = Readonly<Record<number, Member>>;
type Member =
  /** A list of items of this many bytes. */
  | number
  | { readonly table: Layout }
  | { readonly tables: () => Layout }
  /** A table whose kind is in the field before. */
  | { readonly union: Readonly<Record<number, Layout>> };

const PAIRS: Member = { tables: () => ({}) };
const FIELD: Layout = { 3: { union: { 14: { 1: 4 } } }, 5: { tables: () => FIELD }, 6: PAIRS };
const SCHEMA: Layout = { 1: { tables: () => FIELD }, 2: PAIRS };
const BATCH: Layout = { 1: 16, 2: 16, 4: 8 };
const DICTIONARY = 2;
const MESSAGE: Layout = {
  2: { union: { 1: SCHEMA, [DICTIONARY]: { 1: { table: BATCH } }, 3: BATCH } },
  4: PAIRS,
};
const FOOTER: Layout = { 1: { table: SCHEMA }, 2: 24, 3: 24, 4: PAIRS };
const CONTINUATION = 0xffffffff;

export function checkArrowMetadata(bytes: Uint8Array): void {
  if (!startsWith(bytes, "ARROW1")) {
    for (let at: number | undefined = 0; at !== undefined && at < bytes.length; )
      at = checkMessage(bytes, at);
    return;
  }
  const { dictionaries, records } = readFooter(bytes);
  for (const at of [...dictionaries, ...records]) checkMessage(bytes, readUnsigned(bytes, at, 8));
}

/** Where a file's footer starts, and where in the file it holds the offset of each dictionary and each batch of records. */
export function readFooter(bytes: Uint8Array): { start: number; dictionaries: number[]; records: number[] } {
  if (latin1(bytes.subarray(-6)) !== "ARROW1") throw damaged("its Arrow footer is missing");
  const length = readUnsigned(bytes, bytes.length - 10, 4);
  const start = bytes.length - 10 - length;
  const footer = new FlatBuffer(take(bytes, start, length), FOOTER);
  const list = (field: number): number[] => footer.items(footer.root, field, 24).map((at) => start + at);
  return { start, dictionaries: list(2), records: list(3) };
}

/** Returns where the next message starts, or nothing at the end of the stream. */
function checkMessage(bytes: Uint8Array, start: number): number | undefined {
  const at = readUnsigned(bytes, start, 4) === CONTINUATION ? start + 4 : start;
  const length = readUnsigned(bytes, at, 4);
  if (length === 0) return undefined;
  const message = new FlatBuffer(take(bytes, at + 4, length), MESSAGE);
  checkDictionary(message);
  const body = take(bytes, at + 4 + length, message.integer(message.root, 3, 8));
  return at + 4 + length + body.length;
}

/** flechette expands a dictionary as soon as it meets it, to the length that its first column claims. */
function checkDictionary(message: FlatBuffer): void {
  if (message.integer(message.root, 1, 1) !== DICTIONARY) return;
  const batch = message.table(message.table(message.root, 2), 1);
  const length = message.integer(batch, 0, 8);
  checkSize(length, 1);
  if (readUnsigned(message.bytes, message.items(batch, 1, 16)[0], 8) !== length)
    throw damaged("a dictionary is unreadable");
}

/** A FlatBuffer that has been checked against a layout. Positions count bytes from its start. */
class FlatBuffer {
  readonly bytes: Uint8Array;
  readonly root: number;
  /** Tables may share their parts, so the work is bounded too. */
  private visitsLeft: number;

  constructor(bytes: Uint8Array, layout: Layout) {
    this.bytes = bytes;
    this.visitsLeft = bytes.length;
    this.root = this.follow(0);
    this.check(this.root, layout);
  }

  /** A table starts with the signed distance back to its list of field positions. */
  private field(table: number, number: number): number | undefined {
    const positions = table - (readUnsigned(this.bytes, table, 4) | 0);
    const slot = 4 + 2 * number;
    const offset =
      slot < readUnsigned(this.bytes, positions, 2) ? readUnsigned(this.bytes, positions + slot, 2) : 0;
    return offset === 0 ? undefined : table + offset;
  }

  integer(table: number, number: number, size: number): number {
    const field = this.field(table, number);
    return field === undefined ? 0 : readUnsigned(this.bytes, field, size);
  }

  table(table: number, number: number): number {
    return this.follow(this.field(table, number) ?? -1);
  }

  items(table: number, number: number, size: number): number[] {
    const field = this.field(table, number);
    if (field === undefined) return [];
    const list = this.follow(field);
    const length = take(this.bytes, list + 4, size * readUnsigned(this.bytes, list, 4)).length / size;
    return Array.from({ length }, (_, k) => list + 4 + k * size);
  }

  private follow(at: number): number {
    return at + readUnsigned(this.bytes, at, 4);
  }

  private check(table: number, layout: Layout): void {
    if (--this.visitsLeft < 0) throw damaged("its Arrow schema is unreadable");
    for (const [key, member] of Object.entries(layout)) {
      const number = Number(key);
      const field = this.field(table, number);
      if (field === undefined) continue;
      if (typeof member === "number") this.items(table, number, member);
      else if ("table" in member) this.check(this.follow(field), member.table);
      else if ("tables" in member)
        for (const at of this.items(table, number, 4)) this.check(this.follow(at), member.tables());
      else this.check(this.follow(field), member.union[this.integer(table, number - 1, 1)] ?? {});
    }
  }
}
