import { InputError } from "@coot/core";
import { type Column, gridOfColumns, noteUnreadable, type Values } from "../columnar/columns.ts";
import { booleanOf } from "../grid/number.ts";
import type { Cell, Grid } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { damaged, quote } from "../messages.ts";
import { holdsText, isEncodedColumn, readColumn, shapeOf, withCategories } from "./arrays.ts";
import { product, type TreeNode } from "./node.ts";

/** A data frame whose columns are read only when asked for. */
export interface DataFrame {
  readonly index?: Column;
  readonly columns: ReadonlyMap<string, () => Values>;
  /** The names of columns that hold neither numbers nor text. */
  readonly unreadable?: string[];
  /** Whether the file stores a column as text. */
  isText(name: string): boolean;
}

export function isDataFrame(node: TreeNode): boolean {
  if (!node.isGroup) return node.type === "records";
  return node.label("_index") !== undefined || node.label("pandas_type") === "frame";
}

export function openDataFrame(node: TreeNode): DataFrame {
  if (!node.isGroup) return openRecords(node);
  return node.label("pandas_type") === "frame" ? openPandasFrame(node) : openAnnDataFrame(node);
}

export function gridOfDataFrame(
  { index, columns, unreadable = [], isText }: DataFrame,
  long: boolean,
  notes: string[],
): Grid {
  noteUnreadable(unreadable, notes);
  let entries = 0;
  const read = [...columns].map(([name, values]) => {
    const column = { name, values: values(), text: isText(name) };
    entries += column.values.length;
    checkSize(column.values.length, columns.size, entries);
    return column;
  });
  return gridOfColumns(read, index ? [index] : [], long);
}

/** AnnData since 0.7: a group with one member for each column. */
function openAnnDataFrame(group: TreeNode): DataFrame {
  const indexName = group.label("_index") ?? "_index";
  const order = Array.from<Cell, string>(group.attribute("column-order") ?? group.names(), String);
  const read = (name: string): Values => {
    const node = group.get(name);
    if (node.isGroup && !isEncodedColumn(node)) throw new InputError(`${quote(node.path)} is not a list`);
    checkSize(shapeOf(node)[0] ?? 0, 1);
    return readColumn(node);
  };
  return {
    index: { name: indexName === "_index" ? "" : indexName, values: read(indexName) },
    columns: new Map(
      order
        .filter((name) => name !== indexName && name !== "__categories")
        .map((name) => [name, () => read(name)]),
    ),
    isText: (name) => holdsText(group.get(name)),
  };
}

/** NumPy's records. AnnData before 0.7 stores `obs` and `var` so, with the categories of NAME in uns/NAME_categories. */
function openRecords(dataset: TreeNode): DataFrame {
  const members = dataset.fieldNames();
  if (/^(r,i|real,imag)$/.test(members.join()))
    throw new InputError("it holds complex numbers; save the real part or the modulus");
  if (dataset.parent?.label("pandas_type") !== undefined) {
    throw new InputError(
      'it is in the "table" format of pandas, whose names are pickled; save it with format="fixed", or as Parquet',
    );
  }
  const length = product(dataset.shape);
  checkSize(length, members.length);
  const fields = dataset.fields();
  const isAxis = /^(raw\.)?(obs|var)$/.test(dataset.name);
  const index = isAxis ? fields[0] : fields.find(({ name }) => name === "index");
  const columns = fields
    .filter((field) => field !== index)
    .flatMap(({ name, values }): [string, () => Values][] => {
      const categories = isAxis ? dataset.parent?.find(`uns/${name}_categories`) : undefined;
      if (values.length === length)
        return [[name, () => (categories ? withCategories(values, categories) : values)]];
      const width = values.length / length;
      checkSize(length, width);
      return Array.from({ length: width }, (_, j) => [`${name}[${j + 1}]`, () => columnAt(values, j, width)]);
    });
  return {
    index,
    columns: new Map(columns),
    isText: (name) => {
      const [first] = columns.find(([other]) => other === name)?.[1]() ?? [];
      return typeof first === "string" && booleanOf(first) === undefined;
    },
    unreadable: members.filter((name) => !fields.some((field) => field.name === name)),
  };
}

/** The "fixed" format of pandas' to_hdf: the columns of each type make one block. Text is pickled, and left out. */
function openPandasFrame(group: TreeNode): DataFrame {
  if (!group.has("axis0", "axis1"))
    throw new InputError("it is a data frame with a MultiIndex; save it as Parquet");
  const found = new Map<string, () => Values>();
  let entries = 0;
  for (let b = 0; group.has(`block${b}_items`); b++) {
    const [names, block] = [group.get(`block${b}_items`).strings(), group.get(`block${b}_values`)];
    // Dates are stored as integers, and marked by their type.
    if (block.type === "other" || block.label("value_type") !== undefined) continue;
    if (block.shape[1] !== names.length) throw damaged(`${quote(block.path)} does not fit its names`);
    entries += block.shape[0] * names.length;
    checkSize(block.shape[0], names.length, entries);
    const numbers = block.numbers();
    for (const [j, name] of names.entries()) found.set(name, () => columnAt(numbers, j, names.length));
  }
  const order = group.get("axis0").strings();
  if (new Set(order).size < order.length) throw new InputError("its column names repeat; rename them");
  return {
    index: { name: "", values: group.get("axis1").values() },
    columns: new Map(
      order.flatMap((name) => (found.has(name) ? [[name, found.get(name) as () => Values]] : [])),
    ),
    unreadable: order.filter((name) => !found.has(name)),
    isText: () => false,
  };
}

function columnAt(values: Values, column: number, width: number): Values {
  const length = values.length / width;
  if (values instanceof Float64Array)
    return new Float64Array(length).map((_, i) => values[i * width + column]);
  return Array.from({ length }, (_, i) => values[i * width + column]);
}
