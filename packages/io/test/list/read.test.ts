import { describe, expect, test } from "vitest";
import { readLabels, readWeights } from "../../src/index.ts";
import { expectRefusal, fixture } from "../helpers.ts";

const labels = (text, options = {}) => readLabels(Buffer.from(text), { length: 3, ...options }).labels;
const weights = (text, options = {}) => [
  ...readWeights(Buffer.from(text), { length: 3, ...options }).weights,
];

describe("labels", () => {
  test.each([
    "T cell\nB cell\n?\n",
    "label\r\nT cell\r\nB cell\r\n?",
    "My study\n\nlabel\nT cell\nB cell\n?",
    "T cell,B cell,?",
    "a,b,c\nT cell,B cell,?",
    "a,T cell\nb,B cell\nc,?",
    "id;kind\nc;?\na;T cell\nb;B cell",
    ",0\n0,T cell\n1,B cell\n2,?",
    '"x"\n"1" "T cell"\n"2" "B cell"\n"3" "?"',
    "T cell\nB cell\nNA",
    "a,T cell\nb,B cell\nc,",
    "b,B cell\na,T cell",
    "kind,name\nB cell,B\nT cell,A\nNK cell,z",
    "a,T cell\nb,B cell\na,T cell",
    ",name,kind,score\n0,b,B cell,0.5\n1,a,T cell,0.25",
    "row,label,confidence\na,T cell,0.5\nb,B cell,1\nc,?,0",
  ])("%j", (text) => expect(labels(text, { names: ["a", "b", "c"] })).toEqual(["T cell", "B cell", null]));

  test.each([
    ["1.000000000000000000e+00\n2.0\n1", "1 2 1"],
    ["1.10\n1.1\n007", "1.10 1.1 007"],
    ["none\n-\n+", "none - +"],
    ["x\ny\nz", "x y z"],
    ["kind\na\nb\na", "a b a"],
    ["y\n0\n1\n2", "0 1 2"],
    ["0 1 1", "0 1 1"],
    ["s1 a\ns2 b\ns3 a", "a b a"],
  ])("%j", (text, expected) => expect(labels(text)).toEqual(expected.split(" ")));

  test("labels that differ only in case are kept apart, and noted", () => {
    expect(readLabels(Buffer.from("cat\nCat"), { length: 2 })).toEqual({
      labels: ["cat", "Cat"],
      places: ["line 1, column 1", "line 2, column 1"],
      notes: ["one column", '"cat" and "Cat" are read as different labels'],
    });
  });

  test.each([
    ["a file that counts from 1 goes by position", ["0", "1", "2"], "1,x\n2,y\n3,z", "x y z"],
    ["a filtered table keeps its numbers", ["2", "5", "3"], "1,p\n2,x\n3,z\n4,p\n5,y", "x y z"],
    ["codes are not the names of numbered rows", ["1", "2", "3"], "p,3\nq,1\nr,2", "3 1 2"],
    ["numbers are names in either column", ["7", "8", "9"], "y,9\nx,7\nx,8", "x x y"],
    ["numbers are names beside a column of labels", ["7", "8", "9"], "label,cell\ny,9\nx,7\nz,8", "x z y"],
    ["numbers are names beside codes", ["7", "8", "9", "5"], "1,9\n0,7\n0,8\n1,5", "0 0 1 1"],
    ["R's line numbers are no labels", ["1", "2", "3"], ",x\n1,3\n2,1\n3,2", "3 1 2"],
    ["remarks are no labels", ["a", "b", "c"], "cell,state,notes\nc,x,\nb,y,odd\na,x,", "x y x"],
    ["a type beside a batch is the label", ["a", "b", "c"], "cell,batch,type\nc,p,x\nb,p,y\na,q,x", "x y x"],
    ["a JSON list of pairs keeps its first", ["a", "b", "c"], '[["b","y"],["a","x"],["c","x"]]', "x y x"],
    ["rows of one name share its label", ["a", "b", "a"], "b,y\na,x", "x y x"],
    ["one line lists one row", ["a", "b", "c"], "b,y", "? y ?"],
    ["spaces part a name from its label", ["ann", "bob", "cy"], "dan x\ncy y\nann x\nbob z", "x z y"],
  ])("%s", (_, names, text, expected) => {
    expect(labels(text, { names, length: names.length }).map((label) => label ?? "?")).toEqual(
      expected.split(" "),
    );
  });

  test.each([
    ["a,x\nb,x\nd,y", ["a", "b", "c"], /it has "d", which the table lacks, and the table has "c"/],
    ["3,x\n1,x\n2,y", undefined, /numbered out of order/],
  ])("%j gets a warning", (text, names, warning) => {
    expect(readLabels(Buffer.from(text), { length: 3, names }).warnings).toEqual([
      expect.stringMatching(warning),
    ]);
  });

  test("numberings that may be one apart are refused", () => {
    expectRefusal(
      () => labels("1,x\n2,y\n3,z\n4,x", { names: ["0", "1", "2"] }),
      /numbers its entries differently/,
    );
  });

  test("a choice among columns is carried by the error", () => {
    const text = "cell,donor,n_genes,type\na,d1,7,x\nb,d1,9,y\nc,d2,8,x";
    const choice = { file: "obs.csv", option: "variable", among: ["donor", "n_genes", "type"] };
    expect(() => labels(text, { name: "obs.csv", names: ["a", "b", "c"] })).toThrow(
      expect.objectContaining({ choice }),
    );
  });

  test("known classes choose among columns of text", () => {
    const text = "cell,donor,kind\na,d1,x\nb,d1,y\nc,d2,Unknown";
    expect(labels(text, { names: ["a", "b", "c"], classes: ["x", "y"] })).toEqual(["x", "y", "Unknown"]);
  });

  test("a column is chosen by name or number", () => {
    for (const options of [{ column: "b" }, { column: "2" }, { variable: "b" }]) {
      expect(labels("a,b,c\n1,x,4\n2,y,5\n3,x,6", options)).toEqual(["x", "y", "x"]);
    }
  });

  test.each([
    ["kinds.npz", "words", ["cat", "élan", "ox"]],
    ["kinds.npz", "ascii", ["cat", "ox"]],
    ["kinds.npz", "vector", ["0", "5", "100"]],
    ["plain.mat", "characters", ["cat", "élan", "ox"]],
    ["compressed.mat", "cells", ["cat", "élan", "ox"]],
    ["book.xlsx", "Labels", ["cat", null, "2"]],
  ])("%s:%s", (file, variable, expected) => {
    expect(labels(fixture(file), { variable, length: expected.length })).toEqual(expected);
  });

  test.each([
    ["a\nb", /^l\.txt: it has 2 labels, but the table needs 3/],
    ["a\nb\na\nb", /it has 4 labels/],
    ["a\nb\nc\nd", /it has 4 labels.*if "a" \(line 1, column 1\) is a heading/],
    ["0\n1\n1\n2", /it has 4 labels/],
    ["label\na\n\nb", /it has 2 labels under the heading "label"/],
    ["a,b", /it has 2 labels/],
    ["p,x\nq,x\nr,y", /none of its names is one of the table's: it has "p", "q", "r", and the table has "a"/],
    ["a,x\nb,x\na,y", /its name "a" is given twice/],
    ["1,2,3\n4,5,6\n7,8,9", /it has 3 columns.*FILE:NAME.* in a command, or .* in code/],
  ])("%j is refused", (text, message) => {
    expectRefusal(() => labels(text, { name: "l.txt", names: ["a", "b", "c"] }), message);
  });
});

describe("weights", () => {
  test.each([
    "0.5\n0.25\n2",
    "w\n0.5\n0.25\n2",
    "0,5\n0,25\n2",
    "Gewicht\n0,5\n0,25\n2,0",
    "0.5 0.25 2",
    "0,5;0,25;2",
    "weight,0.5,0.25,2",
    "c,a,b\n2,0.5,0.25",
    "b 0.25\na 0.5\nc 2",
    ",0\n0,0.5\n1,0.25\n2,2.0",
    "0\n0.5\n0.25\n2.0",
  ])("%j", (text) => expect(weights(text, { names: ["a", "b", "c"] })).toEqual([0.5, 0.25, 2]));

  test.each([
    ["1\n-1\n2", /line 2, column 1: "-1" is negative/],
    ["1\n?\n2", /line 2, column 1: "\?" is a missing value/],
    ["0\n0\n0", /every weight is 0/],
    ["1\n2\n3\n4", /it has 4 weights, but the table needs 3/],
    ["1,5\n2,5\n3,5", /could be a numbered list or decimal commas/],
  ])("%j is refused", (text, message) => expectRefusal(() => weights(text), message));

  test("a matrix is not a list", () => expectRefusal(() => weights(fixture("plain.npy")), /it is 2 x 3/));
});

test("a bad weight under an unfamiliar heading is named, rather than counted", () => {
  expect(() => weights("depot,crates\nnorth,n/a\nsouth,30\neast,20")).toThrow(/line 2, column 2: "n\/a"/);
});
