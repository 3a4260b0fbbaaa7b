import { denseToSparse, squaredDistances, tabulate } from "@coot/core/internal/matrix";
import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { embedTable, standardise, tableKind } from "../src/index.ts";

const random = createRandom(1);
const mostlyZeros = (entry) => tabulate(30, 40, () => (random.integer(10) === 0 ? entry() : 0));
const tables = {
  narrow: tabulate(30, 4, () => random.normal()),
  dense: tabulate(30, 20, () => random.normal()),
  counts: mostlyZeros(() => 1 + random.integer(5)),
  sparse: mostlyZeros(() => random.normal()),
};

test.each(Object.entries(tables))("a %s table is embedded alike however it is stored", (kind, table) => {
  const stored = [table, denseToSparse(table)];
  expect(stored.map(tableKind)).toEqual([kind, kind]);
  const [first, second] = stored.map((matrix) => embedTable(matrix, 3, createRandom(2)));
  expect(second).toEqual(first);
});

test("columns in different units are only standardised", () => {
  const mixed = tabulate(30, 4, (i, k) => tables.narrow.data[4 * i + k] * 100 ** k);
  const embeddings = embedTable(mixed, 4, random);
  expect(embeddings).toHaveLength(1);
  const expected = [...squaredDistances(standardise(tables.narrow)).data];
  expect([...squaredDistances(embeddings[0]).data]).toEqual(
    expected.map((value) => expect.closeTo(value, 8)),
  );
  expect(embedTable(tables.narrow, 4, random)).toHaveLength(2);
});
