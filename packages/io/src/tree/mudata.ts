// MuData holds one AnnData object for each modality, in the group `mod`, and an `obs` of its own for all their cells.
import type { Axis } from "../arrays/content.ts";
import { cellAt } from "../columnar/columns.ts";
import type { Cell } from "../grid/types.ts";
import { type DataFrame, isDataFrame, openDataFrame } from "./frames.ts";
import type { TreeNode } from "./node.ts";

/** The modalities of a MuData object. Any other node has none. */
export function modalitiesOf(node: TreeNode): TreeNode[] {
  const group = node.has("obs", "var") ? node.find("mod") : undefined;
  return group?.names().flatMap((name) => group.find(name) ?? []) ?? [];
}

/** The MuData object of which this is a modality. */
function muDataOf(modality: TreeNode): TreeNode | undefined {
  return modality.parent?.name === "mod" ? modality.parent.parent : undefined;
}

/** Where a short name may lead: `rna`, `rna/X_pca`, `rna:leiden`, or a column that only one modality has. */
export function findInModalities(muData: TreeNode, name: string): [node: TreeNode, rest: string] | undefined {
  const modalities = modalitiesOf(muData);
  const named = modalities.find((modality) => `${name}/`.startsWith(`${modality.name}/`));
  if (named) return [named, name.slice(named.name.length + 1)];
  if (muData.has(`obs/${name}`)) return undefined;
  const prefixed = modalities.find((modality) => name.startsWith(`${modality.name}:`));
  if (prefixed) return [prefixed, name.slice(prefixed.name.length + 1)];
  const holders = modalities.filter((modality) => modality.has(`obs/${name}`));
  return holders.length === 1 ? [holders[0], `obs/${name}`] : undefined;
}

/** A modality's axis with the columns of the whole object's `obs`, or `var`, that it lacks. */
export function withSharedColumns(axis: Axis, modality: TreeNode, frame: string): Axis {
  const shared = muDataOf(modality)?.find(frame);
  const { names, annotations = new Map() } = axis;
  if (!shared || !isDataFrame(shared) || !names) return axis;
  const whole = openDataFrame(shared);
  const added = [...whole.columns]
    .filter(([name]) => !annotations.has(name))
    .map(([name, read]): [string, () => Cell[]] => [
      name,
      () => {
        const values = read();
        return positionsInWhole(modality, frame, names, whole).map((k) => (k < 0 ? "" : cellAt(values, k)));
      },
    ]);
  return { names, annotations: new Map([...annotations, ...added]) };
}

/**
 * Where each of a modality's rows stands in the whole object, or -1. Names may repeat, so `obsmap` is preferred:
 * for each row of the whole, it gives the modality's row from 1, or 0.
 */
function positionsInWhole(
  modality: TreeNode,
  frame: string,
  names: readonly string[],
  { index }: DataFrame,
): number[] {
  const all = Array.from<Cell, string>(index?.values ?? [], String);
  const byName = new Map(all.map((name, k) => [name, k]));
  const positions = names.map((name) => byName.get(name) ?? -1);
  const map = muDataOf(modality)?.find(`${frame}map/${modality.name}`)?.numbers() ?? [];
  for (const [k, row] of map.entries()) if (row > 0 && names[row - 1] === all[k]) positions[row - 1] = k;
  return positions;
}
