import { deflateSync, gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { inflate } from "../src/archive/inflate.ts";
import { LIMITS, readTable } from "../src/index.ts";
import { expectRefusal, fixture, npy, read, workbook } from "./helpers.ts";

function patched(bytes, at, value) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32LE(value, at);
  return copy;
}

function zipClaiming(size) {
  const zip = Buffer.from(zipSync({ "x.npy": npy("100000,", Buffer.alloc(800_000)) }));
  return patched(zip, zip.indexOf("PK\x01\x02") + 24, size);
}

function matClaiming(size) {
  const packed = deflateSync(patched(patched(Buffer.alloc(2 ** 20), 0, 14), 4, size));
  return Buffer.concat([
    fixture("plain.mat").subarray(0, 128),
    Buffer.from(Uint32Array.of(15, packed.length).buffer),
    packed,
  ]);
}

function gzipClaiming(size) {
  const gzip = gzipSync(Buffer.alloc(2 ** 21), { level: 0 });
  return patched(gzip, gzip.length - 4, size);
}

const MARKET = "%%MatrixMarket matrix coordinate real general\n";

test.each([
  [".npy shape", () => npy("100000, 100000"), /100000 x 100000 .* past the limit/],
  ["Matrix Market side", () => `${MARKET}2000000000 1 1\n1 1 1`, /past the limit/],
  ["Matrix Market entries", () => `${MARKET}9 9 100000000\n1 1 1`, /promises more entries/],
  ["gzip size", () => gzipClaiming(2 ** 30 + 1), /more than the limit of 1024 MiB/],
  ["zip size", () => zipClaiming(2 ** 31), /claims to inflate to more than the limit/],
  ["zip that understates", () => zipClaiming(10), /inflates past the 10 bytes/],
  ["MAT size", () => matClaiming(2 ** 31), /claims to inflate to more than the limit/],
  ["MAT that understates", () => matClaiming(64), /inflates past the 64 bytes/],
  ["sheet extent", () => workbook('<row><c r="XFD1"><v>1</v></c></row>'.repeat(9000)), /past the limit/],
  ["cell length", () => `1,"${"a".repeat(1_000_001)}"`, /limit of a million characters/],
  ["XML depth", () => workbook("<a>".repeat(1000)), /nested too deeply/],
])("%s is refused", (_, make, message) => expectRefusal(() => read(make()), message));

test("a file, or a text, past its limit is refused unread", () => {
  expectRefusal(() => readTable(new Uint8Array(LIMITS.fileBytes + 1)), /limit of 1024 MiB/);
  expectRefusal(() => readTable(new Uint8Array(LIMITS.textBytes + 1)), /limit of 500 MiB/);
});

test("inflating stops as soon as the size is refused", () => {
  const sizes = [];
  const refuse = (size) => {
    sizes.push(size);
    throw new Error("too large");
  };
  expect(() => inflate(gzipSync(Buffer.alloc(2 ** 24)), false, refuse)).toThrow("too large");
  expect(sizes).toEqual([2 ** 16]);
});

test("a changed or missing byte in a compressed file is found", () => {
  const gzip = gzipSync("1,2\n3,4\n", { level: 0 });
  const zip = Buffer.from(zipSync({ "x.npy": npy("1,", Buffer.from("12345678")) }, { level: 0 }));
  const changed = (bytes, text) => Buffer.from(bytes).fill("9", bytes.indexOf(text), bytes.indexOf(text) + 1);
  for (const bytes of [
    changed(gzip, "3,4"),
    changed(zip, "345"),
    gzip.subarray(0, -10),
    zip.subarray(0, -10),
  ]) {
    expectRefusal(() => read(bytes), /damaged or cut short/);
  }
});
