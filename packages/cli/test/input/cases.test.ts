// Small made-up files of the kinds that users bring, each with the table that it holds or the message that it needs.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { isSparse, sparseToDense, toRows } from "@coot/core/internal/matrix";
import { Session } from "@coot/jobs/internal/session";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { coot } from "../harness.ts";

const folder = fileURLToPath(new URL("../fixtures/files", import.meta.url));
const entries = JSON.parse(readFileSync(`${folder}/expected.json`, "utf8"));
const home = process.cwd();
beforeAll(() => process.chdir(folder));
afterAll(() => process.chdir(home));

const lineOf = ({ command, read, flags = [] }) => (command ?? ["ot", read, ...flags]).join(" ");

test.each(entries.map((entry) => [lineOf(entry), entry]))("%s", async (line, expected) => {
  const record = vi.spyOn(Session.prototype, "record");
  const { status, stderr } = await coot(`${line} --json`);
  const table = record.mock.calls
    .map(([recorded]) => recorded)
    .findLast(({ name }) => name === expected.read);
  record.mockRestore();
  if (expected.message) {
    const said = stderr.split("\n").filter((text) => /^(error|warning):/.test(text));
    expect(said.join("\n")).toContain(expected.message);
    return;
  }
  expect(status, stderr).toBe(0);
  const { matrix, rows, columns, labels, long } = table;
  expect([matrix.rows, matrix.columns]).toEqual([expected.rows, expected.columns]);
  expect(labels).toEqual(expected.labels);
  // A list's rows and columns may come in any order.
  const [rowOrder, columnOrder] = [
    [rows, expected.rowNames],
    [columns, expected.columnNames],
  ].map(([axis, names]) => {
    if (long) return names.map((name) => axis.names.indexOf(name));
    if (names) expect(axis.names).toEqual(names);
    return Array.from({ length: axis.length }, (_, index) => index);
  });
  const values = toRows(isSparse(matrix) ? sparseToDense(matrix) : matrix);
  expect(rowOrder.map((i) => columnOrder.map((j) => values[i][j]))).toEqual(
    expected.values.map((row) => row.map((value) => expect.closeTo(value, 12))),
  );
});
