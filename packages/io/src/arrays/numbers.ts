import { InputError } from "@coot/core";
import { checkCellLength, checkSize } from "../limits.ts";
import { damaged } from "../messages.ts";

type Getter = (view: DataView, at: number, little: boolean) => number;

/** By NumPy's type codes: a kind, then a size in bytes. */
const GETTERS: Readonly<Record<string, Getter>> = {
  b1: (view, at) => (view.getUint8(at) === 0 ? 0 : 1),
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => smallInteger(view, at, little) ?? exactly(view.getBigInt64(at, little), at / 8),
  u8: (view, at, little) => smallInteger(view, at, little) ?? exactly(view.getBigUint64(at, little), at / 8),
  f2: (view, at, little) => halfPrecision(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

/** The types that a typed array converts at once, when they are little-endian and aligned. */
const ARRAYS: Readonly<
  Record<string, new (buffer: ArrayBufferLike, at: number, length: number) => ArrayLike<number>>
> = {
  i1: Int8Array,
  u1: Uint8Array,
  i2: Int16Array,
  u2: Uint16Array,
  i4: Int32Array,
  u4: Uint32Array,
  f4: Float32Array,
  f8: Float64Array,
};

export function isNumberType(type: string): boolean {
  return Object.hasOwn(GETTERS, type);
}

/** All the numbers in `bytes`, of which there must be `expected`, if that is given. */
export function readNumbers(
  bytes: Uint8Array,
  type: string,
  little: boolean,
  expected?: number,
): Float64Array {
  const size = Number(type[1]);
  const length = expected ?? Math.floor(bytes.length / size);
  if (length * size !== bytes.length) throw damaged(`${bytes.length} bytes stand for ${length} numbers`);
  checkSize(1, 1, length);
  if (little && type in ARRAYS && bytes.byteOffset % size === 0)
    return new Float64Array(new ARRAYS[type](bytes.buffer, bytes.byteOffset, length));
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const get = GETTERS[type];
  const numbers = new Float64Array(length);
  for (let k = 0; k < length; k++) numbers[k] = get(view, k * size, little);
  return numbers;
}

/** Text from its code points, without the zeros or spaces that pad it. */
export function fromCodePoints(codes: Float64Array): string {
  checkCellLength(codes.length);
  let text = "";
  for (const code of codes) {
    if (!(Number.isInteger(code) && code >= 0 && code <= 0x10ffff)) throw damaged("its text is not Unicode");
    if (code !== 0) text += String.fromCodePoint(code);
  }
  return text.trim();
}

/** A 64-bit integer whose upper half is 0, as nearly every index is, needs no BigInt. */
function smallInteger(view: DataView, at: number, little: boolean): number | undefined {
  return view.getUint32(little ? at + 4 : at) === 0
    ? view.getUint32(little ? at : at + 4, little)
    : undefined;
}

function exactly(integer: bigint, index: number): number {
  const value = Number(integer);
  if (Number.isSafeInteger(value) || BigInt(value) === integer) return value;
  throw new InputError(
    `stored entry ${index + 1} is ${integer}, which double precision would round; ` +
      "convert the array to floating point if that is acceptable",
  );
}

/** One sign bit, five of exponent, ten of fraction. */
function halfPrecision(bits: number): number {
  const sign = bits >> 15 ? -1 : 1;
  const exponent = (bits >> 10) & 31;
  const fraction = bits & 1023;
  if (exponent === 31) return fraction === 0 ? sign * Infinity : Number.NaN;
  return sign * (exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25));
}
