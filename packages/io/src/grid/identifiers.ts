// Columns of numbers that name or describe the rows, and measure nothing.
import { isDistinct } from "./cells.ts";
import { isMissing, isNumber, looseValue } from "./number.ts";
import type { Cell } from "./types.ts";

/** What people number. */
const THING =
  "sample|subject|subj|patient|pat|participant|person|respondent|case|record|row|obs|observation|serial|user|" +
  "customer|cust|client|student|employee|emp|member|account|order|invoice|ticket|item|movie|product|store|site|" +
  "plot|animal|specimen|cell|gene|probe|tax|node|doc|household|hh|school|study|object|obj|image|file|entry";
/** id, Sample ID, id_patient, userid, zip code. */
const IDENTIFIER = new RegExp(
  `^((.*[ _.#-])?id|id[ _.-]?(${THING}|no|nr|num|number|code|ref)|(${THING})(id|[ _.-]key)|(.*[ _.-])?identifier|` +
    "unnamed: 0(\\.\\d+)?|row[ _.]?names?|(zip|post|postal)[ _.-]?code|(.*[ _.-])?fips|isbn|pmid|seqn|entrez([ _.]?(gene|id))?)$",
  "i",
);
/** What rows stand for in biology, and data.table's name for row names. */
const ROW_NOUN =
  /^(rn|cell|spot|(gene|barcode|feature|probe|transcript|snp|otu|asv)s?|taxon|taxa|locus|symbol|accession|(gene|cell|sample|feature|obs|var)[ _.]?(name|symbol|barcode)s?)$/i;
/** Ordinary words too: a table of word counts has such columns. */
const BARE =
  /^(id|identifier|subject|subj|patient|participant|respondent|individual|zip|gene|cell|barcode)$/i;
/** Identifiers if no value repeats. PID also stands for the party that a voter identifies with. */
const SHORT = /^([fipsu]id|rn|seq[ _.]?no|probe([ _.]?set)?|#?otu)$/i;
/** Not identifiers, though they end like them. */
const MEASURE = /^(percent|perc|pct|is|has|n|num)[ _.]id$/i;
/** May head a measurement as well: a price index, the size of a sample. */
const NUMBERING = new RegExp(
  `^(|#|index|idx|key|no\\.?|nr\\.?|s\\.? ?no\\.?|s[lr]\\.? ?no\\.?|\\.\\.\\.1|sample|case|record|row|obs|observation|serial|` +
    `(${THING})[ _.-]?(no\\.?|nr\\.?|num|number|#|index|code([ _.-]?number)?))$`,
  "i",
);
/** The columns that say where a feature lies, as featureCounts and BED files have them. */
const CHROMOSOME = /^#?(chr|chrom|chromosome|seqnames?)$/i;
const COORDINATE = /^((chrom|tx)?(start|end)|stop|pos|position|strand|length|width)$/i;

/** Headings of a column that names the rows, even with numbers: id, Sample ID, patientId, pandas' Unnamed: 0. */
export function isNameHeading(cell: Cell): boolean {
  const text = String(cell);
  return (
    /^(|#|index|name|row|row\.?names?|sample|subject|unnamed: 0|\.\.\.1|(.*[ _.#-])?id)$/i.test(text) ||
    /[a-z]I[dD]$/.test(text) ||
    ROW_NOUN.test(text)
  );
}

export function isIdentifierHeading(cell: Cell): boolean {
  return IDENTIFIER.test(String(cell)) || /[a-z]I[dD]$/.test(String(cell));
}

/**
 * Whether a column identifies the rows. That takes both a heading that says so and whole numbers that fit it.
 * `cells` are the column's first ones, and `header` is the whole of it.
 */
export function judgeIdentifier(
  column: number,
  header: readonly Cell[],
  cells: readonly Cell[],
): "identifier" | "maybe" | "data" {
  const heading = String(header[column]).replace(/^'(.*)'$/, "$1");
  if (/^(date|datetime|timestamp)$/i.test(heading)) return "maybe";
  const numbering = NUMBERING.test(heading) || isRowNumberOfR(heading, column, header);
  const named = BARE.test(heading) || SHORT.test(heading) || isIdentifierHeading(heading);
  if (!(numbering || named || ROW_NOUN.test(heading)) || MEASURE.test(heading)) return "data";
  const present = cells.filter((cell) => !isMissing(cell));
  const values = present.filter(isNumber).map((cell) => looseValue(cell));
  if (values.length < 2 || !values.every((value) => Number.isInteger(value) && value >= -1)) return "data";
  if (isIndexLevel(column, header)) return "identifier";
  // Further to the right, a column such as "genes" more likely counts them.
  if (!(numbering || named)) return !isDistinct(values) ? "data" : column === 0 ? "identifier" : "maybe";
  if (numbering) {
    const rising = values.every((value, k) => k === 0 || value > values[k - 1]);
    const consecutive = rising && values[values.length - 1] - values[0] === values.length - 1;
    // R counts from 1, and keeps the numbers of the rows that a filter leaves.
    if (heading === "X" && values[0] < 1) return "data";
    if (consecutive && values.length > (values[0] <= 1 ? 2 : 7)) return "identifier";
    if (rising && heading === "X" && values.length > 7) return "identifier";
    return isDistinct(values) && heading !== "X" ? "maybe" : "data";
  }
  // Idaho and Indonesia are ID too.
  if (
    heading === "ID" &&
    2 * header.filter((other) => /^[A-Z]{2}$/.test(String(other))).length > header.length + 2
  )
    return "data";
  if (isDistinct(present)) return "identifier";
  if (SHORT.test(heading)) return "data";
  // Counts and yes-or-no columns (has_id) are full of zeros, which identifiers in sorted runs are not.
  const runs = values.filter((value, k) => value !== values[k - 1]).length;
  const grouped = runs === new Set(values).size && runs > 2;
  const zeros = values.filter((value) => value === 0).length;
  if (values.every((value) => value <= 1) && zeros > 0) return "data";
  if (grouped || !BARE.test(heading)) return "identifier";
  return zeros === 0 && header.length <= 100 ? "identifier" : 4 * zeros < values.length ? "maybe" : "data";
}

/** pandas writes an index of several levels as the first columns, with empty headings unless they are named. */
function isIndexLevel(column: number, header: readonly Cell[]): boolean {
  const firstNamed = header.findIndex((heading) => heading !== "");
  return column > 0 && column < firstNamed && !header.includes("", firstNamed);
}

/** R's read.csv calls a column of row numbers X, and X.1 the next time. Beside a Y or an X1 it is a variable. */
function isRowNumberOfR(heading: string, column: number, header: readonly Cell[]): boolean {
  return (
    /^X(\.\d)?$/.test(heading) &&
    header.length > column + 2 &&
    header.slice(0, column).every((other) => /^(|X\.\d)$/.test(String(other))) &&
    !header.some((other) => /^[yz]$/i.test(String(other)))
  );
}

/** The columns that describe a gene or a region: a chromosome and the coordinates beside it, or a gene's length. */
export function findAnnotations(header: readonly Cell[]): number[] {
  const names = header.map(String);
  if (/^gene[ _.]?id$/i.test(names[0]) && /^(gene[ _.]?)?length$/i.test(names[1])) return [1];
  const chromosome = names.findIndex((name) => CHROMOSOME.test(name));
  if (chromosome < 0) return [];
  let [first, last] = [chromosome, chromosome];
  while (COORDINATE.test(names[first - 1] ?? "")) first--;
  while (COORDINATE.test(names[last + 1] ?? "")) last++;
  const columns = Array.from({ length: last - first + 1 }, (_, k) => first + k);
  // A length or a width alone may be the chromosome's own, and measured.
  return columns.some((j) => /start|pos/i.test(names[j])) ? columns : [];
}
