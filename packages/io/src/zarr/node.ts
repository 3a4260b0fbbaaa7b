// The Zarr libraries for JavaScript read only asynchronously, and `readTable` returns at once. So the store is read here.
import { InputError } from "@coot/core";
import type { Archive } from "../archive/zip.ts";
import type { Column, Values } from "../columnar/columns.ts";
import type { Cell } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { damaged, quote } from "../messages.ts";
import { TreeNode } from "../tree/node.ts";
import { readChunks } from "./chunks.ts";
import type { Item } from "./items.ts";
import { type ArrayV2, type Layout, layoutOfV2, layoutOfV3, type NodeV3 } from "./metadata.ts";

/** The file that makes a folder a group or an array. */
const METADATA = /(?<=^|\/)(zarr\.json|\.zgroup|\.zarray)$/;

export function isZarr(paths: Iterable<string>): boolean {
  return [...paths].some((path) => METADATA.test(path));
}

/** The root of a store. An archive may hold it within a folder, or hold several, which then make one group. */
export function openZarr(archive: Archive): TreeNode {
  const folders = [...archive.keys()]
    .filter((path) => METADATA.test(path))
    .map((path) => path.replace(METADATA, ""));
  let root = folders[0];
  while (!folders.every((folder) => folder.startsWith(root))) root = root.replace(/[^/]*\/$/, "");
  return new ZarrNode({ archive, folders: [...new Set(folders)].sort() }, root, "", undefined);
}

interface Store {
  readonly archive: Archive;
  /** The folder of each group and array, with a slash at its end. */
  readonly folders: readonly string[];
}

/** A group or an array of a Zarr store, of version 2 or 3. */
class ZarrNode extends TreeNode {
  private readonly store: Store;
  private readonly folder: string;
  private readonly attributes: Readonly<Record<string, unknown>>;
  /** A group has none. */
  private readonly layout: Layout | undefined;
  private readonly children = new Map<string, ZarrNode>();

  constructor(store: Store, folder: string, path: string, parent: ZarrNode | undefined) {
    super(path, parent);
    this.store = store;
    this.folder = folder;
    [this.attributes, this.layout] = this.guard(() => {
      const v3 = this.readJson<NodeV3>("zarr.json");
      if (v3) return [v3.attributes ?? {}, v3.node_type === "group" ? undefined : layoutOfV3(v3)];
      const v2 = this.readJson<ArrayV2>(".zarray");
      return [this.readJson<Record<string, unknown>>(".zattrs") ?? {}, v2 && layoutOfV2(v2)];
    });
  }

  get type(): string {
    return this.layout?.item.type ?? "group";
  }

  get shape(): number[] {
    return this.layout?.shape ?? [0];
  }

  names(): string[] {
    const below = this.store.folders.filter(
      (other) => other !== this.folder && other.startsWith(this.folder),
    );
    return [...new Set(below.map((other) => other.slice(this.folder.length).split("/")[0]))];
  }

  attributeNames(): string[] {
    return Object.keys(this.attributes);
  }

  attribute(name: string): Values | undefined {
    if (!Object.hasOwn(this.attributes, name)) return undefined;
    return [this.attributes[name]]
      .flat()
      .flatMap((value): Cell[] =>
        typeof value === "object" ? [] : [typeof value === "string" ? value : Number(value)],
      );
  }

  numbers(): Float64Array {
    const values = this.read();
    if (values instanceof Float64Array) return values;
    throw new InputError(`${quote(this.path)} holds text where numbers are needed`);
  }

  values(): Values {
    return spellBooleans(this.read(), this.type);
  }

  fieldNames(): string[] {
    return [...(this.layout?.item.fields?.keys() ?? [])];
  }

  fields(): Column[] {
    return [...(this.layout?.item.fields ?? [])]
      .filter(([, { type }]) => type !== "other" && type !== "records")
      .map(([name, item]) => ({ name, values: spellBooleans(this.read(item), item.type) }));
  }

  protected child(name: string): this | undefined {
    const folder = `${this.folder}${name}/`;
    if (!this.children.has(name) && this.store.folders.some((other) => other.startsWith(folder)))
      this.children.set(name, new ZarrNode(this.store, folder, this.pathOf(name), this));
    return this.children.get(name) as this | undefined;
  }

  private read(field?: Item): Values {
    const { layout, shape } = this;
    if (layout === undefined) throw damaged(`${quote(this.path)} is a group, not an array`);
    if (shape.length === 2) checkSize(shape[0], shape[1]);
    const item = field ?? layout.item;
    // A type that cannot be read says so, even if no chunk was written.
    if (item.type === "other" || item.type === "records") item.decode(new Uint8Array());
    return this.guard(() =>
      readChunks({ ...layout, item }, (position) => this.readFile(layout.keyOf(position))),
    );
  }

  private readFile(name: string): Uint8Array | undefined {
    return this.store.archive.get(this.folder + name)?.();
  }

  /** Python writes NaN and Infinity bare, which JSON does not allow. */
  private readJson<T>(name: string): T | undefined {
    const bytes = this.readFile(name);
    if (bytes === undefined) return undefined;
    const text = new TextDecoder().decode(bytes);
    return JSON.parse(text.replace(/(?<=[\s:,[])(NaN|-?Infinity)(?=,?\r?\n|\s*[}\]]\s*$)/g, '"$1"'));
  }

  /** Metadata of the wrong form give errors of every kind. */
  private guard<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw Object.assign(damaged(`${quote(`/${this.path}`)} is not readable as Zarr`), { cause: error });
    }
  }
}

function spellBooleans(values: Values, type: string): Values {
  return type === "b1" ? Array.from<Cell, Cell>(values, (value) => (value ? "True" : "False")) : values;
}
