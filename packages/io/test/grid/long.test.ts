import { createRandom } from "@coot/core/internal/random";
import { expect, test } from "vitest";
import { expectRefusal, npy, read, rows } from "../helpers.ts";

const TABLE = { values: rows("0 4 / 5 3"), rowNames: ["2", "10"], columnNames: ["7", "8"], long: true };

test.each([
  "10,7,5\n2,8,4\n10,8,3",
  "10 7 2\n2 8 4\n10 8 3\n10 7 3",
  "% bip weighted\n% 3 2 2\n10 7 5\n2 8 4\n10 8 3",
  "# Directed graph\n# FromNodeId\tToNodeId\tw\n10\t7\t5\n2\t8\t4\n10\t8\t3",
  '"","who","what","n"\n"1",10,7,5\n"2",2,8,4\n"3",10,8,3',
  "user;item;timestamp;rating\n10;7;881250949;5,0\n2;8;881250950;4,0\n10;8;881250951;3,0",
  "rating,user,item\n5,10,7\n4,2,8\n3,10,8",
  "Source,Target,Type,Id,Label,Weight\n10,7,Directed,0,,5\n2,8,Directed,1,,4\n10,8,Directed,2,,3",
  "10.0,7.0,5.0\n2.0,8.0,4.0\n10.0,8.0,3.0",
  npy("3, 3", Buffer.from(Float64Array.of(10, 7, 5, 2, 8, 4, 10, 8, 3).buffer)),
])("list %#", (file) => {
  const table = read(file, { long: true });
  expect(table).toMatchObject(TABLE);
  expect(table.matrix.values).toHaveLength(3);
});

test("pairs alone are counted", () => {
  expect(read("source,target\nb,x\na,y\nb,x", { long: true })).toMatchObject({
    values: rows("2 0 / 0 1"),
    rowNames: ["b", "a"],
  });
});

test("keys that look like headings are still keys", () => {
  expect(read("user1,item1\nuser2,item2", { long: true }).rowNames).toEqual(["user1", "user2"]);
});

test("a further column labels the rows, if their lines agree", () => {
  const options = { long: true, labelColumn: "kind" };
  expect(read("kind,u,i,n\ncat,b,x,1\ndog,a,y,2\ncat,b,y,3", options).labels).toEqual(["cat", "dog"]);
  expectRefusal(() => read("kind,u,i,n\ncat,b,x,1\ndog,b,y,3", options), /line 3.*another label at line 2/);
});

test.each([
  ["a,x,1\na,y,NA\nb,x,2", /line 2, column 3: "NA" is a missing value.*--missing/],
  ["a,x,1\n,y,3\nb,x,2", /line 2, column 1: the cell is empty, but must name a row/],
  ["a,x,1\na,y,good\nb,x,2", /line 2, column 3: "good" is not a number/],
  ["1\n2", /needs lines of a row, a column and a value/],
])("%j is refused", (text, message) => expectRefusal(() => read(text, { long: true }), message));

test("times are not silently taken for values", () => {
  expect(read("1 2 1082040961\n1 3 1082155839", { long: true }).warnings[0]).toContain("--drop-columns 3");
});

const random = createRandom(1);
const lines = (length, line) => Array.from({ length }, (_, k) => line(k)).join("\n");
const ratings = random
  .permutation(40 * 60)
  .slice(0, 500)
  .map((cell) => [cell % 40, Math.floor(cell / 40), 1 + random.integer(5)])
  .join("\n");

test("a header that leaves no doubt needs no flag, and long: false overrules it", () => {
  const text = `user_id,movieId,rating\n${ratings}`;
  expect(read(text).matrix).toMatchObject({ rows: 40, columns: 60 });
  expect(read(`from,to,weight\n${ratings}`, { long: false })).toMatchObject({
    matrix: { rows: 500, columns: 3 },
    warnings: undefined,
  });
});

test.each([
  ratings,
  `judge,wine,taste\n${ratings}`,
  `country,year,gdp\n${lines(12, (k) => [`c${k % 3}`, 2000 + Math.floor(k / 3), k + 0.5])}`,
])("likely list %# is read as it stands, with a warning", (text) => {
  expect(read(text)).toMatchObject({ long: undefined, warnings: [expect.stringContaining("--long")] });
});

test.each([
  `age,height,weight\n${lines(300, () => [20 + random.integer(50), 150 + random.integer(40), 50 + random.integer(50)])}`,
  lines(300, () => [
    30 + random.integer(50),
    58 + random.integer(12),
    random.integer(20),
    1 + random.integer(2),
  ]),
  `from,to,count\n${lines(9, (k) => [10 * k, 10 * k + 9, random.integer(50)])}`,
  `species,sex,mass\n${lines(60, (k) => [`s${k % 3}`, "MF"[k % 2], random.uniform()])}`,
  lines(50, () => [random.normal(), random.normal(), random.normal()]),
])("narrow table %# is not taken for a list", (text) => {
  expect(read(text)).toMatchObject({ long: undefined, warnings: undefined });
});
