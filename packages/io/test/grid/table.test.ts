import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { readTable } from "../../src/index.ts";
import { expectRefusal, read, rows } from "../helpers.ts";

const CLEAN = "name,größe,cost €\nAnn Lee,1.5,-2\nBo,1234.25,0.004\n";
const VALUES = rows("1.5 -2 / 1234.25 0.004");
const utf16 = (text) => Buffer.from(text, "utf16le");

describe("a table as people save it reads like the clean one", () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      "byte-order mark": `\ufeff${CLEAN}`,
      "UTF-16LE": utf16(`\ufeff${CLEAN}`),
      "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 with no mark": utf16(CLEAN),
      "Windows-1252": Buffer.from(CLEAN.replace("€", "\x80"), "latin1"),
      "decomposed accents": CLEAN.normalize("NFD"),
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "no last line end": CLEAN.trimEnd(),
      "Ctrl-Z": `${CLEAN}\x1a`,
      gzip: gzipSync(CLEAN),
      "gzip in two members": Buffer.concat([gzipSync(CLEAN.slice(0, 35)), gzipSync(CLEAN.slice(35))]),
      tabs: CLEAN.replaceAll(",", "\t"),
      pipes: CLEAN.replaceAll(",", "|"),
      "semicolons and decimal commas": CLEAN.replaceAll(",", ";").replaceAll(".", ","),
      "tabs and decimal commas": CLEAN.replaceAll(",", "\t").replaceAll(".", ","),
      "quoted decimal commas": CLEAN.replace(/\d+\.\d+/g, (number) => `"${number.replace(".", ",")}"`),
      "sep line": `sep=;\n${CLEAN.replaceAll(",", ";")}`,
      "all quoted": CLEAN.replace(/[^,\n]+/g, '"$&"'),
      "spaces around quotes": CLEAN.replace(/[^,\n]+/g, ' "$&" '),
      "stray spaces": CLEAN.replaceAll(",", " ,\u00a0"),
      "blank lines": `\n \n${CLEAN.replaceAll("\n", "\n\n")},,\n`,
      "trailing delimiters": CLEAN.replaceAll("\n", ",,\n"),
      "trailing delimiters on data only": CLEAN.replace(/(\d)\n/g, "$1,\n"),
      "an empty margin": CLEAN.replace(/^(?=.)/gm, ","),
      title: `Survey 2024\n${CLEAN}`,
      "padded title": `Survey,,\n,,\n${CLEAN}`,
      "title with commas": `Survey, spring, final\n\n${CLEAN}`,
      metadata: `Survey\nYear,2024\n${CLEAN}`,
      comments: `# made by, a, tool\n#v2\n${CLEAN}# the end\n`,
      "pandas' index heading": CLEAN.replace("name", ""),
      "pandas' index of two levels": ",,größe,cost €\nAnn Lee,7,1.5,-2\nBo,7,1234.25,0.004",
      "pandas' index, saved twice": ",Unnamed: 0,größe,cost €\nAnn Lee,0,1.5,-2\nBo,1,1234.25,0.004",
      "R's short header": CLEAN.replace("name,", ""),
      "R's write.table": '"größe" "cost €"\n"Ann Lee" 1.5 -2\n"Bo" 1234.25 0.004\n',
      "names last": "größe,cost €,name\n1.5,-2,Ann Lee\n1234.25,0.004,Bo",
      "true minus": CLEAN.replace("-", "−"),
      exponents: CLEAN.replace("0.004", "4E-03").replace("1.5", "+.15D+01"),
      "thousands commas": CLEAN.replace("1234.25", '"1,234.25"'),
      "thousands points": "name;größe;cost €\nAnn Lee;1,5;-2\nBo;1.234,25;0,004",
      "thousands spaces": "name;größe;cost €\nAnn Lee;1,5;-2\nBo;1\u202f234,25;0,004",
      totals: `${CLEAN}Total,1235.75,-1.996\n`,
    }),
  )("%s", (_, file) => {
    expect(read(file)).toMatchObject({
      values: VALUES,
      rowNames: ["Ann Lee", "Bo"],
      columnNames: ["größe", "cost €"],
    });
  });
});

describe("layouts", () => {
  test.each([
    ["1,2\n3,4", "1 2 / 3 4", undefined, undefined],
    ["7", "7", undefined, undefined],
    ["1 2 3", "1 2 3", undefined, undefined],
    ["x\n1\n2", "1 / 2", undefined, "x"],
    ["  1\t 2 \n 3   4\n", "1 2 / 3 4", undefined, undefined],
    ["1,5 2,5\n3,5 4", "1.5 2.5 / 3.5 4", undefined, undefined],
    ["1,234;2,000\n3,500;4", "1.234 2 / 3.5 4", undefined, undefined],
    ["My data\n1,2\n3,4", "1 2 / 3 4", undefined, undefined],
    ["Results for 2024\na b\n1 2\n3 4", "1 2 / 3 4", undefined, "a|b"],
    ["a,1,2\nb,3,4", "1 2 / 3 4", "a|b", undefined],
    ["run 1\t1\t2\nrun 2\t3\t4", "1 2 / 3 4", "run 1|run 2", undefined],
    ["k;a;b,1,2\nk;a;c,3,4", "1 2 / 3 4", "k;a;b|k;a;c", undefined],
    ["# a b\n1 2\n3 4", "1 2 / 3 4", undefined, "a|b"],
    ["#OTU ID\ta\tb\n#1\t1\t2\n#2\t3\t4", "1 2 / 3 4", "#1|#2", "a|b"],
    [",a,b\n7,1,2\n3,3,4", "1 2 / 3 4", "7|3", "a|b"],
    [",0,1\n0,1,2\n1,3,4", "1 2 / 3 4", "0|1", "0|1"],
    [",0\n0,5\n1,6", "5 / 6", "0|1", "0"],
    [",10,20\n10,0,2\n20,2,0", "0 2 / 2 0", "10|20", "10|20"],
    ["a,b\n1,5,6\n2,7,8", "5 6 / 7 8", "1|2", "a|b"],
    ['"x"\n"7" 5\n"3" 6', "5 / 6", "7|3", "x"],
    ["Sample ID,a\n101,5\n107,6", "5 / 6", "101|107", "a"],
    ["age,a\n31,5\n47,6", "31 5 / 47 6", undefined, "age|a"],
    ["0,1,2\n0.5,1.0,2.5\n1.5,2.0,0.0", "0.5 1 2.5 / 1.5 2 0", undefined, "0|1|2"],
    ["0,1,2\n1,0,1\n2,1,0", "0 1 2 / 1 0 1 / 2 1 0", undefined, undefined],
    ["1,2,3,4\n5,6,7,8", "1 2 3 4 / 5 6 7 8", undefined, undefined],
    ["country,2019,2020\nPeru,1,2\nChad,3,4", "1 2 / 3 4", "Peru|Chad", "2019|2020"],
    ['"5","3"\n1,2\n3,4', "1 2 / 3 4", undefined, "5|3"],
    ['n,"a\nb","say ""c"", d"\n5" disk,1,2', "1 2", '5" disk', 'a\nb|say "c", d'],
    ["n,a,a\nx,1,2\nx,3,4", "1 2 / 3 4", "x|x", "a|a"],
    [",a,b,All\nx,1,2,3\ny,3,4,7\nAll,4,6,10", "1 2 / 3 4", "x|y", "a|b"],
    ["n,a\nx,1\ny,3\nTotal,9", "1 / 3 / 9", "x|y|Total", "a"],
  ])("%j", (text, values, rowNames, columnNames) => {
    const table = read(text);
    expect([table.values, table.rowNames?.join("|"), table.columnNames?.join("|")]).toEqual([
      rows(values),
      rowNames,
      columnNames,
    ]);
  });

  test.each([1, 2])("the costs |i − j|^%i between sorted points have no header", (power) => {
    for (const [height, width] of [
      [2, 2],
      [4, 4],
      [3, 5],
      [5, 12],
      [30, 30],
    ]) {
      const costs = Array.from({ length: height }, (_, i) =>
        Array.from({ length: width }, (_, j) => Math.abs(i - j) ** power),
      );
      expect(read(costs.join("\n")).values).toEqual(costs);
    }
  });

  test("notes tell what was detected and passed over", () => {
    expect(read("Survey\n# note\nn;a\nx;1,5\ny;1.000,5\n;\nSum;1002").notes).toEqual([
      "semicolon-separated",
      "passed over line 6, where every cell is empty",
      'passed over line 1 as a title ("Survey")',
      "passed over line 2 as comments",
      "header on line 3",
      "row names in column 1",
      "decimal commas",
      'thousands separators ("1.000,5" is 1000.5)',
      'left out the last row, "Sum", which is the sum of the others (rename it to keep it)',
    ]);
  });
});

describe("refusals name the file, the place and the remedy", () => {
  test.each([
    ["a,b\n1,\n3,4", /^t\.csv: line 2, column 2 \("b"\): the cell is empty; fill in/],
    ["a,b\n1,\n3,\n5,6", /line 2, column 2 \("b"\): the cell is empty/],
    ["a,b\r\n\r\n1,2\r\nNA,4", /line 4, column 1 \("a"\): "NA" is a missing value/],
    ['"a\nb",c\n1,2\n3,x', /line 4, column 2 \("c"\): "x" is not a number.*--drop-columns 2/],
    ["NA,NA\n1,2\n3,4", /line 1, column 1: "NA"/],
    [",2.5\n3,4\n5,6", /line 1, column 1: the cell is empty/],
    ["1,x,3\n4,5,6\n7,8,9", /line 1, column 2: "x".*--header/],
    ["x,2,3\n4,5,6\n7,8,9", /line 1, column 1: "x"/],
    ["1,2\nx,4\n5,6", /line 2, column 1: "x".*--row-names/],
    ["a,b\n12%,1\n15%,2", /line 2, column 1 \("a"\): "12%"/],
    ["a,b\n1.5 kg,1\n2 kg,2", /line 2, column 1 \("a"\): "1.5 kg"/],
    ["1,2\n3,0x10", /"0x10" is not a number/],
    ["1,2\n3,1e999", /line 2, column 2: "1e999" is not finite/],
    ["1,2\n3,inf", /"inf" is not finite/],
    ["1,2,3\n4,5\n6,7,8", /line 2, column 3: the row ends after 2 fields, but other rows have 3/],
    ["1,2\n3,4,5\n6,7", /line 2, column 3: "5" lies outside the 2 columns/],
    ["1,2\n3,4,5\n6,7,8", /line 1, column 3: the row ends/],
    ["a,b\n9,4,5\n6,7,8", /line 1, column 3.*--row-names/],
    ["1\t\t3\n4\t\t6", /line 1, column 2: the cell is empty/],
    ["a,b\n1,2\n3,4\nSource: us", /line 4, column 2.*remove notes/],
    ["a,b\n1,2\na,b\n3,4", /line 3, column 1.*second header/],
    ["a,b\nkg,m\n1,2\n3,4", /line 2, column 1.*--skip 1/],
    ['a,b\n1,"1,234"\n2,987', /line 2, column 2 \("b"\): "1,234" could be 1234 or 1.234; pass --decimal/],
    ["a;b\n1;1.234\n2;987", /"1.234" could be 1.234 or 1234/],
    ["1.5;2\n3,5;4", /line 2, column 1: "3,5" is not a number with a decimal point/],
    [
      "0,1,2,3\n5,0,0,2\n9,4,1,1",
      /line 1 \(0, 1, 2, 3\) could be column names or data; pass --header or --no-header/,
    ],
    ["leaf,400,410,450\na,0.1,0.3,0.2\nb,0.2,0.1,0.1", /could be column names or data/],
    ["a,1\nb,2,3\nc,4,5", /line 1, column 3: the row ends/],
    ["a,b\n-,kg\n1,2", /line 2, column 2 \("b"\): "kg"/],
    [
      Buffer.concat([Buffer.from("é,è,ü\n1,2,3\n"), Buffer.of(0xeb)]),
      /line 3 is not UTF-8, though the rest is/,
    ],
    ["", /holds no data/],
    ["%", /holds no data/],
    ["a,b\n", /no row of numbers/],
    ["\x00\x01\x02\x03\x04\x05\x06\x07", /neither text nor a known format/],
  ])("%j", (text, message) => expectRefusal(() => read(text, { name: "t.csv" }), message));

  test("a fault far below the rows that settle the layout is found", () => {
    expectRefusal(() => read(`${"1,2\n".repeat(999)}1,2,3`), /line 1000, column 3/);
  });

  test("lines are counted rightly where a line end falls between two pieces of a long text", () => {
    expectRefusal(() => read(`1,2${" ".repeat(2 ** 20 - 4)}\r\n3,4\r\n5,x`), /line 3, column 2/);
  });

  test("a message cannot drive a terminal", () => {
    expectRefusal(() => read("1,2\n3,\x1b[2J"), '"\\u{1b}[2J"');
  });
});

describe("options override what is detected", () => {
  test.each([
    ["1:2\n3:4", { delimiter: ":" }, { values: rows("1 2 / 3 4") }],
    ["1,5\n2,5", { delimiter: "semicolon" }, { values: rows("1.5 / 2.5") }],
    ["1,234\t2", { decimal: "point" }, { values: rows("1234 2") }],
    ["1,234\t2", { decimal: "comma" }, { values: rows("1.234 2") }],
    [Buffer.from("\xe8,b\n1,2", "latin1"), { encoding: "windows-1250" }, { columnNames: ["č", "b"] }],
    ["5,3\n1,2", { header: true }, { values: rows("1 2"), columnNames: ["5", "3"] }],
    ["2019,2020\n1,2", { header: false }, { values: rows("2019 2020 / 1 2") }],
    ["7,1\n9,2", { rowNames: true }, { values: rows("1 / 2"), rowNames: ["7", "9"] }],
    ["a,b\n9,4,5\n6,7,8", { rowNames: true }, { values: rows("4 5 / 7 8"), columnNames: ["a", "b"] }],
    ["id,a\n7,1\n9,2", { rowNames: false }, { values: rows("7 1 / 9 2") }],
    ['9,"9\n1,2', { skip: 1 }, { values: rows("1 2") }],
    ["1,Inf", { allowInfinity: true }, { values: [[1, Infinity]] }],
    [
      "n,a,b\nx,1,2",
      { transpose: true },
      { values: rows("1 / 2"), rowNames: ["a", "b"], columnNames: ["x"] },
    ],
    [
      "a,note,b\n1,,2\n3,hm,4",
      { dropColumns: ["note"] },
      { values: rows("1 2 / 3 4"), columnNames: ["a", "b"] },
    ],
    [
      "kind,a\ncat,1\n?,2",
      { labelColumn: "kind" },
      { values: rows("1 / 2"), labels: ["cat", null], rowNames: undefined },
    ],
    ["5,cat\n6,1.0", { labelColumn: "2" }, { values: rows("5 / 6"), labels: ["cat", "1"] }],
    ["5,6,cat\n7,8,dog", { labelColumn: "3" }, { values: rows("5 6 / 7 8"), labels: ["cat", "dog"] }],
    [
      "n,s,t\nkind,cat,dog\ng,1,2",
      { labelColumn: "kind", transpose: true },
      { values: rows("1 / 2"), labels: ["cat", "dog"], rowNames: ["s", "t"] },
    ],
  ])("%j with %j", (text, options, expected) => expect(read(text, options)).toMatchObject(expected));

  test.each([
    [{ labelColumn: "kind" }, /has no column "kind"; give one of "a", "b", or a number from 1 to 2/],
    [{ labelColumn: "kind", transpose: true }, /has no row "kind"/],
    [{ variable: "x" }, /no variable or sheet "x"/],
    [{ encoding: "klingon" }, /encoding "klingon" is unknown/],
    [{ headers: true }, /unknown key "headers"/],
    [{ header: "no" }, /header must be true or false/],
    [{ delimiter: "." }, /delimiter must be/],
  ])("%j is refused", (options, message) => expectRefusal(() => read("a,b\n1,2", options), message));

  test("text is not bytes", () => expectRefusal(() => readTable("1,2"), /bytes must be a Uint8Array/));
});
