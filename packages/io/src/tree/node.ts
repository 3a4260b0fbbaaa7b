import type { Column, Values } from "../columnar/columns.ts";
import { damaged, quote } from "../messages.ts";

/** A group or a dataset. HDF5 and Zarr both store such a tree, and AnnData is laid out alike in either. */
export abstract class TreeNode {
  /** From the root, with no leading slash. */
  readonly path: string;
  readonly parent: TreeNode | undefined;

  constructor(path: string, parent: TreeNode | undefined) {
    this.path = path;
    this.parent = parent;
  }

  /** "group", "text", "records", "other", or NumPy's code for a type of number, such as "f4" or "b1". */
  abstract get type(): string;

  abstract get shape(): number[];

  /** The names of a group's members. */
  abstract names(): string[];

  abstract attributeNames(): string[];

  /** The values of an attribute that holds numbers or text. */
  abstract attribute(name: string): Values | undefined;

  /** A dataset's numbers, with the last dimension running fastest. */
  abstract numbers(): Float64Array;

  /** A dataset's numbers or text. Booleans are "True" and "False". */
  abstract values(): Values;

  /** The names of all the fields of a dataset of records. */
  abstract fieldNames(): string[];

  /** The fields that hold numbers or text. An array in a field gives its numbers record by record. */
  abstract fields(): Column[];

  protected abstract child(name: string): this | undefined;

  get name(): string {
    return this.path.slice(this.path.lastIndexOf("/") + 1);
  }

  get isGroup(): boolean {
    return this.type === "group";
  }

  /** The group or dataset at a path below this one. Links that lead nowhere, or out of the file, count as absent. */
  find(path: string): this | undefined {
    const steps = path.split("/").filter((step) => step !== "" && step !== ".");
    return steps.reduce((node: this | undefined, step) => node?.child(step), this);
  }

  /** As `find`, for a member that the format requires. */
  get(path: string): this {
    const node = this.find(path);
    if (node === undefined) throw damaged(`${quote(this.pathOf(path))} is missing`);
    return node;
  }

  has(...paths: string[]): boolean {
    return paths.every((path) => this.find(path) !== undefined);
  }

  /** The first value of an attribute, as text. */
  label(name: string): string | undefined {
    return this.attribute(name)?.[0]?.toString();
  }

  strings(): string[] {
    return Array.from<string | number, string>(this.values(), String);
  }

  protected pathOf(name: string): string {
    return this.path === "" ? name : `${this.path}/${name}`;
  }
}

export function product(sides: readonly number[]): number {
  return sides.reduce((total, side) => total * side, 1);
}
