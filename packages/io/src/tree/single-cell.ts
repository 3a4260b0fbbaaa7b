import { InputError } from "@coot/core";
import { transpose, transposeSparse } from "@coot/core/internal/matrix";
import { type Axis, type Content, type NamedContent, readShape } from "../arrays/content.ts";
import { namedCounts } from "../arrays/tenx.ts";
import { cellAt, type Values } from "../columnar/columns.ts";
import { booleanOf, looseValue } from "../grid/number.ts";
import type { Cell } from "../grid/types.ts";
import { damaged, listSome, quote } from "../messages.ts";
import { contentOfColumn, isSparseGroup, readArray, readColumn, readSparseGroup, shapeOf } from "./arrays.ts";
import { type DataFrame, isDataFrame, openDataFrame } from "./frames.ts";
import { withSharedColumns } from "./mudata.ts";
import type { TreeNode } from "./node.ts";

/** For each part of an AnnData object, the data frames that describe its rows and its columns. */
const ANNDATA_AXES: readonly (readonly [part: RegExp, rows: string, columns?: string])[] = [
  [/^(X|layers\/[^/]+)$/, "obs", "var"],
  [/^raw\/X$/, "obs", "raw/var"],
  [/^raw\.X$/, "obs", "raw.var"],
  [/^obsp\/[^/]+$/, "obs", "obs"],
  [/^varp\/[^/]+$/, "var", "var"],
  [/^obsm?\/[^/]+$/, "obs"],
  [/^varm?\/[^/]+$/, "var"],
  [/^raw\/varm?\/[^/]+$/, "raw/var"],
];

/** The root of an .h5ad file, or one modality of an .h5mu file. */
export function isAnnData(node: TreeNode): boolean {
  return ["obs", "var"].every((name) => {
    const frame = node.find(name);
    return frame !== undefined && isDataFrame(frame);
  });
}

/** The AnnData object that a node is part of, and the node's path within it. */
export function findAnnData(node: TreeNode): [annData: TreeNode, part: string] | undefined {
  for (let above = node.parent; above; above = above.parent) {
    if (isAnnData(above)) return [above, node.path.slice(above.path.length).replace(/^\//, "")];
  }
  return undefined;
}

/** The data frames of a part's rows and columns, as axes of this shape. */
export function annDataAxes(
  annData: TreeNode,
  part: string,
  [rows, columns = 1]: readonly number[],
): NamedContent["axes"] {
  const [, rowFrame, columnFrame] = ANNDATA_AXES.find(([pattern]) => pattern.test(part)) ?? [];
  const axis = (frame: string | undefined, length: number): Axis =>
    frame === undefined
      ? {}
      : withSharedColumns(axisOf(openDataFrame(annData.get(frame)), length, frame), annData, frame);
  return { rows: axis(rowFrame, rows), columns: axis(columnFrame, columns) };
}

/** A data frame in `obsm` or `varm`, as a matrix of its numbers. Its text annotates the rows, as `obs` does. */
export function readEmbeddedFrame(annData: TreeNode, part: string, notes: string[]): NamedContent {
  const { index, columns, isText } = openDataFrame(annData.get(part));
  const [texts, numeric] = [true, false].map((text) =>
    [...columns].filter(([name]) => isText(name) === text),
  );
  if (numeric.length === 0) throw new InputError("it holds text where a matrix of numbers is needed");
  if (texts.length > 0) notes.push(`left out ${listSome(texts.map(([name]) => quote(name)))} (text)`);
  const [height, width] = readShape([index?.values.length ?? 0, numeric.length]);
  const { names, annotations = [] } = annDataAxes(annData, part, [height])?.rows ?? {};
  const own = axisOf({ columns: new Map(texts) }, height, part).annotations ?? [];
  const data = new Float64Array(height * width);
  for (const [j, [name, read]] of numeric.entries()) {
    const values = read();
    if (values.length !== height) throw damaged(`${quote(name)} is not as long as its table`);
    for (let i = 0; i < height; i++) data[i * width + j] = booleanOf(values[i]) ?? looseValue(values[i]);
  }
  return {
    content: { rows: height, columns: width, data },
    axes: {
      rows: { names, annotations: new Map([...annotations, ...own]) },
      columns: { names: numeric.map(([name]) => name) },
    },
  };
}

/** A field of AnnData before 0.7, whose `obs` and `obsm` are datasets of records and not groups. */
export function readRecordField(annData: TreeNode, part: string): NamedContent | undefined {
  const [, holder, field] = /^((?:obs|var)m?)\/(.+)$/.exec(part) ?? [];
  const records = holder === undefined ? undefined : annData.find(holder);
  if (records === undefined || records.isGroup) return undefined;
  const values = holder.endsWith("m")
    ? records.fields().find(({ name }) => name === field)?.values
    : openDataFrame(records).columns.get(field)?.();
  if (values === undefined) return undefined;
  const [rows, columns] = readShape([records.shape[0], values.length / records.shape[0]]);
  const content: Content =
    values instanceof Float64Array ? { rows, columns, data: values } : contentOfColumn(values);
  return { content, axes: annDataAxes(annData, part, [rows]) };
}

function axisOf(
  { index, columns }: Pick<DataFrame, "index" | "columns">,
  length: number,
  path: string,
): Axis {
  const cellsOf = (values: Values): Cell[] => {
    if (values.length !== length)
      throw damaged(`${quote(path)} has ${values.length} entries where ${length} are needed`);
    return Array.from(values, (_, i) => cellAt(values, i));
  };
  return {
    names: index && cellsOf(index.values).map(String),
    annotations: new Map([...columns].map(([name, read]) => [name, () => cellsOf(read())])),
  };
}

/** Cell Ranger's `matrix` group, or in version 2 the group of one genome. */
export function isTenxGroup(node: TreeNode): boolean {
  return node.has("barcodes", "shape") && isSparseGroup(node);
}

export function readTenxGroup(group: TreeNode, type: string | undefined, notes: string[]): NamedContent {
  const features = (
    group.find("features/name") ??
    group.find("gene_names") ??
    group.find("genes") ??
    group.get("features")
  ).strings();
  const counts = {
    barcodes: group.get("barcodes").strings(),
    features,
    types: group.find("features/feature_type")?.strings(),
    matrix: transposeSparse(readSparseGroup(group)),
  };
  return namedCounts(counts, type, notes);
}

export function isLoom(root: TreeNode): boolean {
  return root.has("matrix", "row_attrs", "col_attrs");
}

/** Loom has a row for each gene. Its matrix and layers are turned, to give a row for each cell as scanpy does. */
export function readLoom(root: TreeNode, node: TreeNode, notes: string[]): NamedContent {
  const [first, second] = readShape(shapeOf(node));
  const cells = (length: number): Axis => loomAxis(root.get("col_attrs"), ["CellID", "obs_names"], length);
  if (node.path.startsWith("col_attrs/"))
    return { content: readArray(node), axes: { rows: cells(first), columns: {} } };
  if (!/^(matrix|layers\/.+)$/.test(node.path)) return { content: readArray(node) };
  notes.push("loom, a row for each cell");
  const axes = {
    rows: cells(second),
    columns: loomAxis(root.get("row_attrs"), ["Gene", "var_names"], first),
  };
  return { content: transpose({ rows: first, columns: second, data: node.numbers() }), axes };
}

function loomAxis(group: TreeNode, indexNames: string[], length: number): Axis {
  const names = group.names();
  const indexName = indexNames.find((name) => names.includes(name));
  const index =
    indexName === undefined ? undefined : { name: indexName, values: group.get(indexName).values() };
  const columns = new Map(names.map((name) => [name, (): Values => readColumn(group.get(name))]));
  return axisOf({ index, columns }, length, group.path);
}
