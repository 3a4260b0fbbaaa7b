import { readFileSync } from "node:fs";
import { InputError } from "@coot/core";
import { isSparse, sparseToDense, toRows } from "@coot/core/internal/matrix";
import { zipSync } from "fflate";
import { expect } from "vitest";
import { readTable } from "../src/index.ts";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** The table of some text or bytes, with its matrix as plain rows. */
export function read(input, options = {}) {
  const table = readTable(Buffer.from(input), options);
  return { ...table, values: toRows(isSparse(table.matrix) ? sparseToDense(table.matrix) : table.matrix) };
}

export function expectRefusal(action, message) {
  expect(action).toThrow(InputError);
  expect(action).toThrow(message);
}

/** Rows from "1 2 / 3 4". */
export const rows = (text) => text.split("/").map((row) => row.trim().split(" ").map(Number));

/** A version 1 .npy file with any header. */
export function npy(shape, body = Buffer.alloc(0)) {
  const header = `{'descr': '<f8', 'fortran_order': False, 'shape': (${shape}), }\n`;
  return Buffer.concat([
    Buffer.from(`\x93NUMPY\x01\0${String.fromCharCode(header.length)}\0${header}`, "latin1"),
    body,
  ]);
}

/** A workbook with one sheet, whose rows are given as XML. */
export function workbook(sheetData, properties = "") {
  const link = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    "xl/workbook.xml": `<workbook>${properties}<sheets><sheet name="One" r:id="a"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<r>${link("a", "worksheet", "/xl/one.xml")}${link("b", "styles", "styles.xml")}</r>`,
    "xl/styles.xml": '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    "xl/one.xml": `<x:worksheet><x:sheetData>${sheetData}</x:sheetData></x:worksheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, Buffer.from(xml)])));
}
