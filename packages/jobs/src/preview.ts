// How files would be read, before any job is run: what they offer to choose from, how they start, and what is amiss.
import { InputError } from "@coot/core";
import { entryAt } from "@coot/core/internal/large";
import { isSparse } from "@coot/core/internal/matrix";
import { ChoiceError, type TableOptions } from "@coot/io";
import { type Contents, listContents } from "@coot/io/internal";
import { nameOf } from "@coot/report/axis";
import { countEach } from "@coot/report/outcomes/classes";
import { Command, CommanderError } from "commander";
import type { Disk, Remark } from "./host.ts";
import { withoutColumn } from "./input/batches.ts";
import { loadLabels, ownColumn } from "./input/labels-and-weights.ts";
import { addReadingFlags, type Reading } from "./input/reading.ts";
import { type AnyTable, loadTable } from "./input/tables.ts";
import { Session } from "./session.ts";

/** A file, the sheet, variable or layer of it that is meant, and for a list the column. */
export interface FilePart {
  readonly path: string;
  readonly part?: string;
  readonly column?: string;
}

export interface PreviewRequest {
  readonly table?: FilePart;
  /** The reading flags for the table alone, as they are typed. */
  readonly flags?: readonly string[];
  /** A file of labels for the table. Without a table, any other file, of which only the contents are listed. */
  readonly list?: FilePart;
  /** The names of columns that are no data if the table has them: the other table's labels, and the batches. */
  readonly labelCopy?: string;
  readonly batchColumn?: string;
}

export interface Message {
  readonly kind: Remark;
  readonly text: string;
}

export interface FilePreview extends Contents {
  readonly messages: readonly Message[];
  /** What the user must choose before the file can be read. */
  readonly choice?: ChoiceError["choice"];
}

/** The top left corner of a table, as the solver would see it. */
export interface Corner {
  readonly shape: readonly [rows: number, columns: number];
  readonly header: readonly string[];
  readonly rows: readonly { readonly name: string; readonly values: readonly number[] }[];
}

export interface Preview {
  readonly table?: FilePreview;
  readonly list?: FilePreview;
  readonly corner?: Corner;
  /** The labels, from either file: how many rows have one, how many differ, and the commonest with their counts. */
  readonly labels?: {
    readonly known: number;
    readonly distinct: number;
    readonly commonest: readonly (readonly [label: string, rows: number])[];
  };
}

const [ROWS, COLUMNS, CLASSES] = [3, 5, 5];

/** `FILE`, `FILE:NAME` or `FILE:SHEET:COLUMN`. */
function argumentOf({ path, part, column }: FilePart): string {
  return [path, part, column].filter(Boolean).join(":");
}

export async function previewFiles(disk: Disk, request: PreviewRequest): Promise<Preview> {
  const { table, list, flags = [], labelCopy, batchColumn } = request;
  let reading: Reading = {};
  let isOwnColumn = false;
  const first =
    table &&
    (await inspect(disk, table, (session, listAs) => {
      reading = parseReading(flags);
      listAs(reading);
      const own = list?.column && ownColumn(session, argumentOf(table), argumentOf(list));
      isOwnColumn = Boolean(own);
      const options = { ...reading, labelColumn: own || reading.labelColumn, labelCopy };
      return loadTable(session, argumentOf(table), withoutColumn(options, batchColumn));
    }));
  const read = first?.value;
  const second =
    list &&
    (await inspect(
      disk,
      isAnnotated(list) ? { ...list, part: list.part ?? "obs" } : list,
      (session, listAs) => {
        listAs({ encoding: reading.encoding });
        if (!read || isOwnColumn) return undefined;
        return loadLabels(session, argumentOf(list), read.rows, reading).labels;
      },
    ));
  const labels = second?.value ?? read?.labels;
  return {
    table: first?.preview,
    list: list && second && isAnnotated(list) ? withRowFrames(second.preview) : second?.preview,
    corner: read && cornerOf(read),
    labels: labels && tally(labels),
  };
}

/** AnnData and MuData keep what is known of their rows in frames called `obs`: one in all, and one for each modality. */
function isAnnotated({ path }: FilePart): boolean {
  return /\.(h5ad|h5mu|zarr)(\.gz|\.zip)?$/i.test(path);
}

/** A list comes from those frames, and never from a matrix. */
function withRowFrames(preview: FilePreview): FilePreview {
  const modalities = preview.tables.flatMap(({ name }) => /^(mod\/[^/]+)\/X$/.exec(name)?.[1] ?? []);
  return {
    ...preview,
    tables: ["obs", ...modalities.map((path) => `${path}/obs`)].map((name) => ({ name })),
  };
}

/** Reads one file, and keeps what is said of it. A refusal is one more message, and leaves the file's menus in place. */
async function inspect<T>(
  disk: Disk,
  { path, part }: FilePart,
  read: (session: Session, listAs: (options: TableOptions) => void) => T,
): Promise<{ preview: FilePreview; value?: T }> {
  const messages: Message[] = [];
  let contents: Contents = { tables: [], columns: [] };
  const silent = (): void => {};
  const tell = (kind: Remark, text: string): void => void messages.push({ kind, text });
  try {
    await disk.load([path]);
    const session = new Session({ disk, tell, print: silent, printUsage: silent }, false);
    const value = read(session, ({ encoding, delimiter, decimal, header, skip }) => {
      const options = { name: path, variable: part, encoding, delimiter, decimal, header, skip };
      contents = listContents(disk.open(path), options);
    });
    return { preview: { ...contents, messages }, value };
  } catch (error) {
    if (!(error instanceof InputError || error instanceof CommanderError)) throw error;
    tell("error", error.message.replace(/^error: /, ""));
    return {
      preview: { ...contents, messages, choice: error instanceof ChoiceError ? error.choice : undefined },
    };
  }
}

function parseReading(flags: readonly string[]): Reading {
  const parser = new Command().exitOverride().configureOutput({ writeErr: (): void => {} });
  addReadingFlags(parser, 1);
  return parser.parse(flags, { from: "user" }).opts<Reading>();
}

function cornerOf({ matrix, rows, columns }: AnyTable): Corner {
  const [top, left] = [Math.min(ROWS, matrix.rows), Math.min(COLUMNS, matrix.columns)].map((length) =>
    Array.from({ length }, (_, index) => index),
  );
  const at = (i: number, j: number): number =>
    isSparse(matrix) ? entryAt(matrix, i, j) : matrix.data[i * matrix.columns + j];
  return {
    shape: [matrix.rows, matrix.columns],
    header: left.map((j) => nameOf(columns, j)),
    rows: top.map((i) => ({ name: nameOf(rows, i), values: left.map((j) => at(i, j)) })),
  };
}

function tally(labels: readonly (string | null)[]): Preview["labels"] {
  const known = labels.filter((label) => label !== null);
  const counts = countEach(known);
  return { known: known.length, distinct: counts.length, commonest: counts.slice(0, CLASSES) };
}
