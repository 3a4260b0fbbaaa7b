import { InputError, type SparseMatrix } from "@coot/core";
import { type Content, fromCompressed, readShape } from "../arrays/content.ts";
import { cellAt, type Values } from "../columnar/columns.ts";
import type { Cell } from "../grid/types.ts";
import { damaged, quote } from "../messages.ts";
import type { TreeNode } from "./node.ts";

/** A group with SciPy's three arrays. AnnData has named their layout and shape in two ways. */
export function isSparseGroup(node: TreeNode): boolean {
  return node.has("indptr", "indices", "data");
}

/** The shape of a dataset or of a sparse group, without reading its values. */
export function shapeOf(node: TreeNode): number[] {
  if (!node.isGroup) return node.shape;
  if (!isSparseGroup(node)) return (node.find("codes") ?? node.find("values"))?.shape ?? [];
  const stated =
    node.attribute("shape") ?? node.attribute("h5sparse_shape") ?? node.find("shape")?.numbers() ?? [];
  return Array.from<Cell, number>(stated.slice(0, 32), Number);
}

export function readSparseGroup(node: TreeNode): SparseMatrix {
  const stated = shapeOf(node);
  if (stated.length !== 2)
    throw new InputError(
      "it is a sparse matrix that does not state its shape; save it with anndata, or scipy.sparse.save_npz",
    );
  const [starts, indices, values] = ["indptr", "indices", "data"].map((name) => node.get(name));
  const shape = readShape(stated, values.shape[0]);
  const named = ["encoding-type", "h5sparse_format", "format"]
    .map((name) => node.label(name)?.slice(0, 3))
    .find((name) => name === "csr" || name === "csc");
  // Cell Ranger names no layout, and compresses columns.
  const byColumns = node.has("barcodes") || starts.shape[0] !== shape[0] + 1;
  if (named === undefined && !byColumns && shape[0] === shape[1]) {
    throw new InputError(
      'it is a square sparse matrix that does not state its layout; give it the attribute format, "csr" or "csc"',
    );
  }
  return fromCompressed(
    named ?? (byColumns ? "csc" : "csr"),
    shape,
    starts.numbers(),
    indices.numbers(),
    values.numbers(),
  );
}

/** A column of AnnData that takes two datasets: codes with their categories, or values with a mask of the missing. */
export function isEncodedColumn(node: TreeNode): boolean {
  return node.has("codes", "categories") || node.has("values", "mask");
}

/** The entries of a list, in any of AnnData's encodings. */
export function readColumn(node: TreeNode): Values {
  if (node.has("codes")) return withCategories(node.get("codes").numbers(), node.get("categories"));
  if (node.isGroup) {
    const [values, mask] = [node.get("values").values(), node.get("mask").numbers()];
    return Array.from(values, (_, i) => (mask[i] === 0 ? cellAt(values, i) : ""));
  }
  // AnnData 0.7 keeps the categories of all columns in one group.
  const categories = node.parent?.find("__categories")?.find(node.name);
  return categories ? withCategories(node.numbers(), categories) : node.values();
}

/** Whether a list, in any of those encodings, is of text. */
export function holdsText(node: TreeNode): boolean {
  const inner =
    node.find("categories") ?? node.find("values") ?? node.parent?.find(`__categories/${node.name}`);
  return (inner?.find("values") ?? inner ?? node).type === "text";
}

/** Code -1 marks a missing entry. */
export function withCategories(codes: Values, categories: TreeNode): Cell[] {
  const names = (categories.find("values") ?? categories).values();
  return Array.from<Cell, Cell>(codes, (code) => {
    if (code === -1) return "";
    if (names[Number(code)] === undefined) throw damaged(`${quote(categories.path)} lacks category ${code}`);
    return cellAt(names, Number(code));
  });
}

/** A list as one column of numbers, or as labels, with `?` for a missing one. */
export function contentOfColumn(values: Values): Content {
  const [rows] = readShape([values.length]);
  if (values instanceof Float64Array) return { rows, columns: 1, data: values };
  return values.map((cell) => (cell === "" ? "?" : String(cell)));
}

/** A dataset, a sparse group or an encoded column. */
export function readArray(node: TreeNode): Content {
  if (isSparseGroup(node)) return readSparseGroup(node);
  if (node.isGroup || node.parent?.label("_index") !== undefined) return contentOfColumn(readColumn(node));
  const [rows, columns] = readShape(node.shape);
  if (node.type !== "text") {
    const data = node.numbers();
    // In HDF5, each entry of a list may itself be an array.
    return { rows, columns: columns === 1 ? data.length / rows : columns, data };
  }
  if (rows > 1 && columns > 1)
    throw new InputError("it holds a table of text; save it as an array of floats");
  return contentOfColumn(node.values());
}
