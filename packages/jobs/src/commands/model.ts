// The file of `--save-model`, and `coot adapt TABLE --model FILE`, which labels later rows by it.
import { InputError } from "@coot/core";
import { isSparse, selectRows, sparseFromEntries, transpose } from "@coot/core/internal/matrix";
import { matchNames } from "@coot/core/internal/names";
import { applyModel, createModel, type Labelling, type LabelModel } from "@coot/hda";
import { presentLabelling } from "@coot/report/internal/outcomes/labelling";
import type { Outcome } from "@coot/report/outcome";
import { excerpt } from "@coot/report/outcomes/classes";
import { counted } from "@coot/report/text";
import { type ReadingFlags, readingOf } from "../input/reading.ts";
import { type AnyTable, loadTable } from "../input/tables.ts";
import { bookAnnData } from "../output/anndata.ts";
import type { Session } from "../session.ts";
import { listed } from "./knowledge.ts";

const FORMAT = "coot-model";
const VERSION = 1;

/** A labelling, and whether the run that made it could be trusted. */
type Assessed = Labelling & { readonly trusted: boolean; readonly doubt?: string };

interface ModelFile extends Pick<Assessed, "trusted" | "doubt"> {
  readonly format: typeof FORMAT;
  readonly version: number;
  readonly columnNames?: readonly string[];
  readonly model: LabelModel;
}

/** Books the model's path before the solve. The table that is then passed must be as it was read, before any `--scale`. */
export function bookModel(
  session: Session,
  path: string | undefined,
  seed: number,
): (table: AnyTable, result: Assessed) => void {
  const save = session.outputAt(path, (head) => head.startsWith(`{"format":"${FORMAT}"`));
  return ({ matrix, columns }, result) =>
    save(() => {
      const { trusted, doubt } = result;
      const file: ModelFile = {
        format: FORMAT,
        version: VERSION,
        trusted,
        doubt,
        columnNames: columns.names,
        model: createModel(matrix, result, { seed }),
      };
      return `${JSON.stringify(file)}\n`;
    });
}

export function prepareModel(
  session: Session,
  path: string,
  modelPath: string,
  flags: ReadingFlags,
): () => Outcome<"labels.csv"> {
  const file = readModel(session, modelPath);
  const reading = readingOf(flags, "second");
  const table = loadTable(session, path, reading);
  const matrix = inModelOrder(session, table, file.columnNames, modelPath);
  const annotate = bookAnnData(session, table, reading.transpose);
  return (): Outcome<"labels.csv"> => {
    const result = session.solve({ vocabulary: { table: path, model: modelPath } }, () =>
      applyModel(file.model, matrix),
    );
    const doubt = !file.trusted
      ? `the run that saved ${modelPath} was not trusted: ${file.doubt}`
      : 2 * result.unmatched.length > matrix.rows
        ? "most rows are unlike any that the model holds"
        : undefined;
    if (doubt !== undefined) session.warn(`not to be trusted: ${doubt}`);
    tellUnmatched(session, table, result);
    annotate({ obs: columnsOf(result) });
    return presentLabelling(table, modelPath, { ...result, trusted: doubt === undefined, doubt });
  };
}

export function tellUnmatched(
  session: Session,
  { name, rows }: AnyTable,
  { unmatched, values }: Labelling,
): void {
  if (unmatched.length > 0)
    session.warn(
      `${name} has unmatched rows, which ${values ? "are like no others" : "fit no class"} and have a confidence of 0: ${listed(rows, unmatched, "row")}`,
    );
}

/** The columns that an annotated copy of the table gets. An unmatched row has no label there. */
export function columnsOf({
  labels,
  values,
  confidence,
  unmatched,
}: Labelling): Record<string, (string | null)[] | Float64Array> {
  const left = new Set(unmatched);
  return {
    ...(values
      ? { coot_value: Float64Array.from(values, (value, row) => (left.has(row) ? Number.NaN : value)) }
      : { coot_label: labels.map((label, row) => (left.has(row) ? null : String(label))) }),
    coot_confidence: Float64Array.from(confidence),
  };
}

function readModel(session: Session, path: string): ModelFile {
  const text = new TextDecoder().decode(session.read(path).bytes);
  let file: Partial<ModelFile> | null = null;
  try {
    file = JSON.parse(text);
  } catch {
    if (text.includes(FORMAT))
      throw new InputError(`${path} is a model that is cut short or damaged; save it again`);
  }
  if (file?.format !== FORMAT) throw new InputError(`${path} is no model; --save-model writes one`);
  if (file.version !== VERSION)
    throw new InputError(
      `${path} is a model of format version ${file.version}, but this coot reads version ${VERSION}; update coot`,
    );
  const { columnNames = [], trusted } = file;
  if (
    typeof trusted !== "boolean" ||
    !Array.isArray(columnNames) ||
    !columnNames.every((name) => typeof name === "string")
  )
    throw new InputError(`${path} is a model that is damaged; save it again`);
  return file as ModelFile;
}

/** Where both have names, the model's columns are picked by name. Otherwise they are taken as they stand. */
function inModelOrder(
  session: Session,
  { name, matrix, columns }: AnyTable,
  wanted: readonly string[] | undefined,
  modelPath: string,
): AnyTable["matrix"] {
  const { names } = columns;
  if (!names || !wanted || (names.length === wanted.length && names.every((each, j) => each === wanted[j])))
    return matrix;
  const spellings = matchNames(wanted, names);
  const missing = wanted.filter((each) => !spellings.has(each));
  if (missing.length > 0)
    throw new InputError(
      `${name} lacks ${counted(missing.length, "column")} that ${modelPath} needs: ${excerpt(missing)}`,
    );
  if ([names, wanted].some((list) => new Set(list).size < list.length))
    throw new InputError(
      `some columns share a name, so ${name} must have exactly the columns that ${modelPath} was made from, in their order`,
    );
  if (names.length > wanted.length)
    session.note(
      `${name}: passed over ${counted(names.length - wanted.length, "column")} that the model does not use`,
    );
  const positions = new Map(names.map((each, j) => [each, j]));
  const order = wanted.map((each) => positions.get(spellings.get(each) as string) as number);
  if (!isSparse(matrix)) return transpose(selectRows(transpose(matrix), order));
  const places = new Map(order.map((column, place) => [column, place]));
  const [from, to, values]: number[][] = [[], [], []];
  for (let row = 0; row < matrix.rows; row++) {
    for (let k = matrix.rowStarts[row]; k < matrix.rowStarts[row + 1]; k++) {
      const place = places.get(matrix.columnIndices[k]);
      if (place === undefined) continue;
      from.push(row);
      to.push(place);
      values.push(matrix.values[k]);
    }
  }
  return sparseFromEntries(matrix.rows, order.length, from, to, values);
}
