import { type DenseMatrix, InputError } from "@coot/core";
import type { Values } from "../columnar/columns.ts";
import { checkHeaps } from "../hdf5/heaps.ts";
import { Hdf5File, startLibrary } from "../hdf5/library.ts";
import { Hdf5Node } from "../hdf5/node.ts";
import { Hdf5Writer } from "../hdf5/writer.ts";
import { listSome, quote } from "../messages.ts";
import { openDataFrame } from "../tree/frames.ts";
import { findInModalities, modalitiesOf, withSharedColumns } from "../tree/mudata.ts";
import type { TreeNode } from "../tree/node.ts";
import { isAnnData } from "../tree/single-cell.ts";
import type { Additions, Annotated, Origin } from "./annotate.ts";
import { addArray, addColumn, copyTree, setColumnOrder, setEncoding } from "./elements.ts";

/** `input` is the bytes of an HDF5 file, or the root of a Zarr store. */
export async function writeAnnotated(
  input: Uint8Array | TreeNode,
  origin: Origin,
  additions: Additions,
): Promise<Annotated | undefined> {
  // The library's memory never shrinks, so the writer has an instance of its own, which it then lets go.
  const library = await startLibrary();
  const annotate = (root: TreeNode): Annotated | undefined => {
    const annData = findAnnDataOf(root, origin.variable ?? "");
    if (annData === undefined) return undefined;
    const frame = annData.get(describesVariables(origin) ? "var" : "obs");
    if (!frame.isGroup)
      throw new InputError("it was written by anndata before version 0.7; save it again with a current one");
    // An .h5ad file is added to, which keeps every byte of its data. Anything else is copied part by part.
    const whole = input instanceof Uint8Array && annData === root;
    const file = new Hdf5Writer(library, whole ? input : undefined);
    const skipped = whole ? [] : copyTree(file, annData, "");
    const notes = skipped.length > 0 ? [`could not copy ${listSome(skipped.map(quote))}`] : [];
    add(file, annData, frame, origin, additions, notes);
    return { bytes: file.finish(), notes };
  };
  if (!(input instanceof Uint8Array)) return annotate(input);
  checkHeaps(input);
  const source = new Hdf5File(library, input);
  return source.use(() => annotate(new Hdf5Node(source)));
}

/** The innermost AnnData object on the way to the table that `variable` names. */
function findAnnDataOf(root: TreeNode, variable: string): TreeNode | undefined {
  const [inModality] = findInModalities(root, variable) ?? [];
  if (inModality) return inModality;
  const steps = variable.split("/");
  const found = steps
    .map((_, k) => root.find(steps.slice(0, k + 1).join("/")))
    .reduce((outer, node) => (node && isAnnData(node) ? node : outer), isAnnData(root) ? root : undefined);
  const modalities = found ? modalitiesOf(found) : [];
  if (modalities.length === 0) return found;
  return modalities.length === 1 ? modalities[0] : undefined;
}

function describesVariables({ variable = "", transpose = false }: Origin): boolean {
  return transpose || /(^|\/)var[mp]?(\/|$)/.test(variable);
}

function add(
  file: Hdf5Writer,
  annData: TreeNode,
  frame: TreeNode,
  { kept }: Origin,
  { obs = {}, obsm = {} }: Additions,
  notes: string[],
): void {
  const { index, columns } = openDataFrame(frame);
  const names = Array.from<string | number, string>(index?.values ?? [], String);
  const rowsOf = (length: number): readonly number[] => {
    if ((kept?.length ?? length) !== names.length || (kept && kept.positions.length !== length))
      throw new InputError(`the table's rows are not those of ${quote(frame.name)}`);
    return kept?.positions ?? names.map((_, i) => i);
  };
  const shared = sharedColumns(annData, frame, names, columns);
  const arrays = `${frame.name}m`;
  const isFree = (suffix: string): boolean =>
    Object.keys(obs).every((name) => !frame.has(name + suffix) && !shared.has(name + suffix)) &&
    Object.keys(obsm).every((name) => !annData.has(`${arrays}/${name}${suffix}`));
  let suffix = "";
  for (let k = 2; !isFree(suffix); k++) suffix = `_${k}`;
  if (suffix !== "") notes.push(`the new names end in ${suffix}, since the input has the plain ones`);

  const added = new Map(shared);
  for (const [name, values] of Object.entries(obs))
    added.set(name + suffix, spreadColumn(values, rowsOf(values.length), names.length));
  for (const [name, values] of added) addColumn(file, `${frame.name}/${name}`, values);
  setColumnOrder(file, frame.name, [...(frame.attribute("column-order") ?? []), ...added.keys()].map(String));

  if (!annData.has(arrays)) {
    file.addGroup(arrays);
    setEncoding(file, arrays, "dict", "0.1.0");
  }
  for (const [name, matrix] of Object.entries(obsm)) {
    const values = spreadRows(matrix, rowsOf(matrix.rows), names.length);
    addArray(file, `${arrays}/${name}${suffix}`, {
      type: "f8",
      shape: [names.length, matrix.columns],
      values,
    });
  }
}

/** A modality on its own needs the columns that MuData keeps for all cells. Those like rna:leiden are copies. */
function sharedColumns(
  annData: TreeNode,
  frame: TreeNode,
  names: string[],
  own: ReadonlyMap<string, unknown>,
): Map<string, Values> {
  const { annotations = [] } = withSharedColumns({ names }, annData, frame.name);
  const prefixes = annData.parent?.names().map((name) => `${name}:`) ?? [];
  return new Map(
    [...annotations]
      .filter(([name]) => !own.has(name) && !prefixes.some((prefix) => name.startsWith(prefix)))
      .map(([name, read]) => {
        const cells = read();
        const numeric = cells.every((cell) => typeof cell === "number" || cell === "");
        return [
          name,
          numeric ? Float64Array.from(cells, (cell) => (cell === "" ? Number.NaN : Number(cell))) : cells,
        ];
      }),
  );
}

/** Puts each value at its row, and leaves the other rows missing. */
function spreadColumn(
  values: Float64Array | readonly (string | null)[],
  rows: readonly number[],
  length: number,
): Values {
  if (values instanceof Float64Array)
    return spreadRows({ rows: rows.length, columns: 1, data: values }, rows, length);
  const cells = new Array<string>(length).fill("");
  for (const [k, row] of rows.entries()) cells[row] = values[k] ?? "";
  return cells;
}

function spreadRows({ columns, data }: DenseMatrix, rows: readonly number[], length: number): Float64Array {
  const values = new Float64Array(length * columns).fill(Number.NaN);
  for (const [k, row] of rows.entries())
    values.set(data.subarray(k * columns, (k + 1) * columns), row * columns);
  return values;
}
