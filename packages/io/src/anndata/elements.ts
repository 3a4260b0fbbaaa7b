// Writes the parts of an .h5ad file, each with the two attributes by which anndata knows its encoding.
import { InputError } from "@coot/core";
import type { Values } from "../columnar/columns.ts";
import type { Cell } from "../grid/types.ts";
import type { Hdf5Writer, Stored } from "../hdf5/writer.ts";
import type { TreeNode } from "../tree/node.ts";

/** The attributes that are lists even when they hold one value. */
const LISTS = ["column-order", "shape", "h5sparse_shape"];

export function setEncoding(file: Hdf5Writer, path: string, type: string, version: string): void {
  file.setAttribute(path, "encoding-type", storedOf([type], []));
  file.setAttribute(path, "encoding-version", storedOf([version], []));
}

export function setColumnOrder(file: Hdf5Writer, frame: string, names: readonly string[]): void {
  file.setAttribute(frame, "column-order", storedOf([...names]));
}

export function addArray(file: Hdf5Writer, path: string, stored: Stored): void {
  file.addDataset(path, stored);
  setEncoding(file, path, stored.type === "text" ? "string-array" : "array", "0.2.0");
}

/** A column of numbers, or else a categorical one. "" is a missing value. */
export function addColumn(file: Hdf5Writer, path: string, cells: Values): void {
  const shape = [cells.length];
  if (cells instanceof Float64Array) {
    addArray(file, path, { type: "f8", shape, values: cells });
    return;
  }
  const categories = [...new Set(cells.map(String))]
    .filter((name) => name !== "")
    .sort(new Intl.Collator("en", { numeric: true }).compare);
  const codes = new Map(categories.map((name, code) => [name, code]));
  file.addGroup(path);
  setEncoding(file, path, "categorical", "0.2.0");
  file.setAttribute(path, "ordered", storedOf([0], []));
  addArray(file, `${path}/categories`, { type: "text", shape: [categories.length], values: categories });
  addArray(file, `${path}/codes`, {
    type: "i4",
    shape,
    values: cells.map((cell) => codes.get(String(cell)) ?? -1),
  });
}

/** Copies a node and all below it to `path`. Returns the paths of the settings in `uns` that could not be copied. */
export function copyTree(file: Hdf5Writer, node: TreeNode, path: string): string[] {
  // Links may form a cycle.
  if (path.length > 1000) throw new InputError("its groups are nested too deeply");
  // anndata takes an absent part for None.
  if (node.label("encoding-type") === "null" && !path.startsWith("uns/")) return [];
  try {
    copyNode(file, node, path);
  } catch (error) {
    if (error instanceof InputError && path.startsWith("uns/")) return [path];
    throw error;
  }
  return node
    .names()
    .flatMap((name) => copyTree(file, node.get(name), path === "" ? name : `${path}/${name}`));
}

function copyNode(file: Hdf5Writer, node: TreeNode, path: string): void {
  const { type, shape } = node;
  const attributes = node.attributeNames().map((name) => [name, node.attribute(name) ?? []] as const);
  if (type === "records") {
    const fields = node.fields();
    if (fields.length < node.fieldNames().length || fields.some(({ values }) => values.length !== shape[0]))
      throw new InputError("it holds records that cannot be copied; save it again with a current anndata");
    const typeOf = (values: Values): string => (values instanceof Float64Array ? "f8" : "text");
    const stored = fields.map(({ name, values }) => [name, { type: typeOf(values), shape, values }] as const);
    file.addRecords(path, new Map(stored), shape[0]);
  } else if (type !== "group") {
    file.addDataset(path, { type, shape, values: type === "text" ? node.values() : node.numbers() });
  } else if (path !== "") file.addGroup(path);
  for (const [name, values] of attributes)
    file.setAttribute(
      path,
      name,
      storedOf(values, values.length === 1 && !LISTS.includes(name) ? [] : undefined),
    );
}

/** Text, integers or floats, as the values show. anndata stores an empty list as floats. */
function storedOf(values: Values, shape: number[] = [values.length]): Stored {
  const cells = Array.from<Cell>(values);
  if (cells.some((cell) => typeof cell === "string"))
    return { type: "text", shape, values: cells.map(String) };
  return { type: cells.length > 0 && cells.every(Number.isSafeInteger) ? "i8" : "f8", shape, values };
}
