import { gzipSync } from "node:zlib";
import { InputError } from "@coot/core";
import { readDenseOrSparse } from "@coot/core/internal/checks";
import { createRandom } from "@coot/core/internal/random";
import { unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { readLabels, readTable, readWeights } from "../src/index.ts";
import { fixture } from "./helpers.ts";

const ROUNDS = Number(process.env.COOT_MUTATIONS ?? 400);
const TOKENS = [
  ...',;\t "\n\r#.-e0<>/',
  "NA",
  "999999999",
  "\0\0\0\0",
  "\xff\xff\xff\x7f",
  "\xff\xff\xff\xff",
];

function mutate(original, random) {
  let bytes = Buffer.from(original);
  for (let edits = 1 + random.integer(3); edits > 0; edits--) {
    const at = random.integer(bytes.length + 1);
    const token = Buffer.from(TOKENS[random.integer(TOKENS.length)], "latin1");
    const splice = (removed, added) =>
      Buffer.concat([bytes.subarray(0, at), added, bytes.subarray(at + removed)]);
    bytes = [
      () => splice(1, Buffer.of(random.integer(256))),
      () => splice(1, Buffer.of(bytes[at] ^ (1 << random.integer(8)))),
      () => splice(token.length, token),
      () => splice(0, token),
      () => splice(1 + random.integer(8), Buffer.alloc(0)),
      () => splice(0, bytes.subarray(at, at + random.integer(32))),
      () => bytes.subarray(0, at),
    ][random.integer(7)]();
  }
  return bytes;
}

/** Changes one member and zips them again, so that the change gets past the checksum. */
function mutateMember(zip, random) {
  const members = unzipSync(zip, { filter: ({ name }) => !/theme|docProps|Content_Types/.test(name) });
  const paths = Object.keys(members);
  const path = paths[random.integer(paths.length)];
  return zipSync({ ...members, [path]: mutate(members[path], random) }, { level: 0 });
}

const text = (content) => Buffer.from(content);
const MAT_VARIABLES = ["i1", "f8", "sparse", "mask", "characters", "cells"];

test.each([
  ["CSV", text('Title\n# note\n,"a ""b""",c\nx,1.5,2\n"y\nz",3,4e1\nTotal,4.5,42\n')],
  ["semicolons", text("sep=;\r\nid;2019;2020\r\n1;1.234,5;2\r\n2;3;4\r\n")],
  ["white space", text('"a" "b"\n"1" 1 2\n"2" 3 4\n')],
  ["a list", text("id,label\na,1\nb,2\n")],
  ["UTF-16", Buffer.from("\ufeff1\t2\n3\t4\n", "utf16le")],
  ["gzip", gzipSync("1,2\n3,4\n")],
  ["Matrix Market", text("%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 1\n2 1 2.5\n3 2 -1\n")],
  ["dense Matrix Market", text("%%MatrixMarket matrix array real general\n2 2\n1\n2\n3\n4\n")],
  [".npy", fixture("plain.npy")],
  [".npz", fixture("kinds.npz"), ["logical", "words", "ascii"]],
  ["sparse .npz members", fixture("csr.npz"), [undefined], mutateMember],
  ["MAT", fixture("plain.mat"), MAT_VARIABLES],
  ["compressed MAT", fixture("compressed.mat"), MAT_VARIABLES],
  ["xlsx members", fixture("book.xlsx"), ["Measures", "Labels", undefined], mutateMember],
])(
  "every mutation of %s gives a sound result or an InputError",
  (_, original, variables = [undefined], change = mutate) => {
    const random = createRandom(1);
    const outcomes = new Set();
    for (let round = 0; round < ROUNDS; round++) {
      const bytes = change(original, random);
      const variable = variables[round % variables.length];
      const attempt = (reader, options) => {
        try {
          const result = reader(bytes, { variable, ...options });
          outcomes.add("read");
          return result;
        } catch (error) {
          if (!(error instanceof InputError)) throw new Error(`round ${round}`, { cause: error });
          outcomes.add("refused");
          return undefined;
        }
      };
      const table = attempt(readTable, {
        transpose: round % 3 === 0,
        labelColumn: round % 5 === 0 ? "2" : undefined,
      });
      if (table) {
        const { rows, columns } = readDenseOrSparse("matrix", table.matrix);
        const lengths = [
          table.rowNames?.length ?? rows,
          table.labels?.length ?? rows,
          table.columnNames?.length ?? columns,
        ];
        expect(lengths).toEqual([rows, rows, columns]);
      }
      const list = attempt(round % 2 === 0 ? readLabels : readWeights, { length: 2, names: ["b", "a"] });
      if (list) expect(list.labels ?? list.weights).toHaveLength(2);
    }
    expect(outcomes).toEqual(new Set(["read", "refused"]));
  },
);
