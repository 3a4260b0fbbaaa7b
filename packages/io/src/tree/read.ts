import { InputError } from "@coot/core";
import { about, quote } from "../messages.ts";
import { type Part, readPart } from "../parts.ts";
import type { Request, Source } from "../source.ts";
import { isEncodedColumn, isSparseGroup, readArray, shapeOf } from "./arrays.ts";
import { gridOfDataFrame, isDataFrame, openDataFrame } from "./frames.ts";
import { findInModalities, modalitiesOf } from "./mudata.ts";
import type { TreeNode } from "./node.ts";
import {
  annDataAxes,
  findAnnData,
  isAnnData,
  isLoom,
  isTenxGroup,
  readEmbeddedFrame,
  readLoom,
  readRecordField,
  readTenxGroup,
} from "./single-cell.ts";

const MOST_LISTED = 2000;

/** Reads what `variable` names; with no name, the matrix of a known layout, or else the file's only dataset. */
export function readTree(root: TreeNode, request: Request, notes: string[]): Source {
  return readPath(root, root, request.variable ?? "", request, notes);
}

function readPath(root: TreeNode, from: TreeNode, path: string, request: Request, notes: string[]): Source {
  const steps = path.split("/").filter((step) => step !== "");
  if (from === root && steps.length === 0) return readNode(root, root, request, notes);
  let node = from;
  for (const [k, step] of steps.entries()) {
    const next = node.find(step);
    if (next === undefined) return readUnder(root, node, steps.slice(k).join("/"), request, notes);
    node = next;
  }
  return readNamed(root, node, request, notes);
}

/** Reads a name that is no member of `node`: a shorthand, a field of records, or a type of 10x feature. */
function readUnder(root: TreeNode, node: TreeNode, name: string, request: Request, notes: string[]): Source {
  const inModality = findInModalities(node, name);
  if (inModality) return readPath(root, ...inModality, request, notes);
  const [annData, part] = isAnnData(node) ? [node, ""] : (findAnnData(node) ?? []);
  if (annData) {
    for (const path of part === "" ? longForms(name) : [`${part}/${name}`]) {
      const found = annData.find(path);
      if (found) return readNamed(root, found, request, notes);
      const field = readRecordField(annData, path);
      if (field) notes.push(`dataset ${quote(path)}`);
      if (field) return field;
    }
  }
  const counts = [node, node.find("matrix")].find((group) => group && isTenxGroup(group));
  if (counts) return readTenxGroup(counts, name, notes);
  const cellAttribute = isLoom(node)
    ? (node.find(`col_attrs/${name}`) ?? node.find(`layers/${name}`))
    : undefined;
  if (cellAttribute) return readNamed(root, cellAttribute, request, notes);
  return readPart(
    "dataset",
    partsOf(root, node.isGroup ? node : root, request, notes),
    request.variable,
    notes,
  );
}

/** Where a short name may lead in AnnData. Before version 0.7, `raw/X` was stored as `raw.X`. */
function longForms(name: string): string[] {
  return [
    ...["obs", "obsm", "layers", "obsp"].map((group) => `${group}/${name}`),
    `${name}.X`,
    name.replace("/", "."),
  ];
}

function readNamed(root: TreeNode, node: TreeNode, request: Request, notes: string[]): Source {
  const subject = `dataset ${quote(node.path)}`;
  const read = (): Source => readNode(root, node, request, notes);
  if (!isLeaf(node)) return read();
  notes.push(subject);
  return about(subject, read);
}

function readNode(root: TreeNode, node: TreeNode, request: Request, notes: string[]): Source {
  if (isTenxGroup(node)) return readTenxGroup(node, undefined, notes);
  if (isNone(node)) throw new InputError("it holds nothing (None); name another part of the file");
  const within = findAnnData(node);
  if (
    within &&
    node.isGroup &&
    isDataFrame(node) &&
    /^(obs|var)m\//.test(within[1]) &&
    !request.list &&
    !request.long
  )
    return readEmbeddedFrame(...within, notes);
  if (isDataFrame(node)) return { grid: gridOfDataFrame(openDataFrame(node), request.long, notes) };
  if (!isLeaf(node)) {
    const usual = usualMember(node, request.list);
    if (usual && !isNone(usual)) return readNamed(root, usual, request, notes);
    const modalities = modalitiesOf(node).map((modality) => ({
      name: modality.name,
      summary: shapeOf(modality.find("X") ?? modality).join(" x "),
      read: () => readNode(root, modality, request, notes),
    }));
    if (modalities.length > 0) return readPart("modality", modalities, undefined, notes);
    return readPart("dataset", partsOf(root, node, request, notes), undefined, notes);
  }
  if (isLoom(root)) return readLoom(root, node, notes);
  // The names come first: they are short, and they show a false shape before room is made for it.
  const axes = within && annDataAxes(...within, shapeOf(node));
  return { content: readArray(node), axes };
}

/** The member that stands for a group of a known layout. */
function usualMember(group: TreeNode, list: boolean): TreeNode | undefined {
  if (isAnnData(group)) return group.find(list ? "obs" : "X");
  if (group.name === "raw") return group.find("X");
  const matrix = group.find("matrix");
  return matrix && (isLoom(group) || isTenxGroup(matrix)) ? matrix : undefined;
}

/** AnnData stores Python's None as a dataset with a mark. */
function isNone(node: TreeNode): boolean {
  return node.label("encoding-type") === "null";
}

/** What AnnData and MuData keep beside their data: settings, and which cells each modality has. */
function isBookkeeping(node: TreeNode): boolean {
  const { parent, name } = node;
  if (/^(uns|obsmap|varmap)$/.test(name)) return parent !== undefined && isAnnData(parent);
  return (
    isNone(node) || (/^(obs|var)m$/.test(parent?.name ?? "") && parent?.parent?.has(`mod/${name}`) === true)
  );
}

/** Whether a node is read as a whole, and not searched for datasets. */
function isLeaf(node: TreeNode): boolean {
  return !node.isGroup || isSparseGroup(node) || isEncodedColumn(node) || isDataFrame(node);
}

/** All that can be read below a group, nearest first. Links may form cycles, so the search is bounded. */
function partsOf(root: TreeNode, group: TreeNode, request: Request, notes: string[]): Part<Source>[] {
  const parts: Part<Source>[] = [];
  const queue = [group];
  for (const node of queue) {
    const read = (): Source => readNode(root, node, request, notes);
    if (node !== group && isBookkeeping(node)) continue;
    if (node !== group && isLeaf(node))
      parts.push({ name: node.path, summary: shapeOf(node).join(" x "), read });
    else
      queue.push(
        ...node
          .names()
          .slice(0, MOST_LISTED)
          .flatMap((name) => (name === "__categories" ? [] : (node.find(name) ?? []))),
      );
    if (queue.length > MOST_LISTED || node.path.length > 1000)
      throw new InputError(
        "it holds too many datasets to list; write FILE:PATH in a command, or { variable: PATH } in code",
      );
  }
  return parts;
}
