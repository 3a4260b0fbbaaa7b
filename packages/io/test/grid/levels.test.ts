import { expect, test } from "vitest";
import { read, rows } from "../helpers.ts";

test("merged cells head the columns up to the next heading", () => {
  expect(read("plot,oak,,ash,\n,2023,2024,2023,2024\nx,1,2,3,4\ny,5,6,7,9")).toMatchObject({
    values: rows("1 2 3 4 / 5 6 7 9"),
    rowNames: ["x", "y"],
    columnNames: ["oak 2023", "oak 2024", "ash 2023", "ash 2024"],
  });
});

test.each([
  ["replicates share a heading", "gene,a,a,b,b\ng1,1,2,3,5\ng2,4,6,7,9\ng3,1,1,2,0", 3],
  ["several rows repeat their values", "gene,a,a,b,b\ng1,0,1,0,1\ng2,1,0,1,0\ng3,1,1,2,0", 3],
  ["the first row has no name", ",a,b\n,1,2\nx,3,4\ny,5,7", 3],
])("a row of numbers is data if %s", (_, text, height) => expect(read(text).values).toHaveLength(height));

test.each(["gene", "GENES", "cell", "barcode", "rn", "feature", "Gene name"])(
  "distinct whole numbers under %s name the rows",
  (heading) => {
    const table = read(`${heading},a,b\n7157,1,2\n672,3,4\n1956,5,7`);
    expect(table).toMatchObject({ values: rows("1 2 / 3 4 / 5 7"), rowNames: ["7157", "672", "1956"] });
  },
);

test("counts of the words gene and cell are data", () => {
  expect(read("gene,cell,b\n0,2,2\n3,0,4\n0,0,7").values[0]).toEqual([0, 2, 2]);
});

test("identifiers that pandas wrote as floats are no data either", () => {
  expect(read("genes,a\n7157.0,1\n672.0,3\n1956.0,5").values).toEqual([[1], [3], [5]]);
});
