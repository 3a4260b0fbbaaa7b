import { InputError } from "@coot/core";
import { describe } from "@coot/core/internal/checks";

/** A PrefLib file of strict, complete orders. */
export interface Ballots {
  /** Candidates numbered from 0, best first. */
  readonly orders: number[][];
  /** The number of voters who cast each order. */
  readonly counts: number[];
  readonly voters: number;
  readonly candidates: string[];
}

interface Line {
  readonly text: string;
  /** "votes.soc, line 3" */
  readonly place: string;
}

interface Sections {
  /** By PrefLib's keys, such as "NUMBER VOTERS". */
  readonly header: Map<string, Line>;
  readonly votes: Line[];
}

/** Reads `count: order` lines under a `# KEY: value` header, or the layout that PrefLib used before 2022. */
export function readSoc(text: string, name: string): Ballots {
  const lines = text
    .split(/\r\n|\r|\n/)
    .map((line, index) => ({ text: line.trim(), place: `${name}, line ${index + 1}` }))
    .filter((line) => line.text !== "");
  const { header, votes } = /^\d+$/.test(lines[0]?.text ?? "") ? splitOldLayout(lines) : splitLayout(lines);
  if (votes.length === 0) throw new InputError(`${name} has no votes; expected lines such as "3: 2,1,3"`);

  const parsed = votes.map(readVote);
  const size =
    declared(header, "NUMBER ALTERNATIVES") ??
    parsed.reduce((most, { order }) => Math.max(most, order.length), 0);
  for (const [index, { order }] of parsed.entries()) checkOrder(order, size, votes[index]);
  const counts = parsed.map(({ count }) => count);
  const voters = counts.reduce((total, count) => total + count, 0);
  checkTotal(header, "NUMBER VOTERS", voters);
  checkTotal(header, "NUMBER UNIQUE ORDERS", votes.length);

  const candidates = Array.from(
    { length: size },
    (_, k) => header.get(`ALTERNATIVE NAME ${k + 1}`)?.text || `${k + 1}`,
  );
  return { orders: parsed.map(({ order }) => order.map((id) => id - 1)), counts, voters, candidates };
}

function splitLayout(lines: readonly Line[]): Sections {
  const header = new Map<string, Line>();
  for (const { text, place } of lines) {
    const colon = text.indexOf(":");
    if (!text.startsWith("#") || colon < 0) continue;
    header.set(text.slice(1, colon).trim().toUpperCase(), { text: text.slice(colon + 1).trim(), place });
  }
  return { header, votes: lines.filter(({ text }) => !text.startsWith("#")) };
}

/** The number of candidates, an `id,name` line for each, a line of three totals, then `count,order` lines. */
function splitOldLayout([first, ...rest]: readonly Line[]): Sections {
  const size = Number(first.text);
  const totals = rest[size]?.text.match(/^(\d+) *, *\d+ *, *(\d+)$/);
  if (!totals) {
    throw new InputError(
      `${first.place}: expected ${size} lines of candidates after this one, then a line of three totals`,
    );
  }
  const { place } = rest[size];
  const header = new Map<string, Line>([
    ["NUMBER ALTERNATIVES", first],
    ["NUMBER VOTERS", { text: totals[1], place }],
    ["NUMBER UNIQUE ORDERS", { text: totals[2], place }],
  ]);
  for (const line of rest.slice(0, size)) {
    const [id, ...name] = line.text.split(",");
    header.set(`ALTERNATIVE NAME ${id.trim()}`, { ...line, text: name.join(",").trim() });
  }
  return {
    header,
    votes: rest.slice(size + 1).map((line) => ({ ...line, text: line.text.replace(",", ":") })),
  };
}

function readVote({ text, place }: Line): { count: number; order: number[] } {
  if (/[{}]/.test(text)) {
    throw new InputError(
      `${place}: braces mark a tie; the distance needs strict orders (.soc, not .toc or .toi)`,
    );
  }
  const colon = text.indexOf(":");
  if (colon < 0)
    throw new InputError(
      `${place}: expected a count and an order, such as "3: 2,1,3"; got ${describe(text)}`,
    );
  const count = wholeNumber({ text: text.slice(0, colon), place });
  return {
    count,
    order: text
      .slice(colon + 1)
      .split(",")
      .map((id) => wholeNumber({ text: id, place })),
  };
}

function checkOrder(order: readonly number[], size: number, { place }: Line): void {
  const seen = new Set<number>();
  for (const id of order) {
    if (id < 1 || id > size)
      throw new InputError(`${place}: there is no candidate ${id}; they run from 1 to ${size}`);
    if (seen.has(id)) throw new InputError(`${place}: candidate ${id} is ranked twice`);
    seen.add(id);
  }
  if (order.length < size) {
    throw new InputError(
      `${place}: only ${order.length} of the ${size} candidates are ranked; the distance needs complete orders (.soc, not .soi)`,
    );
  }
}

function checkTotal(header: Sections["header"], key: string, found: number): void {
  const expected = declared(header, key);
  if (expected === undefined || expected === found) return;
  throw new InputError(
    `${header.get(key)?.place}: ${key} is ${expected}, but the votes give ${found}; is the file whole?`,
  );
}

function declared(header: Sections["header"], key: string): number | undefined {
  const line = header.get(key);
  return line?.text ? wholeNumber(line) : undefined;
}

function wholeNumber({ text, place }: Line): number {
  if (/^\d{1,12}$/.test(text.trim())) return Number(text);
  throw new InputError(`${place}: expected a whole number; got ${describe(text.trim())}`);
}
