// Columns and rows that are not data, headers made of numbers, and what programs write around a table.
import { describe, expect, test } from "vitest";
import { readLabels, readWeights } from "../../src/index.ts";
import { expectRefusal, read, rows } from "../helpers.ts";

/** A table of two columns of data, with one more between them. */
const withColumn = (heading, cells) =>
  `a,${heading},b\n${cells.map((cell, i) => `${i}.5,${cell},${(i * i) % 7}.25`).join("\n")}\n`;
const words = (text) => text.split(" ");
const said = (table) => table.notes.join("; ");

describe("columns", () => {
  test.each([
    ["species", "fern moss fern NA"],
    ["date", "31.01.2024 01.02.2024 02.02.2024"],
    ["ticket", "113803 A/5 373450 PC17 330877 17463 STON 349909 PP9 347742 C.A. 237736"],
    ["age", "<40 >40 ".repeat(8).trim()],
    ["remark", `${"NA ".repeat(300)}wet`],
    ["Sample ID", "7 3 9"],
    ["patientId", "7 7 9 7"],
    ["userid", "4.0 9.0 NA 2.0"],
    ["subject", "308 308 309 309 310"],
    ["No.", "1 2 3 4"],
    ["pid", "132 1575 1140"],
  ])("%s (%s) is left out, with a note", (heading, cells) => {
    const table = read(withColumn(heading, words(cells)));
    expect(table.columnNames).toEqual(["a", "b"]);
    expect(said(table)).toContain(`"${heading}"`);
  });

  test.each([
    ["lipid", "7 3 9"],
    ["index", "100 103 98"],
    ["ID", "2.5 3.25 4"],
    ["id", "0 0 3 0 1 0"],
    ["has_id", "1 0 1 1"],
    ["percent_id", "97 99 100"],
    ["PID", "6 1 1 3"],
    ["year", "2001 2002 2003 2004"],
    ["X", "1 2 3 4"],
    ["total_bill", "16 10 21"],
  ])("%s (%s) is data", (heading, cells) => {
    expect(read(withColumn(heading, words(cells))).columnNames).toEqual(["a", heading, "b"]);
  });

  test.each([
    ["X,Y,depth\n1,5,2\n2,3,2\n3,9,4", 3],
    ["to,CA,ID,NV,OR,WA\nx,1,70,2,3,4\ny,5,90,6,7,8", 5],
    [",id,age\nid,5,2\nage,2,5", 2],
    ["chr,start,end\na,1,5\nb,2,9", 2],
  ])("%j keeps its %i columns", (text, columns) => expect(read(text).matrix.columns).toBe(columns));

  test.each([
    [withColumn("day", words("1 2 3 4 5 6 7 8")), /"day" as data.*--drop-columns 2/],
    [Array.from({ length: 9 }, (_, i) => `${1000025 + 917 * i},${i % 4},1`).join("\n"), /--row-names/],
    ["a,b,c,d\n1,2,3,6\n2,2,5,9\n4,1,1,6\n7,0,2,9", /"d", is the sum of the others, but/],
  ])("the doubt about %j is stated", (text, note) => expect(said(read(text))).toMatch(note));

  test.each([
    ["1.5 2 x 4", /line 4, column 2 \("c"\): "x"/],
    ["ND ND ND 4 2.5", /"ND" is not a number/],
    ["12% 15% 9%", /"12%" is not a number/],
  ])("numbers gone wrong (%s) are refused, not left out", (cells, message) => {
    expectRefusal(() => read(withColumn("c", words(cells))), message);
  });

  test("one piece of advice covers every faulty column, and those dropped already", () => {
    const text = "a,b,c,d\n1,2,3,4\n1,x,3,4\n1,2,3,y\n1,2,3,4";
    expectRefusal(() => read(text, { dropColumns: ["c"] }), /--drop-columns 3,2,4$/);
    expect(read(text, { dropColumns: ["3", "2", "4"] }).columnNames).toEqual(["a"]);
  });

  test("advice does not give a number that is another column's heading", () => {
    expectRefusal(() => read("0,1,2\n1,2,3\n1,x,3\n1,2,3", { header: true }), /--drop-columns 1$/);
  });

  test("keepColumns undoes a choice", () => {
    const text = "a,b,Total,site_id\n1,2,3,7\n4,5,9,8\n1,1,2,9";
    expect(read(text).columnNames).toEqual(["a", "b"]);
    expect(read(text, { keepColumns: ["Total", "4"] }).columnNames).toEqual(["a", "b", "Total", "site_id"]);
  });

  test.each([
    ["ok,a\nTrue,5\nfalse,6\nTRUE,7", "1 5 / 0 6 / 1 7"],
    ["True,False\nFalse,False\nTrue,True\nFalse,True", "1 0 / 0 0 / 1 1 / 0 1"],
    [",True,False\nTrue,5,1\nFalse,2,7", "5 1 / 2 7"],
    ["peak,chrom,start,end,s\np,1,100,200,5\nq,X,300,400,6", "5 / 6"],
  ])("%j", (text, values) => expect(read(text).values).toEqual(rows(values)));

  test("a table of text alone is refused, though R numbers its rows", () => {
    expectRefusal(() => read('"","a","b"\n"1","x","y"\n"2","x","z"'), /no column of numbers is left/);
  });
});

describe("totals", () => {
  test.each([
    ["n,Total,hp,attack,generation\nx,5,2,3,1\ny,9,4,5,1\nz,8,7,1,2", "2 3 1 / 4 5 1 / 7 1 2"],
    ["n,a,b,rate\nx,1,2,0.5\ny,3,4,0.7\nTotal,4,6,0.6", "1 2 0.5 / 3 4 0.7"],
    [
      "n,a,b,c\np,1,2,3\nq,2,2,2\nTotal north,3,4,5\nr,1,1,1\ns,5,1,2\nTotal south,6,2,3\nGrand total,9,6,8",
      "1 2 3 / 2 2 2 / 1 1 1 / 5 1 2",
    ],
    ["n,a,b\nx,1,\ny,3,4\nz,1,1\nAll sites,5,5", "1 0 / 3 4 / 1 1"],
    ["a,b,place\n4,6,Total\n1,2,north\n3,4,south", "1 2 / 3 4"],
    ["g1\t5\ng2\t7\n__no_feature\t90\n__ambiguous\t3", "5 / 7"],
    ["doc,all,of,us\np,0,0,0\nq,0,0,0\nr,1,2,0", "0 0 0 / 0 0 0 / 1 2 0"],
  ])("%j", (text, values) => expect(read(text, { missing: "zero" }).values).toEqual(rows(values)));

  test("a column of the table's own file lines up without its total", () => {
    const file = Buffer.from("n,a,weight\nTotal,4,5\nx,1,2\ny,3,3");
    expect([...readWeights(file, { length: 2, names: ["x", "y"] }).weights]).toEqual([2, 3]);
  });

  test("a row of totals needs no label", () => {
    const text = "n,kind,a\nTotal,,4\nx,cat,1\ny,dog,3";
    expect(read(text, { labelColumn: "kind" }).labels).toEqual(["cat", "dog"]);
  });
});

describe("a header of numbers", () => {
  test.each([
    ["Country Name,Code,1960,1961\nAruba,ABW,5.5,6\nChad,TCD,7,2", "1960 1961"],
    ["place,2019,2020,2021,mean\nx,1,2,6,3\ny,4,4,1,3", "2019 2020 2021 mean"],
    [",Sales,,\nregion,2023,2022,2021\nx,1,2,6\ny,4,4,1", "2023 2022 2021"],
    ["town,2020,2010,2000\nx,1990,52,40\ny,310,75,12", "2020 2010 2000"],
    ["leaf,400,410,420\na,0.1,0.3,0.2\nb,0.2,0.1,0.1", "400 410 420"],
    ["compound,0.1,1,10\na,900,700,310\nb,800,650,120", "0.1 1 10"],
    ["40,38,36,34,32,30,28,26\n1,3,2,5,4,1,1,2\n2,1,1,4,3,3,2,5", "40 38 36 34 32 30 28 26"],
  ])("%j", (text, names) => expect(read(text).columnNames).toEqual(words(names)));

  test.each([
    "mouse,0,2,4,8,24\nm1,510,620,700,850,990\nm2,480,500,640,900,950\nm3,400,550,620,700,800\nm4,450,560,600,710,830",
    "2020,2018,2019\n1,5,2\n3,1,4",
  ])("the doubt about %j is a warning", (text) => expect(read(text).warnings[0]).toContain("--header"));

  test.each(["a,9,7,4\nb,8,5,1\nc,3,6,2", "0,1,2,3,cat\n5,0,0,2,cat\n9,4,1,1,dog"])("%j has none", (text) =>
    expect(read(text)).toMatchObject({ columnNames: undefined, warnings: undefined }),
  );
});

describe("what surrounds a table", () => {
  test.each(
    Object.entries({
      "GEO's SOFT":
        "^DATASET = GDS1\n!dataset_title = x\n#a = Value for a\n!dataset_table_begin\nID_REF\tIDENTIFIER\ta\tb\nx\tDDR1\t1\t2\ny\tRFC2\t3\t4\n!dataset_table_end\n",
      "a long GEO preamble": `${'!Sample_title\t"1"\t"2"\n'.repeat(300)}ID_REF\ta\tb\n7\t1\t2\n9\t3\t4\n!series_matrix_table_end`,
      "QIIME 2's types": "sample-id\ta\tb\n#q2:types\tnumeric\tnumeric\nx\t1\t2\ny\t3\t4",
      GCT: "#1.2\n2\t2\nName\tDescription\ta\tb\nx\tna\t1\t2\ny\tkinase\t3\t4",
      ARFF: "%1. Title\n@relation r\n@attribute a real\n@attribute 'b' real\n@attribute c {x,y}\n\n@data\n1,2,x\n3,4,y\n%\n",
      "a footnote": "n,a,b\nx,1,2\ny,3,4\n\nSource: the census,,\n",
      "a list in a cell": "n;stops;a;b\nx;2,14,29,34;1;2\ny;3,5,8,13,21;3;4",
      "a list with semicolons":
        "n,tags,a,b\nx,1;2;3;4;5,1,2\ny,5;6;7;8;9;10;11,3,4\nTotal,8;9;10;11;12;13,4,6",
      "a comma in a heading, and decimal commas": "n, full\ta\tb\nx\t1,0\t2\ny\t3\t4,0",
      "a percent sign in the corner": "%\ta\tb\nx\t1\t2\ny\t3\t4",
      "numbers in prose": "address,a,b\n1 High St 4 5 6,1,2\n22 7 8 9 Low Rd Flat 3,3,4",
    }),
  )("%s", (_, text) =>
    expect(read(text)).toMatchObject({ values: rows("1 2 / 3 4"), columnNames: ["a", "b"] }),
  );

  test("the World Bank's titles, above years of which the last is mostly empty", () => {
    const text =
      '"Data Source","WDI",\n\n"Name","Code","2021","2022","2023",\n"Aruba","ABW","1","2","",\n"Chad","TCD","3","4","",\n"Peru","PER","5","6","7",\n';
    expect(read(text, { missing: "drop-columns" })).toMatchObject({
      values: rows("1 2 / 3 4 / 5 6"),
      columnNames: ["2021", "2022"],
    });
  });

  test("QIIME's header, above a column that is empty", () => {
    const text = "# from biom\n#OTU ID\ta\tb\ttaxonomy\n44\t1\t2\t\n22\t3\t4\t\n";
    expect(read(text, { missing: "drop-columns" })).toMatchObject({
      rowNames: ["44", "22"],
      columnNames: ["a", "b"],
    });
  });

  test("a header may start with a percent sign", () => {
    expect(read("% fat,% water\n1,2\n3,4").columnNames).toEqual(["% fat", "% water"]);
  });
});

test("only the entries of a list that are asked for must be there", () => {
  const options = { length: 3, positions: [0, 2] };
  expect(readLabels(Buffer.from("cat\nNA\ndog"), options).labels).toEqual(["cat", "dog"]);
  expect([...readWeights(Buffer.from("1\nNA\n3"), options).weights]).toEqual([1, 3]);
});
