import type { SparseMatrix } from "@coot/core";
import { type Content, fromColumnMajor, fromCompressed, readShape } from "../arrays/content.ts";
import { checkSize } from "../limits.ts";
import { type MatValue, readVariable, stringsOf } from "../matlab/values.ts";
import { damaged } from "../messages.ts";
import type { Hdf5Node } from "./node.ts";
import { CLASS } from "./values.ts";

/** Gives the values that a dataset of references points to. */
type Follow = (references: Hdf5Node) => MatValue[];

const NUMERIC = /^(double|single|logical|u?int\d+)$/;

/** MAT v7.3 is HDF5 with each array's dimensions reversed, and its class in an attribute. */
export function readMatV73(root: Hdf5Node, variable: string | undefined, notes: string[]): Content {
  // The elements of cell arrays all live in one group. The library would search the whole file for each of them.
  let byAddress: Map<string, string> | undefined;
  const follow: Follow = (references) => {
    const store = root.get("#refs#");
    byAddress ??= new Map(store.names().map((name) => [store.addressOf(name), name]));
    checkSize(references.metadata?.total_size ?? 0, 1);
    return references.references().map((address) => {
      const name = byAddress?.get(address);
      if (name === undefined) throw damaged("a cell points nowhere");
      return valueIn(store.get(name), follow);
    });
  };
  const names = root.names().filter((name) => !name.startsWith("#"));
  return readVariable(new Map(names.map((name) => [name, valueIn(root.get(name), follow)])), variable, notes);
}

function valueIn(node: Hdf5Node, follow: Follow): MatValue {
  const kind = node.label("MATLAB_class") ?? "double";
  if (node.isGroup) {
    const rows = node.attribute("MATLAB_sparse")?.[0];
    if (rows === undefined) return kind === "struct" ? structIn(node, follow) : { kind: "object", shape: [] };
    const shape = [Number(rows), node.get("jc").shape[0] - 1];
    if (node.find("data")?.metadata?.type === CLASS.compound) return { kind: "complex", shape };
    return { kind: "sparse", shape, read: () => readSparse(node, shape) };
  }
  // An empty array stores its shape in place of its values.
  if (node.attribute("MATLAB_empty")?.[0]) {
    return kind === "char"
      ? { kind, shape: [0, 0], read: () => [""] }
      : { kind: "numeric", shape: [0, 0], read: () => [] };
  }
  const shape = node.shape.toReversed();
  if (kind === "cell") return { kind, shape, elements: () => follow(node) };
  if (kind === "char")
    return { kind, shape, read: () => stringsOf(fromColumnMajor(...readShape(shape), node.numbers())) };
  if (!NUMERIC.test(kind)) return { kind: "object", shape: [] };
  if (node.metadata?.type === CLASS.compound) return { kind: "complex", shape };
  return { kind: "numeric", shape, read: () => fromColumnMajor(...readShape(shape), node.numbers()) };
}

/** In an array of structs, each field is a dataset of references with no class of its own. */
function structIn(group: Hdf5Node, follow: Follow): MatValue {
  const members = group.names().map((name) => group.get(name));
  const isArray = (member: Hdf5Node): boolean =>
    member.metadata?.type === CLASS.reference && member.label("MATLAB_class") === undefined;
  return {
    kind: "struct",
    shape: members.find(isArray)?.shape.toReversed() ?? [1, 1],
    fields: () =>
      new Map(
        members.map((member) => [member.name, isArray(member) ? follow(member) : [valueIn(member, follow)]]),
      ),
  };
}

/** A matrix of zeros has neither `ir` nor `data`. */
function readSparse(group: Hdf5Node, shape: number[]): SparseMatrix {
  const size = readShape(shape, group.find("data")?.shape[0] ?? 0);
  const [starts, rows, values] = ["jc", "ir", "data"].map(
    (name) => group.find(name)?.numbers() ?? new Float64Array(),
  );
  return fromCompressed("csc", size, starts, rows, values);
}
