import { InputError } from "@coot/core";
import type { Reading } from "../draft/types.ts";
import { flag, listSome, quote } from "../messages.ts";
import { cellsWithin, countsFrom, isDistinct, rowAt, sampleOf, unitOf } from "./cells.ts";
import { isNameHeading } from "./identifiers.ts";
import { findLevels } from "./levels.ts";
import { booleanOf, isMissing, isNumber, isText, isWhole, looseValue } from "./number.ts";
import { isYear, judgeNumbers } from "./numeric-header.ts";
import type { Cell, Region, Rows } from "./types.ts";
import { isMostlyNames } from "./words.ts";

/** What people write above a column of names. */
const NOUN =
  /^((sample|gene|probe|country|region|state|species|series|site)[ _.]?(name|code|symbol)?s?|specimen|symbol|feature|taxon|otu|county|city|area|location|station|variable|item|product|category|group|label|class|type|compound|patient|wavelength|wavenumber|year|date|time|age)$/i;

/** The header, if there is one, and the rows below it. */
export function splitHeader(region: Region, reading: Reading): { header?: Cell[]; rows: Rows } {
  const { options, notes } = reading;
  const { rows, end } = region;
  const note = (line: number): number => notes.push(`header on ${unitOf(region)} ${line}`);
  if (region.header) {
    if (!region.columns) note(region.header.line);
    return { header: region.header.cells.slice(0, end), rows };
  }
  const { labelColumn, dropColumns = [], transpose } = options;
  const [top] = rows;
  // With `transpose`, a second row of text may be the labels.
  const levelled =
    options.header === undefined && !(transpose && rows.at(1)?.cells()[region.start] === labelColumn);
  const levels = levelled ? findLevels(region) : undefined;
  if (levels) {
    const { header, height } = levels;
    notes.push(`header on ${unitOf(region)}s ${top.line} to ${rowAt(rows, height - 1).line}`);
    return { header, rows: rows.slice(height) };
  }
  const first = cellsWithin(region, top).slice(0, end);
  const asked = transpose ? dropColumns : [labelColumn, ...dropColumns];
  const namedByUser = asked.some((name) => name !== undefined && !/^\d+$/.test(name) && first.includes(name));
  if (!(options.header ?? (namedByUser || detectHeader(region, reading)))) {
    notes.push("no header");
    return { rows };
  }
  if (rows.length === 1) {
    throw new InputError(`${unitOf(region)} ${top.line} is text, and no row of numbers follows it`);
  }
  note(top.line);
  return { header: first, rows: rows.slice(1) };
}

/**
 * Whether the first row holds names.
 * A row that could as well be data is never taken for a header: it is read as data, with a note, or refused.
 */
function detectHeader(region: Region, { options, notes, warnings }: Reading): boolean {
  const [first, ...body] = sampleOf(region.rows).map((cells) => cells.slice(region.start, region.end));
  const wordsOnly = first.every((cell) => !isNumber(cell));
  if (body.length === 0) return wordsOnly;
  const numeric = first.map((_, j) => isNumeric(body.map((cells) => cells[j])));
  if (!numeric.includes(true))
    return wordsOnly && !first.slice(1).some((cell) => booleanOf(cell) !== undefined && body.length > 2);
  const firsts = body.map(([cell]) => cell);
  const named = isMostlyNames(firsts);
  const heads = first.filter((cell, j) => numeric[j] && !(j === 0 && (named || cell === "")));
  const numbers = heads.filter(isNumber);
  const words = heads.filter(isText).length;
  // R's row numbers, under their empty heading, may be the only numbers in the table.
  if (numbers.length === 0) return words > 0 || (heads.length === 0 && first.slice(1).every(isText));
  // Numbers among the headings, such as years, need some other sign.
  const [top, next] = region.rows;
  if (top.marks().last && !next.marks().last && isNumber(body[0].at(-1)) && isNumber(first.at(-1)))
    return true;
  if (words > numbers.length || (words === numbers.length && numbers.every(isYear))) return true;

  const cornered = named || !isNumber(first[0]);
  const columns = [...first.keys()].slice(cornered ? 1 : 0);
  const others = columns.filter((j) => !isNumber(first[j]));
  // A row with a gap in it, or with a word that its column repeats, is like the rows below.
  if (others.some((j) => isMissing(first[j]) || body.some((cells) => cells[j] === first[j]))) return false;
  const numbered = columns.filter((j) => isNumber(first[j]));
  const across = numbered.map((j) => first[j]);
  if (!isDistinct(across)) return false;
  if (cornered && across.length > 0 && isCornerOfHeader(first[0], across, firsts, named)) return true;
  const titled =
    (cornered && NOUN.test(String(first[0]))) ||
    others.some((j) => numeric[j] || NOUN.test(String(first[j])));
  const below = body.map((cells) => numbered.map((j) => cells[j]));
  const guess = judgeNumbers(across, below, { named, titled });
  const shown = first.map((cell) => (isNumber(cell) ? cell : quote(cell)));
  const subject = `${unitOf(region)} ${top.line} (${listSome(shown, 4)})`;
  const header = flag(options, "header");
  if (guess === "unclear") {
    throw new InputError(
      `${subject} could be column names or data; pass ${header} or ${flag(options, "no-header")}`,
    );
  }
  if (guess === "probably data" || guess === "doubtful")
    (guess === "doubtful" ? warnings : notes).push(
      `${subject} is read as data (${header} reads it as names)`,
    );
  return guess === "header";
}

/** Some numbers, and not among far more words. */
function isNumeric(cells: Cell[]): boolean {
  const numbers = cells.filter(isNumber).length;
  return numbers === cells.length || (numbers > 0 && 2 * numbers >= cells.filter(isText).length);
}

/** Whether the top left cell shows that the numbers beside it are names. */
function isCornerOfHeader(corner: Cell, across: Cell[], firsts: Cell[], named: boolean): boolean {
  if (named) return isNameHeading(corner);
  const mirrored = firsts.every(
    (cell, k) => k >= across.length || looseValue(cell) === looseValue(across[k]),
  );
  const indexed = firsts.every(isWhole) && isDistinct(firsts);
  if (corner !== "") return !isMissing(corner) && indexed && (isNameHeading(corner) || across.every(isYear));
  const counted = countsFrom(firsts, 0) || countsFrom(firsts, 1);
  return (
    (mirrored && firsts.length > 1) ||
    (indexed && (countsFrom(across, 0) || across.every(isYear))) ||
    (counted && across.every(isWhole))
  );
}
