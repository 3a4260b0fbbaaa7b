import { InputError } from "@coot/core";
import type { Archive } from "../archive/zip.ts";
import type { Grid } from "../grid/types.ts";
import { checkSize } from "../limits.ts";
import { count } from "../messages.ts";
import { readPart } from "../parts.ts";
import type { FileOptions } from "../types.ts";
import { type Lookups, readSheet } from "./sheet.ts";
import { collect, RichText, visit } from "./xml.ts";

const MOST_SHEETS = 1000;

export function isWorkbook(archive: Archive): boolean {
  return findWorkbook(archive) !== undefined;
}

/** The path of the main part. The package's relationships name it, and nearly always it is xl/workbook.xml. */
function findWorkbook(archive: Archive): string | undefined {
  const links = archive.has("_rels/.rels") ? readLinks(archive, "") : [];
  const named = links.find(({ type }) => type === "officeDocument")?.path;
  return [named, "xl/workbook.xml"].find(
    (path) => path && /workbook[^/]*\.xml$/i.test(path) && archive.has(path),
  );
}

/** The parts that the one at `part` refers to. A target is relative to the part's folder, unless it starts with /. */
function readLinks(archive: Archive, part: string): { id?: string; type?: string; path: string }[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const links = collect(archive, `${folder}_rels/${part.slice(folder.length)}.rels`, "Relationship");
  return links.map(({ Id, Type = "", Target = "" }) => ({
    id: Id,
    type: Type.split("/").at(-1),
    path: (Target.startsWith("/") ? Target.slice(1) : folder + Target).replace(
      /(?<=^|\/)(\.|[^/]+\/\.\.)\//g,
      "",
    ),
  }));
}

/** The sheet that `variable` names, or the only one that is not empty. */
export function readWorkbook(archive: Archive, { variable, skip = 0 }: FileOptions, notes: string[]): Grid {
  const workbook = findWorkbook(archive) ?? "";
  const links = readLinks(archive, workbook);
  const pathOf = (type: string): string | undefined => links.find((link) => link.type === type)?.path;
  const lookups: Lookups = {
    strings: readStrings(archive, pathOf("sharedStrings")),
    dateStyles: readDateStyles(archive, pathOf("styles")),
    from1904: ["1", "true"].includes(collect(archive, workbook, "workbookPr")[0]?.date1904 ?? ""),
  };
  const sheets = collect(archive, workbook, "sheet");
  if (sheets.length > MOST_SHEETS) throw new InputError(`it is past the limit of ${MOST_SHEETS} sheets`);
  const parts = sheets.flatMap((sheet) => {
    const id = Object.entries(sheet).find(([key]) => key.endsWith(":id"))?.[1];
    const path = links.find((link) => link.id === id && link.type === "worksheet")?.path;
    if (path === undefined || (variable === undefined && sheets.length > 1 && isEmpty(archive, path)))
      return [];
    return [{ name: sheet.name ?? "", read: () => readSheet(archive, path, lookups, notes) }];
  });
  const rows = readPart("sheet", parts, variable, notes);
  if (skip > 0) notes.push(`skipped ${count(skip, "row")}`);
  return { rows: rows.filter(({ line }) => line > skip) };
}

/** A sheet of more than a megabyte is taken to hold something, unread. */
function isEmpty(archive: Archive, path: string): boolean {
  const bytes = archive.get(path)?.() ?? new Uint8Array();
  return bytes.length < 2 ** 20 && !/<(\w{1,20}:)?(v|is|f)[ >]/.test(new TextDecoder().decode(bytes));
}

function readStrings(archive: Archive, path: string | undefined): string[] {
  const strings: string[] = [];
  if (path === undefined) return strings;
  const string = new RichText();
  visit(archive, path, {
    close(tag: string, text: string): void {
      string.close(tag, text);
      if (tag === "si") checkSize(1, 1, 4 * strings.push(string.take()));
    },
  });
  return strings;
}

/** For each cell style, whether it shows a number as a date or a time. */
function readDateStyles(archive: Archive, path: string | undefined): boolean[] {
  const styles: boolean[] = [];
  if (path === undefined) return styles;
  const custom = new Map<number, string>();
  let section = "";
  visit(archive, path, {
    open(tag, { numFmtId, formatCode = "" }): void {
      const id = Number(numFmtId);
      if (["numFmts", "cellStyleXfs", "cellXfs", "dxfs"].includes(tag)) section = tag;
      if (tag === "numFmt" && section === "numFmts") custom.set(id, formatCode);
      if (tag === "xf" && section === "cellXfs") styles.push(isDateFormat(id, custom.get(id)));
    },
  });
  return styles;
}

/** The built-in formats are those of ECMA-376, 18.8.30. A custom one has d, m, y, h or s outside its literal text. */
function isDateFormat(id: number, code: string | undefined): boolean {
  if (code === undefined)
    return (
      (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 58 && id !== 48 && id !== 49)
    );
  return /[dmyhs]/i.test(code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general|standard/gi, ""));
}
